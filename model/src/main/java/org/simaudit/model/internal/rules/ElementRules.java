package org.simaudit.model.internal.rules;

import java.util.List;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.simaudit.model.internal.ecore.ConditionKind;
import org.simaudit.model.internal.ecore.Dataset;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.RemodelCondition;
import org.simaudit.model.internal.ecore.Source;
import org.simaudit.model.internal.xml.Vocabulary;

/** The rules that an element keeps or breaks by itself. */
final class ElementRules {
  private ElementRules() {}

  static void check(ElementCheck check) {
    Vocabulary.of(check.element())
        .attributes()
        .forEach((name, feature) -> attribute(check, name, feature));
    if (check.element() instanceof Plan plan) {
      threshold(check, plan);
      if (check.has("strict") && !plan.isSetStrict()) {
        check.reportUnknown(
            "bad-strict",
            "strict",
            check.shown("strict") + " is not valid.",
            List.of("true", "false"),
            "Write true or false.");
      }
    } else if (check.element() instanceof RemodelCondition condition) {
      condition(check, condition);
    } else if (check.element() instanceof Dataset) {
      dataset(check);
    } else if (check.element() instanceof Source) {
      SourceRules.check(check);
    }
  }

  private static void attribute(ElementCheck check, String name, EStructuralFeature feature) {
    if (feature.isRequired() && check.text(name).orElse("").isBlank()) {
      String example = feature.getEType() instanceof EEnum type ? choices(type) : "...";
      String wayOut = "Set " + name + "=\"" + example.replace(" or ", "\" or \"") + "\".";
      check.report("missing-attribute", name, check.tag() + " has no " + name + ". " + wayOut);
    } else if (feature.getEType() instanceof EEnum type
        && check.has(name)
        && !check.element().eIsSet(feature)) {
      String message = check.shown(name) + " is not valid.";
      check.reportUnknown(
          "bad-" + name, name, message, words(type), "Write " + choices(type) + ".");
    }
  }

  private static List<String> words(EEnum type) {
    return type.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
  }

  private static String choices(EEnum type) {
    return String.join(" or ", words(type));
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
          "The condition has no variable. Add one, or remove the condition.");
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

  private static void dataset(ElementCheck check) {
    check.parsed(
        "start",
        Values::instant,
        "bad-start",
        "Write a date such as 2024-03-31 or 2024-03-31T08:00.");
    for (String column : List.of("values", "units")) {
      if (check.has(column) && !check.has("names")) {
        check.report(
            "missing-names",
            column,
            check.shown(column)
                + " belongs to a long table. Set names to the column that names the series.");
      }
    }
    check.parsed(
        "where",
        Values::where,
        "bad-where",
        "Write name=value pairs with ; between them and each name once, such as \"a=3; b=x\".");
  }
}
