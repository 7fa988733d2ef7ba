package org.simaudit.ui.internal.editor.details;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.simaudit.engine.chart.Chart;
import org.simaudit.model.internal.rules.Attribute;
import org.simaudit.ui.internal.chart.ChartView;
import org.simaudit.ui.testing.Samples;
import org.simaudit.ui.testing.TestWorkspace;
import org.simaudit.ui.testing.Ui;
import org.simaudit.ui.testing.Wait;
import org.simaudit.ui.testing.Widgets;

class VariableDetailsTest {
  private static final String HOW = "Technique and Settings";
  private static final String PLAN =
      Samples.plan("results/*.csv")
          .replace(
              "  <comparison ",
              """
                <dataset id="desks" files="desks.csv"/>
                <dataset id="model" files="model.csv"/>
                <comparison\s""")
          .replace(
              "  </condition>",
              """
                  <variable id="desk" name="Desk {n}" comparison="close">
                    <system dataset="desks" series="desk_{n}"/>
                    <model dataset="model" series="d{n}"/>
                  </variable>
                </condition>""");

  @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

  private OpenPlan open(String text) throws Exception {
    OpenPlan plan = OpenPlan.of(workspace, text);
    plan.reveal("wait");
    return plan;
  }

  private static Text text(String section, String label) {
    return (Text) OpenPlan.section(section).labelled(label);
  }

  @Test
  void theVerdictFollowsAnOverrideThatIsNotSaved() throws Exception {
    OpenPlan plan = open(PLAN);
    plan.awaitWords("Mean wait fails");
    assertThat(Ui.get(() -> text(HOW, "relative").getMessage())).isEqualTo("0.1 (shared)");
    plan.enter(HOW, "relative", "2");
    plan.awaitWords("Mean wait passes");
    assertThat(plan.text()).contains("value=\"0.1\"", "value=\"2\"");
    plan.enter(HOW, "relative", "");
    plan.awaitWords("Mean wait fails");
    assertThat(plan.text()).isEqualTo(PLAN);
  }

  @Test
  void typingIsCheckedAtOnceAndOutlivesARefreshAndAnotherSelection() throws Exception {
    OpenPlan plan = open(PLAN);
    Ui.run(() -> text(HOW, "absolute").setText("-1"));
    plan.awaitWords("This must be a number of at least 0, not '-1'.");
    Ui.run(() -> text(HOW, "absolute").setText("7"));
    workspace.save(workspace.root().getProject("queue"), "results/run1.csv", Samples.GOOD);
    plan.awaitWords("Mean wait passes");
    assertThat(Ui.get(() -> text(HOW, "absolute").getText())).isEqualTo("7");
    plan.reveal("desk");
    assertThat(Ui.get(() -> text(HOW, "absolute").getText())).isEmpty();
    assertThat(plan.text()).containsSubsequence("id=\"wait\"", "value=\"7\"", "id=\"desk\"");
  }

  @Test
  void aFamilyShowsItsFailureFirstAndAnyOtherNodeOnRequest() throws Exception {
    OpenPlan plan = open(PLAN);
    plan.reveal("desk");
    plan.awaitWords("Desk 2 fails");
    plan.awaitWords("1 failed, 2 passed");
    Ui.run(() -> Widgets.ofWindow().enter("Showing", "Desk 3: passed"));
    plan.awaitWords("Desk 3 passes");
    Ui.run(() -> Ui.visible(VariableDetails.class).forEach(form -> form.showNode("desk[1]")));
    plan.awaitWords("Desk 1 passes");
  }

  @Test
  void anotherTechniqueBringsItsFieldsButNoValueOfAnotherMeaning() throws Exception {
    OpenPlan plan = open(PLAN);
    plan.enter(HOW, "Technique", "Root mean square error (rmse)");
    plan.awaitWords("Enter a number of at least 0.");
    plan.enter(HOW, "limit", "0.01");
    plan.enter(HOW, "Technique", "Nash-Sutcliffe efficiency (nse)");
    assertThat(Ui.get(() -> text(HOW, "limit").getText())).isEmpty();
    assertThat(Ui.get(() -> text(HOW, "limit").getMessage())).isEqualTo("0.5 (default)");
    assertThat(plan.text()).contains("name=\"Desk {n}\" comparison=\"close\"");
  }

  @Test
  void aChoiceIsPickedFromAList() throws Exception {
    OpenPlan plan = open(PLAN);
    plan.enter(HOW, "Technique", "Equal spread (variance)");
    plan.awaitWords("Brown-Forsythe test takes at least 5 numbers a side");
    plan.enter(HOW, "method", "f");
    plan.awaitWords("(F test; ");
    assertThat(plan.text()).contains("<parameter name=\"method\" value=\"f\"/>");
  }

