package org.simaudit.ui.internal.editor.selftest;

import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.internal.selftest.SelfTestResult;
import org.simaudit.engine.internal.selftest.SelfTestResult.Row;
import org.simaudit.engine.internal.selftest.SelfTestWords;
import org.simaudit.ui.internal.chart.ChartView;
import org.simaudit.ui.internal.editor.form.PlanPage;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.help.HelpContext;
import org.simaudit.ui.internal.widgets.ListTable;
import org.simaudit.ui.internal.widgets.Widgets;

/** Tests the plan in the editor against its own model, and shows the rates. */
public final class SelfTestPage extends PlanPage {
  private static final String RUN = "Run Self-Test";
  private static final String PURPOSE =
      "How often does this plan fail a correct model, and what size of error does it catch? The self-test lets some of the model's runs stand in for the system, and then puts errors in.";

  private final Supplier<Optional<AuditRequest>> requests;
  private Optional<SelfTestJob> job = Optional.empty();
  private Composite page;
  private Button button;
  private ProgressBar bar;
  private Label headline;
  private Label explanation;
  private Composite findings;
  private ListTable<Row> table;
  private Label remarks;
  private ChartView chart;

  /** The supplier gives the editor's text, or nothing if the plan has no place on the disk. */
  public SelfTestPage(
      FormEditor editor, PlanSession session, Supplier<Optional<AuditRequest>> requests) {
    super(editor, session, "selftest", "Self-Test");
    this.requests = requests;
  }

  @Override
  public boolean shows(EObject element) {
    return false;
  }

  @Override
  public void select(EObject element) {
    button.setFocus();
  }

  @Override
  public Optional<EObject> selected() {
    return Optional.empty();
  }

  @Override
  protected void createBody(Composite body, FormToolkit toolkit) {
    HelpContext.SELF_TEST.attachTo(body);
    page = body;
    GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 8).spacing(12, 8).applyTo(body);
    button = toolkit.createButton(body, RUN, SWT.PUSH);
    button.addListener(SWT.Selection, event -> toggle());
    GridDataFactory.swtDefaults()
        .hint(button.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
        .applyTo(button);
    bar = new ProgressBar(body, SWT.SMOOTH);
    bar.setMaximum(SelfTestJob.WORK);
    GridDataFactory.swtDefaults().applyTo(bar);
    headline = Widgets.paragraph(toolkit, body);
    headline.setFont(JFaceResources.getBannerFont());
    Composite below = toolkit.createComposite(body);
    GridLayoutFactory.fillDefaults().applyTo(below);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(below);
    explanation = Widgets.paragraph(toolkit, below);
    createFindings(below, toolkit);
    body.addDisposeListener(event -> job.ifPresent(SelfTestJob::abandon));
    session().listen(body, this::planChanged);
    rest("");
  }

  private void createFindings(Composite parent, FormToolkit toolkit) {
    findings = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults().numColumns(5).equalWidth(true).spacing(8, 0).applyTo(findings);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(findings);
    table = new ListTable<>(toolkit, findings, "Self-test results");
    table
        .column("Variable", 8, SWT.LEFT, row -> row.node().name())
        .column("Runs", 4, SWT.LEFT, SelfTestWords::runs)
        .column("False Alarms", 4, SWT.LEFT, SelfTestWords::falseAlarms)
        .column("Catches (80%)", 5, SWT.LEFT, SelfTestWords::catches)
        .column("", 4, SWT.LEFT, row -> row.remarks().isEmpty() ? "" : "see note");
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, true)
        .hint(1, 1)
        .applyTo(table.control().getParent());
    table.control().addListener(SWT.Selection, event -> showRow());
    Composite side = toolkit.createComposite(findings);
    GridLayoutFactory.fillDefaults().applyTo(side);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(1, 1).applyTo(side);
    remarks = Widgets.paragraph(toolkit, side);
    chart = new ChartView(side, false);
    chart.setBackground(side.getBackground());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(chart);
  }

  // Rates of another plan would mislead.
  private void planChanged(PlanSession.Change change) {
    if (change != PlanSession.Change.AUDITED && (job.isPresent() || findings.getVisible())) {
      rest("The plan has changed. Run the self-test again.");
    }
  }

  private void toggle() {
    if (job.isPresent()) {
      rest("Cancelled.");
    } else {
      requests
          .get()
          .ifPresentOrElse(
              this::start, () -> rest("Save the plan first, so that its data can be found."));
    }
  }

  private void start(AuditRequest request) {
    rest("Testing…");
    job =
        Optional.of(
            new SelfTestJob(
                page.getDisplay(),
                request,
                bar::setSelection,
                result ->
                    result.ifPresentOrElse(this::show, () -> rest("Stopped before the end."))));
    button.setText("Cancel");
    bar.setSelection(0);
    Widgets.reveal(bar, true);
    page.layout(true, true);
    job.get().schedule();
  }

  private void rest(String status) {
    job.ifPresent(SelfTestJob::abandon);
    job = Optional.empty();
    button.setText(RUN);
    Widgets.reveal(bar, false);
    Widgets.reveal(findings, false);
    Widgets.say(headline, status);
    Widgets.say(explanation, PURPOSE);
    page.layout(true, true);
  }

  private void show(SelfTestResult result) {
    rest(SelfTestWords.summary(result));
    String time =
        "Tested on the data as they were at "
            + LocalTime.now().truncatedTo(ChronoUnit.MINUTES)
            + ".";
    Widgets.say(
        explanation,
        SelfTestWords.caution(result).map(words -> words + " " + time).orElse(PURPOSE));
    Widgets.reveal(findings, !result.rows().isEmpty());
    table.show(result.rows(), row -> row.node().id());
    showRow();
  }

  private void showRow() {
    Optional<Row> row = table.selected();
    Widgets.say(remarks, row.map(chosen -> String.join(" ", chosen.remarks())).orElse(""));
    Widgets.reveal(remarks, !remarks.getText().isEmpty());
    chart.show(row.map(SelfTestWords::charts).orElse(List.of()));
    Widgets.reveal(chart, !chart.charts().isEmpty());
    page.layout(true, true);
  }
}
