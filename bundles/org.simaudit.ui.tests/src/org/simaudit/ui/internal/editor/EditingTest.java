package org.simaudit.ui.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.forms.widgets.Form;
import org.eclipse.ui.part.PageBookView;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.simaudit.model.internal.ecore.Comparison;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.ui.internal.editor.form.AttributeBinding;
import org.simaudit.ui.internal.editor.form.Binding;
import org.simaudit.ui.internal.widgets.Icon;
import org.simaudit.ui.testing.Editors;
import org.simaudit.ui.testing.Problems;
import org.simaudit.ui.testing.Samples;
import org.simaudit.ui.testing.TestWorkspace;
import org.simaudit.ui.testing.Ui;
import org.simaudit.ui.testing.Wait;
import org.simaudit.ui.testing.Widgets;

class EditingTest {
  private static final String TEXT =
      Samples.plan("results/*.csv").replace("  <condition", "  <!-- Why we look -->\n  <condition");

  @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

  private IFile file;
  private Editors open;

  @BeforeEach
  void open() throws Exception {
    file = workspace.save(workspace.failingPlan().getProject(), "queue.simaudit", TEXT);
    open = Editors.open(file);
  }

  @Test
  void aCommandChangesOnlyItsPartOfTheTextAndUndoKeepsTheElements() throws Exception {
    MonitoringVariable variable = variable();
    set(variable, "name", "Wait & see");
    assertThat(open.text()).isEqualTo(TEXT.replace("Mean wait", "Wait &amp; see"));
    assertThat(dirty()).isTrue();
    open.run(ActionFactory.UNDO);
    assertThat(open.text()).isEqualTo(TEXT);
    assertThat(variable()).isSameAs(variable);
    assertThat(variable.getName()).isEqualTo("Mean wait");
    assertThat(dirty()).isFalse();
    open.run(ActionFactory.REDO);
    assertThat(variable.getName()).isEqualTo("Wait & see");
    open.save();
    open.run(ActionFactory.UNDO);
    assertThat(dirty()).isTrue();
    open.run(ActionFactory.REDO);
    assertThat(dirty()).isFalse();
  }

  @Test
  void editsOfOneCharacterAreStepsOfTheirOwn() throws Exception {
    set(variable(), "name", "Mean waits");
    set(variable(), "name", "Mean waitss");
    open.run(ActionFactory.UNDO);
    assertThat(variable().getName()).isEqualTo("Mean waits");
    open.run(ActionFactory.UNDO);
    assertThat(dirty()).isFalse();
  }

  @Test
  void formsAndSourceShareOneHistory() throws Exception {
    set(variable(), "name", "First");
    open.turnTo("Source");
    type("First", "Second");
    open.turnTo("Variables");
    assertThat(variable().getName()).isEqualTo("Second");
    set(variable(), "name", "Third");
    for (String name : List.of("Second", "First", "Mean wait")) {
      open.run(ActionFactory.UNDO);
      assertThat(variable().getName()).isEqualTo(name);
    }
    assertThat(dirty()).isFalse();
    open.turnTo("Source");
    open.run(ActionFactory.REDO);
    open.turnTo("Overview");
    assertThat(variable().getName()).isEqualTo("First");
  }

  @Test
  void aMarkerKeepsItsElementThroughEditsOnBothSidesOfIt() throws Exception {
    IMarker marker = Problems.only(file);
    Ui.run(
        () -> {
          CompoundCommand both = new CompoundCommand("Both");
          both.append(binding(open.plan(), "name").write("A longer name"));
          both.append(binding(variable().getModels().get(0), "scale").write("2"));
          open.session().execute(both);
          assertThat(open.editor().source().offsetOf(marker))
              .contains(open.text().indexOf("<variable"));
        });
    open.run(ActionFactory.UNDO);
    assertThat(open.text()).isEqualTo(TEXT);
    assertThat(dirty()).isFalse();
  }

  @Test
  void theVerdictFollowsUnsavedEditsAndIsNeverStale() throws Exception {
    assertThat(heading()).isEqualTo("The model is invalid: 1 failing");
    Ui.run(
        () -> {
          assertThat(open.session().result().get()).isSameAs(workspace.audits().latest(file).get());
          set(variable().getModels().get(0), "scale", "0.5");
          assertThat(heading()).startsWith("Auditing");
        });
    open.awaitAudit();
    assertThat(heading()).isEqualTo("The model is valid: 1 passing");
    assertThat(Problems.kinds(file)).containsExactly("error fail");
    workspace.save(file.getProject(), "results/run1.csv", Samples.waits(20));
    Wait.untilAsserted(() -> assertThat(heading()).contains("invalid"));
  }

