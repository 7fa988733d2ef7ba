/** Fits a family of distributions to a sample, and tests the fit. */
package org.simaudit.stats.internal.fitting;
