package org.simaudit.ui.internal.export;

import java.io.IOException;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.simaudit.builder.internal.Audits;
import org.simaudit.builder.internal.BuilderPlugin;
import org.simaudit.builder.internal.ProgressReporter;
import org.simaudit.builder.internal.inputs.Locations;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.AuditResult;
import org.simaudit.report.internal.Report;
import org.simaudit.report.internal.ReportContext;
import org.simaudit.report.internal.ReportFile;
import org.simaudit.report.internal.ReportFormat;
import org.simaudit.report.internal.Terminal;
import org.simaudit.report.internal.ci.SarifReport;
import org.simaudit.report.internal.html.RecordClock;
import org.simaudit.report.internal.html.ReportModel;
import org.simaudit.ui.internal.widgets.UiThread;

/** Audits the saved plans anew, as the builder would, and writes their report. */
final class ExportJob extends Job {
  private final Audits audits = BuilderPlugin.audits();
  private final ExportRequest order;
  private final ReportFile file;
  private final Display display;
  private final List<AuditResult> results = new ArrayList<>();
  private final Map<AuditResult, ReportContext> backgrounds = new IdentityHashMap<>();
  private final List<String> warnings = new ArrayList<>();

  ExportJob(ExportRequest order, Display display) {
    super("Exporting " + order.file().getFileName());
    this.order = order;
    this.file = new ReportFile(order.file());
    this.display = display;
    setUser(true);
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == ExportJob.class;
  }

  /** Why the report cannot be written, as far as that is known without an audit. */
  Optional<String> obstacle() {
    try {
      for (IFile plan : ExportWizard.plans()) {
        Optional<String> obstacle = obstacleIn(plan);
        if (obstacle.isPresent()) {
          return obstacle;
        }
      }
      file.requireWritable();
      clock();
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(failure(e));
    } catch (IllegalArgumentException e) {
      return Optional.of(e.getMessage());
    }
  }

  /** The data of the plans that are not exported count too, if those can be read. */
  private Optional<String> obstacleIn(IFile plan) throws IOException {
    boolean exported = order.plans().contains(plan);
    Optional<AuditRequest> request =
        audits.request(plan).filter(found -> exported || found.plan().plan().isPresent());
    if (request.isPresent()) {
      return file.clash(request.get()).map(this::refusal);
    }
    return exported
        ? Optional.of("'" + plan.getName() + "' is on no local or mounted disk. Copy it to one.")
        : Optional.empty();
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    SubMonitor progress = SubMonitor.convert(monitor, order.plans().size() + 1);
    try {
      for (IFile plan : order.plans()) {
        progress.subTask("Auditing " + plan.getName());
        audit(plan, progress.newChild(1));
      }
      Optional<String> obstacle = file.clash(results).map(this::refusal).or(this::obstacle);
      if (obstacle.isPresent()) {
        return Status.error(obstacle.get());
      }
      progress.subTask("Writing the report");
      file.write(out -> report().write(results, new CancellableWriter(out, monitor)));
      for (IFile written : Locations.filesAt(order.file()).toList()) {
        written.refreshLocal(IResource.DEPTH_ZERO, null);
      }
    } catch (CancellationException e) {
      return Status.CANCEL_STATUS;
    } catch (IOException e) {
      return Status.error(failure(e), e);
    } catch (CoreException e) {
      return e.getStatus();
    }
    UiThread.post(display, new ReportOpener(order, List.copyOf(warnings))::show);
    return Status.OK_STATUS;
  }

  private void audit(IFile plan, IProgressMonitor monitor) throws CoreException {
    AuditRequest request =
        audits
            .request(plan)
            .orElseThrow(() -> new CoreException(Status.error("'" + plan.getName() + "' is gone.")))
            .withCancellation(monitor::isCanceled)
            .withProgress(new ProgressReporter(monitor));
    Optional<ReportModel> dossier =
        isRecord()
            ? Optional.of(ReportModel.of(audits.auditor(), request, clock()))
            : Optional.empty();
    AuditResult result =
        dossier
            .map(ReportModel::result)
            .orElseGet(() -> audits.auditor().audit(request.withoutCharts()));
    dossier.flatMap(ReportModel::warning).ifPresent(warnings::add);
    results.add(result);
    backgrounds.put(result, new ReportContext(request.plan().plan(), Optional.empty(), dossier));
  }

  private boolean isRecord() {
    return order.format() == ReportFormat.HTML;
  }

  /** SARIF's paths start at the project, since an IDE's working directory means nothing. */
  private Report report() {
    Optional<Path> project = Locations.of(order.plans().get(0).getProject());
    return order.format() == ReportFormat.SARIF && project.isPresent()
        ? new SarifReport(project.get())
        : order.format().report(Terminal.PLAIN, false, backgrounds::get);
  }

  private InstantSource clock() {
    return RecordClock.of(isRecord() ? System.getenv().getOrDefault(RecordClock.VARIABLE, "") : "");
  }

  private String refusal(String role) {
    return "'"
        + order.file().getFileName()
        + "' is "
        + role
        + ", so no report may take its place. Choose another file.";
  }

  private String failure(IOException e) {
    return file.failure(e) + " Choose another file." + file.leftover();
  }
}
