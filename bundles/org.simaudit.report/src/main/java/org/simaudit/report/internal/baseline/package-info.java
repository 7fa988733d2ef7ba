/** What got better and worse since an earlier result. */
package org.simaudit.report.internal.baseline;
