package org.simaudit.engine.internal.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.PairRow;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.internal.transform.RowKeys;
import org.simaudit.engine.internal.transform.RunStatistic;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.engine.technique.Side;
import org.simaudit.engine.technique.Trials;
import org.simaudit.engine.technique.Trials.Column;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.Statistic;

/** Sets several sources side by side, each against the first that is a series. */
final class TrialTable {
  private final List<SourceData> series;
  private final SourceData first;
  private final boolean byRow;
  private final boolean experiment;
  private final List<Alignment.InOrder> inOrder = new ArrayList<>();
  private Optional<RunMatch> guessed = Optional.empty();

  private TrialTable(List<SourceData> series) {
    this.series = series;
    first = series.get(0);
    byRow =
        series.stream()
            .allMatch(
                one -> one.takes(Statistic.Kind.VALUES) || one.isTable() && !one.singleValued());
    // Runs of a design may have crashed or be still to come. Those of a law all have to be there.
    experiment = series.stream().anyMatch(one -> one.role() == Role.INPUT);
  }

  static Trials of(List<Side> sides, Consumer<Alignment> record) {
    List<SourceData> series =
        sides.stream()
            .filter(SeriesSide.class::isInstance)
            .map(side -> ((SeriesSide) side).source())
            .toList();
    if (series.isEmpty()) {
      throw new UndecidedException(
          "no-data",
          "every source is an exact value, so nothing of the model is checked. Give one a dataset and a series.");
    }
    return new TrialTable(series).build(sides, record);
  }

  private Trials build(List<Side> sides, Consumer<Alignment> record) {
    double[] lead = values(first);
    List<Column> columns = new ArrayList<>();
    for (Side side : sides) {
      double[] values;
      if (side instanceof SeriesSide other) {
        values = other.source() == first ? lead : matched(other.source());
      } else {
        values = new double[lead.length];
        Arrays.fill(values, side.literal().orElseThrow());
      }
      columns.add(
          new Column(
              experiment && values == lead ? side.quantity() : side.label(), side.unit(), values));
    }
    Trials trials =
        new Trials(
            columns,
            IntStream.range(0, lead.length).toArray(),
            0,
            givesRows(first) ? "row" : first.runNoun());
    long whole = IntStream.range(0, lead.length).filter(trials::isComplete).count();
    record.accept(
        new Alignment(
            Alignment.Kind.TRIALS,
            new Alignment.Coverage(lead.length, whole, whole, lead.length - whole, 0),
            guessed,
            List.copyOf(inOrder),
            Optional.empty(),
            Optional.empty(),
            rows(trials)));
    return trials;
  }

  /** The table has room for the first source alone. */
  private List<PairRow> rows(Trials trials) {
    List<String> names = KeyJoin.namesOfNumbers(first, trials.size());
    boolean system = first.role() == Role.SYSTEM;
    return PairTable.lazy(
        trials.size(),
        i -> {
          double value = trials.response().values()[i];
          return new PairRow(
              "",
              names.get(i),
              system ? value : Double.NaN,
              system ? Double.NaN : value,
              trials.isComplete(i) ? "" : "a source has no value");
        });
  }

  /** A table with a row for each run stands against the runs of the others. */
  private boolean givesRows(SourceData source) {
    return byRow
        || source.isTable()
            && !source.singleValued()
            && series.stream().anyMatch(one -> one.runs().size() > 1);
  }

  private double[] values(SourceData source) {
    if (!givesRows(source) && source.takes(Statistic.Kind.VALUES) && !source.singleValued()) {
      throw unpaired(
          "'%s' has statistic=\"values\", but another source gives one number for each run. Set it on every source, or on none.",
          source.label());
    }
    return givesRows(source) ? source.rows() : source.numbers(experiment);
  }

