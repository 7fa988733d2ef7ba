/** Reads the XML output of the traffic simulator SUMO. */
package org.simaudit.data.internal.format.sumo;
