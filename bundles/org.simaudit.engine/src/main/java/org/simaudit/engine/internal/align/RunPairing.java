package org.simaudit.engine.internal.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.simaudit.engine.PairRow;
import org.simaudit.engine.internal.transform.SourceData;

/**
 * One number of each run of the system, with the mean of those that its partners in the model give.
 * A table with a row for each run stands against the other side's runs.
 *
 * @param partners for each of the system's numbers, the places of the model's
 */
record RunPairing(
    SourceData system,
    SourceData model,
    double[] observed,
    double[] simulated,
    int[][] partners,
    Optional<RunMatch> match) {
  static RunPairing of(SourceData system, SourceData model) {
    double[] observed = Pairing.givesRows(system) ? system.rows() : system.numbers(false);
    double[] simulated = Pairing.givesRows(model) ? model.rows() : model.numbers(false);
    boolean ofRows = Pairing.givesRows(system) || Pairing.givesRows(model);
    if (KeyJoin.applies(system, model, false)
        && observed.length == system.data().traces().size()
        && simulated.length == model.data().traces().size()) {
      return new RunPairing(
          system, model, observed, simulated, KeyJoin.runs(system, model), Optional.empty());
    }
    if (ofRows && system.key().isPresent()) {
      return new RunPairing(
          system, model, observed, simulated, KeyJoin.ofNumbers(system, model), Optional.empty());
    }
    RunMatch match =
        ofRows
            ? RunMatch.inOrder(
                Collections.nCopies(observed.length, ""), Collections.nCopies(simulated.length, ""))
            : RunMatch.of(system, model);
    int[][] partners =
        Arrays.stream(match.partners())
            .mapToObj(place -> place < 0 ? new int[0] : new int[] {place})
            .toArray(int[][]::new);
    return new RunPairing(system, model, observed, simulated, partners, Optional.of(match));
  }

  /** The model's number for one of the system's, or NaN. */
  double partner(int place) {
    double sum = 0;
    int count = 0;
    for (int other : partners[place]) {
      if (Pairing.givesRows(model) || !model.omits(other)) {
        sum += simulated[other];
        count++;
      }
    }
    return sum / count;
  }

  /**
   * Gathers the pairs, and tells how they came about.
   *
   * @param filtered says why a pair is left out, or gives the empty string
   */
  Alignment collect(PairCollector pairs, IntFunction<String> filtered) {
    List<String> ours = KeyJoin.namesOfNumbers(system, observed.length);
    List<String> theirs = KeyJoin.namesOfNumbers(model, simulated.length);
    List<PairRow> rows = new ArrayList<>();
    BitSet used = new BitSet();
    List<String> lonely = new ArrayList<>();
    for (int i = 0; i < observed.length; i++) {
      Arrays.stream(partners[i]).forEach(used::set);
      if (Pairing.givesRows(system) || !system.omits(i)) {
        String why = filtered.apply(i);
        if (why.isEmpty()) {
          pairs.add(i + 1, observed[i], partner(i));
          pairs.count(observed[i], partner(i), true);
          why =
              partners[i].length == 0
                  ? "the model has no such run"
                  : PairTable.reason(observed[i], partner(i));
        }
        rows.add(new PairRow("", ours.get(i), observed[i], partner(i), why));
        lonely.addAll(partners[i].length == 0 ? List.of(ours.get(i)) : List.of());
      }
    }
    List<String> spare = new ArrayList<>();
    for (int i = used.nextClearBit(0); i < simulated.length; i = used.nextClearBit(i + 1)) {
      if (Pairing.givesRows(model) || !model.omits(i)) {
        pairs.add(0, Double.NaN, Double.NaN);
        rows.add(
            new PairRow("", theirs.get(i), Double.NaN, simulated[i], "the system has no such run"));
        spare.add(theirs.get(i));
      }
    }
    boolean guessed = match.isPresent() && (Pairing.givesRows(system) || Pairing.givesRows(model));
    return new Alignment(
        Alignment.Kind.RUNS,
        pairs.coverage(),
        match,
        guessed ? List.of(new Alignment.InOrder(listing(system), listing(model))) : List.of(),
        Optional.empty(),
        match.isPresent()
            ? Optional.empty()
            : Optional.of(new Alignment.Unmatched(lonely.size(), lonely, spare.size(), spare)),
        rows);
  }

  /** Such as "paired by name". */
  String how() {
    if (match.isEmpty()) {
      return "paired by "
          + system.key().orElseThrow().names().stream()
              .filter(name -> !name.equals(Channels.RUN))
              .collect(Collectors.joining(" and "));
    }
    boolean moved =
        match.get().byName()
            && IntStream.range(0, observed.length).anyMatch(i -> match.get().partners()[i] != i);
    return moved
        ? system.inPeriods() ? "paired by their start" : "paired by name"
        : "paired in order";
  }

  private static Alignment.Listing listing(SourceData side) {
    return new Alignment.Listing(
        side, Optional.of(side.runs().get(0)).filter(run -> Pairing.givesRows(side)));
  }
}
