package org.simaudit.report.internal;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.simaudit.engine.AuditResult;
import org.simaudit.report.internal.ci.JUnitReport;
import org.simaudit.report.internal.ci.SarifReport;
import org.simaudit.report.internal.html.HtmlReport;

/** The formats that the command line and the IDE offer. */
public enum ReportFormat {
  TEXT("Text", "txt", false),
  JSON("JSON", "json", false),
  JUNIT("JUnit XML", "xml", false),
  SARIF("SARIF", "sarif", false),
  HTML("HTML", "html", true);

  private final String title;
  private final String extension;
  private final boolean needsCharts;

  ReportFormat(String title, String extension, boolean needsCharts) {
    this.title = title;
    this.extension = extension;
    this.needsCharts = needsCharts;
  }

  /** The format that a file's name suggests, if any. */
  public static Optional<ReportFormat> ofFile(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    for (ReportFormat format : values()) {
      if (name.endsWith("." + format.extension)) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  /** Its name on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String title() {
    return title;
  }

  /** Without the dot. */
  public String extension() {
    return extension;
  }

  /** Whether the audit has to keep the data of its charts. */
  public boolean needsCharts() {
    return needsCharts;
  }

  /** The terminal and the verbosity concern only text. */
  public Report report(
      Terminal terminal, boolean verbose, Function<AuditResult, ReportContext> background) {
    // A switch, so that an audit loads the classes of no other format.
    return switch (this) {
      case TEXT -> new TextReport(terminal, verbose, background);
      case JSON -> new JsonReport(background);
      case JUNIT -> new JUnitReport();
      case SARIF -> new SarifReport(Path.of(""));
      case HTML -> new HtmlReport(background);
    };
  }
}
