package org.simaudit.engine.internal.align;

import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.SourceSpec;

/**
 * What a warm-up cut from the start of each of a source's runs.
 *
 * @param amount a count of observations, or a time
 * @param automatic whether the data chose it, and not the plan
 */
record LostStart(double amount, boolean timed, boolean automatic, String text) {
  static final LostStart NOTHING = counted(0);

  static LostStart statedBy(SourceSpec source) {
    return counted(source.warmup().count());
  }

  static LostStart foundIn(EnsembleMean course) {
    return new LostStart(
        course.warmup(), course.timed() && course.warmup() > 0, true, course.warmupText());
  }

  private static LostStart counted(long count) {
    return new LostStart(count, false, false, "");
  }

  /** Gives up on pairs by position that nobody meant to shift. */
  static void requireInStep(LostStart system, LostStart model) {
    boolean alike = system.amount == model.amount && system.timed == model.timed;
    if (!alike && (system.automatic || model.automatic)) {
      throw new UndecidedException(
          "the warm-up takes %s from the system and %s from the model, so their rows or periods no longer belong together. Replace warmup=\"auto\" by the same count, or the same 'from', on both sources."
              .formatted(system.words(), model.words()));
    }
  }

  private String words() {
    return automatic ? text : Numbers.count((long) amount, "observation");
  }
}
