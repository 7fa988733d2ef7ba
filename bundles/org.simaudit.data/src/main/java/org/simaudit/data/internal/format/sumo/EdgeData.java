package org.simaudit.data.internal.format.sumo;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.query.LeftOut;

/** Edge and lane data, in which the id of an interval names the measurement that it is part of. */
final class EdgeData implements Output {
  private final Runs runs;
  private final String time;
  private final boolean split;
  private final Map<String, Measurement> measurements = new HashMap<>();
  private Optional<Measurement> current = Optional.empty();

  EdgeData(Runs runs) throws FormatException {
    this.runs = runs;
    time = runs.chooseTime("begin", "end");
    split = runs.splitById();
    if (!split) {
      measurements.put("", new Measurement(runs, runs.only()));
    }
  }

  @Override
  public void accept(Element element) throws FormatException {
    if (element.is(1, "interval")) {
      String key = split ? element.id() : "";
      if (!measurements.containsKey(key)) {
        measurements.put(key, new Measurement(runs, runs.ofId(element)));
      }
      current = Optional.of(measurements.get(key));
      current.get().begin(element.time(time), element);
    } else if (element.depth() == 1) {
      current = Optional.empty();
      runs.skipUnknown(element);
    } else if (current.isPresent()) {
      if (!element.is(2, "edge") && !element.is(3, "lane")) {
        runs.skip(element, LeftOut.UNKNOWN_ELEMENT);
      } else if (element.attributes().size() > 1) {
        current.get().add(element);
      }
    }
  }

  @Override
  public void finish() {
    measurements.values().forEach(Measurement::finish);
  }
}
