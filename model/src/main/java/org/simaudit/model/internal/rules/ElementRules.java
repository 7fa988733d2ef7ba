package org.simaudit.model.internal.rules;

import java.util.List;
import java.util.stream.Stream;
import org.simaudit.model.internal.ModelError;
import org.simaudit.model.internal.ecore.ConditionKind;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.RemodelCondition;
import org.simaudit.model.internal.ecore.Source;
import org.simaudit.model.internal.xml.Vocabulary;

/** The rules that an element keeps or breaks by itself. */
final class ElementRules {
  private ElementRules() {}

  static void check(ElementCheck check) {
    Attribute.all(check.element().eClass()).forEach(attribute -> declared(check, attribute));
    if (check.element() instanceof Plan plan) {
      threshold(check, plan);
    } else if (check.element() instanceof RemodelCondition condition) {
      condition(check, condition);
    } else if (check.element() instanceof Source) {
      SourceRules.check(check);
    } else if (check.element() instanceof MonitoringVariable variable) {
      variable(check, variable);
    }
  }

  private static void variable(ElementCheck check, MonitoringVariable variable) {
    if (check.number("modulo").orElse(1.0) <= 0) {
      check.report(
          "bad-modulo",
          "modulo",
          check.shown("modulo") + " is no circle. Write its length, such as 360.");
    }
    if (check.has("over")) {
      String slot = "{" + check.text("over").orElseThrow().strip() + "}";
      boolean everywhere =
          Stream.of(variable.getSystems(), variable.getModels(), variable.getInputs())
              .flatMap(List::stream)
              .filter(source -> source.getDataset() != null)
              .allMatch(source -> (source.getSeries() + " " + source.getFormula()).contains(slot));
      if (!everywhere || check.text("name").orElse("").contains(slot)) {
        check.report(
            "bad-over",
            "over",
            check.shown("over")
                + " needs "
                + slot
                + " in the series of every source, and not in the variable's name.");
      }
    }
  }

  /** The rules that follow from an attribute's declaration. */
  private static void declared(ElementCheck check, Attribute attribute) {
    String name = attribute.name();
    boolean required = Vocabulary.of(check.element()).attributes().get(name).isRequired();
    // A program may push a dataset's observations, so it needs no files.
    if (required
        && (check.inFile() || !name.equals("files"))
        && check.text(name).orElse("").isBlank()) {
      String example =
          attribute.offers().isEmpty() ? "..." : String.join("\" or \"", attribute.offers());
      String wayOut = "Set " + name + "=\"" + example + "\".";
      check.report("missing-attribute", name, check.tag() + " has no " + name + ". " + wayOut);
    } else if (check.has(name)) {
      given(check, attribute);
    }
  }

  private static void given(ElementCheck check, Attribute attribute) {
    String name = attribute.name();
    if (attribute.group() == Attribute.Group.SERIES && SourceRules.isValue(check)) {
      check.report(
          "option-on-value",
          name,
          check.shown(name) + " applies to a series, and this source is one value. Remove it.");
      return;
    }
    if (!attribute.accepts(check.text(name).orElseThrow())) {
      String cause = check.shown(name) + " is not valid.";
      // A percentile that is nearly spelt like another is no slip of the keyboard.
      List<String> words =
          attribute.offers().stream().filter(word -> !word.matches(".*\\d.*")).toList();
      check.reportUnknown(attribute.code(), name, cause, words, attribute.wayOut());
    }
    attribute
        .needs()
        .filter(other -> !check.has(other))
        .ifPresent(
            other ->
                check.report(
                    "missing-" + other,
                    name,
                    check.shown(name)
                        + " means nothing without "
                        + other
                        + ". Set that too, or remove it."));
    attribute
        .excludes()
        .filter(check::has)
        .ifPresent(
            other ->
                check.report(
                    other + "-and-" + name,
                    name,
                    check.tag() + " has both " + other + " and " + name + ". Keep one of them."));
  }

  private static void threshold(ElementCheck check, Plan plan) {
    if (check.number("threshold").orElse(0.0) < 0) {
      check.report(
          "negative-threshold",
          "threshold",
          check.shown("threshold") + " is negative, so no model could pass. Write 0 or more.");
    }
    if (!check.has("threshold")
        && plan.getConditions().stream().anyMatch(each -> each.getType() == ConditionKind.AND)) {
      check.report(
          "missing-threshold",
          "threshold",
          "The plan has an AND condition but no threshold. Set threshold on <plan> to the total"
              + " weight of failures that you tolerate.");
    }
  }

  private static void condition(ElementCheck check, RemodelCondition condition) {
    if (condition.getVariables().isEmpty()) {
      check.report(
          "empty-condition",
          "",
          "The condition "
              + ModelError.quote(check.text("name").orElse(""))
              + " has no variable. Add one, or remove it.");
    }
    if (condition.getType() == ConditionKind.AND) {
      weight(check);
    } else if (condition.isSetType() && check.has("weight")) {
      check.report(
          "unexpected-weight",
          "weight",
          "An OR condition takes no weight, since one failure is enough. Remove the weight, or"
              + " make the type AND.");
    }
  }

  private static void weight(ElementCheck check) {
    if (!check.has("weight")) {
      check.report(
          "missing-weight",
          "weight",
          "The AND condition has no weight. Set weight to what each failing variable adds towards"
              + " the threshold.");
    } else if (check.number("weight").orElse(1.0) <= 0) {
      check.report(
          "bad-weight",
          "weight",
          check.shown("weight") + " would hide every failure. Write a number above 0.");
    }
  }
}
