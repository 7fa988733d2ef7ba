package org.simaudit.engine.internal.selftest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.Node;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.align.Alignment;
import org.simaudit.engine.internal.align.NodeEvidence;
import org.simaudit.engine.internal.plan.ConfiguredTechnique;
import org.simaudit.engine.internal.score.Leaf;
import org.simaudit.engine.internal.techniques.Samples;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.internal.transform.NodeData;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Side;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;
import org.simaudit.model.SourceSpec;

/**
 * Decides whether runs of the model can stand in for a variable's system, and how many do.
 *
 * @param numbers the model's number for each run, which gives the scale of an error
 * @param remarks where the stand-ins differ from the real system
 */
record PseudoSystemSplit(Splitter splitter, double[] numbers, String unit, List<String> remarks) {
  /** With fewer different splits, a rate could not even be 10%. */
  private static final int FEWEST_SPLITS = 10;

  private static final int RUNS_FOR_SPREAD = 5;
  private static final int COARSE_SPLITS = 100;
  private static final double UNLIKE = 2;
  private static final String PAIRED =
      "Each run of the model belongs with one of the system, and a split would destroy that pairing.";

  static PseudoSystemSplit of(Leaf leaf, Node node) throws UntestableException {
    if (node.verdict() == Verdict.UNDECIDED) {
      throw new UntestableException("Its audit is undecided: " + node.outcome().message());
    }
    ConfiguredTechnique method = leaf.variable().method().orElseThrow();
    List<SourceSpec> sources = leaf.variable().spec().sources();
    requireTwoSeries(sources, method.technique().declaration());
    NodeData data = leaf.data();
    NodeEvidence real =
        new NodeEvidence(
            data, method.arguments(), node.id().hashCode(), data.rereader()::checkCancelled);
    if (real.model().runs().size() == 1) {
      throw new UntestableException(
          "The model has one run, so none can stand in for the system. Add replications, or set the dataset's 'run' if one file holds several.");
    }
    try {
      method.technique().compare(real);
      if (real.alignments().stream()
          .anyMatch(
              alignment ->
                  alignment.runs().isPresent()
                      || alignment.unmatched().isPresent() && real.system().runs().size() > 1)) {
        throw new UntestableException(PAIRED);
      }
      List<SourceData> models = data.series(Role.MODEL);
      Splitter splitter = new Splitter(models, data.options(), standIns(real));
      double[] numbers = real.model().perRun().values();
      requireFitRuns(splitter, real, numbers, sources);
      return new PseudoSystemSplit(splitter, numbers, real.unit(), remarks(splitter, real));
    } catch (UndecidedException e) {
      throw new UntestableException("The model's runs cannot be split: " + e.getMessage());
    }
  }

  private static void requireTwoSeries(List<SourceSpec> sources, Declaration technique)
      throws UntestableException {
    long systems = sources.stream().filter(source -> source.role() == Role.SYSTEM).count();
    long models = sources.stream().filter(source -> source.role() == Role.MODEL).count();
    if (systems == 0 || models == 0) {
      throw new UntestableException(
          "It looks at one side alone, so there is no comparison to repeat.");
    }
    if (sources.stream().anyMatch(source -> source.origin() instanceof SourceSpec.Literal)) {
      throw new UntestableException("One side is an exact value, for which no run can stand in.");
    }
    if (technique.family() == Declaration.Family.TRACE_DRIVEN) {
      throw new UntestableException(
          "Its technique needs the same inputs on both sides, and a split would destroy that pairing.");
    }
    if (systems != models || systems + models < sources.size()) {
      throw new UntestableException("Not all of its sources have a counterpart in the model.");
    }
  }

  private static boolean comparedCurves(NodeEvidence real) {
    return real.alignments().stream()
        .anyMatch(alignment -> alignment.kind() != Alignment.Kind.STAMPS);
  }

  private static int standIns(NodeEvidence real) {
    int runs = real.model().runs().size();
    // Equal numbers of curves would be paired, where the real ones meet the model's mean.
    int most = comparedCurves(real) ? (runs - 1) / 2 : runs / 2;
    return Math.min(real.system().runs().size(), most);
  }

  private static void requireFitRuns(
      Splitter splitter, NodeEvidence real, double[] numbers, List<SourceSpec> sources)
      throws UntestableException {
    boolean lone = real.system().runs().size() == 1;
    if (splitter.distinct() < FEWEST_SPLITS) {
      throw new UntestableException(
          "The model's "
              + splitter.runs()
              + " runs can be split in too few ways to give a rate. It takes at least "
              + (lone ? FEWEST_SPLITS : 5)
              + ".");
    }
    if (splitter.data().stream().map(PseudoSystemSplit::runNames).distinct().count() > 1) {
      throw new UntestableException(
          "Its model sources do not come from the same runs, so they cannot be split alike.");
    }
    List<Trace> traces = splitter.data().get(0).traces();
    if (traces.stream().map(Trace::summary).distinct().count() == 1
        || !comparedCurves(real) && Arrays.stream(numbers).allMatch(x -> x == numbers[0])) {
      throw new UntestableException(
          "All of the model's runs give the same result, so they show nothing of chance. If they should differ, check their seeds.");
    }
    boolean reduced =
        sources.stream()
            .anyMatch(source -> source.role() == Role.SYSTEM && source.statistic().isPresent());
    if (lone && !reduced && length(real.system()) > 1 && length(real.model()) <= 1) {
      throw new UntestableException(
          "The system is one run of many values, for which a run of one number cannot stand in. If each value is a run, set the dataset's 'run'; else set the source's 'statistic'.");
    }
  }

  private static List<String> runNames(SeriesData data) {
    return data.traces().stream().map(Trace::run).toList();
  }

  private static double length(Side side) {
    return side.runs().stream().mapToLong(Side.Extent::count).average().orElse(0);
  }

  private static List<String> remarks(Splitter splitter, NodeEvidence real) {
    List<String> remarks = new ArrayList<>();
    double ratio = length(real.system()) / length(real.model());
    boolean observations = length(real.system()) > 1 && length(real.model()) > 1;
    if (observations && (ratio > UNLIKE || ratio < 1 / UNLIKE)) {
      remarks.add(
          "The system's runs have about "
              + Math.round(length(real.system()))
              + " values and the model's "
              + Math.round(length(real.model()))
              + ", so the real rates may be far from these.");
    }
    if (real.system().runs().size() >= RUNS_FOR_SPREAD) {
      double wider = Samples.sd(real.system().perRun()) / Samples.sd(real.model().perRun());
      if (wider > UNLIKE && Double.isFinite(wider)) {
        remarks.add(
            "The system's runs vary "
                + Numbers.withDigits(wider, 2)
                + " times as much as the model's, so the real audit may do worse.");
      }
    }
    if (splitter.distinct() < COARSE_SPLITS) {
      remarks.add(
          "Its runs can be split in only "
              + Math.round(splitter.distinct())
              + " ways, so a single split moves a rate by "
              + Numbers.percent(1 / splitter.distinct())
              + ".");
    }
    if (splitter.sources().get(0).period().isPresent()) {
      remarks.add(
          "Periods are dealt out at random, which hides the false alarms that come from dependence between neighbours.");
    }
    if (splitter.sources().size() > 1) {
      remarks.add("The error is put in its first model source only.");
    }
    return remarks;
  }
}