  @Test
  void severalSourcesAreAddedLabelledAndRemovedInPairs() throws Exception {
    OpenPlan plan = open(PLAN);
    plan.enter(HOW, "Technique", "Hotelling's T² test (hotelling)");
    String before = plan.text();
    Ui.run(() -> OpenPlan.section("Name and Data"));
    for (String role : List.of("System", "Model")) {
      plan.click("Add " + role);
      plan.enter(role + " 2", "Series", "wait");
      plan.enter(role + " 2", "Label", "R&D");
    }
    plan.awaitWords("Hotelling's T² on 1 variable");
    assertThat(Ui.get(() -> Ui.visible(Section.class).map(Section::getText).toList()))
        .containsSubsequence("System 1", "Model 1", "System 2", "Model 2");
    assertThat(plan.text()).containsSubsequence("<system", "R&amp;D", "<model", "R&amp;D");

    plan.click("Remove System 2");
    plan.awaitWords("1 system source and 2 model sources");
    plan.click("Remove Model 2");
    assertThat(plan.text()).isEqualTo(before);
  }

  @Test
  void aSourceBecomesAnExactValueInOneStep() throws Exception {
    OpenPlan plan = open(PLAN);
    plan.enter("System", "Dataset", SourcePane.EXACT);
    plan.awaitWords("No verdict yet.");
    plan.enter("System", "Value", "8");
    plan.awaitWords("Mean wait passes");
    assertThat(plan.text()).contains("<system value=\"8\"/>");
    plan.undo();
    plan.undo();
    assertThat(plan.text()).isEqualTo(PLAN);
    assertThat(Ui.get(() -> text("System", "Series").getText())).isEqualTo("wait");
  }

  @Test
  void thePreviewShowsTheSeriesOrSaysWhyNot() throws Exception {
    OpenPlan plan = open(PLAN);
    Wait.untilAsserted(
        () ->
            assertThat(
                    Ui.get(
                        () ->
                            OpenPlan.section("Model").all(ChartView.class).stream()
                                .flatMap(view -> view.charts().stream())
                                .map(Chart::description)
                                .toList()))
                .containsExactly("3 values from 7 to 9."));
    plan.enter("Model", "Series", "wiat");
    plan.awaitWords("The dataset has no series 'wiat'.");
    assertThat(Ui.get(() -> OpenPlan.section("Model").all(ChartView.class))).isEmpty();
  }

  @Test
  void thePreviewOfOneValueARunGivesTheirRange() throws Exception {
    OpenPlan plan = open(PLAN);
    IProject project = workspace.root().getProject("queue");
    workspace.write(project, "results/run1.csv", "wait\n8\n");
    workspace.save(project, "results/run2.csv", "wait\n9.5\n");
    plan.awaitWords("One value a run: 8 to 9.5 in 2 runs.");
  }

  @Test
  void offersFamiliesOnlyToAVariableWithAPlaceholder() {
    List<String> names = List.of("d1.x2", "d2.x2", "wait");
    assertThat(new SeriesNames(names, List.of()).offers()).isEqualTo(names);
    assertThat(new SeriesNames(names, List.of("n")).offers())
        .containsExactly("d{n}.x2", "d1.x2", "d2.x2", "wait");
  }

  @Test
  void foldedOptionsShowThoseThatAreSet() throws Exception {
    OpenPlan plan =
        open(PLAN.replace("\"runs\" series=\"wait\"", "\"runs\" series=\"wait\" warmup=\"x\""));
    assertThat(Ui.get(() -> OpenPlan.section("Model").labels()))
        .contains("Warm-up")
        .doesNotContain("Scale");
    Ui.run(() -> OpenPlan.section("Model").unfold("Options"));
    Ui.run(
        () ->
            Attribute.OF_SOURCE.forEach(
                each ->
                    assertThat(OpenPlan.section("Model").labelled(each.label()).getToolTipText())
                        .startsWith(each.help())));
    plan.enter("Model", "Warm-up", "");
    plan.enter("Model", "Scale", "0.5");
    plan.awaitWords("Mean wait passes");
    plan.enter("Model", "Interpolation", "hold");
    assertThat(plan.text()).contains("scale=\"0.5\" interpolation=\"hold\"");
  }

  @Test
  void aWaiverIsTypedBesideItsReasonAndAMisspeltOneIsAnError() throws Exception {
    OpenPlan plan = open(PLAN);
    Ui.run(() -> OpenPlan.section("Notes and Options").unfold("Groups, pairs and waivers"));
    plan.enter("Notes and Options", "Waived checks", "coverage; tredn");
    plan.awaitWords("Did you mean 'trend'?");
    plan.enter("Notes and Options", "Waived checks", "coverage");
    plan.awaitWords("Mean wait fails");
    assertThat(plan.text()).contains("comparison=\"close\" allow=\"coverage\"");
  }

  @Test
  void mendsSourcesAndParametersThatTheTechniqueDoesNotTake() throws Exception {
    OpenPlan plan =
        open(
            PLAN.replace("<model dataset=\"runs\"", "<input dataset=\"runs\"")
                .replace(
                    "<system dataset=\"observed\"",
                    "<parameter name=\"odd\" value=\"1\"/>\n      <system dataset=\"observed\""));
    plan.awaitWords("The technique needs 1 model source.");
    plan.click("Remove Input");
    plan.click("Add Model");
    plan.enter("Model", "Dataset", "runs");
    plan.enter("Model", "Series", "wait");
    Ui.run(() -> OpenPlan.section(HOW).click("Remove Unknown"));
    assertThat(plan.text()).isEqualTo(PLAN);
  }
}
