package org.simaudit.engine.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.DataSupply;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.DatasetQuery;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.engine.AuditedDataset;
import org.simaudit.engine.Problem;
import org.simaudit.engine.Remedy;
import org.simaudit.model.DatasetSpec;
import org.simaudit.model.Position;
import org.simaudit.model.Role;

/** All the data of one audit, read in one pass over the files. */
public final class PlanData {
  private final Map<String, LoadedDataset> datasets = new LinkedHashMap<>();
  private final List<DatasetQuery> queries = new ArrayList<>();
  private final List<SourceRequest> wanted;
  private final DataSupply supply;

  /** A dataset's files, and those that it shares with a calibration dataset. */
  private record Located(
      DatasetSpec spec, DatasetFiles files, Function<DatasetData, List<Path>> reused) {}

  private PlanData(
      List<SourceRequest> wanted,
      DataSupply supply,
      List<Located> used,
      Function<List<DatasetQuery>, List<DatasetData>> reader) {
    this.wanted = wanted;
    this.supply = supply;
    Map<String, Set<Selection>> selections = new HashMap<>();
    wanted.forEach(
        source ->
            selections
                .computeIfAbsent(source.dataset(), id -> new LinkedHashSet<>())
                .add(source.selection()));
    for (Located dataset : used) {
      DatasetSpec spec = dataset.spec();
      queries.add(
          new DatasetQuery(
              dataset.files().files(),
              spec.options(),
              spec.where(),
              selections.get(spec.id()),
              Optional.of(spec.id()).filter(supply::holds),
              dataset.files().words()));
    }
    List<DatasetData> answers = reader.apply(queries());
    for (int i = 0; i < used.size(); i++) {
      Located dataset = used.get(i);
      datasets.put(
          dataset.spec().id(),
          new LoadedDataset(
              dataset.spec(),
              dataset.files(),
              answers.get(i),
              dataset.reused().apply(answers.get(i))));
    }
  }

  /** Reads the wanted series. A dataset that nothing is wanted from is left alone. */
  public static PlanData read(
      List<DatasetSpec> specs,
      List<SourceRequest> wanted,
      Function<String, Path> locator,
      DataSupply supply,
      Runnable checkCancelled) {
    Set<String> ids = datasetsOf(wanted);
    List<Located> used = new ArrayList<>();
    for (DatasetSpec spec : specs) {
      checkCancelled.run();
      if (ids.contains(spec.id())) {
        used.add(
            new Located(
                spec,
                supply.holds(spec.id()) ? DatasetFiles.NONE : DatasetFiles.of(spec, locator),
                data -> ReusedFiles.of(spec, data, specs, locator)));
      }
    }
    return new PlanData(wanted, supply, used, asked -> supply.read(asked, checkCancelled));
  }

  /** Reads other parts of the same files. */
  public PlanData again(List<SourceRequest> others, Runnable checkCancelled) {
    Set<String> ids = datasetsOf(others);
    List<Located> used =
        datasets.values().stream()
            .filter(dataset -> ids.contains(dataset.spec().id()))
            .map(dataset -> new Located(dataset.spec(), dataset.files(), data -> dataset.reused()))
            .toList();
    return new PlanData(others, supply, used, asked -> supply.readAgain(asked, checkCancelled));
  }

  private static Set<String> datasetsOf(List<SourceRequest> sources) {
    Set<String> ids = new HashSet<>();
    sources.forEach(source -> ids.add(source.dataset()));
    return ids;
  }

  /** What was asked of the supply. */
  public List<DatasetQuery> queries() {
    return List.copyOf(queries);
  }

  /** The series that a source's pattern matches. */
  public List<SeriesData> matches(SourceRequest source) {
    return of(source).matches(source.selection());
  }

  LoadedDataset of(SourceRequest source) {
    return datasets.get(source.dataset());
  }

  /** What could not be read, each once. */
  public List<Problem> problems() {
    Set<DataProblem> problems = new LinkedHashSet<>();
    datasets.values().forEach(dataset -> problems.addAll(dataset.data().problems()));
    wanted.forEach(source -> matches(source).forEach(series -> problems.addAll(series.problems())));
    return problems.stream().map(PlanData::asProblem).toList();
  }

  /** The datasets that were read. */
  public List<AuditedDataset> datasets() {
    Set<String> systems =
        datasetsOf(
            wanted.stream().filter(source -> source.source().role() == Role.SYSTEM).toList());
    return datasets.values().stream()
        .map(dataset -> dataset.describe(systems.contains(dataset.spec().id())))
        .toList();
  }

  private static Problem asProblem(DataProblem problem) {
    Position position = new Position((int) Math.min(problem.line(), Integer.MAX_VALUE), 0, 0);
    return new Problem(
        Problem.Subject.DATA,
        Optional.of(problem.file()),
        position,
        problem.code(),
        problem.message(),
        List.<Remedy>of());
  }
}
