package org.simaudit.data.internal.format.sumo;

import java.util.List;
import java.util.Optional;
import org.simaudit.data.Axis;
import org.simaudit.data.DataFile;
import org.simaudit.data.DataSink;
import org.simaudit.data.FormatException;
import org.simaudit.data.RunSink;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.SeriesSink;
import org.simaudit.data.internal.query.LeftOut;
import org.simaudit.data.internal.text.Excerpt;

/** Declares the runs and series of one file, as its dataset's attributes ask. */
final class Runs {
  /** A series takes some 500 bytes even if nobody asks for it. */
  private static final int MAX_SERIES = 200_000;

  private static final int MAX_NAME_CHARACTERS = 100 * MAX_SERIES;

  private final DataFile file;
  private final DataSink sink;
  private final Optional<String> seed;
  private Axis axis = Axis.ROWS;
  private int series;
  private long nameCharacters;

  Runs(DataFile file, DataSink sink, Optional<String> seed) {
    this.file = file;
    this.sink = sink;
    this.seed = seed;
  }

  /** Settles which attribute is the axis: the first of these, unless the dataset names another. */
  String chooseTime(String... choices) throws FormatException {
    String name = file.option("time").orElse(choices[0]).strip();
    if (!List.of(choices).contains(name)) {
      throw badOption("time", name, "Use '" + String.join("' or '", choices) + "', or remove it.");
    }
    sink.detected("time", name);
    axis = new Axis(Axis.Kind.NUMBER, name, "s");
    return name;
  }

  /** Whether the dataset asks for a run for each id. */
  boolean splitById() throws FormatException {
    Optional<String> run = file.option("run").map(String::strip);
    if (run.isPresent() && !run.get().equals("id")) {
      throw badOption("run", run.get(), "Use 'id', or remove it.");
    }
    return run.isPresent();
  }

  /** The run of an output that cannot be split. */
  RunSink only() throws FormatException {
    Optional<String> run = file.option("run");
    if (run.isPresent()) {
      throw badOption("run", run.get(), "Remove it, since the file is one run.");
    }
    return named(file.stem());
  }

  RunSink ofId(Element element) throws FormatException {
    String name = file.stem() + " " + element.id();
    count(name, element.line());
    RunSink run = named(name);
    run.attribute("id", element.id());
    return run;
  }

  SeriesSink declare(RunSink run, String name, String unit, long line) throws FormatException {
    count(name, line);
    return run.series(new SeriesInfo(name, unit, axis, false), line);
  }

  void skip(Element element, LeftOut kind) {
    kind.tell(sink, element.line());
  }

  /** Leaves out an element that has no place in this output. */
  void skipUnknown(Element element) {
    // Newer versions can put their configuration here, which is no data.
    if (element.depth() == 1 && !element.name().equals("metadata")) {
      skip(element, LeftOut.UNKNOWN_ELEMENT);
    }
  }

  private RunSink named(String name) {
    RunSink run = sink.run(name);
    seed.ifPresent(value -> run.attribute("seed", value));
    return run;
  }

  /** Books the memory of a series, or of something as large. */
  void count(String name, long line) throws FormatException {
    nameCharacters += name.length();
    if (++series > MAX_SERIES || nameCharacters > MAX_NAME_CHARACTERS) {
      throw new FormatException(
          line,
          "too-many-series",
          "The file has more than the limit of "
              + MAX_SERIES
              + " series, or as much in long names. Record only what you measured, with 'edges' and 'writeAttributes' on the edgeData element.");
    }
  }

  private static FormatException badOption(String option, String value, String wayOut) {
    return new FormatException(
        0,
        "bad-option",
        "The dataset's %s attribute cannot be %s for this SUMO output. %s"
            .formatted(option, Excerpt.of(value), wayOut));
  }
}
