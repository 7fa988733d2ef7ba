/** The commands that prepare an experiment: fit, design and turing. */
package org.simaudit.cli.internal.experiment;
