/** Values in their order: memory, trends, cycles and spectra. */
package org.simaudit.stats.internal.series;
