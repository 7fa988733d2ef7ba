package org.simaudit.engine.internal.techniques.single;

import java.util.List;
import java.util.function.Supplier;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.internal.charts.SpectrumChart;
import org.simaudit.engine.internal.techniques.Alternative;
import org.simaudit.engine.internal.techniques.Assumptions;
import org.simaudit.engine.internal.techniques.Digits;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.MeanVerdict;
import org.simaudit.engine.internal.techniques.Samples;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Domain;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Figure;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Input.Need;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.Sample.Basis;
import org.simaudit.engine.technique.Technique;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.series.Decimation;

/** The m-fold decimation method as it was published, with a warning that its interval is wrong. */
public final class DecimationTechnique implements Technique {
  private static final String ID = "decimation";

  /** With fewer values, the spectrum rests on only one or two segments. */
  private static final int ADVISED_VALUES = 500;

  private static final Parameter<Double> LOSS =
      Parameter.withDefault(
          "loss",
          Domain.number("a number above 0 and below 1", loss -> loss > 0 && loss < 1),
          0.05,
          "The share of the run's spectral power that thinning may lose. A larger share allows more thinning.");
  private static final Parameter<Integer> SETS =
      Parameter.withDefault(
          "sets",
          Domain.integer(2, 128),
          5,
          "The most thinned sequences to make from the system's run.");

  private static final Declaration DECLARATION =
      new Declaration(
          ID,
          "m-fold decimation",
          Family.ONE_SYSTEM_RUN,
          Kind.TEST,
          "Fails if the means of thinned copies of the system's run differ from those of the model's runs by Welch's test.",
          "Use it only to reproduce results of the published method: it fails a correct model more often than alpha says."
              + " For decisions, use prediction, which takes the same data.",
          List.of(Input.one(Role.SYSTEM, Need.SINGLE_SERIES), Input.one(Role.MODEL, Need.PER_RUN)),
          List.of(LOSS, SETS, Parameter.ALPHA),
          FigureSets.of(FigureSets.MEANS, Figure.number("m", "degree of decimation")));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    return orUndecided(() -> asPublished(evidence)).withNote(miscalibrated(evidence));
  }

  private static List<Chart> spectrum(double[] run, double loss) {
    return SpectrumChart.of(run, loss).stream().toList();
  }

  private static Outcome asPublished(Evidence evidence) {
    Samples.requireOneSystemRun(evidence, ID);
    double[] run = evidence.system().series().values();
    double loss = evidence.get(LOSS);

    Decimation decimation = Decimation.of(run, loss, evidence.get(SETS));
    if (!(decimation instanceof Decimation.Sequences sequences)) {
      return notDecimable(decimation, run, evidence)
          .outcome()
          .withCharts(() -> spectrum(run, loss));
    }
    Sample system =
        new Sample(
            sequences.means(),
            Basis.BATCHES,
            "means of "
                + sequences.means().length
                + " sequences from 1 run decimated up to "
                + sequences.m()
                + "-fold");
    Sample model = Samples.ofRuns(evidence.model());
    Outcome outcome =
        MeanVerdict.welch(evidence, ID, system, model)
            .outcome(evidence, charts -> spectrum(run, loss))
            .withFigure("m", sequences.m())
            .withNotes(Assumptions.steadyAgainstRuns(evidence, run, model));
    return run.length >= ADVISED_VALUES
        ? outcome
        : outcome.withNote(
            Note.warning(
                "short-run",
                "The system's run has only "
                    + run.length
                    + " values, so its spectrum is rough. Record at least "
                    + ADVISED_VALUES
                    + "."));
  }

  private static UndecidedException notDecimable(
      Decimation decimation, double[] run, Evidence evidence) {
    return decimation instanceof Decimation.TooShort
        ? Alternative.undecided(
            evidence,
            ID,
            "the system's run is not decimable: it has "
                + Numbers.count(run.length, "value")
                + ", and a spectrum takes "
                + Decimation.FEWEST_VALUES,
            "Record a longer run")
        : Alternative.undecided(
            evidence,
            ID,
            "the system's run is not decimable: it varies so fast that dropping every other value loses more than "
                + Numbers.exact(100 * evidence.get(LOSS))
                + "% of its power",
            "Allow a larger loss");
  }

  private static Note miscalibrated(Evidence evidence) {
    Outcome sound = orUndecided(() -> new PredictionTechnique().compare(evidence));
    String warning =
        "Decimation reuses the same observations, so it can fail a correct model several times as often as alpha says,"
            + " and can miss a wrong one. On the same data, prediction ";
    if (sound.verdict() == Verdict.UNDECIDED) {
      return Note.warning(
          "miscalibrated",
          warning + "is undecided: " + sound.message(),
          Alternative.fitting(evidence).remedy());
    }
    boolean unlike = sound.notes().stream().anyMatch(note -> note.code().equals("unlike-length"));
    double p = sound.figures().get("p");
    return Note.warning(
        "miscalibrated",
        warning
            + (sound.verdict() == Verdict.PASS ? "passes" : "fails")
            + " (p = "
            + Digits.toTellApart(p, evidence.get(Parameter.ALPHA)).of(p)
            + ")."
            + (unlike
                ? " Use it instead, with model runs as long as the system's."
                : " Use it instead."),
        Alternative.PREDICTION.remedy());
  }

  private static Outcome orUndecided(Supplier<Outcome> comparison) {
    try {
      return comparison.get();
    } catch (UndecidedException e) {
      return e.outcome();
    }
  }
}
