package org.simaudit.engine.internal.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.simaudit.engine.Note;
import org.simaudit.engine.chart.Scale;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Side;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;
import org.simaudit.model.Statistic.Kind;

/**
 * Several sources side by side: one trial for each run, or for each row. A missing value is NaN, so
 * that nothing shifts.
 *
 * @param places where each trial stood among all, from 0
 * @param leftOut how many were incomplete, and are no longer here
 * @param noun what a trial is: "run", "period" or "row"
 */
public record Trials(
    List<Column> columns, int[] places, int leftOut, String noun, List<Note> notes) {
  /** The values of one source. */
  public record Column(String label, String unit, double[] values) {
    private Column at(int[] places) {
      return new Column(
          label,
          unit,
          Arrays.stream(places).mapToDouble(i -> i < 0 ? Double.NaN : values[i]).toArray());
    }

    public Scale scale() {
      return Scale.number(label, unit);
    }
  }

  private Trials(List<Column> columns, String noun, List<Note> notes) {
    this(columns, IntStream.range(0, columns.get(0).values().length).toArray(), 0, noun, notes);
  }

  /**
   * The first model source, and then the inputs, which may lack runs or come from a design table.
   * None may be an exact value.
   */
  public static Trials ofExperiment(Evidence evidence) {
    SeriesSide model = (SeriesSide) evidence.model();
    List<Column> columns = new ArrayList<>(List.of(column(model, model.quantity())));
    Set<String> labels = new HashSet<>();
    Set<Note> notes = new LinkedHashSet<>();
    for (Side side : evidence.sides(Role.INPUT)) {
      evidence.checkCancelled();
      SeriesSide input = (SeriesSide) side;
      String label = input.label();
      if (!labels.add(label)) {
        throw new UndecidedException(
            "two inputs are called '" + label + "'. Give each its own 'label'.");
      }
      Column column = column(input, label);
      if (isTable(model) && isTable(input)) {
        RunMatch.requireSameRows(model, input);
        columns.add(column);
      } else {
        columns.add(column.at(RunMatch.of(names(model), names(input), label, notes)));
      }
    }
    return new Trials(columns, isTable(model) ? "row" : model.runNoun(), List.copyOf(notes));
  }

  /**
   * The complete trials of sources that must all have the same runs. An exact value is the same in
   * each. The sides themselves note what is missing.
   */
  public static Trials ofSameRuns(List<Side> sides) {
    List<SeriesSide> series =
        sides.stream().filter(SeriesSide.class::isInstance).map(SeriesSide.class::cast).toList();
    if (series.isEmpty()) {
      throw new UndecidedException(
          "every source is an exact value, so nothing of the model is checked. Give one a dataset and a series.");
    }
    SeriesSide first = series.get(0);
    boolean byRow = series.stream().allMatch(Trials::givesRows);
    for (SeriesSide other : series) {
      RunMatch.requireSameRuns(first, other);
      if (byRow) {
        RunMatch.requireSameRows(first, other);
      }
    }
    int size = values(first, byRow).length;
    List<Column> columns = new ArrayList<>();
    for (Side side : sides) {
      double[] values =
          side instanceof SeriesSide data
              ? values(data, byRow)
              : IntStream.range(0, size).mapToDouble(i -> side.literal().orElseThrow()).toArray();
      columns.add(new Column(side.label(), side.unit(), values));
    }
    Trials trials = new Trials(columns, byRow ? "row" : first.runNoun(), List.of()).complete();
    if (trials.size() == 0) {
      throw new UndecidedException(
          "no " + trials.noun() + " has a value of every source. Record them all together.");
    }
    return trials;
  }

  public Column response() {
    return columns.get(0);
  }

  public List<Column> inputs() {
    return columns.subList(1, columns.size());
  }

  public int size() {
    return places.length;
  }

  /** Each source's value in one trial. */
  public double[] row(int trial) {
    double[] row = new double[columns.size()];
    Arrays.setAll(row, source -> columns.get(source).values()[trial]);
    return row;
  }

  /** Such as "run 3", counted from 1 among all, the incomplete ones included. */
  public String name(int trial) {
    return noun + " " + (places[trial] + 1);
  }

  /** Such as "12 runs". */
  public String count() {
    return Numbers.count(size(), noun);
  }

  /** The count, with the number of those left out. */
  public String description() {
    return count() + (leftOut == 0 ? "" : ", without " + leftOut + " incomplete");
  }

  /** The trials in which nothing is missing, with a note on the others. */
  public Trials complete() {
    int[] kept = IntStream.range(0, size()).filter(this::isComplete).toArray();
    int lost = size() - kept.length;
    if (lost == 0) {
      return this;
    }
    List<Note> more = new ArrayList<>(notes);
    more.add(
        Omissions.note(
            "missing-values",
            lost,
            size(),
            "Left out %s of %s %ss, in which the response or an input is missing."
                .formatted(lost, size(), noun)));
    return new Trials(
        columns.stream().map(column -> column.at(kept)).toList(), kept, lost, noun, more);
  }

  private boolean isComplete(int trial) {
    for (Column column : columns) {
      if (!Double.isFinite(column.values()[trial])) {
        return false;
      }
    }
    return true;
  }

  private static boolean isTable(SeriesSide side) {
    return side.traces().size() == 1 && !side.reduced();
  }

  private static boolean givesRows(SeriesSide side) {
    return side.statisticIs(Kind.VALUES) || isTable(side) && !side.singleValued();
  }

  private static Column column(SeriesSide side, String label) {
    return new Column(label, side.unit(), isTable(side) ? side.rows() : side.eachRun());
  }

  private static double[] values(SeriesSide side, boolean byRow) {
    if (byRow) {
      side.notes().missingValues();
      return side.rows();
    }
    if (side.statisticIs(Kind.VALUES) && !side.singleValued()) {
      throw new UndecidedException(
          "'%s' has statistic=\"values\", but another source gives one number for each run. Set it on every source, or on none."
              .formatted(side.label()));
    }
    return side.reducedRuns();
  }

  private static List<String> names(SeriesSide side) {
    return isTable(side)
        ? IntStream.rangeClosed(1, side.rows().length).mapToObj(i -> "row " + i).toList()
        : side.runNames();
  }
}
