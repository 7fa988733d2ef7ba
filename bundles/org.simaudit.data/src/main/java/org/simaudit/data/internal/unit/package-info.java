/** Units of measurement, and the conversions between them. */
package org.simaudit.data.internal.unit;
