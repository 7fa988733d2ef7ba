/** Excel workbooks. */
package org.simaudit.data.internal.format.xlsx;
