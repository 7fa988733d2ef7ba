/** Tables: delimited text, and the rules by which rows and columns become runs and series. */
package org.simaudit.data.internal.format.table;
