/** What all the statistics build on: summaries, intervals, and the limits of rounding. */
package org.simaudit.stats.internal;
