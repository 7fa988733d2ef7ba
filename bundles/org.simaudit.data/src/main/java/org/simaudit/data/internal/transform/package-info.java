/**
 * The chain of operators that turns the rows of a run into figures and points, as they stream by.
 */
package org.simaudit.data.internal.transform;
