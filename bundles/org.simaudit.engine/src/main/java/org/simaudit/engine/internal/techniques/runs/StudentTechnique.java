package org.simaudit.engine.internal.techniques.runs;

import java.util.List;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.internal.techniques.Alternative;
import org.simaudit.engine.internal.techniques.Assumptions;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.Samples;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.distributions.SpreadComparison;
import org.simaudit.stats.internal.means.MeanDifference;
import org.simaudit.stats.internal.means.MeanVariants;

/** Compares the means of two independent samples that scatter alike. */
public final class StudentTechnique implements Technique {
  private static final String ID = "student";

  /** The true standard error may be this many times the pooled one: 5% becomes about 7.5%. */
  private static final double DISTORTION = 1.1;

  /** The share of samples with equal variances that get the note all the same. */
  private static final double FALSE_WARNINGS = 0.01;

  private static final Declaration DECLARATION =
      new Declaration(
          ID,
          "Student's t test",
          Family.SEVERAL_RUNS,
          Kind.TEST,
          "Fails if the two means are further apart than the pooled scatter of both sides can explain.",
          "Use it where a standard prescribes it. It assumes that both sides scatter alike; welch does not.",
          Samples.INPUTS,
          List.of(Parameter.ALPHA),
          FigureSets.MEANS);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public boolean alwaysDecides() {
    return true;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    TwoSamples samples = TwoSamples.independent(evidence, ID);
    MeanDifference pooled = MeanVariants.pooled(samples.x(), samples.y()).orElseThrow();
    return samples
        .judge(evidence, pooled, "pooled t")
        .withNotes(Assumptions.ofPooledMeans(evidence, samples.system(), samples.model()))
        .withNotes(unequalScatter(samples, pooled));
  }

  /** The F test takes skew for unequal scatter, and would send such data back to welch. */
  private static double equalScatterP(TwoSamples samples) {
    return Assumptions.sizesSkew(samples.system(), samples.model())
        ? SpreadComparison.brownForsythe(samples.x(), samples.y()).p()
        : SpreadComparison.varianceRatio(samples.x(), samples.y()).p();
  }

  private static List<Note> unequalScatter(TwoSamples samples, MeanDifference pooled) {
    double ratio = samples.means().standardError() / pooled.standardError();
    boolean distorts = ratio > DISTORTION || ratio < 1 / DISTORTION;
    if (!distorts || !(equalScatterP(samples) < FALSE_WARNINGS)) {
      return List.of();
    }
    return List.of(
        Note.warning(
            "unequal-variance",
            "The system's standard deviation is "
                + Numbers.brief(Descriptive.sd(samples.x()))
                + " and the model's "
                + Numbers.brief(Descriptive.sd(samples.y()))
                + ", so the pooled interval is too "
                + (ratio > 1 ? "short" : "long")
                + ". Use welch, which allows for that.",
            Alternative.WELCH.remedy()));
  }
}
