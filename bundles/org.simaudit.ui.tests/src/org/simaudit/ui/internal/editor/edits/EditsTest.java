package org.simaudit.ui.internal.editor.edits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Path;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.model.internal.ModelError;
import org.simaudit.model.internal.PlanDocument;
import org.simaudit.model.internal.ecore.Comparison;
import org.simaudit.model.internal.ecore.ConditionKind;
import org.simaudit.model.internal.ecore.Dataset;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.RemodelCondition;

/** The commands on the model alone. Each one that a test runs is also undone and redone. */
class EditsTest {
  private static final IPath FILE = new Path("/plans/bank.simaudit");
  private static final TreePosition END = TreePosition.after(List.of());
  private static final String EMPTY = "<plan xmlns=\"urn:simaudit:plan:1\" name=\"New\"/>";
  private static final String BANK =
      """
      <plan xmlns="urn:simaudit:plan:1" name="Bank" threshold="0.5">
        <dataset id="observed" files="observed.csv"/>
        <dataset id="runs" files="results/*.csv"/>
        <dataset id="spare" files="spare.csv"/>
        <comparison id="close" technique="inspection">
          <parameter name="relative" value="0.1"/>
        </comparison>
        <condition name="Waiting" type="OR">
          <!-- Staffing rests on this. -->
          <variable id="a" name="A" comparison="close">
            <system dataset="observed" series="a" scale="60"/>
            <model dataset="runs" series="a"/>
          </variable>
          <variable id="b" name="B" comparison="close">
            <system value="1"/>
            <model dataset="runs" series="b"/>
          </variable>
        </condition>
        <condition name="Desks" type="AND" weight="0.3">
          <variable id="c" name="C {n}" comparison="close">
            <system dataset="observed" series="c{n}"/>
            <model dataset="runs" series="c{n}"/>
          </variable>
        </condition>
      </plan>
      """;

  private final Plan plan = parse(BANK);
  private final RemodelCondition waiting = plan.getConditions().get(0);
  private final RemodelCondition desks = plan.getConditions().get(1);
  private final MonitoringVariable a = waiting.getVariables().get(0);
  private final MonitoringVariable b = waiting.getVariables().get(1);
  private final MonitoringVariable c = desks.getVariables().get(0);

  @Test
  void aNewVariableLeavesItsNeighboursSeriesAndScaleBehind() {
    run(plan, AddCommands.variable(plan, TreePosition.after(List.of(a))), "Add Variable");
    run(plan, AddCommands.condition(plan, END), "Add Condition");

    assertThat(outline(plan))
        .isEqualTo("Waiting[a, variable, b] Desks[c] New condition[variable-2]");
    assertThat(waiting.getVariables().get(1).getSystems().get(0).getScale()).isNull();
    assertThat(PlanDocument.parse(text(plan)).findings().stream().map(ModelError::code))
        .hasSize(4)
        .containsOnly("incomplete-source");
  }

  @Test
  void theFirstVariableOfAPlanLacksOnlyItsSeries() {
    Plan empty = parse(EMPTY);
    run(empty, AddCommands.variable(empty, END), "Add Variable");

    assertThat(PlanDocument.parse(text(empty)).findings().stream().map(ModelError::code))
        .containsExactly("incomplete-source", "incomplete-source");
  }

  @Test
  void duplicatesStayInTheirConditionsAndKeepTheirComments() {
    run(plan, Paste.duplicate(plan, FILE, List.of(c, a)), "Duplicate 2 Variables");

    assertThat(outline(plan)).isEqualTo("Waiting[a, a-2, b] Desks[c, c-2]");
    assertThat(text(plan).split("Staffing rests")).hasSize(3);
    assertThat(plan.getDatasets()).hasSize(3);
    assertValid(plan);
  }

