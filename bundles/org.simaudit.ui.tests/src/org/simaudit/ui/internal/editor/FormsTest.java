package org.simaudit.ui.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simaudit.model.Plans;
import org.simaudit.model.internal.rules.Attribute;
import org.simaudit.ui.internal.editor.details.OpenPlan;
import org.simaudit.ui.testing.Editors;
import org.simaudit.ui.testing.Samples;
import org.simaudit.ui.testing.TestWorkspace;
import org.simaudit.ui.testing.Ui;
import org.simaudit.ui.testing.Widgets;

/**
 * What all forms promise: to keep what was typed, to give reasons, and to offer the right names.
 */
class FormsTest {
  private static final String HOW = "Technique and Settings";
  private static final String MORE = "Notes and Options";
  private static final String PLAN = Samples.plan("results/*.csv");

  @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

  private OpenPlan open(String text, String id) throws Exception {
    OpenPlan plan = OpenPlan.of(workspace, text);
    plan.reveal(id);
    return plan;
  }

  private static List<Table> popups(Control field) {
    return Arrays.stream(field.getShell().getShells())
        .flatMap(shell -> new Widgets(shell).all(Table.class).stream())
        .toList();
  }

  private static List<String> listed(Control field) {
    return popups(field).stream()
        .flatMap(table -> Arrays.stream(table.getItems()))
        .map(TableItem::getText)
        .toList();
  }

  private static void press(Control field, int key) {
    Event press = new Event();
    press.keyCode = key;
    press.character = key == SWT.ARROW_DOWN ? 0 : (char) key;
    field.notifyListeners(SWT.KeyDown, press);
  }

  /** Types into a field, and takes the first name that the Down key lists. */
  private static void complete(String section, String label, String typed, String expected)
      throws Exception {
    Text field = Ui.get(() -> (Text) OpenPlan.section(section).labelled(label));
    Ui.focus(field);
    Ui.eventually(
        () -> {
          field.setText(typed);
          field.setSelection(typed.length());
          press(field, SWT.ARROW_DOWN);
          assertThat(listed(field)).isNotEmpty();
          press(field, SWT.CR);
          assertThat(field.getText()).isEqualTo(expected);
        });
  }

  @Test
  void aWeightOutlivesASwitchToOr() throws Exception {
    String text =
        PLAN.replace("\"Queue\"", "\"Queue\" threshold=\"0.5\"")
            .replace("\"OR\"", "\"AND\" weight=\"0.3\"");
    OpenPlan plan = open(text, "wait");
    Ui.run(() -> plan.editor().session().reveal(plan.editor().plan().getConditions().get(0)));

    plan.click("One failure makes the model invalid (OR)");
    assertThat(plan.text()).doesNotContain("weight");
    plan.click("Failures add up, and a few may be tolerated (AND)");

    assertThat(plan.text()).isEqualTo(text);
  }

  @Test
  void aSeriesAndAValueOutliveASwitchBetweenThem() throws Exception {
    String text =
        PLAN.replace(
            "\"observed\" series=\"wait\"",
            "\"observed\" series=\"wait\" scale=\"2\" interpolation=\"hold\"");
    OpenPlan plan = open(text, "wait");

    plan.enter("System", "Dataset", "An exact value");
    plan.enter("System", "Value", "8");
    plan.enter("System", "Dataset", "observed");
    assertThat(plan.text()).isEqualTo(text);
    plan.enter("System", "Dataset", "An exact value");

    assertThat(plan.text()).contains("<system value=\"8\"/>");
  }

  @Test
  void aFormulaTakesThePlaceOfTheSeriesAndGivesItBack() throws Exception {
    OpenPlan plan = open(PLAN, "wait");
    Ui.run(() -> OpenPlan.section("Model").unfold("Options"));

    plan.enter("Model", "Formula", "wait / 2");
    plan.awaitWords("Mean wait passes");
    plan.awaitWords("what the formula gives");
    plan.enter("Model", "Formula", "wiat / 2");
    plan.awaitWords("Did you mean");
    plan.enter("Model", "Formula", "");

    assertThat(plan.text()).isEqualTo(PLAN);
  }

  @ParameterizedTest
  @CsvSource({"wait," + HOW, "close,How It Compares"})
  void settingsOutliveASwitchOfTechnique(String id, String section) throws Exception {
    OpenPlan plan = open(PLAN.replace("inspection", "rmse").replace("relative", "limit"), id);

    plan.enter(section, "limit", "7");
    plan.enter(section, "Technique", "Nash-Sutcliffe efficiency (nse)");
    assertThat(plan.text()).doesNotContain("value=\"7\"");
    plan.enter(section, "Technique", "Root mean square error (rmse)");

    assertThat(plan.text()).contains("name=\"limit\" value=\"7\"");
  }

  @ParameterizedTest
  @CsvSource({"runs,Selected Dataset", "close,Selected Comparison", "wait," + MORE})
  void aRefusedIdStaysInItsFieldWithTheReason(String id, String section) throws Exception {
    OpenPlan plan = open(PLAN, id);

    plan.enter(section, "Id", "observed");
    plan.awaitWords(
        "The id 'observed' is taken. Choose another. Until then it stays '" + id + "'.");
    plan.enter(section, "Id", "my runs");
    plan.awaitWords("my runs");
    plan.editor().awaitAudit();
    assertThat(plan.text()).isEqualTo(PLAN);

    Ui.run(
        () -> {
          Text field = (Text) OpenPlan.section(section).labelled("Id");
          assertThat(field.getText()).isEqualTo("my runs");
          press(field, SWT.ESC);
          assertThat(field.getText()).isEqualTo(id);
          assertThat(OpenPlan.section(section).labels())
              .noneMatch(text -> text.contains("my runs"));
        });
  }

