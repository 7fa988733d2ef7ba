/** Answers queries from files: picks each one's format, joins their runs and caches them. */
package org.simaudit.data.internal.read;
