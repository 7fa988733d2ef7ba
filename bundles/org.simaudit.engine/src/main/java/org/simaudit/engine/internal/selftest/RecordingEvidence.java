package org.simaudit.engine.internal.selftest;

import org.simaudit.engine.internal.align.ForwardingEvidence;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.technique.Sample;

/** The real evidence, noting whether the technique pairs it. No declaration tells that. */
final class RecordingEvidence implements ForwardingEvidence {
  private final Evidence base;
  private boolean paired;
  private boolean curves;

  RecordingEvidence(Evidence base) {
    this.base = base;
  }

  /** Whether each of the system's runs was set against its own run of the model. */
  boolean pairedRuns() {
    return paired || curves && system().runs().size() == model().runs().size();
  }

  boolean comparedCurves() {
    return curves;
  }

  @Override
  public Evidence base() {
    return base;
  }

  @Override
  public Pairs pairs() {
    paired = true;
    return base.pairs();
  }

  @Override
  public Pairs curves() {
    Pairs pairs = base.curves();
    curves = true;
    paired |= pairs.basis() == Sample.Basis.RUNS;
    return pairs;
  }
}
