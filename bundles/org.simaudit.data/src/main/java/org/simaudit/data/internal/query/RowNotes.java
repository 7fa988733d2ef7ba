package org.simaudit.data.internal.query;

import java.util.Optional;

/**
 * What the rows of a series showed that its traces do not.
 *
 * @param undefined the rows that were left out since their condition lacked a value
 * @param belowLimit the cells such as {@code <0.5} that were taken as numbers
 * @param least of the values that went into a formula; infinity without one
 * @param greatest likewise, or minus infinity
 * @param unknownName one that an expression uses and a run lacks
 */
public record RowNotes(
    long undefined, long belowLimit, double least, double greatest, Optional<String> unknownName) {
  public static final RowNotes NONE = counting(0, 0);

  public static RowNotes counting(long undefined, long belowLimit) {
    return new RowNotes(
        undefined,
        belowLimit,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        Optional.empty());
  }

  public RowNotes plus(RowNotes other) {
    return other == NONE
        ? this
        : new RowNotes(
            undefined + other.undefined,
            belowLimit + other.belowLimit,
            Math.min(least, other.least),
            Math.max(greatest, other.greatest),
            unknownName.or(other::unknownName));
  }
}
