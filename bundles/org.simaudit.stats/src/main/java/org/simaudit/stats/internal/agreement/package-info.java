/** Measures of how closely paired values agree. */
package org.simaudit.stats.internal.agreement;
