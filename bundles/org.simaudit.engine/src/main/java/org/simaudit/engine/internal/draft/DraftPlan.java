package org.simaudit.engine.internal.draft;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.simaudit.engine.AuditRequest;
import org.simaudit.model.PlanProblem;
import org.simaudit.model.internal.PlanSketch;

/**
 * A plan with one OR variable for each pair of series, to save or to audit on the spot.
 *
 * @param parameters those of each technique
 * @param holm whether the tests share one chance of a false alarm
 */
public record DraftPlan(
    String name,
    String notes,
    List<FileSet> sets,
    List<Entry> entries,
    Map<String, Map<String, String>> parameters,
    boolean holm) {
  /** A variable, with the attributes of its two sources. */
  public record Entry(
      String name,
      String technique,
      String notes,
      Map<String, String> system,
      Map<String, String> model) {
    public static Entry of(SeriesMatch match, String technique) {
      Map<String, String> model =
          new HashMap<>(source(match.model().dataset(), match.model().name()));
      model.putAll(match.conversion().attributes());
      return new Entry(
          match.name(),
          technique,
          match.cautions(),
          source(match.system().dataset(), match.system().name()),
          model);
    }

    /** For series that the user names, in the datasets "system" and "model". */
    public static Entry named(String observed, String simulated, String technique) {
      String name = observed.equals(simulated) ? observed : observed + " against " + simulated;
      return new Entry(
          SeriesMatch.plain(name),
          technique,
          "",
          source("system", observed),
          source("model", simulated));
    }

    private static Map<String, String> source(String dataset, String series) {
      return Map.of("dataset", dataset, "series", series);
    }

    /** With one more attribute on both sources. */
    public Entry with(String attribute, String value) {
      return new Entry(
          name, technique, notes, plus(system, attribute, value), plus(model, attribute, value));
    }
  }

  /** The text of the plan, for a file in that folder. */
  public String text(Path folder) {
    return sketch(set -> set.patterns().stream().map(pattern -> pattern.from(folder))).toText();
  }

  /** Files go into this plan under stand-in names, as their own may hold {@code ;} or {@code *}. */
  public AuditRequest request() {
    return request(Map.of());
  }

  /** The same, but some datasets, by their ids, keep a glob that starts at the current folder. */
  public AuditRequest request(Map<String, String> globs) {
    Map<String, Path> standIns = new HashMap<>();
    PlanSketch sketch =
        sketch(
            set ->
                globs.containsKey(set.id())
                    ? Stream.of(globs.get(set.id()))
                    : set.files().stream()
                        .map(
                            file -> {
                              String standIn = set.id() + "-" + (standIns.size() + 1);
                              standIns.put(standIn, file);
                              return standIn;
                            }));
    return AuditRequest.of(sketch.loaded().plan().orElseThrow(), Path.of(""))
        .withLocator(
            start ->
                standIns.containsKey(start)
                    ? standIns.get(start)
                    : Path.of(start).toAbsolutePath());
  }

  /** What would be wrong with it as a file. */
  public List<PlanProblem> problems() {
    return sketch(set -> Stream.of(set.id())).loaded().problems();
  }

  private PlanSketch sketch(Function<FileSet, Stream<String>> globs) {
    PlanSketch sketch = new PlanSketch(name, "Agreement");
    sketch.notes(notes);
    if (holm) {
      sketch.correctByHolm();
    }
    Unique ids = new Unique("-");
    for (FileSet set : used()) {
      sketch.dataset(
          ids.of(set.id()),
          plus(set.attributes(), "files", globs.apply(set).collect(Collectors.joining("; "))));
    }
    Map<String, String> comparisons = new LinkedHashMap<>();
    entries.forEach(
        entry -> comparisons.computeIfAbsent(entry.technique, technique -> ids.of(id(technique))));
    comparisons.forEach(
        (technique, id) -> sketch.comparison(id, technique, parameters.get(technique)));
    Unique names = new Unique(" ");
    for (Entry entry : entries) {
      sketch.variable(
          Map.of(
              "id",
              ids.of(id(entry.name)),
              "name",
              names.of(entry.name),
              "comparison",
              comparisons.get(entry.technique),
              "notes",
              entry.notes),
          entry.system,
          entry.model);
    }
    return sketch;
  }

  private List<FileSet> used() {
    Set<String> ids =
        entries.stream()
            .flatMap(entry -> Stream.of(entry.system, entry.model))
            .map(source -> source.get("dataset"))
            .collect(Collectors.toSet());
    return sets.stream().filter(set -> ids.contains(set.id())).toList();
  }

  private static String id(String name) {
    String id =
        String.join(
            "-", NameParts.split(name.replace(Families.SLOT, " ").replaceAll("[^A-Za-z0-9]", " ")));
    return id.matches("[a-z].*") ? id : "v" + id;
  }

  private static Map<String, String> plus(
      Map<String, String> attributes, String name, String value) {
    Map<String, String> more = new HashMap<>(attributes);
    more.put(name, value);
    return more;
  }

  /** Hands out each name once, numbering the repeats. */
  private static final class Unique {
    private final Map<String, Integer> uses = new HashMap<>();
    private final String joint;

    Unique(String joint) {
      this.joint = joint;
    }

    String of(String wish) {
      int use = uses.merge(wish, 1, Integer::sum);
      return use == 1 ? wish : of(wish + joint + use);
    }
  }
}