  @Test
  void aBlockShiftsUntilItMeetsTheEndOfItsCondition() {
    assertThat(ArrangeCommands.canShift(plan, List.of(a, b), false)).isFalse();
    assertThat(ArrangeCommands.canShift(plan, List.of(c), true)).isFalse();
    run(plan, ArrangeCommands.shift(plan, List.of(b, desks), true), "Move 2 Elements Up");

    assertThat(outline(plan)).isEqualTo("Desks[c] Waiting[b, a]");
  }

  @Test
  void variablesMoveBetweenConditionsButNotOntoThemselves() {
    TreePosition beforeC = new TreePosition(Optional.of(c), true);
    assertThat(ArrangeCommands.canMove(plan, List.of(desks), beforeC)).isFalse();
    run(plan, ArrangeCommands.move(plan, List.of(b), beforeC), "Move Variable");

    assertThat(outline(plan)).isEqualTo("Waiting[a] Desks[b, c]");
  }

  @Test
  void pastingElsewhereBringsWhatIsNeededWithItsPathsRight() {
    Plan other = parse(EMPTY);
    IPath file = new Path("/plans/deep/other.simaudit");
    PlanExcerpt excerpt = PlanExcerpt.of(plan, FILE, List.of(desks));
    run(other, Paste.into(other, file, excerpt, END), "Paste Condition");
    run(other, Paste.into(other, file, excerpt, END), "Paste Condition");

    assertThat(outline(other)).isEqualTo("Desks[c] Desks (2)[c-2]");
    assertThat(other.getDatasets().stream().map(Dataset::getFiles))
        .containsExactly("../observed.csv", "../results/*.csv");
    assertThat(other.getThreshold()).isEqualTo("0");
    assertValid(other);
  }

  @Test
  void aPastedVariableNeverTakesALooserComparisonOfTheSameId() {
    Plan other = parse(BANK.replace("0.1", "0.9"));
    TreePosition spot = TreePosition.after(other.getConditions());
    IPath file = new Path("/plans/other.simaudit");
    run(
        other,
        Paste.into(other, file, PlanExcerpt.of(plan, FILE, List.of(a)), spot),
        "Paste Variable");

    Comparison brought = other.getConditions().get(1).getVariables().get(1).getComparison();
    assertThat(TechniqueCommands.values(brought.getParameters())).containsEntry("relative", "0.1");
    assertThat(other.getDatasets()).hasSize(3);
    assertValid(other);
  }

  @Test
  void pastingSuitsAPlanWithAPrefixOrOtherLineBreaks() {
    PlanExcerpt excerpt = PlanExcerpt.of(plan, FILE, List.of(waiting));
    Plan prefixed = parse("<s:plan xmlns:s=\"urn:simaudit:plan:1\" name=\"P\"/>");
    Plan windows = parse(BANK.replace("\n", "\r\n"));
    for (Plan other : List.of(prefixed, windows)) {
      run(other, Paste.into(other, FILE, excerpt, END), "Paste Condition");
      assertValid(other);
    }
    assertThat(text(windows).replace("\r\n", "")).doesNotContain("\n");
  }

  @Test
  void bareTextIsPastedAndOtherTextIsNot() {
    String bare = BANK.substring(BANK.indexOf("<!--"), BANK.indexOf("<variable id=\"b\""));
    PlanExcerpt excerpt = PlanExcerpt.read(bare, plan).orElseThrow();
    run(
        plan,
        Paste.into(plan, FILE, excerpt, TreePosition.after(List.of(desks))),
        "Paste Variable");

    assertThat(outline(plan)).isEqualTo("Waiting[a, b] Desks[c, a-2]");
    assertValid(plan);
    for (String junk : List.of("", "wait,4", EMPTY, bare.replace("<model", "<modle"))) {
      assertThat(PlanExcerpt.read(junk, plan)).isEmpty();
    }
  }

