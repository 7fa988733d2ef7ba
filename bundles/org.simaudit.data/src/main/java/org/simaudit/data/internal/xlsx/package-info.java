/** Excel workbooks. */
package org.simaudit.data.internal.xlsx;
