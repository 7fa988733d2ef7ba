package org.simaudit.ui.internal.start;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.simaudit.builder.internal.BuilderPlugin;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.internal.draft.DiscoveredData;
import org.simaudit.engine.internal.draft.Draft;
import org.simaudit.model.Role;
import org.simaudit.ui.internal.help.HelpContext;
import org.simaudit.ui.internal.review.ResultPanel;
import org.simaudit.ui.internal.widgets.LatestJob;

/** The answer to a comparison without a plan, which follows each change of sides or series. */
final class CompareDialog extends Dialog {
  private static final int SAVE_ID = IDialogConstants.CLIENT_ID;

  private Sides sides;
  private Label heading;
  private MatchTable table;
  private Composite stack;
  private Text message;
  private ResultPanel result;
  private LatestJob<Draft> reading;
  private LatestJob<AuditResult> auditing;

  CompareDialog(Shell parent, Sides sides) {
    super(parent);
    this.sides = sides;
    setShellStyle(SWT.SHELL_TRIM);
    setBlockOnOpen(false);
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Compare as System and Model");
  }

  @Override
  protected Point getInitialSize() {
    return new Point(convertWidthInCharsToPixels(170), convertHeightInCharsToPixels(48));
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    HelpContext.WIZARD.attachTo(area);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(area);
    heading = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(convertWidthInCharsToPixels(1), 0)
        .applyTo(heading);
    Controls.button(area, "&Swap Sides", () -> read(sides.swapped()));
    SashForm sash = new SashForm(area, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(sash);
    table = new MatchTable(sash, this::audit);
    createAnswer(sash);
    sash.setWeights(30, 70);
    reading = new LatestJob<>(area, "Reading data files", this::say);
    auditing = new LatestJob<>(area, "Comparing", this::say);
    return area;
  }

  private void createAnswer(Composite parent) {
    stack = new Composite(parent, SWT.NONE);
    StackLayout layout = new StackLayout();
    layout.marginWidth = convertWidthInCharsToPixels(1);
    stack.setLayout(layout);
    FormToolkit toolkit = new FormToolkit(parent.getDisplay());
    stack.addDisposeListener(event -> toolkit.dispose());
    message = Controls.report(stack, "Answer", 1, 1);
    result = new ResultPanel(stack, toolkit);
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, SAVE_ID, "Save as &Plan...", false);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
    read(sides);
  }

  @Override
  protected void buttonPressed(int id) {
    if (id != SAVE_ID) {
      super.buttonPressed(id);
    } else if (new WizardDialog(getShell(), new NewPlanWizard(sides, table.draft().orElseThrow()))
            .open()
        == OK) {
      close();
    }
  }

  private void read(Sides next) {
    sides = next;
    introduce(List.of());
    auditing.cancel();
    table.setEnabled(false);
    getButton(SAVE_ID).setEnabled(false);
    say("Reading…");
    List<Path> measured = sides.system().stream().map(PathText::onDisk).toList();
    List<Path> simulated = sides.model().stream().map(PathText::onDisk).toList();
    reading.start(
        check ->
            DataPage.draft(
                DiscoveredData.of(Role.SYSTEM, measured, Map.of(), check),
                DiscoveredData.of(Role.MODEL, simulated, Map.of(), check)),
        this::show);
  }

  private void show(Draft draft) {
    introduce(
        Stream.of(draft.system(), draft.model()).flatMap(side -> side.remarks().stream()).toList());
    table.setEnabled(true);
    table.show(draft);
    table.setFocus();
  }

  private void introduce(List<String> remarks) {
    String text =
        "System: "
            + PathText.spell(sides.system())
            + "\nModel: "
            + PathText.spell(sides.model())
            + "\n"
            + sides.reason()
            + " "
            + String.join(" ", remarks);
    heading.setText(LegacyActionTools.escapeMnemonics(text.strip().replace("\n ", "\n")));
    heading.requestLayout();
  }

  private void audit() {
    Draft draft = table.draft().orElseThrow();
    Optional<String> obstacle =
        DataPage.obstacle(draft.system(), draft.model())
            .or(
                () ->
                    draft.taken().isEmpty()
                        ? Optional.of(
                            "Nothing is compared yet. Above, tick a row or choose the model's series for one.")
                        : Optional.empty());
    auditing.cancel();
    getButton(SAVE_ID).setEnabled(obstacle.isEmpty());
    say(obstacle.orElse("Comparing…"));
    if (obstacle.isEmpty()) {
      auditing.start(
          check -> audit(draft, check),
          answer -> {
            bringUp(result);
            result.show(answer, Optional.empty());
          });
    }
  }

  private static AuditResult audit(Draft draft, Runnable checkCancelled) {
    return BuilderPlugin.audits()
        .auditor()
        .audit(
            draft
                .plan("The model")
                .request()
                .withCancellation(
                    () -> {
                      checkCancelled.run();
                      return false;
                    }));
  }

  private void say(String text) {
    message.setText(text);
    bringUp(message);
  }

  private void bringUp(Control control) {
    ((StackLayout) stack.getLayout()).topControl = control;
    stack.layout();
  }
}
