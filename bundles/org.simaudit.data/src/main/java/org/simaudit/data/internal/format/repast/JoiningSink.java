package org.simaudit.data.internal.format.repast;

import java.util.Map;
import java.util.Optional;
import org.simaudit.data.DataSink;
import org.simaudit.data.FormatException;
import org.simaudit.data.RunSink;
import org.simaudit.data.internal.format.table.TableSink;
import org.simaudit.data.internal.text.Excerpt;

/** Gives each run its parameters as it turns up. */
final class JoiningSink implements TableSink {
  private final DataSink sink;
  private final ParameterMap map;
  private Optional<String> unmapped = Optional.empty();

  JoiningSink(DataSink sink, ParameterMap map) {
    this.sink = sink;
    this.map = map;
  }

  @Override
  public RunSink run(String name) {
    RunSink run = sink.run(name);
    Optional<Map<String, String>> parameters = map.of(name);
    parameters.ifPresent(found -> found.forEach(run::attribute));
    if (parameters.isEmpty() && unmapped.isEmpty()) {
      unmapped = Optional.of(name);
    }
    return run;
  }

  /** A run with no parameters would drop out of every scenario unnoticed. */
  void requireAllMapped() throws FormatException {
    if (unmapped.isPresent()) {
      throw map.fault("has no row for run " + Excerpt.of(unmapped.get()) + ".");
    }
  }

  @Override
  public RunSink sharedRun(String id) {
    return sink.sharedRun(id);
  }

  @Override
  public boolean wantsAttribute(String name) {
    return sink.wantsAttribute(name);
  }

  @Override
  public void skipped(long line, String kind) {
    sink.skipped(line, kind);
  }

  @Override
  public void detected(String option, String value) {
    sink.detected(option, value);
  }

  @Override
  public void found(Facts facts) {
    facts.tell(sink);
  }
}
