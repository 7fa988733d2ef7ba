package org.simaudit.engine.internal.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SeriesPattern;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.engine.internal.plan.ConfiguredTechnique;
import org.simaudit.model.DatasetSpec;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.Statistic;
import org.simaudit.model.VariableSpec;

/**
 * What one source of a variable asks for.
 *
 * @param index its place among the variable's sources, from 0
 */
public record SourceRequest(
    int index, SourceSpec source, String dataset, Selection selection, WindowCut cut) {
  /** The requests of all of a variable's sources that are series. */
  public static List<SourceRequest> by(
      VariableSpec variable, ConfiguredTechnique method, List<DatasetSpec> datasets) {
    Clocks clocks = new Clocks(variable, datasets);
    List<String> placeholders = new ArrayList<>(Placeholders.in(variable.name()));
    Optional.ofNullable(variable.options().get("over"))
        .map(String::strip)
        .ifPresent(placeholders::add);
    return IntStream.range(0, variable.sources().size())
        .mapToObj(
            index ->
                of(
                    index,
                    clocks.inZone(variable.sources().get(index)),
                    placeholders,
                    method,
                    clocks))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<SourceRequest> of(
      int index,
      SourceSpec source,
      List<String> placeholders,
      ConfiguredTechnique method,
      Clocks clocks) {
    if (!(source.origin() instanceof SourceSpec.Series series)) {
      return Optional.empty();
    }
    String files = "";
    for (DatasetSpec dataset : clocks.datasets()) {
      files = dataset.id().equals(series.dataset()) ? String.valueOf(dataset.files()) : files;
    }
    SeriesPattern pattern = Selections.pattern(source, series.series(), placeholders, files);
    Selection selection =
        Selections.of(
            source, pattern, method.input(source.role()).orElseThrow().need(), clocks.of(source));
    if (clocks.aggregates()
        || needsRows(source, selection.keep(), clocks.variable(), clocks.datasets())) {
      selection = new Selection(pattern, selection.transform(), Keep.POINTS);
    }
    return Optional.of(
        new SourceRequest(index, source, series.dataset(), selection, WindowCut.NONE));
  }

  /** Whether groups, a key or a filter will take the source's runs apart. */
  private static boolean needsRows(
      SourceSpec source, Keep keep, VariableSpec variable, List<DatasetSpec> datasets) {
    Map<String, String> set = variable.options();
    boolean reduced =
        source.statistic().filter(given -> given.kind() != Statistic.Kind.VALUES).isPresent();
    Set<String> used = new HashSet<>();
    variable.sources().stream()
        .map(SourceSpec::origin)
        .filter(SourceSpec.Series.class::isInstance)
        .forEach(origin -> used.add(((SourceSpec.Series) origin).dataset()));
    return set.containsKey("by")
        || set.containsKey("modulo")
        || "common".equals(set.get("span"))
        || !reduced
            && (set.containsKey("when")
                || keep != Keep.SUMMARY
                    && datasets.stream()
                        .anyMatch(
                            dataset ->
                                used.contains(dataset.id())
                                    && dataset.options().containsKey("key")));
  }

  /** The same request, kept within these bounds as well as its own. */
  public SourceRequest within(double from, double to, WindowCut how) {
    Transform narrow = selection.transform().within(from, to);
    // Once past runs are dropped, one may be all that is left.
    Keep keep =
        how.dropsPastRuns() && selection.keep() == Keep.POINTS_IF_ONE_RUN
            ? Keep.POINTS
            : selection.keep();
    SourceSpec bounded = source.withWindow(bound(narrow.from()), bound(narrow.to()));
    return new SourceRequest(
        index, bounded, dataset, new Selection(selection.series(), narrow, keep), how);
  }

  SourceRequest selecting(Selection other) {
    return new SourceRequest(index, source, dataset, other, cut);
  }

  private static OptionalDouble bound(double place) {
    return Double.isFinite(place) ? OptionalDouble.of(place) : OptionalDouble.empty();
  }

  List<String> placeholders() {
    return selection.series().placeholders();
  }
}
