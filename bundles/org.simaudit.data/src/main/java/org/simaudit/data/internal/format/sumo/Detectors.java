package org.simaudit.data.internal.format.sumo;

import java.util.HashMap;
import java.util.Map;
import org.simaudit.data.FormatException;
import org.simaudit.data.RunSink;

/** Induction loops, lane area detectors and entry-exit detectors, whose intervals interleave. */
final class Detectors implements Output {
  private final Runs runs;
  private final String time;
  private final RunSink run;
  private final SumoObject all;
  private final Map<String, SumoObject> byId = new HashMap<>();

  Detectors(Runs runs) throws FormatException {
    this.runs = runs;
    time = runs.chooseTime("begin", "end");
    run = runs.only();
    all = new SumoObject(runs, run, "interval");
  }

  @Override
  public void accept(Element element) throws FormatException {
    if (!element.is(1, "interval")) {
      runs.skipUnknown(element);
      return;
    }
    double at = element.time(time);
    all.add(at, element);
    byId.computeIfAbsent(element.id(), id -> new SumoObject(runs, run, "interval[" + id + "]"))
        .add(at, element);
    run.reached(element.time("end"));
  }
}
