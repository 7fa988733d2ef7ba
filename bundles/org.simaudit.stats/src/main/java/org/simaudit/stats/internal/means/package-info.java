/** Tests and intervals for means, and what they can detect. */
package org.simaudit.stats.internal.means;
