package org.simaudit.cli.internal.audit;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.simaudit.cli.internal.call.CommandException;
import org.simaudit.cli.internal.call.Console;
import org.simaudit.cli.internal.call.ExitStatus;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Auditor;
import org.simaudit.report.internal.Report;
import org.simaudit.report.internal.ReportContext;
import org.simaudit.report.internal.ReportFormat;
import org.simaudit.report.internal.SummaryLine;
import org.simaudit.report.internal.Terminal;
import org.simaudit.report.internal.baseline.Baseline;
import org.simaudit.report.internal.baseline.Changes;

/**
 * The reports of one call.
 *
 * @param printed the format for standard output, if anything goes there
 */
record ReportOutputs(Optional<ReportFormat> printed, List<Destination> files, boolean verbose) {
  /** The request, without charts unless a report shows them. */
  AuditRequest suiting(AuditRequest request) {
    boolean charts = printed.isPresent() && printed.get().needsCharts();
    for (Destination file : files) {
      charts |= file.format().needsCharts();
    }
    return charts ? request : request.withoutCharts();
  }

  /** Audits, and keeps what the reports need. */
  AuditedPlan audit(Auditor auditor, AuditRequest request, Console console) {
    boolean record = printed.equals(Optional.of(ReportFormat.HTML));
    for (Destination file : files) {
      record |= file.format() == ReportFormat.HTML;
    }
    return record
        ? AuditedPlan.forRecord(auditor, request, console)
        : AuditedPlan.by(auditor, request);
  }

  /** Writes the reports, and gives the status that the results call for. */
  ExitStatus deliver(List<AuditedPlan> audits, Optional<Baseline> baseline, Console console) {
    List<AuditResult> results = new ArrayList<>();
    for (AuditedPlan audit : audits) {
      results.add(audit.result());
    }
    for (Destination destination : files) {
      try {
        destination.file().requireApartFrom(results);
      } catch (CommandException e) {
        throw Destination.unwritten(files, e);
      }
    }
    Map<AuditResult, ReportContext> backgrounds = new IdentityHashMap<>();
    for (AuditedPlan audit : audits) {
      Optional<Changes> changes =
          baseline.isPresent()
              ? Optional.of(baseline.get().since(audit.result(), audit.plan(), results))
              : Optional.empty();
      backgrounds.put(
          audit.result(),
          new ReportContext(audit.plan(), changes, audit.dossier(), audit.leftOut()));
      if (audit.dossier().isPresent()) {
        audit.dossier().get().warning().ifPresent(console::error);
      }
    }
    boolean written = write(results, backgrounds::get, console);
    if (printed.isEmpty()) {
      for (AuditResult result : results) {
        backgrounds.get(result).changes().ifPresent(changes -> summarise(changes, console));
        console.error(SummaryLine.of(result));
      }
    }
    for (String plan :
        baseline.isPresent() ? baseline.get().leftOutOf(results) : List.<String>of()) {
      console.error("The baseline also has the plan '" + plan + "', which was not audited now.");
    }
    return written ? ExitStatus.of(results) : ExitStatus.ERROR;
  }

  /** Goes on after a failure, so that no report of an earlier audit stays for want of trying. */
  private boolean write(
      List<AuditResult> results, Function<AuditResult, ReportContext> background, Console console) {
    boolean written = true;
    for (Destination destination : files) {
      try {
        Report report = destination.format().report(Terminal.PLAIN, verbose, background);
        destination.file().write(out -> report.write(results, out));
      } catch (CommandException e) {
        console.error(Destination.unwritten(List.of(destination), e).getMessage());
        written = false;
      }
    }
    if (printed.isPresent()) {
      Report report = printed.get().report(console.terminal(), verbose, background);
      console.print(out -> report.write(results, out));
    }
    return written;
  }

  private static void summarise(Changes changes, Console console) {
    console.error(changes.summary());
    changes.caveats().forEach(console::error);
  }
}
