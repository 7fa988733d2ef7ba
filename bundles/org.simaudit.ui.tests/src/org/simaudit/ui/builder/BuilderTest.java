package org.simaudit.ui.builder;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.simaudit.builder.internal.AuditNature;
import org.simaudit.builder.internal.markers.AuditMarkers;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.PlanVerdict;
import org.simaudit.engine.Remedy;
import org.simaudit.ui.testing.Problems;
import org.simaudit.ui.testing.Samples;
import org.simaudit.ui.testing.TestWorkspace;
import org.simaudit.ui.testing.Wait;

class BuilderTest {
  @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

  private IFile plan;
  private IProject project;

  @BeforeEach
  void failingPlan() throws Exception {
    plan = workspace.failingPlan();
    project = plan.getProject();
    workspace.takeAudited();
  }

  @Test
  void aFailingVariableIsMarkedAtItsTag() throws Exception {
    IMarker marker = Problems.only(plan);
    assertThat(Problems.message(marker)).startsWith("Mean wait: ").contains("too high");
    assertThat(marker.getAttribute(IMarker.LINE_NUMBER)).isEqualTo(Samples.VARIABLE_LINE);
    assertThat(marker.getAttribute(IMarker.CHAR_START))
        .isEqualTo(Samples.plan("results/*.csv").indexOf("<variable"));
    assertThat(AuditMarkers.text(marker, AuditMarkers.VARIABLE)).contains("wait");
    assertThat(AuditMarkers.plans(marker)).containsExactly(plan);
    assertThat(marker.isSubtypeOf(IMarker.PROBLEM)).isTrue();
  }

  @Test
  void aPlanEditMovesTheMarkerAndClearsIt() throws Exception {
    IMarker marker = Problems.only(plan);
    edit("<condition", "\n\n<condition");
    assertThat(Problems.only(plan)).isEqualTo(marker);
    assertThat(marker.getAttribute(IMarker.LINE_NUMBER)).isEqualTo(Samples.VARIABLE_LINE + 2);
    edit("0.1", "2");
    assertThat(Problems.kinds(project)).isEmpty();
  }

  @Test
  void aDataEditRewordsTheMarkerAndClearsIt() throws Exception {
    IMarker marker = Problems.only(plan);
    workspace.save(project, "results/run1.csv", Samples.waits(2));
    assertThat(Problems.only(plan)).isEqualTo(marker);
    assertThat(Problems.message(marker)).contains("too low");
    workspace.save(project, "results/run1.csv", Samples.GOOD);
    assertThat(Problems.kinds(project)).isEmpty();
    assertThat(workspace.takeAudited()).containsExactly(plan, plan);
    assertThat(workspace.audits().latest(plan).map(AuditResult::verdict))
        .contains(PlanVerdict.VALID);
    assertThat(workspace.audits().previous(plan).map(AuditResult::verdict))
        .contains(PlanVerdict.INVALID);
  }

  @Test
  void replicationsCountAsTheyComeAndGo() throws Exception {
    IFile second = workspace.save(project, "results/run2.csv", Samples.waits(0));
    assertThat(Problems.kinds(plan)).isEmpty();
    second.delete(true, null);
    Problems.await(plan, "error fail");
    project.getFolder("results").delete(true, null);
    Problems.await(plan, "warning undecided");
    assertThat(Problems.message(Problems.only(plan))).contains("results/*.csv");
  }

  @Test
  void anUnrelatedSaveAuditsNothing() throws Exception {
    IMarker marker = Problems.only(plan);
    workspace.save(project, "notes.txt", "Rerun on Monday.");
    workspace.save(project, "results/run1.log", "done");
    project.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
    assertThat(workspace.takeAudited()).isEmpty();
    assertThat(Problems.only(plan)).isEqualTo(marker);
  }

  @Test
  void onlyThePlanWhoseDataChangedIsAudited() throws Exception {
    IFile other = workspace.save(project, "other.simaudit", Samples.plan("other.csv"));
    workspace.takeAudited();
    workspace.save(project, "other.csv", Samples.BAD);
    assertThat(workspace.takeAudited()).containsExactly(other);
  }

  @Test
  void cleanRemovesOurMarkersAndABuildBringsThemBack() throws Exception {
    workspace.setAutoBuilding(false);
    IMarker foreign = plan.createMarker(IMarker.PROBLEM);
    project.build(IncrementalProjectBuilder.CLEAN_BUILD, null);
    workspace.settle();
    assertThat(Problems.kinds(project)).isEmpty();
    assertThat(workspace.audits().latest(plan)).isEmpty();
    assertThat(foreign.exists()).isTrue();
    project.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
    assertThat(Problems.kinds(plan)).containsExactly("error fail");
  }

  @Test
  void removingTheNatureRemovesMarkersAndBuilder() throws Exception {
    AuditNature.set(project, false, null);
    Problems.await(project);
    assertThat(project.getDescription().getBuildSpec()).isEmpty();
    AuditNature.set(project, true, null);
    Problems.await(plan, "error fail");
  }

  @Test
  void aFailingAndNodeIsAnErrorOnlyBeyondTheThreshold() throws Exception {
    String weighted = Samples.plan("results/*.csv").replace("\"OR\"", "\"AND\" weight=\"0.3\"");
    workspace.save(project, plan.getName(), weighted.replace("<plan ", "<plan threshold=\"0.3\" "));
    assertThat(Problems.kinds(plan))
        .containsExactlyInAnyOrder("warning fail", "warning unreachable-threshold");
    workspace.save(project, plan.getName(), weighted.replace("<plan ", "<plan threshold=\"0.2\" "));
    assertThat(Problems.kinds(plan)).containsExactly("error fail");
  }

  @Test
  void aBrokenPlanIsAnError() throws Exception {
    edit("</condition>", "");
    assertThat(Problems.kinds(plan))
        .singleElement()
        .asString()
        .startsWith("error")
        .isNotEqualTo("error fail");
  }

  @Test
  void aMisspeltSeriesCarriesItsRemedy() throws Exception {
    edit("\"runs\" series=\"wait\"", "\"runs\" series=\"wiat\"");
    assertThat(AuditMarkers.remedies(Problems.only(plan)))
        .contains(new Remedy.UseSeries(1, "wait"));
  }

  @Test
  void aReopenedProjectCatchesUpWithItsData() throws Exception {
    Path results = workspace.onDisk(project).resolve("results/run1.csv");
    IMarker marker = Problems.only(plan);
    project.close(null);
    workspace.settle();
    Files.writeString(results, Samples.waits(2));
    project.open(null);
    Wait.untilAsserted(() -> assertThat(Problems.message(marker)).contains("too low"));
  }

  @Test
  void unsavedTextIsAuditedWithoutTouchingTheMarkers() throws Exception {
    String text = Samples.plan("results/*.csv").replace("0.1", "2");
    AuditRequest request = workspace.audits().request(plan, text).orElseThrow();
    assertThat(workspace.audits().auditor().audit(request).verdict()).isEqualTo(PlanVerdict.VALID);
    assertThat(Problems.kinds(plan)).containsExactly("error fail");
  }

  private void edit(String from, String to) throws Exception {
    workspace.save(project, plan.getName(), Samples.plan("results/*.csv").replace(from, to));
  }
}
