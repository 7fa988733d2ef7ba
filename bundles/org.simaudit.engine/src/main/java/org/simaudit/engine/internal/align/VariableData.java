package org.simaudit.engine.internal.align;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.LooseName;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.internal.read.FoundSeries;
import org.simaudit.engine.internal.read.SeriesLookup;
import org.simaudit.engine.internal.read.SourceRequest;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.transform.Key;
import org.simaudit.engine.internal.transform.NodeData;
import org.simaudit.engine.internal.transform.NodeOptions;
import org.simaudit.engine.internal.transform.RowKeys;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.Statistic;
import org.simaudit.model.VariableSpec;
import org.simaudit.model.internal.Spelling;
import org.simaudit.model.internal.rules.Values;

/** The data of a variable whose placeholders are filled in, of which each group takes its part. */
public final class VariableData {
  /**
   * One node's share.
   *
   * @param values of the names in {@code by}, in their order
   * @param stamps which belong to it, if a name is a word of the calendar
   */
  public record Group(Map<String, String> values, Optional<DoublePredicate> stamps) {
    /** All of a variable. */
    public static final Group ALL = new Group(Map.of(), Optional.empty());
  }

  /** A series taken apart: the values that it has of some names, and the part for a group. */
  private record Partition(
      List<String> names, Collection<List<String>> values, Function<Group, SourceData> parts) {}

  private final VariableSpec spec;
  private final List<SourceRequest> sources;
  private final Function<SourceRequest, FoundSeries> lookup;
  private final Function<SourceRequest, Optional<FoundSeries>> labels;
  private final NodeOptions options;
  private final List<String> by;
  private final Map<Integer, Identifiers> identifiers = new HashMap<>(0);
  private final Map<Integer, FoundSeries> found = new HashMap<>(0);
  private final Map<List<Object>, Partition> prepared = new HashMap<>(0);

  /** Takes the ways to find a source's series, and to read a column of its dataset. */
  public VariableData(
      VariableSpec spec,
      List<SourceRequest> sources,
      Function<SourceRequest, FoundSeries> lookup,
      Function<SourceRequest, Optional<FoundSeries>> labels) {
    this.spec = spec;
    this.sources = sources;
    this.lookup = lookup;
    this.labels = labels;
    options = sources.isEmpty() ? NodeOptions.NONE : NodeOptions.of(spec);
    by = spec.options().containsKey("by") ? Values.list(spec.options().get("by")) : List.of();
  }

  /** The columns that its keys and groups may need, to be read with those of other variables. */
  public List<SourceRequest> columns() {
    List<SourceRequest> wanted = new ArrayList<>();
    for (SourceRequest source : sources) {
      Identifiers own = identifiers(source);
      Stream.concat(by.stream(), key(own.found()).stream())
          .filter(name -> isColumn(own.found(), name) && !own.isAttribute(name))
          .forEach(name -> wanted.add(own.found().labels(name)));
    }
    return wanted;
  }

  /** One for each node: at least one. */
  public List<Group> groups(Runnable checkCancelled) {
    if (by.isEmpty() || sources.isEmpty()) {
      return List.of(Group.ALL);
    }
    List<String> named =
        by.stream()
            .filter(name -> sources.stream().anyMatch(source -> identifiers(source).has(name)))
            .toList();
    List<String> words = by.stream().filter(name -> !named.contains(name)).toList();
    words.forEach(this::requireCalendarWord);
    List<GroupList.Values> values = new ArrayList<>();
    for (SourceRequest source : sources) {
      Partition own = partition(find(source), checkCancelled);
      values.add(new GroupList.Values(source.source().role(), own.names(), own.values()));
    }
    List<Group> groups = new ArrayList<>();
    for (Map<String, String> group : GroupList.of(named, values)) {
      groups.addAll(
          words.isEmpty()
              ? List.of(group(group, Optional.empty()))
              : byCalendar(group, words, checkCancelled));
      GroupList.requireFew(groups.size());
    }
    return groups;
  }

