package org.simaudit.ui.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.widgets.Form;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Node;
import org.simaudit.engine.PlanVerdict;
import org.simaudit.ui.internal.editor.details.OpenPlan;
import org.simaudit.ui.internal.editor.edits.Techniques;
import org.simaudit.ui.testing.Editors;
import org.simaudit.ui.testing.Prompts;
import org.simaudit.ui.testing.Screen;
import org.simaudit.ui.testing.TestWorkspace;
import org.simaudit.ui.testing.Ui;
import org.simaudit.ui.testing.Widgets;

/**
 * The building example's bills against its hourly model: from a blank plan, by forms alone, on a
 * small screen.
 */
class BillsTest {
  private static final Path EXAMPLE = Path.of("../../examples/building");
  private static final List<String> PAGES =
      List.of("Variables", "Datasets", "Comparisons", "Overview", "Self-Test");

  @RegisterExtension final TestWorkspace workspace = new TestWorkspace();
  @RegisterExtension final Screen screen = new Screen();

  @Test
  void thePlanIsWrittenBeforeItsOutputAndEveryPageFitsInBothThemes() throws Exception {
    IProject project = workspace.plainProject("building");
    Editors editor = startBlank(project);
    screen.record("blank");
    copy("observed/bills.csv", project);
    addDatasets(editor);
    addVariable(editor);
    editor.save();
    assertThat(verdict(editor)).isEqualTo(PlanVerdict.UNDECIDED);

    copy("results/hourly.csv", project);

    Node shipped =
        workspace
            .audits()
            .auditor()
            .audit(AuditRequest.of(EXAMPLE.resolve("building.simaudit")))
            .nodes()
            .get(0);
    Ui.eventually(
        () -> {
          Node built = editor.session().result().orElseThrow().nodes().get(0);
          assertThat(built.outcome().message()).isEqualTo(shipped.outcome().message());
          assertThat(built.outcome().figures()).isEqualTo(shipped.outcome().figures());
        });

    Widgets overview = editor.turnTo("Overview");
    Ui.run(() -> overview.unfold("Options"));
    lookAtEveryPage(editor, "light");
    screen.darken();
    lookAtEveryPage(editor, "dark");
    Widgets variables = editor.turnTo("Variables");
    // With a second variable, the arrow that moves it is enabled.
    Ui.run(() -> variables.click("Add Variable"));
    Ui.eventually(() -> assertLegible(variables));
  }

  private static Editors startBlank(IProject project) throws Exception {
    IWorkbench workbench = PlatformUI.getWorkbench();
    Prompts.answer(
        () -> {
          IWorkbenchWizard wizard =
              workbench.getNewWizardRegistry().findWizard("org.simaudit.ui.newPlan").createWizard();
          wizard.init(workbench, new StructuredSelection(project));
          new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard).open();
        },
        dialog -> dialog.click("Finish"));
    return Editors.of(Ui.get(() -> Ui.page().getActiveEditor())).awaitAudit();
  }

  private void addDatasets(Editors editor) throws Exception {
    Ui.run(() -> editor.widgets().click("Choose the Data First"));
    screen.record("no-datasets");
    Widgets page = editor.widgets();
    Ui.run(
        () -> {
          page.click("New");
          page.enter("Id", "bills");
          page.enter("Files", "observed/bills.csv");
          page.enter("Time column", "Start");
          page.unfold("Keys, clocks and long tables");
          page.enter("End column", "End");
          page.enter("Time zone", "America/Chicago");
          page.click("New");
          page.enter("Id", "hourly");
          page.enter("Files", "results/hourly.csv");
          page.enter("Stamps", "end");
          page.enter("Time zone", "-06:00");
        });
  }

  private static void addVariable(Editors editor) throws Exception {
    editor.turnTo("Variables");
    OpenPlan plan = new OpenPlan(editor);
    plan.click("Add the First Variable");
    plan.enter("Name and Data", "Name", "Gas");
    plan.enter("System", "Series", "Gas (therms)");
    plan.enter("Model", "Series", "Gas (kWh)");
    Ui.run(() -> OpenPlan.section("Model").unfold("Options"));
    plan.enter("Model", "Aggregate", "sum");
    plan.enter(
        "Technique and Settings",
        "Technique",
        Techniques.named("ashrae").orElseThrow().title() + " (ashrae)");
    plan.enter("Technique and Settings", "interval", "monthly");
    Ui.run(() -> OpenPlan.section("Name and Data"));
  }

  private static PlanVerdict verdict(Editors editor) throws Exception {
    return Ui.get(editor.awaitAudit().session()::result)
        .map(AuditResult::verdict)
        .orElse(PlanVerdict.UNDECIDED);
  }

  private void lookAtEveryPage(Editors editor, String theme) throws Exception {
    for (String title : PAGES) {
      Widgets page = editor.turnTo(title);
      screen.record(theme + "-" + title);
      Ui.eventually(() -> assertFits(page));
      Ui.eventually(() -> assertLegible(page));
    }
  }

  private static void assertFits(Widgets page) {
    for (Control control : page.all(Control.class)) {
      if (control instanceof Button
          || control instanceof Text
          || control instanceof Combo
          || control instanceof Table) {
        for (Composite outer = control.getParent();
            outer != page.root().getParent();
            outer = outer.getParent()) {
          assertThat(control.toDisplay(control.getSize().x - 2 * control.getBorderWidth() - 2, 0).x)
              .as("the right edge of %s in %s", control, outer)
              .isLessThanOrEqualTo(outer.toDisplay(outer.getSize().x, 0).x);
        }
      }
    }
    for (Table table : page.all(Table.class)) {
      assertThat(table.getSize().y).isGreaterThan(table.getHeaderHeight() + table.getItemHeight());
    }
  }

  private static void assertLegible(Widgets page) {
    Form form = page.all(Form.class).get(0);
    List<Control> words = new ArrayList<>();
    words.add(
        page.find(CLabel.class, "the verdict", label -> form.getMessage().equals(label.getText())));
    page.all(Label.class).stream()
        .filter(label -> !label.getText().isEmpty() && isInSight(label))
        .forEach(words::add);
    for (Control label : words) {
      assertThat(Screen.contrast(label.getParent(), label.getBounds()))
          .as("%s", label)
          .isGreaterThan(4.5);
    }
    for (ToolBar bar : page.all(ToolBar.class)) {
      for (ToolItem icon : bar.getItems()) {
        if (icon.isEnabled() && isInSight(bar)) {
          assertThat(Screen.contrast(bar, icon.getBounds()))
              .as(icon.getToolTipText())
              .isGreaterThan(3);
        }
      }
    }
  }

  private static boolean isInSight(Control control) {
    Rectangle place = control.getDisplay().map(control.getParent(), null, control.getBounds());
    return Stream.iterate(
            control.getParent(), outer -> outer.getParent() != null, Composite::getParent)
        .allMatch(
            outer ->
                place.equals(
                    place.intersection(
                        control.getDisplay().map(outer, null, outer.getClientArea()))));
  }

  private void copy(String file, IProject project) throws Exception {
    workspace.save(project, file, Files.readString(EXAMPLE.resolve(file)));
  }
}
