package org.simaudit.data.internal.query;

/**
 * The figures of a trace that need no stored points. A figure that its count leaves undefined is
 * NaN, and so is one that the file does not give for a series that it holds only as a summary.
 *
 * @param count the finite observations
 * @param missing the gaps, NaNs and infinities
 * @param sd the sample standard deviation
 * @param timeMean the mean with each value held until the next, and the last until the trace's end
 * @param linearTimeMean the mean of the straight lines between the points
 * @param start the axis at the first observation
 * @param end the axis at the last observation
 * @param reached the furthest that the axis goes, even if the value there is missing
 */
public record Summary(
    long count,
    long missing,
    double mean,
    double sd,
    double min,
    double max,
    double sum,
    double first,
    double last,
    double timeMean,
    double linearTimeMean,
    double start,
    double end,
    double reached) {}
