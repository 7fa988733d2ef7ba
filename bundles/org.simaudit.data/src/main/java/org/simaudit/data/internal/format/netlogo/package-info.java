/** Reads the output of NetLogo's BehaviorSpace. */
package org.simaudit.data.internal.format.netlogo;
