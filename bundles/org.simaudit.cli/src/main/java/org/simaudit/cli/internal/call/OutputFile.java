package org.simaudit.cli.internal.call;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.simaudit.engine.AuditResult;
import org.simaudit.report.internal.Content;
import org.simaudit.report.internal.ReportFile;

/** A file that an option names. Whatever keeps it from being written ends the command. */
public final class OutputFile {
  private final ReportFile target;
  private final String wayOut;

  public OutputFile(Path file) {
    this(file, "--output");
  }

  public OutputFile(Path file, String option) {
    this.target = new ReportFile(file);
    this.wayOut = " Give " + option + " another file.";
  }

  /** Refuses a file that is a plan, or that one of these audits reads or would read next time. */
  public void requireApartFrom(List<AuditResult> results) {
    try {
      Optional<String> role = target.clash(results);
      if (role.isPresent()) {
        throw refusal(role.get());
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Refuses a file that cannot be written, or that is one of the others. */
  public void requireUsableBeside(List<OutputFile> others) {
    try {
      target.requireWritable();
      for (OutputFile other : others) {
        if (target.isSameAs(other.target)) {
          throw refusal("named for two reports");
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  public void write(Content content) {
    try {
      target.write(content);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private CommandException refusal(String role) {
    return new CommandException(
        "Nothing was written, as " + target.file() + " is " + role + "." + wayOut);
  }

  private CommandException failure(IOException e) {
    return new CommandException(target.failure(e) + wayOut, e);
  }
}
