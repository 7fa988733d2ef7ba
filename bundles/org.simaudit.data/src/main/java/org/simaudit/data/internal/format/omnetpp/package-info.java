/** OMNeT++ result files. */
package org.simaudit.data.internal.format.omnetpp;
