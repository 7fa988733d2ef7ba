package org.simaudit.data.internal.follow;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.simaudit.data.internal.read.FileCollector;

/** Which series and attributes of a file are recorded: all that any audit has asked for. */
final class RecordedNames {
  private final Map<String, Boolean> series = new HashMap<>();
  private final Map<String, Boolean> attributes = new HashMap<>();
  private Predicate<String> newSeries = name -> false;
  private Predicate<String> newAttribute = name -> false;

  /** Takes in the wishes of a sink, and tells whether something was passed over that it wants. */
  boolean widen(FileCollector sink) {
    newSeries = sink::wantsSeries;
    newAttribute = sink::wantsAttribute;
    boolean moreSeries = widen(series, newSeries);
    return widen(attributes, newAttribute) || moreSeries;
  }

  /** Whether all that a sink wants was recorded. */
  boolean covers(FileCollector sink) {
    return !widen(new HashMap<>(series), sink::wantsSeries)
        && !widen(new HashMap<>(attributes), sink::wantsAttribute);
  }

  private static boolean widen(Map<String, Boolean> known, Predicate<String> wanted) {
    boolean wider = false;
    for (Map.Entry<String, Boolean> entry : known.entrySet()) {
      if (!entry.getValue() && wanted.test(entry.getKey())) {
        entry.setValue(true);
        wider = true;
      }
    }
    return wider;
  }

  boolean inSeries(String name) {
    return series.computeIfAbsent(name, newSeries::test);
  }

  boolean inAttribute(String name) {
    return attributes.computeIfAbsent(name, newAttribute::test);
  }
}
