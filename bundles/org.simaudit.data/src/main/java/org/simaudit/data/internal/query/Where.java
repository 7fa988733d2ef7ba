package org.simaudit.data.internal.query;

import java.math.BigDecimal;
import java.util.Map;
import org.simaudit.data.internal.text.Numbers;

/** The attributes that a run must have. */
public record Where(Map<String, String> conditions) {

  public boolean keeps(Map<String, String> attributes) {
    return attributes.keySet().containsAll(conditions.keySet()) && mayKeep(attributes);
  }

  /** Whether none of the attributes known so far rules the run out. */
  public boolean mayKeep(Map<String, String> attributes) {
    return conditions.entrySet().stream()
        .allMatch(
            condition ->
                same(
                    condition.getValue(),
                    attributes.getOrDefault(condition.getKey(), condition.getValue())));
  }

  /** Compares numbers as decimals, since two long seeds can be the same double. */
  private static boolean same(String a, String b) {
    try {
      return a.strip().equals(b.strip())
          || (Numbers.parse(a) == Numbers.parse(b)
              && new BigDecimal(a.strip()).compareTo(new BigDecimal(b.strip())) == 0);
    } catch (NumberFormatException exponentTooLarge) {
      return false;
    }
  }
}
