package org.simaudit.data.internal.format.sumo;

import org.simaudit.data.FormatException;
import org.simaudit.data.RunSink;

/** The summary of vehicles or persons, with one element for each time step. */
final class Steps implements Output {
  private final Runs runs;
  private final String time;
  private final RunSink run;
  private final SumoObject steps;

  Steps(Runs runs) throws FormatException {
    this.runs = runs;
    time = runs.chooseTime("time");
    run = runs.only();
    steps = new SumoObject(runs, run, "step");
  }

  @Override
  public void accept(Element element) throws FormatException {
    if (element.is(1, "step")) {
      double at = element.time(time);
      steps.add(at, element);
      run.reached(at);
    } else {
      runs.skipUnknown(element);
    }
  }
}