  @Test
  void theVerdictIsWithheldWhileTheBuilderReadsNewData() throws Exception {
    Semaphore gate = new Semaphore(0);
    workspace
        .audits()
        .useEngine(
            request -> {
              gate.acquireUninterruptibly();
              return workspace.audits().auditor().audit(request);
            });
    try {
      workspace.write(file.getProject(), "results/run1.csv", Samples.GOOD);
      Wait.untilAsserted(() -> assertThat(heading()).startsWith("Auditing"));
    } finally {
      gate.release(100);
    }
    workspace.settle();
    open.awaitAudit();
    assertThat(heading()).isEqualTo("The model is valid: 1 passing");
  }

  @Test
  void theEnginesErrorsReachTheirElement() throws Exception {
    set(open.plan(), "notes", "Moves everything that follows");
    Comparison comparison = open.plan().getComparisons().get(0);
    set(comparison, "technique", "guess");
    open.awaitAudit();
    assertThat(Ui.get(() -> open.session().flaws(comparison)))
        .singleElement()
        .matches(
            flaw -> flaw.attribute().equals("technique") && flaw.message().contains("'guess'"));
  }

  @Test
  void typingInAFieldIsDirtyAndGetsTheGlobalActionsAndIsSaved() throws Exception {
    Widgets page = open.turnTo("Overview");
    Text name =
        Ui.get(() -> page.find(Text.class, "the name", text -> text.getText().equals("Queue")));
    Wait.until(
        "the field has the focus",
        () ->
            Ui.get(
                () -> {
                  name.getShell().forceActive();
                  return name.setFocus() && name.isFocusControl();
                }));
    Ui.run(() -> name.setSelection(0));
    open.run(ActionFactory.DELETE);
    assertThat(dirty()).isTrue();
    open.run(ActionFactory.SELECT_ALL);
    assertThat(Ui.get(name::getSelectionText)).isEqualTo("ueue");
    open.save();
    assertThat(Files.readString(workspace.onDisk(file))).isEqualTo(TEXT.replace("Queue", "ueue"));
    assertThat(dirty()).isFalse();
  }

  @Test
  void theSourceFollowsTheSelectionAndIsColoured() throws Exception {
    Ui.run(() -> open.session().reveal(variable()));
    Widgets source = open.turnTo("Source");
    Ui.run(
        () -> {
          StyledText text = source.all(StyledText.class).get(0);
          assertThat(text.getSelectionText()).startsWith("<variable").endsWith(">");
          assertThat(
                  Stream.of("<dataset", "files=", "\"close\"", "Why we")
                      .map(word -> text.getStyleRangeAtOffset(TEXT.indexOf(word)).foreground))
              .doesNotContainNull()
              .doesNotHaveDuplicates();
        });
  }

  @Test
  void theOutlineIsLinkedBothWays() throws Exception {
    IViewPart view = Ui.get(() -> Ui.page().showView(IPageLayout.ID_OUTLINE));
    Tree tree = Ui.get(() -> (Tree) ((PageBookView) view).getCurrentPage().getControl());
    Ui.run(
        () -> {
          assertThat(Widgets.rows(tree).stream().map(TreeItem::getText))
              .containsExactly("observed", "runs", "close", "Waiting", "Mean wait");
          Widgets.select(tree, "runs");
          assertThat(open.page()).isEqualTo("Variables");
          tree.notifyListeners(SWT.MouseUp, new Event());
          assertThat(open.page()).isEqualTo("Datasets");
          open.session().reveal(variable());
        });
    open.awaitAudit();
    Wait.untilAsserted(
        () ->
            Ui.run(
                () -> {
                  assertThat(tree.getSelection()[0].getText()).isEqualTo("Mean wait");
                  assertThat(tree.getSelection()[0].getImage()).isSameAs(Icon.FAIL.image(tree));
                }));
  }

  private MonitoringVariable variable() throws Exception {
    return Ui.get(() -> open.plan().getConditions().get(0).getVariables().get(0));
  }

  private Binding binding(EObject element, String attribute) {
    return new AttributeBinding(
        open.session(), element, (EAttribute) element.eClass().getEStructuralFeature(attribute));
  }

  private void set(EObject element, String attribute, String value) throws Exception {
    Ui.run(() -> open.session().execute(binding(element, attribute).write(value)));
  }

  private void type(String old, String text) throws Exception {
    Ui.run(
        () ->
            open.widgets()
                .all(StyledText.class)
                .get(0)
                .replaceTextRange(open.text().indexOf(old), old.length(), text));
  }

  private String heading() throws Exception {
    return Ui.get(() -> open.widgets().all(Form.class).get(0).getMessage());
  }

  private boolean dirty() throws Exception {
    return Ui.get(open.editor()::isDirty);
  }
}
