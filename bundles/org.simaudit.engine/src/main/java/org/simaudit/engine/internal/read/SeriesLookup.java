package org.simaudit.engine.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.RunInfo;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.engine.Remedy;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.internal.Spelling;

/** Finds the series of one source of one node, or says why there is none that can be trusted. */
public final class SeriesLookup {
  /** The cause of a node whose series only one side has. */
  public static final String ONE_SIDED = "one-sided";

  private final SourceRequest wanted;
  private final Map<String, String> placeholders;
  private final LoadedDataset dataset;

  /** Prepares the lookup for the node with these values of its placeholders. */
  public SeriesLookup(SourceRequest wanted, Map<String, String> placeholders, PlanData data) {
    this.wanted = wanted;
    this.placeholders = placeholders;
    this.dataset = data.of(wanted);
  }

  /**
   * The series, whole in every run.
   *
   * @throws UndecidedException if any part of it is missing or unreadable
   */
  public FoundSeries find() {
    requireRuns();
    List<String> values = new ArrayList<>();
    wanted.placeholders().forEach(name -> values.add(placeholders.getOrDefault(name, "")));
    SeriesData series = dataset.find(wanted.selection(), values).orElseThrow(this::notFound);
    requireReadable(series.problems());
    if (!series.obstacles().isEmpty()) {
      Optional<String> unknown =
          series.notes().unknownName().filter(name -> !names().contains(name));
      if (unknown.isPresent()) {
        throw lacks(unknown.get(), names());
      }
      throw new UndecidedException("unfit-option", Names.uncapitalised(series.obstacles().get(0)));
    }
    if (!series.absentFrom().isEmpty()) {
      throw new UndecidedException(
          "missing-series",
          "'"
              + series.name()
              + "' is missing from "
              + series.absentFrom().size()
              + " of the "
              + dataset.data().runs().size()
              + " runs of "
              + inDataset()
              + ": "
              + Names.some(series.absentFrom())
              + ". Record it there too, or leave those runs out with the dataset's 'files' or 'where'.");
    }
    return new FoundSeries(wanted, dataset, wanted.cut().apply(series));
  }

  private void requireRuns() {
    Optional<String> obstacle = dataset.files().obstacle();
    if (obstacle.isPresent()) {
      throw new UndecidedException(
          dataset.files().deadLinks().isEmpty() ? "missing-files" : "dead-link", obstacle.get());
    }
    requireReadable(dataset.data().problems());
    if (dataset.data().runs().isEmpty()) {
      if (dataset.files().files().isEmpty() && dataset.data().excludedRuns().isEmpty()) {
        throw new UndecidedException(
            "no-data", inDataset() + " has no observations yet. Push some, or name its files.");
      }
      throw new UndecidedException(
          "no-data",
          dataset.data().excludedRuns().isEmpty()
              ? inDataset() + " has no runs. Check that its files hold data."
              : noRunInFrame());
    }
  }

  private String noRunInFrame() {
    List<RunInfo> runs = dataset.data().excludedRuns();
    Map<String, String> where = new TreeMap<>(dataset.spec().where());
    String found =
        where.keySet().stream()
            .map(
                attribute -> {
                  List<String> values =
                      runs.stream()
                          .map(run -> run.attributes().getOrDefault(attribute, ""))
                          .filter(value -> !value.isEmpty())
                          .distinct()
                          .toList();
                  return values.isEmpty()
                      ? "no run has the attribute " + attribute
                      : attribute + " is " + Names.some(values);
                })
            .collect(Collectors.joining("; "));
    String frame =
        where.entrySet().stream().map(Object::toString).collect(Collectors.joining("; "));
    return "no run of "
        + inDataset()
        + " has "
        + frame
        + " ("
        + found
        + "). Correct its 'where', or make such runs.";
  }

  private static void requireReadable(List<DataProblem> problems) {
    if (!problems.isEmpty()) {
      DataProblem first = problems.get(0);
      String place =
          first.file().getFileName()
              + (first.line() > 0 ? " cannot be read at line " + first.line() : " cannot be read");
      throw new UndecidedException(
          "unreadable-data",
          "the file " + place + ". " + first.message(),
          new Remedy.OpenFile(first.file(), first.line()));
    }
  }

  private UndecidedException notFound() {
    String written = wanted.selection().series().text().strip();
    boolean pattern = !wanted.placeholders().isEmpty();
    if (pattern && !dataset.matches(wanted.selection()).isEmpty()) {
      return new UndecidedException(
          ONE_SIDED,
          inDataset()
              + " has no series '"
              + Placeholders.fill(written, placeholders)
              + "', though the other side has its counterpart. The model's structure differs from the system's: add the missing part, or record it.");
    }
    return lacks(written, pattern ? asPatterns(dataset.seriesNames()) : dataset.seriesNames());
  }

  /** All that an expression may name. */
  private List<String> names() {
    return Stream.concat(
            dataset.seriesNames().stream(),
            dataset.data().runs().stream().flatMap(run -> run.attributes().keySet().stream()))
        .distinct()
        .toList();
  }

  private UndecidedException lacks(String written, List<String> known) {
    boolean pattern = wanted.placeholders().stream().anyMatch(Placeholders.in(written)::contains);
    String cause =
        inDataset()
            + (pattern ? " has no series that matches '" : " has no series '")
            + written
            + "'. ";
    Optional<String> nearest = Spelling.nearest(written, known);
    if (nearest.isPresent()) {
      return new UndecidedException(
          "missing-series",
          cause + "Did you mean '" + nearest.get() + "'?",
          use(written, nearest.get()));
    }
    return new UndecidedException(
        "missing-series",
        cause
            + (dataset.seriesNames().isEmpty()
                ? "Its files hold no series at all: check that the run recorded its results."
                : "Record it, or use one that it has: " + Names.some(dataset.seriesNames()) + "."));
  }

  /**
   * Corrects a name wherever the source has it. One that a placeholder made is left to the user.
   */
  private Remedy[] use(String written, String meant) {
    List<Remedy.Assignment> changes = new ArrayList<>();
    for (String attribute : List.of("formula", "when")) {
      Selections.expression(wanted.source(), attribute)
          .filter(own -> own.names().contains(written))
          .map(own -> own.renamed(name -> name.equals(written) ? meant : name).text())
          .ifPresent(
              text ->
                  changes.add(
                      new Remedy.Assignment(
                          Remedy.Target.SOURCE, wanted.index(), attribute, text)));
    }
    if (wanted.source().origin() instanceof SourceSpec.Series own
        && own.series().strip().equals(written)) {
      return new Remedy[] {new Remedy.UseSeries(wanted.index(), meant)};
    }
    return changes.isEmpty()
        ? new Remedy[0]
        : new Remedy[] {new Remedy.SetAttributes("Use '" + meant + "'", changes)};
  }

  // A suggestion has to keep the placeholder: a single series would silently check less.
  private List<String> asPatterns(List<String> names) {
    if (wanted.placeholders().size() > 1) {
      return List.of();
    }
    String placeholder = Matcher.quoteReplacement("{" + wanted.placeholders().get(0) + "}");
    return names.stream()
        .filter(name -> name.chars().anyMatch(c -> c >= '0' && c <= '9'))
        .map(name -> name.replaceFirst("\\d+(?=\\D*$)", placeholder))
        .distinct()
        .toList();
  }

  private String inDataset() {
    return "dataset '" + wanted.dataset() + "'";
  }
}
