/** The checks on a node's data, which are the same for every technique. */
package org.simaudit.engine.internal.quality;
