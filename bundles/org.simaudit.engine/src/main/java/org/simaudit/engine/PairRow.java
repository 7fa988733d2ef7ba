package org.simaudit.engine;

/**
 * One row of what a node compared. Every text in it is plain.
 *
 * @param run the run that it is from; empty if there is only one, or the row is a whole run
 * @param at its key, its stamp, its place on the axis, its run or its number
 * @param system NaN if there is none
 * @param model likewise
 * @param leftOut why it was left out; empty if it was compared
 */
public record PairRow(String run, String at, double system, double model, String leftOut) {}
