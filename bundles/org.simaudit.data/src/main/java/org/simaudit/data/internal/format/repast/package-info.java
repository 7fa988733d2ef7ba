/** Reads the batch output of Repast Simphony's file sinks. */
package org.simaudit.data.internal.format.repast;
