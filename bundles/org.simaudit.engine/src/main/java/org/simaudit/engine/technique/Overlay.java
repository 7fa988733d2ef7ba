package org.simaudit.engine.technique;

/**
 * The model's own points, each with what the system does at and near its place.
 *
 * @param least the system's least value within reach of each pair
 * @param most its greatest
 * @param systemPoints the system's points in the spans that were compared
 * @param systemRange from the least of all its values to the greatest
 */
public record Overlay(
    Pairs pairs, double[] least, double[] most, int systemPoints, double systemRange) {}
