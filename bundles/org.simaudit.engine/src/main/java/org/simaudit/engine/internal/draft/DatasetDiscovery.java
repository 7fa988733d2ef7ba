package org.simaudit.engine.internal.draft;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.files.Aliases;
import org.simaudit.data.internal.files.Glob;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.DatasetQuery;
import org.simaudit.data.internal.query.NaturalOrder;
import org.simaudit.data.internal.read.DataReader;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.model.Role;

/** Sorts the files of one side into datasets. */
final class DatasetDiscovery {
  private static final Pattern NO_DATA =
      Pattern.compile(
          "(?i)\\.(md|java|class|jar|py|r|c|cc|cpp|h|o|sh|ned|msg|ini|anf|vci|elog|properties|html|pdf|png|jpg|svg)");
  private static final Pattern SCENARIO =
      Pattern.compile("(?i)scenario|config(uration|name)?|treatment|variant");
  private static final Pattern OCCASION = Pattern.compile("(?i)day|week|shift|session");

  private final Role side;
  private final Map<String, String> options;
  private final Runnable checkCancelled;
  private final Set<Path> named = new HashSet<>();
  private final List<FileSet> sets = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();
  private final LostRuns lost = new LostRuns();

  /** What the files of one dataset share. */
  private record Kind(String folder, String format, Set<String> columns, List<String> settings) {}

  DatasetDiscovery(Role side, Map<String, String> options, Runnable checkCancelled) {
    this.side = side;
    this.options = options;
    this.checkCancelled = checkCancelled;
  }

  DiscoveredData survey(List<Path> places) {
    List<Path> files =
        places.stream()
            .map(place -> place.toAbsolutePath().normalize())
            .flatMap(this::filesOf)
            .sorted(Comparator.comparing(Path::toString, NaturalOrder.INSTANCE))
            .toList();
    Map<Kind, List<Path>> kinds = sort(Aliases.without(files));
    kinds.forEach(this::add);
    sets.replaceAll(this::withLostRuns);
    List<List<String>> settings =
        kinds.keySet().stream()
            .map(Kind::settings)
            .filter(list -> !list.isEmpty())
            .distinct()
            .toList();
    if (settings.size() > 1) {
      notes.add(
          "The file names show " + settings.size() + " configurations, which are kept apart.");
    }
    if (!lost.describe(true).isEmpty()) {
      notes.add(
          "These runs give no data: "
              + Names.some(lost.describe(true))
              + ". They stay in the plan, so that it cannot pass on the rest. Rerun or delete them.");
    }
    leftOut.addAll(lost.describe(false));
    return new DiscoveredData(List.copyOf(sets), List.copyOf(notes), List.copyOf(leftOut));
  }

  private Stream<Path> filesOf(Path place) {
    if (!Files.isDirectory(place)) {
      named.add(place);
      if (Files.isRegularFile(place)) {
        return Stream.of(place);
      }
      lost.add(place, "no such file", true);
      return Stream.empty();
    }
    try {
      Glob.Found found = Glob.parse("**", place::resolve).get(0).find();
      found.deadLinks().forEach(link -> lost.add(link, "a dead link", true));
      return found.files().stream()
          .flatMap(
              file ->
                  NO_DATA.matcher(FilePattern.extension(file)).matches()
                      ? leaveOut(file, "not data")
                      : Stream.of(file));
    } catch (IOException e) {
      return leaveOut(place, "cannot be listed: " + e.getMessage());
    }
  }

  private Stream<Path> leaveOut(Path file, String cause) {
    leftOut.add(file.getFileName() + " (" + cause + ")");
    return Stream.empty();
  }

  private Map<Kind, List<Path>> sort(List<Path> files) {
    List<DatasetData> contents =
        DataReader.standard()
            .read(
                files.stream()
                    .map(file -> new DatasetQuery(List.of(file), options, Map.of(), Set.of()))
                    .toList(),
                checkCancelled);
    Map<Kind, List<Path>> kinds = new LinkedHashMap<>();
    for (int i = 0; i < files.size(); i++) {
      DatasetData data = contents.get(i);
      if (data.catalog().isEmpty()) {
        boolean empty = files.get(i).toFile().length() == 0;
        lost.add(files.get(i), empty ? "empty" : cause(data.problems()), empty);
      } else {
        kinds.computeIfAbsent(kind(files.get(i), data), key -> new ArrayList<>()).add(files.get(i));
      }
    }
    return kinds;
  }

  private static String cause(List<DataProblem> problems) {
    if (problems.isEmpty()) {
      return "no numbers to compare";
    }
    DataProblem first = problems.get(0);
    return first.code().equals("unknown-format")
        ? "in no known format"
        : (first.line() > 0 ? "line " + first.line() + ": " : "") + first.message();
  }

