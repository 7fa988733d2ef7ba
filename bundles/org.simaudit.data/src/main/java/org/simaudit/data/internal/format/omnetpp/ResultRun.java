package org.simaudit.data.internal.format.omnetpp;

import java.util.Optional;
import org.simaudit.data.DataSink;
import org.simaudit.data.RunSink;

/** What the entries of a run mean, whether a result file or an export holds them. */
final class ResultRun {
  /** Keeps an input from standing in for a result of the same name. */
  private static final String PARAMETER_SUFFIX = ":par";

  private final DataSink file;
  private final RunSink sink;
  private boolean limitSeen;

  ResultRun(DataSink file, String id) {
    this.file = file;
    sink = file.sharedRun(id);
  }

  RunSink sink() {
    return sink;
  }

  void attribute(String name, String value) {
    sink.attribute(name, unquote(value));
    config(name, value);
  }

  /** Of repeated keys, the first is in force. */
  void config(String key, String value) {
    if (key.equals("sim-time-limit") && !limitSeen) {
      limitSeen = true;
      NedConstant.of(value)
          .filter(
              limit -> limit.value() > 0 && (limit.unit().isEmpty() || limit.unit().equals("s")))
          .ifPresent(limit -> sink.endedAt(limit.value()));
    }
  }

  /** The scalar, unless it is an iteration variable, which version 2 repeats in pseudo-modules. */
  Optional<Item> scalar(String module, String name, String value, long line) {
    if (module.equals(".") || module.equals("_runattrs_")) {
      sink.attribute(name, value);
      return Optional.empty();
    }
    return Optional.of(new Item.Scalar(module + "." + name, line, value));
  }

  /**
   * The parameter as a series, if it is a constant. A network has too many to list them all as
   * attributes.
   */
  Optional<Item> parameter(String name, String value, long line) {
    if (file.wantsAttribute(name)) {
      sink.attribute(name, unquote(value));
    }
    return NedConstant.of(value)
        .map(constant -> new Item.Parameter(name + PARAMETER_SUFFIX, line, constant));
  }

  /** A string keeps the quotes that it has in the ini file. */
  private static String unquote(String value) {
    boolean quoted =
        value.length() > 1 && value.startsWith("\"") && value.indexOf('"', 1) == value.length() - 1;
    return quoted ? value.substring(1, value.length() - 1) : value;
  }
}
