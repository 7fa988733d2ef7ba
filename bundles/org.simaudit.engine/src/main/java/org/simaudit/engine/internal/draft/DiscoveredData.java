package org.simaudit.engine.internal.draft;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.model.Role;

/**
 * What the files and folders of one side hold.
 *
 * @param notes what the user should know of how the files became runs
 * @param leftOut each file that is no data, with the cause
 */
public record DiscoveredData(List<FileSet> sets, List<String> notes, List<String> leftOut) {
  /**
   * Reads files, and folders to any depth.
   *
   * @param options attributes for every dataset, by their names in a plan
   * @param checkCancelled stops the work by throwing a {@code CancellationException}
   */
  public static DiscoveredData of(
      Role side, List<Path> places, Map<String, String> options, Runnable checkCancelled) {
    return new DatasetDiscovery(side, options, checkCancelled).survey(places);
  }

  public List<CandidateSeries> signals() {
    return sets.stream().flatMap(set -> set.signals().stream()).toList();
  }

  /**
   * The series and their families, each under its name, or its qualified name if it has a namesake.
   */
  public Map<String, CandidateSeries> choices() {
    List<CandidateSeries> all = new ArrayList<>(signals());
    all.addAll(new Families(signals()).all());
    Map<String, Long> uses =
        all.stream().collect(Collectors.groupingBy(CandidateSeries::name, Collectors.counting()));
    Map<String, CandidateSeries> choices = new LinkedHashMap<>();
    all.forEach(
        signal ->
            choices.put(uses.get(signal.name()) > 1 ? signal.qualified() : signal.name(), signal));
    return choices;
  }

  /** The findings, one to a line. */
  public List<String> describe() {
    return Stream.concat(sets.stream().map(FileSet::describe), remarks().stream()).toList();
  }

  /** The notes, and a line on the files that were left out. */
  public List<String> remarks() {
    List<String> lines = new ArrayList<>(notes);
    if (!leftOut.isEmpty()) {
      lines.add("Left out: " + Names.some(leftOut) + ".");
    }
    return lines;
  }

  /** A file that both sides have, which would agree with itself. */
  public Optional<Path> sharedWith(DiscoveredData other) {
    Set<Path> own = files().collect(Collectors.toSet());
    return other.files().filter(own::contains).findFirst();
  }

  public Stream<Path> files() {
    return sets.stream().flatMap(set -> set.files().stream());
  }
}
