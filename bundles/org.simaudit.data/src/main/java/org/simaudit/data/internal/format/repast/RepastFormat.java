package org.simaudit.data.internal.format.repast;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.simaudit.data.DataFile;
import org.simaudit.data.DataSink;
import org.simaudit.data.Format;
import org.simaudit.data.internal.format.table.DelimitedFormat;
import org.simaudit.data.internal.text.Siblings;

/** A table of runs, whose parameters are in a map beside it. */
public final class RepastFormat implements Format {
  static final String RUN = "run";
  private static final Pattern RUN_CELL = Pattern.compile("(^|[,;\\t|])\"?run\"?([,;\\t|]|$)");

  @Override
  public String id() {
    return "repast";
  }

  @Override
  public Fit detect(DataFile file) {
    String header = file.headText().lines().findFirst().orElse("");
    boolean marked =
        RUN_CELL.matcher(header).find()
            && ((header.contains("\"run\"") && header.contains("\"tick\""))
                || ParameterMap.isOne(file.path())
                || ParameterMap.beside(file.path()).isPresent());
    return marked ? Fit.CERTAIN : Fit.NONE;
  }

  /** The parameter map that is read with a file, if the file is a Repast output and has one. */
  public static Optional<Path> companion(Path file, String format) {
    return format.equals("repast") ? ParameterMap.beside(file) : Optional.empty();
  }

  @Override
  public void read(DataFile file, DataSink sink) throws IOException {
    DataFile table = new WithRunColumn(file);
    boolean byRun = table.option(RUN).orElseThrow().strip().equals(RUN);
    Optional<Path> beside = byRun ? ParameterMap.beside(file.path()) : Optional.empty();
    if (byRun) {
      sink.detected(RUN, RUN);
    }
    if (beside.isEmpty() || !(file instanceof Siblings folder)) {
      new DelimitedFormat().read(table, sink);
      return;
    }
    JoiningSink joined = new JoiningSink(sink, ParameterMap.read(beside.get(), folder));
    new DelimitedFormat().read(table, joined);
    joined.requireAllMapped();
  }
}
