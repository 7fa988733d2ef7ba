package org.simaudit.ui.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourceAttributes;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simaudit.engine.PlanVerdict;
import org.simaudit.engine.Verdict;
import org.simaudit.model.internal.PlanDocument;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.ui.internal.editor.form.AttributeBinding;
import org.simaudit.ui.testing.Editors;
import org.simaudit.ui.testing.Problems;
import org.simaudit.ui.testing.Prompts;
import org.simaudit.ui.testing.Samples;
import org.simaudit.ui.testing.TestWorkspace;
import org.simaudit.ui.testing.Ui;
import org.simaudit.ui.testing.Wait;
import org.simaudit.ui.testing.Widgets;

class PlanFileTest {
  private static final String TEXT = Samples.plan("results/*.csv");

  @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

  private IFile file;

  @BeforeEach
  void writePlan() throws Exception {
    file = workspace.failingPlan();
  }

  @Test
  void aPlanThatDoesNotLoadStaysOnItsSourceUntilItIsMended() throws Exception {
    String broken =
        TEXT.replace("type=", "colour=\"red\" type=").replace(" files=\"observed.csv\"", "");
    workspace.save(file.getProject(), file.getName(), broken);
    Editors open = Editors.open(file);
    assertThat(open.page()).isEqualTo("Source");
    Widgets page = open.turnTo("Variables");
    assertThat(open.page()).isEqualTo("Source");
    assertThat(Ui.get(() -> page.all(CLabel.class).get(0).getText()))
        .contains("Line 8", "'colour'");
    open.save();
    assertThat(Files.readString(workspace.onDisk(file))).isEqualTo(broken);
    Ui.run(() -> open.document().set(TEXT));
    open.turnTo("Variables");
    assertThat(open.page()).isEqualTo("Variables");
    open.run(ActionFactory.UNDO);
    assertThat(open.page()).isEqualTo("Source");
  }

  @Test
  void aMarkerOfAPlanThatDoesNotLoadLeadsToItsLine() throws Exception {
    workspace.save(file.getProject(), file.getName(), TEXT.replace("</condition>", "</conditio>"));
    IMarker marker = Problems.only(file);
    Editors open = Editors.open(file);
    Ui.run(
        () -> {
          open.editor().source().selectAndReveal(0, 0);
          IDE.gotoMarker(open.editor(), marker);
          assertThat(open.document().getLineOfOffset(open.editor().source().caret())).isEqualTo(12);
        });
  }

  @Test
  void followsAChangeAndAMoveAndClosesOnDeletion() throws Exception {
    Editors open = Editors.open(file);
    workspace.save(file.getProject(), file.getName(), TEXT.replace("Queue", "Line"));
    Wait.untilAsserted(() -> assertThat(open.plan().getName()).isEqualTo("Line"));
    rename(open, "Unsaved");
    IFile moved = file.getProject().getFile("moved.simaudit");
    file.move(moved.getFullPath(), true, null);
    Wait.until(
        "the editor has moved",
        () -> Ui.get(() -> open.editor().getTitle().equals(moved.getName())));
    Wait.untilAsserted(() -> assertThat(open.plan().getName()).isEqualTo("Unsaved"));
    open.save();
    assertThat(Files.readString(workspace.onDisk(moved))).contains("Unsaved");
    moved.delete(true, null);
    Wait.until(
        "the editor is closed", () -> Ui.get(() -> Ui.page().getEditorReferences().length == 0));
  }

  @Test
  void unsavedEditsSurviveAChangeOutsideAndSavingAsksFirst() throws Exception {
    Editors open = Editors.open(file);
    rename(open, "Mine");
    workspace.save(file.getProject(), file.getName(), TEXT.replace("Queue", "Theirs"));
    Prompts.answer(open::save, dialog -> dialog.root().getShell().close());
    assertThat(Files.readString(workspace.onDisk(file))).contains("Theirs");
    assertThat(open.plan().getName()).isEqualTo("Mine");
    assertThat(Ui.get(open.editor()::isDirty)).isTrue();
  }

  @Test
  void unsavedEditsSurviveTheFilesDeletion() throws Exception {
    Editors open = Editors.open(file);
    rename(open, "Mine");
    file.delete(true, null);
    workspace.settle();
    Prompts.answer(open::save, dialog -> dialog.click("OK"));
    assertThat(Files.readString(workspace.onDisk(file))).isEqualTo(TEXT.replace("Queue", "Mine"));
  }

