package org.simaudit.cli.internal.replicate;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells which of several simultaneous runs wrote a file, by the run number or seed in its path. */
final class RunOwners {
  private static final Pattern NUMBER = Pattern.compile("0*(\\d+)");

  private RunOwners() {}

  /**
   * The run of each file, or nothing at all if there is any doubt.
   *
   * @param numbers for each run, its number and its seed
   */
  static Map<String, String> of(Collection<String> files, Map<String, Set<String>> numbers) {
    Map<String, String> owners = new HashMap<>();
    Set<List<String>> kinds = new HashSet<>();
    for (String file : files) {
      List<String> found = NUMBER.matcher(file).results().map(each -> each.group(1)).toList();
      List<String> runs =
          numbers.keySet().stream()
              .filter(
                  run -> numbers.size() == 1 || found.stream().anyMatch(numbers.get(run)::contains))
              .toList();
      // Two files that differ only in other numbers may be of two runs, and match by accident.
      if (runs.size() != 1
          || (!kinds.add(List.of(runs.get(0), NUMBER.matcher(file).replaceAll("0")))
              && numbers.size() > 1)) {
        return Map.of();
      }
      owners.put(file, runs.get(0));
    }
    return owners;
  }
}
