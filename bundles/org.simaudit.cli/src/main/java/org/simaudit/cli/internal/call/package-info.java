/** What all commands share: their streams, options, files and exit statuses. */
package org.simaudit.cli.internal.call;