  @Test
  void aTypeComesWithWhatItNeeds() {
    run(plan, ConditionCommands.setType(desks, ConditionKind.OR), "Change Condition to OR");
    plan.setThreshold(null);
    assertValid(plan);
    run(plan, ConditionCommands.setType(waiting, ConditionKind.AND), "Change Condition to AND");

    assertThat(plan.getThreshold()).isEqualTo("0");
    assertValid(plan);
  }

  @Test
  void manyVariablesShareOneNewComparison() {
    Declaration welch = Techniques.named("welch").orElseThrow();
    run(plan, TechniqueCommands.switchAll(List.of(a, c), welch), "Change Technique of 2 Variables");

    assertThat(Stream.of(a, b, c).map(each -> each.getComparison().getId()))
        .containsExactly("welch", "close", "welch");
  }

  @Test
  void aLimitOnAnErrorNeverBecomesOneOnAnEfficiency() {
    Declaration nse = Techniques.named("nse").orElseThrow();
    new Edit(
            "Set up",
            edit -> {
              a.setComparison(
                  TechniqueCommands.addComparison(edit, plan, "rmse", Map.of("limit", "0.01")));
            })
        .execute();
    run(plan, TechniqueCommands.switchAll(List.of(a), nse), "Change Technique of Variable");

    assertThat(a.getComparison().getTechnique()).isEqualTo("nse");
    assertThat(a.getComparison().getParameters()).isEmpty();
    assertThat(a.getParameters()).isEmpty();
  }

  @Test
  void anySequenceOfCommandsLoadsAndUndoesToTheSameText() {
    Random random = new Random(3);
    List<Command> history = new ArrayList<>();
    for (int step = 0; step < 150; step++) {
      Command command = any(random);
      command.execute();
      history.add(0, command);
      assertThat(PlanDocument.parse(text(plan)).findings().stream().map(ModelError::code))
          .isSubsetOf("empty-condition", "incomplete-source");
    }
    history.forEach(Command::undo);

    assertThat(text(plan)).isEqualTo(BANK);
  }

  private Command any(Random random) {
    List<EObject> all = new ArrayList<>(plan.getConditions());
    all.addAll(Elements.variables(plan.getConditions()));
    Collections.shuffle(all, random);
    if (all.size() < 4) {
      return AddCommands.condition(plan, END);
    }
    List<EObject> some = all.subList(1, 2 + random.nextInt(2));
    TreePosition spot = new TreePosition(Optional.of(all.get(0)), random.nextBoolean());
    return switch (all.size() > 30 ? 0 : random.nextInt(5)) {
      case 0 -> ArrangeCommands.remove("Delete", plan, some);
      case 1 -> Paste.duplicate(plan, FILE, some);
      case 2 -> Paste.into(plan, FILE, PlanExcerpt.of(plan, FILE, some), spot);
      case 3 -> ArrangeCommands.shift(plan, some, random.nextBoolean());
      default ->
          ArrangeCommands.canMove(plan, some, spot)
              ? ArrangeCommands.move(plan, some, spot)
              : AddCommands.variable(plan, spot);
    };
  }

  private static void run(Plan plan, Command command, String label) {
    assertThat(command.getLabel()).isEqualTo(label);
    String before = text(plan);
    command.execute();
    String after = text(plan);
    command.undo();
    assertThat(text(plan)).isEqualTo(before);
    command.redo();
    assertThat(text(plan)).isEqualTo(after);
  }

  private static void assertValid(Plan plan) {
    assertThat(PlanDocument.parse(text(plan)).loaded().problems()).isEmpty();
  }

  private static String outline(Plan plan) {
    return plan.getConditions().stream()
        .map(
            each ->
                each.getName()
                    + each.getVariables().stream().map(MonitoringVariable::getId).toList())
        .collect(Collectors.joining(" "));
  }

  private static Plan parse(String text) {
    return PlanDocument.parse(text).plan().orElseThrow();
  }

  private static String text(Plan plan) {
    return PlanDocument.of(plan).toText();
  }
}
