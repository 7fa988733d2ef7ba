package org.simaudit.data.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.simaudit.data.internal.format.repast.RepastFormat;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.RunInfo;
import org.simaudit.data.internal.text.Excerpt;

/** A run of a dataset, put together from the files that have a part in it. */
final class JoinedRun {
  private final List<Path> files = new ArrayList<>();
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final Map<String, FileData.Series> series = new LinkedHashMap<>();
  private final Map<String, DataProblem> duplicates = new HashMap<>();
  private final String ownName;
  private String name;

  private JoinedRun(String name) {
    this.name = name;
    ownName = name;
  }

  /** The runs of these files, in order, with names that tell them apart. */
  static List<JoinedRun> of(List<FileData> files) {
    List<JoinedRun> runs = new ArrayList<>();
    Map<String, JoinedRun> shared = new HashMap<>();
    for (FileData file : withoutCompanions(files)) {
      for (FileData.Run part : file.runs()) {
        JoinedRun run =
            part.shared()
                ? shared.computeIfAbsent(part.name(), JoinedRun::new)
                : new JoinedRun(part.name());
        if (run.files.isEmpty()) {
          runs.add(run);
        }
        run.add(file.source().file(), part);
      }
    }
    runs.stream().collect(Collectors.groupingBy(JoinedRun::name)).values().stream()
        .filter(namesakes -> namesakes.size() > 1)
        .forEach(JoinedRun::qualify);
    return runs;
  }

  /** A parameter map that was read with its output has no runs of its own. */
  private static List<FileData> withoutCompanions(List<FileData> files) {
    Set<Path> companions =
        files.stream()
            .flatMap(file -> RepastFormat.companion(absolute(file), file.info().format()).stream())
            .collect(Collectors.toSet());
    return files.stream().filter(file -> !companions.contains(absolute(file))).toList();
  }

  private static Path absolute(FileData file) {
    return file.source().file().toAbsolutePath().normalize();
  }

  /** Adds to each name as much of its file's path as the others do not have. */
  private static void qualify(List<JoinedRun> namesakes) {
    Path first = namesakes.get(0).location();
    int common = first.getNameCount() - 1;
    for (JoinedRun run : namesakes) {
      Path path = run.location();
      common = Math.min(common, path.getNameCount() - 1);
      while (common > 0 && !path.subpath(0, common).equals(first.subpath(0, common))) {
        common--;
      }
    }
    for (JoinedRun run : namesakes) {
      Path own = run.location().subpath(common, run.location().getNameCount());
      run.name += " (" + own.toString().replace('\\', '/') + ")";
    }
  }

  private Path location() {
    return files.get(0).toAbsolutePath().normalize();
  }

  private void add(Path file, FileData.Run part) {
    files.add(file);
    part.attributes().forEach(attributes::putIfAbsent);
    part.series().forEach(one -> series.merge(one.info().name(), one, this::choose));
  }

  private FileData.Series choose(FileData.Series old, FileData.Series next) {
    if (old.form() == next.form() && old.form() != FileData.Form.ATTRIBUTE) {
      String cause =
          old.source().equals(next.source())
              ? " occurs twice in this run. Rename one of the two."
              : " of this run is also in "
                  + old.source().file().getFileName()
                  + ". If one file is a copy, take it out of the dataset.";
      String name = old.info().name();
      duplicates.putIfAbsent(
          name,
          new DataProblem(
              next.source().file(), next.line(), "duplicate-series", Excerpt.of(name) + cause));
    }
    return next.form().compareTo(old.form()) > 0 ? next : old;
  }

  String name() {
    return name;
  }

  Map<String, String> attributes() {
    return Collections.unmodifiableMap(attributes);
  }

  Collection<FileData.Series> series() {
    return series.values();
  }

  List<DataProblem> problemsOf(FileData.Series one, boolean asNumbers) {
    List<DataProblem> problems = new ArrayList<>(asNumbers ? one.problems() : List.of());
    if (duplicates.containsKey(one.info().name())) {
      problems.add(0, duplicates.get(one.info().name()));
    }
    return problems;
  }

  RunInfo info() {
    return new RunInfo(name, List.copyOf(files), attributes(), ownName);
  }
}
