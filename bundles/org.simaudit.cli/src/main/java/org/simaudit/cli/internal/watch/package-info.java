/** The command that audits again whenever the data change. */
package org.simaudit.cli.internal.watch;
