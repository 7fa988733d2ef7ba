/** Answers queries from observations that a program hands over. */
package org.simaudit.data.internal.pushed;
