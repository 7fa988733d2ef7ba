/** The bootstrap and the jackknife. */
package org.simaudit.stats.internal.resampling;