  /** The data of one node. */
  public NodeData of(Group group, NodeData.Rereader rereader) {
    List<SourceData> series = new ArrayList<>(sources.size());
    for (SourceRequest source : sources) {
      series.add(prepare(find(source), group, rereader::checkCancelled));
    }
    return NodeData.of(
        spec.sources(), series, group.stamps().map(options::within).orElse(options), rereader);
  }

  /** A group's part of a series, which may have been read again, with its keys. */
  public SourceData prepare(FoundSeries series, Group group, Runnable checkCancelled) {
    return by.isEmpty() && key(series).isEmpty()
        ? SourceData.of(series, checkCancelled)
        : partition(series, checkCancelled).parts().apply(group);
  }

  private Partition partition(FoundSeries series, Runnable checkCancelled) {
    return prepared.computeIfAbsent(
        List.of(series.request().index(), series.request().selection()),
        any -> partition(series, key(series), checkCancelled));
  }

  private Partition partition(FoundSeries series, List<String> keyNames, Runnable checkCancelled) {
    Identifiers own = identifiers(series.request());
    SourceSpec source = series.request().source();
    Optional<Key> key = keyOf(own, series.series(), keyNames);
    boolean ofRows =
        key.filter(Key::ofRows).isPresent() && series.request().selection().keep() == Keep.POINTS;
    SeriesData whole = ofRows ? own.withRowKeys(series.series(), keyNames) : series.series();
    Function<SeriesData, SourceData> finish =
        part ->
            SourceData.of(new FoundSeries(series.request(), series.dataset(), part), checkCancelled)
                .withKey(key);
    List<String> names = by.stream().filter(own::has).toList();
    if (names.isEmpty()) {
      SourceData shared = finish.apply(whole);
      return new Partition(names, List.of(), group -> shared);
    }
    boolean keepsEmpty =
        source.period().isPresent()
            || source.statistic().filter(given -> given.kind() == Statistic.Kind.COUNT).isPresent();
    Map<List<String>, SeriesData> parts = new HashMap<>();
    Map<List<String>, SeriesData> written = own.split(whole, names, keepsEmpty);
    written.forEach(
        (values, part) ->
            parts.merge(
                values.stream().map(RowKeys::plain).toList(),
                part,
                (one, other) ->
                    one.withTraces(
                        Stream.concat(one.traces().stream(), other.traces().stream()).toList())));
    return new Partition(
        names,
        written.keySet(),
        group ->
            Optional.ofNullable(
                    parts.get(
                        names.stream()
                            .map(name -> RowKeys.plain(group.values().getOrDefault(name, "")))
                            .toList()))
                .map(finish)
                .orElseThrow(() -> lacking(series, names, group)));
  }

  private static UndecidedException lacking(FoundSeries series, List<String> names, Group group) {
    return new UndecidedException(
        SeriesLookup.ONE_SIDED,
        "the dataset '%s' has nothing for %s. Add it, or leave it out on the other side with 'files', 'where' or 'when'."
            .formatted(
                series.request().dataset(),
                names.stream()
                    .filter(group.values()::containsKey)
                    .map(name -> name + " '" + group.values().get(name) + "'")
                    .collect(Collectors.joining(" and "))));
  }

  /** A side without a key of its own takes that of the other, if it has those names. */
  private Optional<Key> keyOf(Identifiers own, SeriesData series, List<String> names) {
    Optional<String> lacking = names.stream().filter(name -> !own.has(name)).findFirst();
    if (lacking.isPresent() && own.found().dataset().spec().options().containsKey("key")) {
      throw unknown("key", lacking.get(), own.names());
    }
    return Optional.of(names)
        .filter(all -> !all.isEmpty() && lacking.isEmpty())
        .map(all -> own.key(series, all, !by.stream().allMatch(own::has)));
  }

  private List<String> key(FoundSeries series) {
    if (spec.options().containsKey("over")) {
      return List.of(spec.options().get("over").strip(), Channels.RUN);
    }
    String own = series.dataset().spec().options().getOrDefault("key", "");
    for (int i = 0; i < sources.size() && own.isEmpty(); i++) {
      own = find(sources.get(i)).dataset().spec().options().getOrDefault("key", "");
    }
    return own.isEmpty() ? List.of() : Values.list(own);
  }

