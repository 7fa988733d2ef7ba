package org.simaudit.data.internal.format.omnetpp;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.simaudit.data.Axis;
import org.simaudit.data.RunSink;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.SeriesSink;
import org.simaudit.data.internal.text.Excerpt;
import org.simaudit.data.internal.text.NotFinite;

/** A recorded result. It is declared only after the lines that follow it have given its unit. */
abstract class Item {
  private static final String UNIT = "unit";
  private static final String MODE = "interpolationmode";

  final String name;
  final long line;
  private final Map<String, String> attributes = new HashMap<>();

  Item(String name, long line) {
    this.name = name;
    this.line = line;
  }

  /** Whether an attribute changes how its result is read. */
  static boolean matters(String key) {
    return key.equals(UNIT) || key.equals(MODE);
  }

  static boolean isReadable(String text) {
    return !NotFinite.isAbsent(NotFinite.orNumber(text));
  }

  final void attribute(String key, String value) {
    if (matters(key)) {
      attributes.putIfAbsent(key, value);
    }
  }

  abstract void declare(RunSink run);

  final SeriesSink series(RunSink run, Axis axis) {
    boolean held = axis.kind() != Axis.Kind.ROW && "sample-hold".equals(attributes.get(MODE));
    return run.series(new SeriesInfo(name, attributes.getOrDefault(UNIT, ""), axis, held), line);
  }

  final void reject(SeriesSink sink, long at, String text) {
    sink.problem(
        at,
        "not-a-number",
        Excerpt.of(text)
            + " in "
            + Excerpt.of(name)
            + " is not a number. Correct the line, or run the simulation again.");
  }

  /** One number for the whole run. */
  static final class Scalar extends Item {
    private final String value;

    Scalar(String name, long line, String value) {
      super(name, line);
      this.value = value;
    }

    @Override
    void declare(RunSink run) {
      SeriesSink sink = series(run, Axis.ROWS);
      if (isReadable(value)) {
        sink.scalar(NotFinite.orNumber(value));
      } else {
        reject(sink, line, value);
      }
    }
  }

  /** An input of the run. */
  static final class Parameter extends Item {
    private final double value;

    Parameter(String name, long line, NedConstant constant) {
      super(name, line);
      value = constant.value();
      if (!constant.unit().isEmpty()) {
        attribute(UNIT, constant.unit());
      }
    }

    @Override
    void declare(RunSink run) {
      series(run, Axis.ROWS).scalar(value);
    }
  }

  /** The figures of observations that were not recorded themselves. */
  static final class Statistic extends Item {
    private record Field(long line, String text) {}

    private static final Set<String> USED =
        Set.of("count", "mean", "stddev", "min", "max", "sum", "weights");

    private final Map<String, Field> fields = new LinkedHashMap<>();

    Statistic(String name, long line) {
      super(name, line);
    }

    void field(String key, String text, long at) {
      if (USED.contains(key)) {
        fields.put(key, new Field(at, text));
      }
    }

    @Override
    void declare(RunSink run) {
      SeriesSink sink = series(run, Axis.ROWS);
      fields.values().stream()
          .filter(field -> !isReadable(field.text))
          .forEach(field -> reject(sink, field.line, field.text));
      double count = get("count");
      if (count >= 0 && count == (long) count) {
        // An export has no sum. It follows from the mean, unless that is weighted.
        boolean derived = !fields.containsKey("sum") && !fields.containsKey("weights");
        double sum = derived ? count * get("mean") : get("sum");
        sink.summary((long) count, get("mean"), get("stddev"), get("min"), get("max"), sum);
      } else if (fields.values().stream().allMatch(field -> isReadable(field.text))) {
        sink.problem(
            line,
            "bad-line",
            "The statistic " + Excerpt.of(name) + " has no valid count. Run the simulation again.");
      }
    }

    private double get(String key) {
      return fields.containsKey(key) ? NotFinite.orNumber(fields.get(key).text) : Double.NaN;
    }
  }
}
