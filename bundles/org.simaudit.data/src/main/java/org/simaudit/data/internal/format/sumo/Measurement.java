package org.simaudit.data.internal.format.sumo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.simaudit.data.FormatException;
import org.simaudit.data.RunSink;
import org.simaudit.data.SeriesSink;
import org.simaudit.data.internal.text.Excerpt;

/** Successive intervals of edge or lane data, with what SUMO omits for empty roads put back. */
final class Measurement {
  private final Runs runs;
  private final RunSink run;
  private final List<Double> times = new ArrayList<>();
  private final Map<String, SumoObject> pooled = new HashMap<>();
  private final Map<String, Road> roads = new HashMap<>();
  private String id = "";
  private boolean oneId = true;
  private double end = Double.NEGATIVE_INFINITY;

  Measurement(Runs runs, RunSink run) {
    this.runs = runs;
    this.run = run;
  }

  void begin(double time, Element interval) throws FormatException {
    String next = interval.text("id");
    if (interval.time("begin") < end) {
      throw new FormatException(
          interval.line(),
          "mixed-measurements",
          "This interval of %s overlaps one of %s. Give each measurement its own file, or set the dataset's run attribute to 'id' and choose one with where=\"id=...\"."
              .formatted(Excerpt.of(next), Excerpt.of(id)));
    }
    oneId &= times.isEmpty() || next.equals(id);
    id = next;
    end = interval.time("end");
    times.add(time);
    run.reached(end);
  }

  void add(Element road) throws FormatException {
    pooled
        .computeIfAbsent(road.name(), name -> new SumoObject(runs, run, name))
        .add(times.get(times.size() - 1), road);
    roads.computeIfAbsent(road.name() + "[" + road.id() + "]", Road::new).add(road);
  }

  void finish() {
    roads.values().forEach(road -> road.catchUp(times.size()));
  }

  private final class Road {
    private final SumoObject subject;
    private int next;
    private int firstUsed = Integer.MAX_VALUE;
    private boolean sampled;

    Road(String name) {
      subject = new SumoObject(runs, run, name);
    }

    void add(Element element) throws FormatException {
      int now = times.size() - 1;
      sampled = element.attributes().containsKey("sampledSeconds");
      catchUp(now);
      subject.add(times.get(now), element, this::fill);
      if (firstUsed > now && !SumoObject.isEmpty(element)) {
        firstUsed = now;
      }
      next = now + 1;
    }

    void catchUp(int until) {
      for (int i = next; i < until && subject.isWanted(); i++) {
        subject.addAbsence(times.get(i), omissionMeansEmpty());
      }
    }

    private void fill(String attribute, SeriesSink series) {
      double empty = omissionMeansEmpty() ? SumoAttributes.whenEmpty(attribute) : Double.NaN;
      for (int i = 0; i < times.size() - 1; i++) {
        series.add(times.get(i), i < firstUsed ? empty : Double.NaN);
      }
    }

    /** Counts from the field in this layout, or another measurement, may just not cover a road. */
    private boolean omissionMeansEmpty() {
      return sampled && oneId;
    }
  }
}
