/** Tests of ranks, spreads, shapes and counts. */
package org.simaudit.stats.internal.distributions;
