/** Prepares the data that were read for a node: automatic warm-up, units, and a run's statistic. */
package org.simaudit.engine.internal.transform;