  /**
   * OMNeT++ spreads a run over files of unlike series, and states its configuration within them.
   */
  private static Kind kind(Path file, DatasetData data) {
    String format = data.files().get(0).format();
    String folder = LostRuns.outline(file.getParent());
    return format.equals("omnetpp")
        ? new Kind(folder, format, Set.of(), List.of())
        : new Kind(
            folder,
            format,
            data.catalog().stream().map(SeriesInfo::name).collect(Collectors.toSet()),
            Configurations.inPath(file));
  }

  private void add(Kind kind, List<Path> files) {
    Map<String, String> attributes = new TreeMap<>(options);
    DatasetData data = readRuns(kind, files, attributes);
    Optional<String> position =
        FileSet.position(data).filter(column -> !options.containsKey("time"));
    if (position.isPresent()) {
      attributes.put("time", position.get());
      notes.add("The column '" + position.get() + "' is taken as the axis.");
      data = FileSet.summarise(files, attributes, Map.of(), checkCancelled);
    }
    Map<String, String> frame = Configurations.commonest(data.runs());
    CourseReader courses = new CourseReader(Map.copyOf(attributes), frame, checkCancelled);
    if (!frame.isEmpty()) {
      data = FileSet.summarise(files, attributes, frame, checkCancelled);
      attributes.put("where", Configurations.spell(frame));
    }
    String id = Names.of(side) + (sets.isEmpty() ? "" : "-" + (sets.size() + 1));
    FileSet set = FileSet.of(id, files, List.of(), Map.copyOf(attributes), data);
    if (set.signals().stream().allMatch(signal -> signal.shape().most() == 0)) {
      files.forEach(file -> lost.add(file, cause(set.problems()), false));
    } else {
      sets.add(set.with(files, patterns(files), courses.read(files, set.signals())));
      remark(set, kind, data.excludedRuns().size());
    }
  }

  private FileSet withLostRuns(FileSet set) {
    List<Path> missed = lost.claim(set.files());
    List<Path> all = Stream.concat(set.files().stream(), missed.stream()).toList();
    return missed.isEmpty() ? set : set.with(all, patterns(all), set.signals());
  }

  private List<FilePattern> patterns(List<Path> files) {
    return FilePattern.of(files, !named.containsAll(files));
  }

  /** Adds {@code run} to the attributes if one column is named like it and does split the files. */
  private DatasetData readRuns(Kind kind, List<Path> files, Map<String, String> attributes) {
    Optional<String> column =
        kind.columns.stream().filter(FileSet::numbersRuns).min(Comparator.naturalOrder());
    if (column.isPresent() && !attributes.containsKey("run")) {
      attributes.put("run", column.get());
      DatasetData split = FileSet.summarise(files, attributes, Map.of(), checkCancelled);
      if (split.runs().size() > files.size() && split.problems().isEmpty()) {
        notes.add("The column '" + column.get() + "' is taken to number the runs.");
        return split;
      }
      attributes.remove("run");
    }
    return FileSet.summarise(files, attributes, Map.of(), checkCancelled);
  }

  private void remark(FileSet set, Kind kind, int excluded) {
    if (excluded > 0) {
      notes.add(
          "The runs are of different configurations. Those with "
              + set.attributes().get("where")
              + " are kept, and "
              + excluded
              + " left out. The dataset's 'where' chooses others.");
    }
    List<String> names = set.files().stream().map(file -> file.getFileName().toString()).toList();
    if (!kind.columns.isEmpty()
        && names.stream().map(name -> name.replaceAll("\\d+", "")).distinct().count() > 1) {
      notes.add(
          Names.some(names)
              + " are taken as runs of one configuration. If they are not, choose fewer files.");
    }
    kind.columns.stream()
        .filter(SCENARIO.asMatchPredicate())
        .sorted()
        .forEach(
            column ->
                notes.add(
                    "If the column '"
                        + column
                        + "' tells configurations apart, keep one with the dataset's 'where'."));
    kind.columns.stream()
        .filter(column -> set.runs() == 1 && OCCASION.matcher(column).matches())
        .sorted()
        .forEach(
            column ->
                notes.add(
                    "The table is taken as one run. If each '"
                        + column
                        + "' is a run of its own, set the dataset's 'run' to that column."));
    set.problems().stream()
        .limit(1)
        .forEach(
            problem ->
                notes.add(
                    problem.file().getFileName()
                        + " cannot be read ("
                        + cause(List.of(problem))
                        + ")"));
  }
}
