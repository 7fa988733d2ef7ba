package org.simaudit.data.internal.transform;

import java.util.List;
import java.util.Optional;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.Summary;

/** What a transform makes of one series of one run: its parts, or why there are none. */
public record Reduction(List<Part> parts, Optional<String> obstacle, Optional<SeriesInfo> derived) {

  /** The whole series, or one period of it, which then has a label. */
  public record Part(String label, Summary summary, Optional<Points> points) {}

  public static Reduction of(List<Part> parts) {
    return new Reduction(parts, Optional.empty(), Optional.empty());
  }

  public static Reduction blocked(String obstacle) {
    return new Reduction(List.of(), Optional.of(obstacle), Optional.empty());
  }

  public Reduction derivedAs(SeriesInfo series) {
    return new Reduction(parts, obstacle, Optional.of(series));
  }

  /** What the parts are of. */
  public SeriesInfo describe(SeriesInfo series) {
    return derived.orElse(series);
  }
}
