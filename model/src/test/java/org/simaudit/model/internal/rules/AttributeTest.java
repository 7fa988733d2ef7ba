package org.simaudit.model.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.simaudit.model.LoadedPlan;
import org.simaudit.model.PlanProblem;
import org.simaudit.model.Sample;
import org.simaudit.model.VariableSpec;
import org.simaudit.model.internal.PlanDocument;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.PlanPackage;
import org.simaudit.model.internal.ecore.Source;

/** An attribute is declared once, and the rest follows. */
class AttributeTest {
  private static final Map<String, List<Attribute>> TABLES =
      Map.of(
          "the plan", Attribute.OF_PLAN,
          "a variable", Attribute.OF_VARIABLE,
          "a dataset", Attribute.OF_DATASET,
          "a source", Attribute.OF_SOURCE);
  private static final EClass SOURCE =
      widened(
          PlanPackage.Literals.SOURCE,
          "timeLag",
          Map.of("group", "series", "kind", "period", "excludes", "warmup"));
  private static final EClass VARIABLE =
      widened(
          PlanPackage.Literals.MONITORING_VARIABLE,
          "circle",
          Map.of("group", "audit", "kind", "number"));

  @Test
  void theTablesOfTheManualAreCurrent() throws IOException {
    Path file = Path.of("../docs/plan.md");
    String page = Files.readString(file).replace("\r\n", "\n");
    String current = page;
    for (Map.Entry<String, List<Attribute>> table : TABLES.entrySet()) {
      String head = "| On " + table.getKey() + " | Meaning |\n|---|---|\n";
      assertThat(page).containsOnlyOnce(head);
      current =
          current.replaceFirst(
              Pattern.quote(head) + "(\\|.*\n)*",
              Matcher.quoteReplacement(head + rows(table.getValue())));
    }
    if (Boolean.getBoolean("simaudit.rewriteDocs")) {
      Files.writeString(file, current);
    }
    assertThat(Files.readString(file))
        .as("Run this test with -Dsimaudit.rewriteDocs=true")
        .isEqualToNormalizingNewlines(current);
  }

  @Test
  void noDeclarationHasADetailThatNothingReads() {
    List<String> details =
        List.of("group", "kind", "offers", "label", "unset", "manual", "flag", "needs", "excludes");
    for (var type : PlanPackage.eINSTANCE.getEClassifiers()) {
      if (type instanceof EClass element) {
        element.getEAttributes().stream()
            .flatMap(each -> Stream.ofNullable(each.getEAnnotation(Attribute.ANNOTATION)))
            .forEach(declared -> assertThat(declared.getDetails().keySet()).isSubsetOf(details));
        List<Attribute> all = Attribute.all(element);
        assertThat(
                all.stream()
                    .flatMap(
                        each -> Stream.concat(each.needs().stream(), each.excludes().stream())))
            .isSubsetOf(all.stream().map(Attribute::name).toList());
        all.forEach(each -> assertThat(each.offers()).allMatch(each::accepts));
      }
    }
  }

  @Test
  void aNewAttributeReachesTheRecordsWithNoOtherChange() {
    LoadedPlan loaded = load("360", Map.of("series", "w", "timeLag", "1h", "scale", "2"));

    assertThat(loaded.problems()).isEmpty();
    VariableSpec variable = loaded.plan().orElseThrow().conditions().get(0).variables().get(1);
    assertThat(variable.options()).isEqualTo(Map.of("circle", "360"));
    assertThat(variable.sources().get(0).options()).isEqualTo(Map.of("timeLag", "1h"));
    assertThat(SourceText.of(variable.sources().get(0).withLabel("x"), Double::toString))
        .contains(Map.entry("timeLag", "1h"), Map.entry("scale", "2.0"));
  }

  @Test
  void aNewAttributeIsChecked() {
    assertThat(load("round", Map.of("series", "w", "timeLag", "soon", "warmup", "1")).problems())
        .extracting(PlanProblem::code)
        .containsExactly("bad-number", "bad-timeLag", "warmup-and-timeLag");
    assertThat(load("360", Map.of("value", "1", "timeLag", "1h")).problems())
        .extracting(PlanProblem::code)
        .containsExactly("option-on-value");
  }

  @Test
  void aNewAttributeHasARowAFlagAndALabel() {
    List<Attribute> options = Attribute.options(SOURCE);

    assertThat(rows(options)).endsWith("| `timeLag` | Means `this`. |\n");
    assertThat(options)
        .last()
        .extracting(Attribute::flag, Attribute::label, Attribute::help)
        .containsExactly("time-lag", "TimeLag", "Means this.");
  }

  private static String rows(List<Attribute> options) {
    return options.stream()
        .map(
            each ->
                "| `"
                    + each.name()
                    + "` | "
                    + (each.documentation() + " " + each.manual()).strip()
                    + " |\n")
        .collect(Collectors.joining());
  }

  /** The sample plan with one more variable, which has one source. */
  private static LoadedPlan load(String circle, Map<String, String> source) {
    Plan plan = PlanDocument.parse(Sample.TEXT).plan().orElseThrow();
    MonitoringVariable variable =
        (MonitoringVariable) create(VARIABLE, Map.of("id", "new", "name", "New", "circle", circle));
    variable.setComparison(plan.getComparisons().get(0));
    variable.getModels().add((Source) create(SOURCE, source));
    if (source.containsKey("series")) {
      variable.getModels().get(0).setDataset(plan.getDatasets().get(0));
    }
    plan.getConditions().get(0).getVariables().add(variable);
    return PlanDocument.of(plan).loaded();
  }

  private static EObject create(EClass type, Map<String, String> attributes) {
    EObject element = EcoreUtil.create(type);
    attributes.forEach((name, text) -> element.eSet(type.getEStructuralFeature(name), text));
    return element;
  }

  /** The class as it would be with one more declaration in the Ecore file. */
  private static EClass widened(EClass base, String name, Map<String, String> details) {
    EAttribute attribute = EcoreFactory.eINSTANCE.createEAttribute();
    attribute.setName(name);
    attribute.setEType(EcorePackage.Literals.ESTRING);
    EcoreUtil.setDocumentation(attribute, "Means `this`.");
    details.forEach(
        (key, value) -> EcoreUtil.setAnnotation(attribute, Attribute.ANNOTATION, key, value));
    EClass type = EcoreFactory.eINSTANCE.createEClass();
    type.setName(base.getName());
    type.getESuperTypes().add(base);
    type.getEStructuralFeatures().add(attribute);
    EcoreFactory.eINSTANCE.createEPackage().getEClassifiers().add(type);
    return type;
  }
}
