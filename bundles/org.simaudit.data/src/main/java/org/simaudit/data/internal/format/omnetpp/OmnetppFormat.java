package org.simaudit.data.internal.format.omnetpp;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.regex.Pattern;
import org.simaudit.data.DataFile;
import org.simaudit.data.DataSink;
import org.simaudit.data.Format;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.text.PlainLines;

/** OMNeT++ scalar ({@code .sca}) and vector ({@code .vec}) files, which share one grammar. */
public final class OmnetppFormat implements Format {
  private static final Pattern VERSION = Pattern.compile("version[ \\t]+\\d+");
  private static final Pattern RUN = Pattern.compile("run[ \\t]+\\S+");
  private static final Pattern ENTRY =
      Pattern.compile("(attr|itervar|config|scalar|vector)[ \\t]+\\S+[ \\t].*");
  private static final Pattern INDEX =
      Pattern.compile("\\s*+file[ \\t]++\\d++[ \\t]++\\d++\\s++version[ \\t]");
  private static final Pattern NAME = Pattern.compile("(?s).*\\.(sca|vec)(\\.gz)?");
  private static final String DATABASE = "SQLite format 3";

  @Override
  public String id() {
    return "omnetpp";
  }

  @Override
  public Fit detect(DataFile file) {
    if (isIndex(file) || (isNamed(file) && isDatabase(file))) {
      return Fit.CERTAIN;
    }
    List<String> lines =
        file.headText()
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .limit(2)
            .toList();
    if (lines.isEmpty()) {
      return Fit.NONE;
    }
    boolean startsWithRun =
        lines.size() == 2
            && RUN.matcher(lines.get(0)).matches()
            && ENTRY.matcher(lines.get(1)).matches();
    // A file cut within its first line is known only by its name, and must not pass for a table.
    boolean named = isNamed(file) && "version ".startsWith(lines.get(0));
    return VERSION.matcher(lines.get(0)).matches() || startsWithRun || named
        ? Fit.CERTAIN
        : Fit.NONE;
  }

  private static boolean isNamed(DataFile file) {
    return NAME.matcher(file.path().toString()).matches();
  }

  private static boolean isIndex(DataFile file) {
    return INDEX.matcher(file.headText()).lookingAt();
  }

  private static boolean isDatabase(DataFile file) {
    return file.headText().startsWith(DATABASE);
  }

  @Override
  public void read(DataFile file, DataSink sink) throws IOException {
    if (isDatabase(file)) {
      throw new FormatException(
          0,
          "unsupported-version",
          "This result file is an SQLite database, which cannot be read. Export it with 'opp_scavetool export -F CSV-R', or record results in the default text format.");
    }
    PlainLines plain = new PlainLines();
    try (Reader text = plain.open(file)) {
      ResultParser parser = new ResultParser(new Lines(text, plain), sink);
      if (isIndex(file)) {
        parser.parseIndex();
      } else {
        parser.parse();
      }
    }
  }
}
