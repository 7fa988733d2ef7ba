package org.simaudit.engine.internal.techniques.trace;

import java.util.List;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.MeanVerdict;
import org.simaudit.engine.internal.techniques.Power;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Figure;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Input.Need;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.means.Detectable;
import org.simaudit.stats.internal.means.MeanComparisons;
import org.simaudit.stats.internal.series.BandSpectra;
import org.simaudit.stats.internal.series.BandSpectra.FrequencyBand;

/** Compares how the two sides' variation is spread over the frequencies. */
public final class SpectralTechnique implements Technique {

  private static final Declaration DECLARATION =
      new Declaration(
          "spectral",
          "Spectral comparison",
          Family.TRACE_DRIVEN,
          Kind.TEST,
          "Fails if, in some band of frequencies, the two runs differ in power by more than chance can explain.",
          "Use it to check the cycles and the memory of one long, evenly spaced run a side, in a steady state."
              + " It does not compare the means: check them with batch-means.",
          List.of(
              Input.one(Role.SYSTEM, Need.SINGLE_SERIES),
              Input.one(Role.MODEL, Need.SINGLE_SERIES)),
          List.of(Parameter.ALPHA),
          FigureSets.of(
              FigureSets.MEANS,
              FigureSets.BIAS,
              FigureSets.DETECTABLE_RATIO,
              Figure.number("bands", "bands"),
              Figure.number("bandsDiffering", "bands that differ")));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    EvenRuns runs = EvenRuns.of(evidence);
    double[] x = runs.system().values();
    double[] y = runs.model().values();
    if (!Rounding.varies(x) && !Rounding.varies(y)) {
      return MeanVerdict.of(
              MeanComparisons.welch(x, y).orElseThrow(),
              "constants, which have no spectrum",
              runs.system(),
              runs.model())
          .outcome(evidence);
    }
    if (!Double.isFinite(2 * Math.max(Descriptive.magnitude(x), Descriptive.magnitude(y)))) {
      throw Wording.tooLarge();
    }
    BandSpectra spectra = BandSpectra.of(x, y, evidence::checkCancelled);
    double alpha = evidence.get(Parameter.ALPHA);
    SpectraView view = new SpectraView(spectra, runs.spacing(), alpha);
    boolean passes = spectra.p() >= alpha;
    String message =
        (passes ? "no difference found in the spectra, which leave the means out" : view.finding())
            + ". "
            + Wording.sides(Descriptive.mean(x), Descriptive.mean(y))
            + "; "
            + view.differing().size()
            + " of "
            + spectra.bands().size()
            + " bands differ, "
            + Phrases.p(spectra.p(), alpha)
            + " (spectra; "
            + Wording.samples(runs.system(), runs.model())
            + ").";
    Outcome outcome =
        Outcome.of(passes ? Verdict.PASS : Verdict.FAIL, message)
            .withFigure("p", spectra.p())
            .withFigure("bands", spectra.bands().size())
            .withFigure("bandsDiffering", view.differing().size())
            .withFigure("nSystem", x.length)
            .withFigure("nModel", y.length)
            .withCharts(view::charts);
    return passes ? power(spectra, runs, alpha).addTo(outcome) : outcome;
  }

  /** That of the least sensitive band. An amplitude is the root of a power. */
  private static Power power(BandSpectra spectra, EvenRuns runs, double alpha) {
    double logPower =
        spectra.bands().stream()
            .map(FrequencyBand::logPower)
            .mapToDouble(
                band ->
                    band.standardError()
                        * Detectable.inErrors(alpha / spectra.bands().size(), band.df()))
            .max()
            .orElseThrow();
    return Power.ofRatio(
        Math.exp(logPower / 2), "amplitudes in any one band", runs.system(), runs.model());
  }
}
