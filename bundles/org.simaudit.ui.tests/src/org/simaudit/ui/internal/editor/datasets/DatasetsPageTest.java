package org.simaudit.ui.internal.editor.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simaudit.ui.testing.Ui.eventually;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.simaudit.ui.testing.Editors;
import org.simaudit.ui.testing.Samples;
import org.simaudit.ui.testing.Tables;
import org.simaudit.ui.testing.TestWorkspace;
import org.simaudit.ui.testing.Ui;
import org.simaudit.ui.testing.Widgets;

class DatasetsPageTest {
  @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

  private IFile plan;
  private Editors editor;

  private Widgets widgets;

  private record Chosen(Path folder) implements Chooser {
    @Override
    public List<Path> files(Shell shell, Path start) {
      return List.of();
    }

    @Override
    public Optional<Path> folder(Shell shell, Path start) {
      return Optional.of(folder);
    }
  }

  @BeforeEach
  void openTheRuns() throws Exception {
    plan = workspace.plan("results/*.csv");
    workspace.save(
        plan.getProject(),
        "results/run1.csv",
        "time;wait;day\n0;1,5;1\n1;2,5;1\n0;-999;2\n1;5,0;2\n");
    editor = Editors.open(plan);
    widgets = editor.turnTo("Datasets");
    Ui.run(() -> Tables.select(Tables.with(widgets, "Dataset"), 1));
    awaitText("1 run, from 1 file");
  }

  private void awaitText(String part) throws Exception {
    eventually(() -> widgets.find(Label.class, part, label -> label.getText().contains(part)));
  }

  private void turnTo(String tab) {
    CTabFolder tabs = widgets.all(CTabFolder.class).get(0);
    tabs.setSelection(
        Arrays.stream(tabs.getItems())
            .filter(item -> item.getText().startsWith(tab))
            .findFirst()
            .orElseThrow());
  }

  private String saved() throws Exception {
    editor.save();
    return Files.readString(workspace.onDisk(plan));
  }

  private String detected(String label) {
    return ((Text) widgets.labelled(label)).getMessage();
  }

  @Test
  void itShowsWhatWasDetectedAndFollowsOverrides() throws Exception {
    Ui.run(
        () -> {
          assertThat(
                  List.of(detected("Separator"), detected("Decimal mark"), detected("Time column")))
              .containsExactly("semicolon", "comma", "time");
          assertThat(Tables.column(widgets, "Mean")).contains("-248");
          widgets.enter("Missing value", "-999");
          widgets.enter("Run column", "day");
        });
    awaitText("2 runs, from 1 file");
    Ui.run(() -> assertThat(Tables.column(widgets, "Mean")).contains("3"));
    assertThat(saved()).contains("missing=\"-999\"", "run=\"day\"");
  }

  @Test
  void aNewIdKeepsItsReferencesAndATakenOneIsRefused() throws Exception {
    Ui.run(() -> widgets.enter("Id", "observed"));
    assertThat(saved()).isEqualTo(Samples.plan("results/*.csv"));
    Ui.run(() -> widgets.enter("Id", "sim"));
    assertThat(saved()).isEqualTo(Samples.plan("results/*.csv").replace("\"runs\"", "\"sim\""));
  }

  @Test
  void onlyAnUnusedDatasetIsDeleted() throws Exception {
    Ui.run(() -> widgets.click("Delete"));
    awaitText("is used by 'Mean wait'");
    IFile more = workspace.save(plan.getProject(), "winter/a.csv", Samples.GOOD);
    Ui.run(
        () -> {
          ((DatasetsPage) editor.editor().getActivePageInstance())
              .useChooser(new Chosen(workspace.onDisk(more.getParent())));
          widgets.click("Add Folder...");
        });
    eventually(
        () ->
            assertThat(Tables.column(widgets, "Dataset"))
                .containsExactly("observed", "runs", "winter"));
    assertThat(saved()).contains("<dataset id=\"winter\" files=\"winter/*.csv\"/>");
    Ui.run(() -> widgets.click("Delete"));
    assertThat(saved()).isEqualTo(Samples.plan("results/*.csv"));
    editor.run(ActionFactory.UNDO);
    eventually(() -> assertThat(Tables.column(widgets, "Dataset")).contains("winter"));
  }

  @Test
  void aGlobThatMatchesNothingSaysSo() throws Exception {
    Ui.run(() -> widgets.enter("Files", "nowhere/*.csv"));
    awaitText("No file matches 'nowhere/*.csv'");
    Ui.run(() -> assertThat(Tables.column(widgets, "Series")).isEmpty());
  }

  @Test
  void aProblemInANewFileOpensItAtTheLine() throws Exception {
    workspace.save(plan.getProject(), "results/run2.csv", Samples.UNREADABLE);
    Ui.run(() -> turnTo("Problems"));
    eventually(() -> assertThat(Tables.column(widgets, "Line")).containsExactly("4"));
    Ui.run(
        () -> {
          Tables.open(Tables.with(widgets, "Line"), 0);
          ITextEditor data = Adapters.adapt(Ui.page().getActiveEditor(), ITextEditor.class);
          assertThat(((ITextSelection) data.getSelectionProvider().getSelection()).getText())
              .isEqualTo("oops");
        });
  }

  @Test
  void whereShowsTheRunsThatItLeavesOut() throws Exception {
    Ui.run(
        () -> {
          widgets.enter("Run column", "day");
          widgets.enter("Where", "day=2");
          turnTo("Runs");
        });
    eventually(() -> assertThat(Tables.column(widgets, "Used")).containsExactly("yes", "left out"));
    Ui.run(
        () -> {
          Tables.select(Tables.with(widgets, "Used"), 1);
          assertThat(widgets.all(Text.class)).extracting(Text::getText).contains("day=1");
        });
  }
}
