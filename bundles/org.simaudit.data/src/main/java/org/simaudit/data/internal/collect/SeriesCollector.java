package org.simaudit.data.internal.collect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.SeriesSink;
import org.simaudit.data.internal.files.Source;
import org.simaudit.data.internal.format.table.StampSink;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.data.internal.text.Excerpt;
import org.simaudit.data.internal.transform.Reducer;
import org.simaudit.data.internal.transform.Reduction;

/** The sink of one series of one run, which feeds a reducer for each selection. */
final class SeriesCollector implements SeriesSink, StampSink {

  /** A number in a spelling that was not understood, which must not pass for a word. */
  private static final Pattern NEARLY_A_NUMBER =
      Pattern.compile("[-+−]?[.,]?\\d[\\d.,' ]*+([eEdD][-+]?\\d+|%)?");

  private final Source source;
  private final long line;
  private final SeriesInfo info;
  private final String valueUnit;
  private final Start start;
  private final List<Reducer> reducers = new ArrayList<>();
  private final List<Derived> derived = new ArrayList<>();
  private Optional<Subtrahend> subtrahend = Optional.empty();
  private Stamps stamps = Stamps.NONE;
  private final List<DataProblem> problems = new ArrayList<>();
  private FileData.Form form;
  private boolean numbers;
  private boolean words;
  private boolean scalar;
  private Optional<Summary> summary = Optional.empty();

  SeriesCollector(Source source, long line, SeriesInfo info, FileData.Form form) {
    this.source = source;
    this.line = line;
    this.start = Start.of(source, info);
    this.info = start.series();
    this.valueUnit =
        info.unit().isEmpty() && info.name().equals(info.axis().name())
            ? info.axis().unit()
            : info.unit();
    this.form = form;
  }

  void feed(Reducer reducer) {
    reducers.add(reducer);
  }

  void feed(Derived series) {
    derived.add(series);
  }

  void feed(Subtrahend taker) {
    subtrahend = Optional.of(taker);
  }

  SeriesInfo info() {
    return info;
  }

  /** The unit, which for the axis column may be known only from its name. */
  String valueUnit() {
    return valueUnit;
  }

  FileData.Form form() {
    return form;
  }

  Stamps stamps() {
    return stamps;
  }

  boolean isScalar() {
    return scalar;
  }

  boolean isOfLongTable() {
    return source.options().containsKey("names");
  }

  String fileName() {
    return String.valueOf(source.file().getFileName());
  }

  Optional<DataProblem> firstProblem() {
    return problems.stream().findFirst();
  }

  @Override
  public void holds(Stamps kind) {
    stamps = kind;
  }

  @Override
  public boolean unplacedRow() {
    boolean counted =
        reducers.isEmpty() && subtrahend.map(Subtrahend::takesUnplacedRows).orElse(true);
    for (Derived series : derived) {
      counted &= series.unplacedRow();
    }
    return counted;
  }

  @Override
  public boolean wanted() {
    return !reducers.isEmpty() || !derived.isEmpty() || subtrahend.isPresent();
  }

  @Override
  public void add(double axis, double value) {
    if (!Double.isFinite(axis)) {
      throw new IllegalArgumentException("The axis must be finite, not " + axis);
    }
    numbers |= !Double.isNaN(value);
    double place = start.place(axis);
    for (int i = 0; i < reducers.size(); i++) {
      reducers.get(i).add(place, value);
    }
    for (int i = 0; i < derived.size(); i++) {
      derived.get(i).add(place, value);
    }
    if (subtrahend.isPresent()) {
      subtrahend.get().add(place, value);
    }
  }

  @Override
  public void scalar(double value) {
    scalar = true;
    add(1, value);
  }

  @Override
  public void summary(long count, double mean, double sd, double min, double max, double sum) {
    double none = Double.NaN;
    form = FileData.Form.SUMMARY;
    numbers = true;
    summary =
        Optional.of(
            count == 0
                ? figures(0, none, none, none, none, 0)
                : figures(count, mean, count > 1 ? sd : none, min, max, sum));
  }

  @Override
  public void notANumber(long at, String text) {
    if (problems.size() < SeriesData.MAX_PROBLEMS) {
      boolean nearly = NEARLY_A_NUMBER.matcher(text).matches();
      words |= !nearly;
      numbers |= nearly;
      String wayOut =
          nearly
              ? "Write numbers without thousands separators, and set the dataset's decimal attribute to their decimal mark."
              : "Correct the cell, or list it in the dataset's missing attribute.";
      report(
          at,
          "not-a-number",
          Excerpt.of(text) + " in " + Excerpt.of(info.name()) + " is not a number. " + wayOut);
    }
  }

  @Override
  public void problem(long at, String code, String message) {
    numbers = true;
    report(at, code, message);
  }

  private void report(long at, String code, String message) {
    if (problems.size() < SeriesData.MAX_PROBLEMS) {
      problems.add(new DataProblem(source.file(), at, code, message));
    }
  }

  FileData.Series finish(String run, Reducer.RunEnd end) {
    Map<Selection, Reduction> reductions = new HashMap<>();
    for (Reducer reducer : reducers) {
      reductions.put(reducer.selection(), reduce(reducer, end));
    }
    for (Derived series : derived) {
      reductions.put(
          series.reducer().selection(),
          series
              .finish()
              .map(Reduction::blocked)
              .orElseGet(() -> reduce(series.reducer(), end).derivedAs(series.info())));
    }
    FileData.Content content =
        numbers
            ? FileData.Content.NUMBERS
            : words ? FileData.Content.WORDS : FileData.Content.NOTHING;
    return new FileData.Series(
        source, run, line, info, form, content, List.copyOf(problems), Map.copyOf(reductions));
  }

  private Reduction reduce(Reducer reducer, Reducer.RunEnd end) {
    Transform transform = reducer.selection().transform();
    if ((scalar || summary.isPresent()) && transform.cuts()) {
      return Reduction.blocked(
          Excerpt.of(info.name())
              + " is recorded only as a "
              + (scalar ? "single value" : "summary")
              + " of the whole run. Remove from, to, warmup and period, or record each observation.");
    }
    if (!scalar && summary.isEmpty() && start.obstacle().isPresent()) {
      return Reduction.blocked(start.obstacle().get());
    }
    Reducer.RunEnd placed = new Reducer.RunEnd(start.place(end.axis()), end.stated());
    return summary
        .map(
            figures ->
                Reduction.of(
                    List.of(new Reduction.Part("", rescale(figures, transform), Optional.empty()))))
        .orElseGet(() -> reducer.finish(scalar ? new Reducer.RunEnd(1, true) : placed));
  }

  private static Summary rescale(Summary s, Transform t) {
    double min = (t.scale() < 0 ? s.max() : s.min()) * t.scale() + t.offset();
    double max = (t.scale() < 0 ? s.min() : s.max()) * t.scale() + t.offset();
    double mean = s.mean() * t.scale() + t.offset();
    double sum = s.sum() * t.scale() + s.count() * t.offset();
    return figures(s.count(), mean, s.sd() * Math.abs(t.scale()), min, max, sum);
  }

  /** A summary without the figures that depend on the order of the observations. */
  private static Summary figures(
      long count, double mean, double sd, double min, double max, double sum) {
    double none = Double.NaN;
    return new Summary(count, 0, mean, sd, min, max, sum, none, none, none, none, none, none, none);
  }
}