  private FoundSeries find(SourceRequest source) {
    return found.computeIfAbsent(source.index(), any -> lookup.apply(source));
  }

  private Identifiers identifiers(SourceRequest request) {
    FoundSeries series =
        find(
            sources.stream()
                .filter(source -> source.index() == request.index())
                .findFirst()
                .orElseThrow());
    return identifiers.computeIfAbsent(
        request.index(),
        any ->
            new Identifiers(
                series,
                Channels.runsOf(series, spec, sources.stream().map(this::find).toList()),
                name ->
                    isColumn(series, name)
                        ? labels.apply(series.labels(name)).map(FoundSeries::series)
                        : Optional.empty()));
  }

  /** The columns of a long table are no series, so only reading tells. */
  private boolean isColumn(FoundSeries series, String name) {
    return !spec.options().containsKey("over")
        && (series.dataset().spec().options().containsKey("names")
            || series.dataset().labelColumns().contains(name)
            || series.dataset().seriesNames().stream()
                .anyMatch(known -> LooseName.of(known).equals(LooseName.of(name))));
  }

  /** The system's stamps decide, so a model that runs through the year adds no empty season. */
  private List<Group> byCalendar(
      Map<String, String> named, List<String> names, Runnable checkCancelled) {
    SourceData lead;
    try {
      lead = prepare(find(sources.get(0)), new Group(named, Optional.empty()), checkCancelled);
    } catch (UndecidedException reportedByItsNode) {
      return List.of(group(named, Optional.empty()));
    }
    if (lead.axis().kind() != Axis.Kind.DATE) {
      throw new UndecidedException(
          "unfit-option",
          "'by' names the %s, but the %s has no dates. Set the dataset's 'time' or 'start'."
              .formatted(names.get(0), lead.subject()));
    }
    List<CalendarWord> words =
        names.stream().map(name -> CalendarWord.of(name).orElseThrow()).toList();
    ZoneId zone = lead.zone();
    Set<int[]> seen = new TreeSet<>(Arrays::compare);
    for (Trace run : lead.runs()) {
      Arrays.stream(CalendarSplit.stamps(lead, run))
          .forEach(
              stamp ->
                  seen.add(words.stream().mapToInt(word -> word.number(stamp, zone)).toArray()));
    }
    List<Group> groups = new ArrayList<>();
    for (int[] numbers : seen) {
      Map<String, String> values = new HashMap<>(named);
      IntStream.range(0, numbers.length)
          .forEach(i -> values.put(names.get(i), words.get(i).spell(numbers[i])));
      groups.add(group(values, Optional.of(stamp -> belongs(stamp, words, numbers, zone))));
    }
    return groups.isEmpty() ? List.of(group(named, Optional.empty())) : groups;
  }

  private static boolean belongs(
      double stamp, List<CalendarWord> words, int[] numbers, ZoneId zone) {
    for (int i = 0; i < numbers.length; i++) {
      if (words.get(i).number(stamp, zone) != numbers[i]) {
        return false;
      }
    }
    return true;
  }

  private Group group(Map<String, String> values, Optional<DoublePredicate> stamps) {
    Map<String, String> ordered = new LinkedHashMap<>();
    by.forEach(name -> ordered.put(name, values.getOrDefault(name, "")));
    return new Group(ordered, stamps);
  }

  private void requireCalendarWord(String name) {
    if (CalendarWord.of(name).isEmpty()) {
      throw unknown(
          "by",
          name,
          Stream.concat(
                  sources.stream().flatMap(source -> identifiers(source).names().stream()),
                  CalendarWord.words().stream())
              .distinct()
              .toList());
    }
  }

  private static UndecidedException unknown(String attribute, String name, List<String> known) {
    return new UndecidedException(
        "missing-series",
        "'%s' names '%s', which is no column or run attribute of these data. %s"
            .formatted(
                attribute,
                name,
                Spelling.nearest(name, known)
                    .map(near -> "Did you mean '" + near + "'?")
                    .orElse("Use one of " + Names.some(known) + ".")));
  }
}
