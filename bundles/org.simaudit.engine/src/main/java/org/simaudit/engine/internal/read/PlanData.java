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
  private final Set<DataProblem> problems = new LinkedHashSet<>();

  private final Map<String, AuditedDataset> audited = new LinkedHashMap<>();
  private final List<DatasetQuery> queries = new ArrayList<>();
  private final List<DatasetSpec> specs;
  private final Function<String, Path> locator;

  private PlanData(List<DatasetSpec> specs, Function<String, Path> locator) {
    this.specs = specs;
    this.locator = locator;
  }

  /** Reads the wanted series. A dataset that nothing is wanted from is left alone. */
  public static PlanData read(
      List<DatasetSpec> specs,
      List<SourceRequest> wanted,
      Function<String, Path> locator,
      DataSupply reader,
      Runnable checkCancelled) {
    PlanData data = new PlanData(specs, locator);
    data.load(
        wanted,
        spec -> reader.holds(spec.id()) ? DatasetFiles.NONE : DatasetFiles.of(spec, locator),
        reader,
        checkCancelled);
    return data;
  }

  /** Reads other parts of the same files. */
  public PlanData narrowed(List<SourceRequest> wanted, DataSupply reader, Runnable checkCancelled) {
    PlanData data = new PlanData(specs, locator);
    data.load(wanted, spec -> datasets.get(spec.id()).files(), reader, checkCancelled);
    return data;
  }

  private void load(
      List<SourceRequest> wanted,
      Function<DatasetSpec, DatasetFiles> lister,
      DataSupply reader,
      Runnable checkCancelled) {
    Map<String, Set<Selection>> selections = new HashMap<>();
    Set<String> systems = new HashSet<>();
    for (SourceRequest source : wanted) {
      selections
          .computeIfAbsent(source.dataset(), id -> new LinkedHashSet<>())
          .add(source.selection());
      if (source.source().role() == Role.SYSTEM) {
        systems.add(source.dataset());
      }
    }
    List<DatasetSpec> used =
        specs.stream().filter(spec -> selections.containsKey(spec.id())).toList();
    List<DatasetFiles> files = new ArrayList<>();
    for (DatasetSpec spec : used) {
      checkCancelled.run();
      DatasetFiles found = lister.apply(spec);
      files.add(found);
      queries.add(
          new DatasetQuery(
              found.files(),
              spec.options(),
              spec.where(),
              selections.get(spec.id()),
              Optional.of(spec.id()).filter(reader::holds)));
    }
    List<DatasetData> answers = reader.read(queries(), checkCancelled);
    for (int i = 0; i < used.size(); i++) {
      String id = used.get(i).id();
      LoadedDataset dataset = new LoadedDataset(used.get(i), files.get(i), answers.get(i));
      datasets.put(id, dataset);
      problems.addAll(answers.get(i).problems());
      audited.put(
          id, dataset.describe(systems.contains(id), ReusedFiles.of(dataset, specs, locator)));
    }
    for (SourceRequest source : wanted) {
      matches(source).forEach(series -> problems.addAll(series.problems()));
    }
  }

  /** What was asked of the supply. */
  public List<DatasetQuery> queries() {
    return List.copyOf(queries);
  }

  /** The series that a source's pattern matches. */
  public List<SeriesData> matches(SourceRequest source) {
    return of(source).matches(source.selection());
  }

  LoadedDataset of(SourceRequest wanted) {
    return datasets.get(wanted.dataset());
  }

  /** What could not be read, each once. */
  public List<Problem> problems() {
    return problems.stream().map(PlanData::asProblem).toList();
  }

  /** The datasets that were read. */
  public List<AuditedDataset> datasets() {
    return List.copyOf(audited.values());
  }

  List<Path> reused(SourceRequest wanted) {
    return audited.get(wanted.dataset()).reused();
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
