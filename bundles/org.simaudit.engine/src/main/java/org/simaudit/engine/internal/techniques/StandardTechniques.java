package org.simaudit.engine.internal.techniques;

import java.util.List;
import org.simaudit.engine.internal.techniques.auto.AutoTechnique;
import org.simaudit.engine.internal.techniques.closeness.AreaTechnique;
import org.simaudit.engine.internal.techniques.closeness.InspectionTechnique;
import org.simaudit.engine.internal.techniques.closeness.TubeTechnique;
import org.simaudit.engine.internal.techniques.closeness.ValueTechnique;
import org.simaudit.engine.internal.techniques.criteria.AshraeTechnique;
import org.simaudit.engine.internal.techniques.criteria.GehTechnique;
import org.simaudit.engine.internal.techniques.criteria.KgeTechnique;
import org.simaudit.engine.internal.techniques.criteria.NseTechnique;
import org.simaudit.engine.internal.techniques.criteria.PbiasTechnique;
import org.simaudit.engine.internal.techniques.criteria.RmseTechnique;
import org.simaudit.engine.internal.techniques.criteria.TheilTechnique;
import org.simaudit.engine.internal.techniques.inputs.FitTechnique;
import org.simaudit.engine.internal.techniques.laws.BalanceTechnique;
import org.simaudit.engine.internal.techniques.laws.OriginTechnique;
import org.simaudit.engine.internal.techniques.precision.PrecisionTechnique;
import org.simaudit.engine.internal.techniques.runs.BootstrapTechnique;
import org.simaudit.engine.internal.techniques.runs.EquivalenceTechnique;
import org.simaudit.engine.internal.techniques.runs.JackknifeTechnique;
import org.simaudit.engine.internal.techniques.runs.JohnsonTechnique;
import org.simaudit.engine.internal.techniques.runs.MannWhitneyTechnique;
import org.simaudit.engine.internal.techniques.runs.PairedTechnique;
import org.simaudit.engine.internal.techniques.runs.StudentTechnique;
import org.simaudit.engine.internal.techniques.runs.WelchTechnique;
import org.simaudit.engine.internal.techniques.runs.WilcoxonTechnique;
import org.simaudit.engine.internal.techniques.sensitivity.DirectionTechnique;
import org.simaudit.engine.internal.techniques.sensitivity.MetamodelTechnique;
import org.simaudit.engine.internal.techniques.sensitivity.RiskTechnique;
import org.simaudit.engine.internal.techniques.shape.ChiSquareTechnique;
import org.simaudit.engine.internal.techniques.shape.HotellingTechnique;
import org.simaudit.engine.internal.techniques.shape.KsTechnique;
import org.simaudit.engine.internal.techniques.shape.VarianceTechnique;
import org.simaudit.engine.internal.techniques.single.BatchMeansTechnique;
import org.simaudit.engine.internal.techniques.single.DecimationTechnique;
import org.simaudit.engine.internal.techniques.single.PercentileTechnique;
import org.simaudit.engine.internal.techniques.single.PredictionTechnique;
import org.simaudit.engine.internal.techniques.steady.SteadyStateTechnique;
import org.simaudit.engine.internal.techniques.trace.ChangeTechnique;
import org.simaudit.engine.internal.techniques.trace.KleijnenTechnique;
import org.simaudit.engine.internal.techniques.trace.NaiveRegressionTechnique;
import org.simaudit.engine.internal.techniques.trace.ResidualsTechnique;
import org.simaudit.engine.internal.techniques.trace.SpectralTechnique;
import org.simaudit.engine.internal.techniques.turing.TuringTechnique;
import org.simaudit.engine.technique.Technique;

/** The techniques that every auditor knows. */
public final class StandardTechniques {
  private static final List<Technique> BUILT_IN =
      List.of(
          new AutoTechnique(),
          new ValueTechnique(),
          new InspectionTechnique(),
          new TubeTechnique(),
          new AreaTechnique(),
          new WelchTechnique(),
          new StudentTechnique(),
          new PairedTechnique(),
          new JohnsonTechnique(),
          new WilcoxonTechnique(),
          new MannWhitneyTechnique(),
          new JackknifeTechnique(),
          new BootstrapTechnique(),
          new EquivalenceTechnique(),
          new VarianceTechnique(),
          new HotellingTechnique(),
          new KsTechnique(),
          new ChiSquareTechnique(),
          new PredictionTechnique(),
          new BatchMeansTechnique(),
          new PercentileTechnique(),
          new DecimationTechnique(),
          new KleijnenTechnique(),
          new NaiveRegressionTechnique(),
          new ResidualsTechnique(),
          new SpectralTechnique(),
          new ChangeTechnique(),
          new TuringTechnique(),
          new NseTechnique(),
          new RmseTechnique(),
          new KgeTechnique(),
          new PbiasTechnique(),
          new AshraeTechnique(),
          new GehTechnique(),
          new TheilTechnique(),
          new PrecisionTechnique(),
          new SteadyStateTechnique(),
          new FitTechnique(),
          new DirectionTechnique(),
          new MetamodelTechnique(),
          new RiskTechnique(),
          new BalanceTechnique(),
          new OriginTechnique());

  private StandardTechniques() {}

  /**
   * The built-in ones in the order of the reference, and then those of the installed extensions.
   */
  public static List<Technique> all() {
    return ContributedTechnique.addTo(BUILT_IN);
  }

  /** The built-in one with this id, which must exist. */
  public static Technique named(String id) {
    return BUILT_IN.stream()
        .filter(one -> one.declaration().id().equals(id))
        .findFirst()
        .orElseThrow();
  }
}
