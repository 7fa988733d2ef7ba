package org.simaudit.model.internal.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.simaudit.model.internal.ModelError;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Parameter;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.RemodelCondition;
import org.simaudit.model.internal.ecore.Source;
import org.simaudit.model.internal.xml.SourceMarkup;
import org.simaudit.model.internal.xml.Vocabulary;

/** The rules on ids, names and references, for one pass over one plan. */
final class NameRules {
  /**
   * EMF would read an id with one of these as a list, a type, a path or a place in another file.
   */
  private static final Pattern NOT_IN_ID = Pattern.compile("[\\s:/#]");

  private static final int MOST_LISTED = 8;

  private final Set<String> datasets;
  private final Set<String> comparisons;
  private final Map<Object, Map<String, EObject>> taken = new HashMap<>();

  NameRules(Plan plan) {
    datasets = ids(plan.getDatasets());
    comparisons = ids(plan.getComparisons());
  }

  void check(ElementCheck check) {
    EObject element = check.element();
    if (element.eClass().getEIDAttribute() != null) {
      id(check);
    }
    if (element instanceof MonitoringVariable) {
      unique(check, element.eClass(), "name", "duplicate-name", "Rename one of them.");
      check
          .text("comparison")
          .filter(id -> !id.isBlank())
          .ifPresent(id -> reference(check, "comparison", id, comparisons));
    } else if (element instanceof RemodelCondition) {
      unique(check, element.eClass(), "name", "duplicate-name", "Rename one of them.");
    } else if (element instanceof Parameter) {
      String wayOut = "Do not set " + ModelError.quote(check.text("name").orElse("")) + " twice.";
      unique(check, element.eContainer(), "name", "duplicate-parameter", wayOut);
    } else if (element instanceof Source) {
      check.text("dataset").ifPresent(id -> reference(check, "dataset", id, datasets));
    }
  }

  private void id(ElementCheck check) {
    // Only XML has one scope for the ids of all kinds, and limits their characters.
    Object scope = check.inFile() ? "id" : List.of("id", check.element().eClass());
    unique(check, scope, "id", "duplicate-id", "Give each an id of its own.");
    if (check.inFile()
        && check
            .text("id")
            .filter(id -> !id.isBlank() && NOT_IN_ID.matcher(id).find())
            .isPresent()) {
      check.report(
          "bad-id", "id", check.shown("id") + " is not valid. Write it without spaces, :, / or #.");
    }
  }

  private void unique(
      ElementCheck check, Object scope, String attribute, String code, String wayOut) {
    Map<String, EObject> owners = taken.computeIfAbsent(scope, key -> new HashMap<>());
    check
        .text(attribute)
        .filter(name -> !name.isBlank())
        .map(name -> owners.putIfAbsent(name.strip(), check.element()))
        .map(owner -> check.shown(attribute) + " is already used by " + place(owner) + ". ")
        .ifPresent(cause -> check.report(code, attribute, cause + wayOut));
  }

  private static String place(EObject element) {
    int line = SourceMarkup.position(element).line();
    String tag = "<" + Vocabulary.tag(element) + ">";
    return line > 0 ? "the " + tag + " on line " + line : "another " + tag;
  }

  private static void reference(ElementCheck check, String kind, String id, Set<String> known) {
    if (known.contains(id)) {
      return;
    }
    if (check.inFile() && (id.contains("#") || id.contains("/") || id.contains(":"))) {
      String message = check.shown(kind) + " points outside the plan, which is never followed.";
      String wayOut = " Declare a <" + kind + "> in this file, and write its id.";
      check.report("external-reference", kind, message + wayOut);
      return;
    }
    String message = check.shown(kind) + " is not the id of a <" + kind + ">.";
    boolean few = !known.isEmpty() && known.size() <= MOST_LISTED;
    String others =
        few ? ", or use " + String.join(", ", known.stream().map(ModelError::quote).toList()) : "";
    check.reportUnknown("unknown-" + kind, kind, message, known, "Declare it" + others + ".");
  }

  private static Set<String> ids(List<? extends EObject> elements) {
    Set<String> ids = new TreeSet<>();
    elements.forEach(element -> Optional.ofNullable(EcoreUtil.getID(element)).ifPresent(ids::add));
    return ids;
  }
}
