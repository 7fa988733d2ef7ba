package org.simaudit.data.internal.format.sumo;

import java.io.IOException;
import java.io.Reader;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.simaudit.data.DataFile;
import org.simaudit.data.DataSink;
import org.simaudit.data.Format;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.text.Excerpt;

/** SUMO's trips, detectors, edge and lane data, and summaries. */
public final class SumoFormat implements Format {
  private static final Set<String> ROOTS =
      Set.of("tripinfos", "detector", "e3Detector", "meandata", "summary", "personSummary");
  private static final Pattern ROOT = Pattern.compile("\\s*+<(\\w++)[\\s/>]");

  @Override
  public String id() {
    return "sumo";
  }

  @Override
  public Fit detect(DataFile file) {
    String head = file.headText().stripLeading();
    Matcher root = ROOT.matcher(head);
    if (root.lookingAt() && ROOTS.contains(root.group(1))) {
      return Fit.CERTAIN;
    }
    // Other XML is taken too, since a refusal helps more than a table of one column.
    return head.startsWith("<?xml") || head.startsWith("<!") ? Fit.POSSIBLE : Fit.NONE;
  }

  @Override
  public void read(DataFile file, DataSink sink) throws IOException {
    try (Reader text = file.openText()) {
      ElementStream elements = new ElementStream(text);
      Element root = elements.root();
      Output output = output(root, new Runs(file, sink, elements.seed()));
      elements.forEach(output::accept);
      output.finish();
    }
  }

  private static Output output(Element root, Runs runs) throws FormatException {
    return switch (root.name()) {
      case "tripinfos" -> new Trips(runs);
      case "detector", "e3Detector" -> new Detectors(runs);
      case "meandata" -> new EdgeData(runs);
      case "summary", "personSummary" -> new Steps(runs);
      default ->
          throw new FormatException(
              root.line(),
              "unsupported-xml",
              "This is XML with the root element "
                  + Excerpt.of(root.name())
                  + ", and the only XML that is read is SUMO's tripinfo, detector, edge data and summary output. Record one of those, export the data as CSV, or take the file out of the dataset.");
    };
  }
}
