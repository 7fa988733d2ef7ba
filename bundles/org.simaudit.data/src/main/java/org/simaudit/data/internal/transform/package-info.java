/** Turns the observations of one run into figures and points, as they stream by. */
package org.simaudit.data.internal.transform;
