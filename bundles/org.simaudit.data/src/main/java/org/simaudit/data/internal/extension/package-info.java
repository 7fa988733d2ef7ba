/** Finds the techniques and formats that others contribute. */
package org.simaudit.data.internal.extension;
