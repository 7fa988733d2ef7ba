package org.simaudit.data.internal.format.sumo;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.simaudit.data.FormatException;
import org.simaudit.data.RunSink;
import org.simaudit.data.SeriesSink;
import org.simaudit.data.internal.text.NotFinite;

/** The series of one thing, such as a detector: one for each attribute that its elements have. */
final class SumoObject {
  /** Catches a series up that appears late. */
  interface Past {
    void fill(String attribute, SeriesSink series);
  }

  private record Column(String attribute, SeriesSink series) {}

  private final Runs runs;
  private final RunSink run;
  private final String name;
  private final Set<String> declared = new HashSet<>();
  private final List<Column> wanted = new ArrayList<>();
  private final List<Double> emptyStart = new ArrayList<>();
  private boolean startsEmpty = true;

  SumoObject(Runs runs, RunSink run, String name) {
    this.runs = runs;
    this.run = run;
    this.name = name;
  }

  void add(double time, Element element) throws FormatException {
    add(time, element, this::fillEmptyStart);
    startsEmpty = startsEmpty && isEmpty(element);
    if (startsEmpty) {
      emptyStart.add(time);
    }
  }

  void add(double time, Element element, Past past) throws FormatException {
    if (declared.isEmpty()) {
      runs.count(name, element.line());
    }
    for (String attribute : element.attributes().keySet()) {
      if (declared.add(attribute) && !SumoAttributes.isLabel(element.name(), attribute)) {
        String unit = SumoAttributes.unit(element.name(), attribute);
        SeriesSink series = runs.declare(run, name + "." + attribute, unit, element.line());
        if (series.wanted()) {
          wanted.add(new Column(attribute, series));
          past.fill(attribute, series);
        }
      }
    }
    boolean empty = isWanted() && isEmpty(element);
    for (Column column : wanted) {
      add(time, element, column, empty);
    }
  }

  boolean isWanted() {
    return !wanted.isEmpty();
  }

  /** Records a time for which the file has no element, be it for lack of traffic or of data. */
  void addAbsence(double time, boolean empty) {
    for (Column column : wanted) {
      column.series().add(time, empty ? SumoAttributes.whenEmpty(column.attribute()) : Double.NaN);
    }
  }

  /** Whether the element is of a road on which there was no vehicle. */
  static boolean isEmpty(Element element) {
    return element.number("sampledSeconds") == 0;
  }

  private void fillEmptyStart(String attribute, SeriesSink series) {
    emptyStart.forEach(time -> series.add(time, SumoAttributes.whenEmpty(attribute)));
  }

  private static void add(double time, Element element, Column column, boolean empty) {
    String attribute = column.attribute();
    String text = element.text(attribute);
    if (empty && (text.isEmpty() || SumoAttributes.needsVehicles(attribute))) {
      column.series().add(time, SumoAttributes.whenEmpty(attribute));
      return;
    }
    double value = SumoAttributes.parse(text);
    if (Double.isNaN(value) && !text.isEmpty()) {
      double spelled = NotFinite.parse(text);
      if (NotFinite.isAbsent(spelled)) {
        column.series().notANumber(element.line(), text);
      } else {
        // SUMO's NaN is the mean of no vehicles.
        column.series().add(time, Double.isInfinite(spelled) ? spelled : Double.NaN);
      }
    } else {
      column.series().add(time, SumoAttributes.isNone(attribute, value) ? Double.NaN : value);
    }
  }
}