  @ParameterizedTest
  @CsvSource({"ISO-8859-1", "UTF-16", "UTF-8"})
  void aFormEditKeepsAccentsAndLineBreaksInAnyEncoding(String encoding) throws Exception {
    String text =
        TEXT.replace("UTF-8", encoding).replace("Mean wait", "Dur\u00e9e").replace("\n", "\r\n");
    file.setContents(new ByteArrayInputStream(text.getBytes(encoding)), true, false, null);
    Editors open = Editors.open(file);
    rename(open, "\u03bb");
    open.save();
    assertThat(PlanDocument.parse(Files.readAllBytes(workspace.onDisk(file))).toText())
        .isEqualTo(text.replace(encoding, "UTF-8").replace("Queue", "\u03bb"));
  }

  @Test
  void aFailedSaveStaysDirty(@TempDir Path folder) throws Exception {
    Path outside = Files.writeString(folder.resolve("outside.simaudit"), TEXT);
    Editors open = openOutside(outside);
    rename(open, "Unsaved");
    // No file can be written where a folder is, whoever runs the test.
    FileTime time = Files.getLastModifiedTime(outside);
    Files.delete(outside);
    Files.setLastModifiedTime(Files.createDirectory(outside), time);
    Prompts.answer(
        open::save,
        dialog -> {
          assertThat(dialog.root().getShell().getText()).isEqualTo("Save Problems");
          dialog.click("OK");
        });
    assertThat(Ui.get(open.editor()::isDirty)).isTrue();
    assertThat(open.text()).contains("Unsaved");
  }

  @Test
  void saveAsKeepsTheGlobsOnTheSameFiles() throws Exception {
    Editors open = Editors.open(file);
    rename(open, "Copy");
    IProject other = workspace.plainProject("other");
    Prompts.answer(
        open.editor()::doSaveAs,
        dialog -> {
          dialog.all(Text.class).get(0).setText("other");
          dialog.all(Text.class).get(1).setText("copy");
          dialog.click("OK");
        });
    IFile copy = other.getFile("copy.simaudit");
    assertThat(Files.readString(workspace.onDisk(copy)))
        .contains("Copy", "\"../queue/results/*.csv\"");
    assertThat(Files.readString(workspace.onDisk(file))).isEqualTo(TEXT);
    open.awaitAudit();
    assertThat(Ui.get(open.session()::file)).contains(copy);
    assertThat(Ui.get(open.editor()::isDirty)).isFalse();
    assertThat(Ui.get(open.session()::result).orElseThrow().verdict())
        .isEqualTo(PlanVerdict.INVALID);
  }

  @Test
  void aPlanOutsideTheWorkspaceIsAuditedAndSaved(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("observed.csv"), Samples.GOOD);
    Files.writeString(folder.resolve("run.csv"), "wait\n4\n4.1\n4\n");
    Path outside = Files.writeString(folder.resolve("outside.simaudit"), Samples.plan("run.csv"));
    Editors open = openOutside(outside);
    assertThat(Ui.get(open.session()::result).orElseThrow().count(Verdict.PASS)).isOne();
    rename(open, "Elsewhere");
    open.save();
    assertThat(Files.readString(outside)).contains("Elsewhere");
  }

  @Test
  void aReadOnlyPlanIsNotChangedUnlessTheUserAllowsIt() throws Exception {
    ResourceAttributes attributes = file.getResourceAttributes();
    attributes.setReadOnly(true);
    file.setResourceAttributes(attributes);
    Editors open = Editors.open(file);
    Prompts.answer(() -> rename(open, "Changed"), dialog -> dialog.click("No"));
    assertThat(open.plan().getName()).isEqualTo("Queue");
    assertThat(open.text()).isEqualTo(TEXT);
  }

  private static Editors openOutside(Path plan) throws Exception {
    return Editors.of(Ui.get(() -> IDE.openEditor(Ui.page(), plan.toUri(), PlanEditor.ID, true)))
        .awaitAudit();
  }

  private static void rename(Editors open, String name) throws Exception {
    Ui.run(
        () -> {
          Plan plan = open.plan();
          EAttribute attribute = (EAttribute) plan.eClass().getEStructuralFeature("name");
          open.session().execute(new AttributeBinding(open.session(), plan, attribute).write(name));
        });
  }
}