  private double[] matched(SourceData other) {
    double[] values = values(other);
    if (joinsByKey(other)) {
      return Arrays.stream(KeyJoin.ofNumbers(first, other))
          .mapToDouble(places -> only(other, RowKeys.pick(values, places)))
          .toArray();
    }
    if (givesRows(first) && givesRows(other)) {
      requireSameRuns(other, RunMatch.of(first, other), true);
      requireSameRows(other);
      return values;
    }
    boolean mixed = givesRows(first) || givesRows(other);
    RunMatch match = mixed ? RunMatch.of(names(first), names(other)) : RunMatch.of(first, other);
    if (mixed) {
      inOrder.add(new Alignment.InOrder(listing(first), listing(other)));
    }
    if (!experiment) {
      requireSameRuns(other, match, false);
    } else if (!match.byName()) {
      if (!match.numberedAlike() || match.slip().isPresent() && !match.countsFromZero()) {
        throw unpaired(
            "the %s values of the input '%s' cannot be matched with the %s of the response, by name or by number. Complete the missing runs, or record the input with each run's results.",
            match.theirs().size(), other.label(), match.ours().size());
      }
      guessed = Optional.of(match);
    }
    return match.pick(values);
  }

  private boolean joinsByKey(SourceData other) {
    return !isOneDataset(other)
        && givesRows(first) == Pairing.givesRows(first)
        && givesRows(other) == Pairing.givesRows(other)
        && (KeyJoin.applies(first, other, true) || KeyJoin.applies(first, other, false));
  }

  private boolean isOneDataset(SourceData other) {
    return ((SourceSpec.Series) first.spec().origin())
        .dataset()
        .equals(((SourceSpec.Series) other.spec().origin()).dataset());
  }

  private static double only(SourceData source, double[] values) {
    if (Arrays.stream(values).distinct().count() > 1) {
      throw new UndecidedException(
          "repeated-key",
          "the %s has several values for one key. Add to the dataset's 'key' what tells them apart."
              .formatted(source.subject()));
    }
    return values.length == 0 ? Double.NaN : values[0];
  }

  private void requireSameRuns(SourceData other, RunMatch match, boolean atTheirPlaces) {
    String wayOut = ". Take every source from the same runs.";
    int size = match.ours().size();
    if (size != match.theirs().size()) {
      throw unpaired(
          "'%s' has %s, but '%s' has %s" + wayOut,
          first.label(),
          Numbers.count(size, first.runNoun()),
          other.label(),
          match.theirs().size());
    }
    OptionalInt odd =
        IntStream.concat(
                IntStream.range(0, size)
                    .filter(
                        i -> match.partners()[i] < 0 || atTheirPlaces && match.partners()[i] != i),
                match.slip().stream())
            .findFirst();
    if (odd.isPresent()) {
      throw unpaired(
          "run %s of '%s' would meet run %s of '%s'" + wayOut,
          match.ours().get(odd.getAsInt()),
          first.label(),
          match.theirs().get(odd.getAsInt()),
          other.label());
    }
  }

  private void requireSameRows(SourceData other) {
    for (int run = 0; run < Math.min(first.runs().size(), other.runs().size()); run++) {
      Trace ours = first.runs().get(run);
      Trace theirs = other.runs().get(run);
      double[] places = RunStatistic.points(ours).axis();
      double[] others = RunStatistic.points(theirs).axis();
      if (!Arrays.equals(places, others)) {
        throw unpaired(
            "'%s' does not have the same rows as '%s' (%s). Take both from one table with the same 'from', 'to' and 'warmup', or give the dataset several runs and each source a statistic.",
            other.label(),
            first.label(),
            places.length == others.length
                ? "they lie at other places"
                : others.length + " against " + places.length);
      }
      inOrder.add(
          new Alignment.InOrder(
              new Alignment.Listing(first, Optional.of(ours)),
              new Alignment.Listing(other, Optional.of(theirs))));
    }
  }

  private List<String> names(SourceData source) {
    return givesRows(source)
        ? IntStream.rangeClosed(1, source.rows().length).mapToObj(i -> "row " + i).toList()
        : RunMatch.names(source, Trace::run);
  }

  private Alignment.Listing listing(SourceData source) {
    return new Alignment.Listing(
        source, Optional.of(source.runs().get(0)).filter(run -> givesRows(source)));
  }

  private static UndecidedException unpaired(String message, Object... parts) {
    return new UndecidedException("unpaired", message.formatted(parts));
  }
}
