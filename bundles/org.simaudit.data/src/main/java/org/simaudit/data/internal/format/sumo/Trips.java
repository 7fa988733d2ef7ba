package org.simaudit.data.internal.format.sumo;

import java.util.HashMap;
import java.util.Map;
import org.simaudit.data.FormatException;
import org.simaudit.data.RunSink;
import org.simaudit.data.internal.query.LeftOut;

/** The trips of vehicles, persons and containers, each with its devices or stages. */
final class Trips implements Output {
  /** A generated distribution of types can give each vehicle its own. */
  private static final int MAX_TYPES = 100;

  private final Runs runs;
  private final String time;
  private final RunSink run;
  private final Map<String, SumoObject> subjects = new HashMap<>();
  private final Map<String, SumoObject> types = new HashMap<>();
  private String parent = "";
  private boolean staged;
  private double parentTime;

  Trips(Runs runs) throws FormatException {
    this.runs = runs;
    time = runs.chooseTime("arrival", "depart");
    run = runs.only();
  }

  @Override
  public void accept(Element element) throws FormatException {
    if (element.is(1, "tripinfo")) {
      vehicle(element);
    } else if (element.is(1, "personinfo") || element.is(1, "containerinfo")) {
      traveller(element);
    } else if (element.depth() == 1) {
      parent = "";
      runs.skipUnknown(element);
    } else if (element.depth() == 2 && !parent.isEmpty() && !element.name().equals("param")) {
      child(element);
    }
  }

  private void vehicle(Element trip) throws FormatException {
    staged = false;
    // The duration of a trip that was cut short is no travel time, so it is kept apart.
    if (isUnset(trip, "arrival") || !trip.text("vaporized").isEmpty()) {
      runs.skip(trip, LeftOut.UNFINISHED_TRIP);
      begin("unfinished", Math.max(0, trip.time("depart")), trip);
      return;
    }
    begin("tripinfo", trip.time(time), trip);
    run.reached(parentTime);
    // A vehicle whose type was changed on the way has the type "car@id".
    String type = trip.text("vType").split("@", 2)[0];
    if (!type.isEmpty() && (types.size() < MAX_TYPES || types.containsKey(type))) {
      types
          .computeIfAbsent(type, key -> new SumoObject(runs, run, "tripinfo[" + key + "]"))
          .add(parentTime, trip);
    }
  }

  private void traveller(Element traveller) throws FormatException {
    staged = true;
    if (isUnset(traveller, "depart")) {
      parent = "";
      runs.skip(traveller, LeftOut.UNFINISHED_TRIP);
    } else {
      begin(traveller.name(), traveller.time("depart"), traveller);
    }
  }

  private void child(Element child) throws FormatException {
    if (staged && isUnset(child, "arrival")) {
      runs.skip(child, LeftOut.UNFINISHED_STAGE);
      return;
    }
    boolean timed = staged && child.attributes().containsKey(time);
    subject(parent + "." + child.name()).add(timed ? child.time(time) : parentTime, child);
  }

  private void begin(String name, double at, Element element) throws FormatException {
    parent = name;
    parentTime = at;
    subject(name).add(at, element);
  }

  private SumoObject subject(String name) {
    return subjects.computeIfAbsent(name, key -> new SumoObject(runs, run, key));
  }

  /** A time that never came is -1, or -0.00 for a stop. */
  private static boolean isUnset(Element element, String attribute) {
    return Double.compare(element.number(attribute), 0) < 0;
  }
}
