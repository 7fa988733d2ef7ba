/** Least squares, and the designs of experiments that feed it. */
package org.simaudit.stats.internal.regression;
