/** Asks for the series that a plan wants, and finds those of each node. */
package org.simaudit.engine.internal.read;
