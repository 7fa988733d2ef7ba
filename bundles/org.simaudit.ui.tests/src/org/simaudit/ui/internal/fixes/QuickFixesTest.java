package org.simaudit.ui.internal.fixes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.simaudit.ui.testing.Editors;
import org.simaudit.ui.testing.Problems;
import org.simaudit.ui.testing.Samples;
import org.simaudit.ui.testing.TestWorkspace;
import org.simaudit.ui.testing.Ui;

/** The model is wrong in every case, so a fix that works uncovers the failure. */
class QuickFixesTest {
  private static final String SOUND = Samples.plan("results/*.csv");

  @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "runs" series="wait"   | "runs" series="wiat"  | Use the series 'wait'
      "inspection"           | "inspectoin"          | Change 'inspectoin' to 'inspection'
      "relative"             | "relativ"             | Change 'relativ' to 'relative'
      comparison="close"     | comparison="clsoe"    | Change 'clsoe' to 'close'
      type=                  | tpye=                 | Change 'tpye' to 'type'
      variable               | varaible              | Change 'varaible' to 'variable'
      """)
  void correctsASpelling(String sound, String misspelt, String label) throws Exception {
    IFile plan = failingPlan(SOUND.replace(sound, misspelt));
    fixAndSave(plan, label);
    assertThat(Files.readString(workspace.onDisk(plan))).isEqualTo(SOUND);
    Problems.await(plan, "error fail");
  }

  @Test
  void correctsOneCodeOfSeveral() throws Exception {
    String waiving =
        SOUND.replace(
            "comparison=\"close\"", "comparison=\"close\" allow=\"trend; coverage; stalled\"");
    IFile plan = failingPlan(waiving.replace("coverage", "covrage"));
    fixAndSave(plan, "Change 'covrage' to 'coverage'");
    assertThat(Files.readString(workspace.onDisk(plan))).isEqualTo(waiving);
  }

  @Test
  void addsAThresholdThatHidesNothing() throws Exception {
    IFile plan = failingPlan(SOUND.replace("type=\"OR\"", "type=\"AND\" weight=\"0.1\""));
    fixAndSave(plan, "Add a threshold of 0");
    Problems.await(plan, "error fail");
  }

  @Test
  void switchesToATechniqueThatTheDataSupport() throws Exception {
    IFile plan =
        failingPlan(SOUND.replace("inspection", "prediction").replace("relative", "alpha"));
    workspace.write(plan.getProject(), "results/run2.csv", "wait\n9\n8\n8\n");
    workspace.write(plan.getProject(), "observed2.csv", "wait\n4\n4\n5\n");
    workspace.save(
        plan.getProject(),
        plan.getName(),
        Files.readString(workspace.onDisk(plan)).replace("observed.csv", "observed*.csv"));
    Problems.await(plan, "warning undecided");
    fixAndSave(plan, "Compare with welch");
    assertThat(Files.readString(workspace.onDisk(plan))).contains("technique=\"welch\"");
    Problems.await(plan, "error fail");
  }

  @Test
  void convertsTheModelToTheSystemsUnit() throws Exception {
    IFile plan =
        failingPlan(
            SOUND.replace("\"runs\" series=\"wait\"", "\"runs\" series=\"wait\" scale=\"6\""));
    workspace.write(plan.getProject(), "observed.csv", "wait\n[s]\n4\n4\n4\n");
    workspace.save(plan.getProject(), "results/run1.csv", "wait\n[min]\n4\n4\n4\n");
    fixAndSave(plan, "Convert the model");
    assertThat(Files.readString(workspace.onDisk(plan))).contains("series=\"wait\" scale=\"60\"/>");
    Problems.await(plan, "error fail");
  }

  @Test
  void setsAttributesOfThreeElementsInOneUndoableStep() throws Exception {
    IFile plan = failingPlan(SOUND);
    Problems.only(plan)
        .setAttribute(
            "remedies",
            "set Tidy+up VARIABLE 0 allow trend SOURCE 0 from 2 SOURCE 1 interpolation linear DATASET 1 missing -9999%3B+x");

    fix(plan, "Tidy up");

    Editors editor = Editors.open(plan);
    assertThat(editor.text())
        .contains(
            "allow=\"trend\"",
            "\"observed\" series=\"wait\" from=\"2\"",
            "\"runs\" series=\"wait\" interpolation=\"linear\"",
            "results/*.csv\" missing=\"-9999; x\"");
    editor.run(ActionFactory.UNDO);
    assertThat(editor.text()).isEqualTo(SOUND);
  }

  @ParameterizedTest
  @ValueSource(strings = {"SOURCE 2 to 3", "SOURCE 0 colour red", "SOURCE 0 derive twice"})
  void setsNothingIfOneAttributeCannotBeSet(String unfit) throws Exception {
    IFile plan = failingPlan(SOUND);
    IMarker marker = Problems.only(plan);
    marker.setAttribute("remedies", "set Tidy SOURCE 0 from 2 " + unfit);
    Fix fix = (Fix) new QuickFixes().getResolutions(marker)[0];

    assertThat(Ui.get(() -> fix.apply(marker, Ui.page()))).isFalse();
    assertThat(Editors.open(plan).text()).isEqualTo(SOUND);
  }

  @Test
  void opensTheDataFileAtTheBadLine() throws Exception {
    IFile plan = failingPlan(SOUND);
    workspace.save(plan.getProject(), "results/run1.csv", Samples.UNREADABLE);
    fix(plan, "Open run1.csv at line 4");
    Ui.run(
        () -> {
          ITextEditor editor = (ITextEditor) Ui.page().getActiveEditor();
          assertThat(editor.getTitle()).isEqualTo("run1.csv");
          assertThat(((ITextSelection) editor.getSelectionProvider().getSelection()).getStartLine())
              .isEqualTo(3);
        });
  }

  @Test
  void offersNothingForAFailure() throws Exception {
    IMarker failure = Problems.only(workspace.failingPlan());
    assertThat(Ui.get(() -> IDE.getMarkerHelpRegistry().getResolutions(failure))).isEmpty();
  }

  private IFile failingPlan(String text) throws Exception {
    IFile plan = workspace.failingPlan();
    return workspace.save(plan.getProject(), plan.getName(), text);
  }

  private void fixAndSave(IFile plan, String label) throws Exception {
    fix(plan, label);
    Ui.run(
        () -> {
          assertThat(Ui.page().getActiveEditor().isDirty()).isTrue();
          Ui.page().getActiveEditor().doSave(new NullProgressMonitor());
        });
    workspace.settle();
  }

  private static void fix(IFile plan, String label) throws Exception {
    Ui.run(
        () -> {
          for (IMarker marker : Problems.on(plan)) {
            for (IMarkerResolution fix : IDE.getMarkerHelpRegistry().getResolutions(marker)) {
              if (fix.getLabel().startsWith(label)) {
                fix.run(marker);
                return;
              }
            }
          }
          throw new AssertionError("No quick fix is called " + label);
        });
  }
}
