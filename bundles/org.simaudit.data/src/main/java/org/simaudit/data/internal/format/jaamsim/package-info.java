/** Reads JaamSim's run outputs, reports and logs. */
package org.simaudit.data.internal.format.jaamsim;
