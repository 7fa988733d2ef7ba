/** The commands that audit once: audit, compare and selftest. */
package org.simaudit.cli.internal.audit;