  @Test
  void anIdFollowsTheNameUntilItIsSet() throws Exception {
    OpenPlan plan = open(PLAN, "wait");
    plan.enter("Name and Data", "Name", "Longest wait");
    assertThat(plan.text()).contains("id=\"wait\"");

    plan.click("Add Variable");
    plan.enter("Name and Data", "Name", "Wait");
    assertThat(plan.text()).contains("id=\"wait-2\" name=\"Wait\"");
    plan.enter("Name and Data", "Name", "Load at desk {n}");
    assertThat(plan.text()).contains("id=\"load-at-desk\"");
    plan.enter(MORE, "Id", "mine");
    plan.enter("Name and Data", "Name", "Load");

    assertThat(plan.text()).contains("id=\"mine\" name=\"Load\"");
  }

  @Test
  void tabLeavesAMistypedSeriesAsItIsAndTheListHasTheNearest() throws Exception {
    OpenPlan plan = open(PLAN.replace("observed.csv", "desks.csv"), "wait");
    plan.awaitWords("choose from its 3 series");
    Text series = Ui.get(() -> (Text) OpenPlan.section("System").labelled("Series"));
    Ui.focus(series);

    Ui.run(
        () -> {
          series.setText("dsek_2");
          press(series, SWT.ARROW_DOWN);
          assertThat(listed(series)).startsWith("desk_2").doesNotContain("dsek_2");
          series.traverse(SWT.TRAVERSE_TAB_NEXT, new Event());
        });

    Ui.eventually(
        () -> {
          assertThat(popups(series)).isEmpty();
          assertThat(series.isFocusControl()).isFalse();
          assertThat(series.getDisplay().getFocusControl().getShell()).isSameAs(series.getShell());
        });
    plan.editor().save();
    assertThat(
            Files.readString(
                workspace.onDisk(workspace.root().getProject("queue").getFile("queue.simaudit"))))
        .contains("dsek_2");
  }

  @Test
  void optionsCompleteFromTheRealFiles() throws Exception {
    OpenPlan plan = open(PLAN.replace("observed.csv", "sites/{site}.csv"), "wait");
    workspace.save(
        workspace.root().getProject("queue"),
        "sites/north.csv",
        "time,wait,depth (m),flag\n0,4,1,A\n1,4,2,B\n");

    Ui.run(() -> OpenPlan.section("System").unfold("Options"));
    complete("System", "Formula", "wait - dep", "wait - `depth (m)`");
    complete("System", "Rows when", "fl", "flag");
    complete("System", "Unit", "ther", "therm");
    complete("System", "Shift", "-1", "-1h");

    Ui.run(() -> OpenPlan.section(MORE).unfold("Groups, pairs and waivers"));
    complete(MORE, "Group by", "sit", "site");
    complete(MORE, "Group by", "site;sea", "site; season");
    complete(MORE, "Pairs when", "1 < sys", "1 < system");
    plan.reveal("observed");
    String reading = "How to Read It (grey: as detected)";
    Ui.run(() -> OpenPlan.section(reading).unfold("Keys, clocks and long tables"));
    complete(reading, "Key", "site; fla", "site; flag");
    complete(reading, "Time zone", "berlin", "Europe/Berlin");

    assertThat(plan.text())
        .contains(
            "key=\"site; flag\"",
            "zone=\"Europe/Berlin\"",
            "by=\"site; season\"",
            "unit=\"therm\"");
  }

  @Test
  void everyOptionOfADatasetHasAFieldThatIsFoldedAwayUntilItIsSet() throws Exception {
    OpenPlan plan =
        open(PLAN.replace("\"results/*.csv\"", "\"results/*.csv\" zone=\"UTC\""), "runs");
    Widgets page = plan.editor().widgets();

    Ui.run(
        () -> {
          assertThat(page.labels()).contains("Time zone").doesNotContain("Key", "Stamps");
          page.unfold("Keys, clocks and long tables");
          assertThat(page.labels())
              .containsAll(
                  Attribute.OF_DATASET.stream()
                      .map(each -> each.label().replace("&", ""))
                      .toList());
        });
  }

  @Test
  void anEmptyFileIsABlankPlanThatGoesByTheFilesName() throws Exception {
    Editors open =
        Editors.open(workspace.save(workspace.plainProject("lab"), "first try.simaudit", ""));
    Widgets page = open.turnTo("Datasets");

    Ui.run(
        () -> {
          assertThat(page.labels())
              .doesNotContain("Id", "Files")
              .anyMatch(text -> text.contains("choose New"));
          page.click("New");
          page.enter("Files", "later/*.csv");
        });

    assertThat(Plans.parse(open.text()).plan().orElseThrow().datasets()).hasSize(1);
    assertThat(Ui.get(open.awaitAudit().session()::result).orElseThrow().plan())
        .isEqualTo("first try");
    open.run(ActionFactory.UNDO);
    open.run(ActionFactory.UNDO);
    assertThat(open.text()).isEmpty();
  }
}
