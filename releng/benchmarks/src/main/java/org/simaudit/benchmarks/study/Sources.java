package org.simaudit.benchmarks.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.internal.plan.ConfiguredTechnique;
import org.simaudit.engine.internal.quality.Checks;
import org.simaudit.engine.internal.quality.Comparison;
import org.simaudit.engine.internal.transform.NodeData;
import org.simaudit.model.Role;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.Statistic;

/** The sources of one variable with their data, in memory. */
final class Sources {
  private final List<SourceSpec> specs = new ArrayList<>();
  private final List<SeriesData> series = new ArrayList<>();

  static Sources of(Runs system, Runs model) {
    return new Sources().with(Role.SYSTEM, "", system).with(Role.MODEL, "", model);
  }

  /** Adds a source. Several runs are reduced to their means, also for a technique that pools. */
  Sources with(Role role, String label, Runs runs) {
    SourceSpec plain = SourceSpec.of(role, new SourceSpec.Series(role.name(), "v"));
    series.add(runs.asRead("v"));
    specs.add(
        new SourceSpec(
            role,
            plain.origin(),
            label,
            plain.minus(),
            plain.derive(),
            plain.scale(),
            plain.offset(),
            plain.from(),
            plain.to(),
            plain.warmup(),
            plain.period(),
            Optional.of(Statistic.of(Statistic.Kind.MEAN)).filter(mean -> runs.values().size() > 1),
            plain.interpolation(),
            plain.position()));
    return this;
  }

  /** Adds a source whose runs are not reduced. */
  Sources observed(Role role, Runs runs) {
    series.add(runs.asRead("v"));
    specs.add(SourceSpec.of(role, new SourceSpec.Series(role.name(), "v")));
    return this;
  }

  /** The verdict, as an audit would give it. A technique's internal error ends the study. */
  Outcome judge(ConfiguredTechnique method, long seed) {
    return Checks.apply(
        Comparison.of(NodeData.of(specs, series), method.technique(), method.arguments(), seed),
        Set.of());
  }
}
