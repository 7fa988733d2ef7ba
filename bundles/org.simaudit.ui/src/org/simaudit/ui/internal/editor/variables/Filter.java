package org.simaudit.ui.internal.editor.variables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.ui.internal.editor.edits.Elements;

/**
 * Which variables the tree shows.
 *
 * @param words in lower case; a variable must have each in its name, id, condition, comparison or
 *     series
 */
record Filter(List<String> words, boolean hidesPasses) {
  static final Filter NONE = of("", false);

  static Filter of(String text, boolean hidesPasses) {
    String[] words = text.toLowerCase(Locale.ROOT).split("[\\s*]+");
    return new Filter(Stream.of(words).filter(word -> !word.isEmpty()).toList(), hidesPasses);
  }

  boolean keeps(EObject element, PlanTreeRow row) {
    return !(hidesPasses && row.passes())
        && (words.isEmpty() || words.stream().allMatch(searched(element)::contains));
  }

  private static String searched(EObject element) {
    List<String> texts = new ArrayList<>();
    texts.add(Elements.conditionOf(element).getName());
    if (element instanceof MonitoringVariable variable) {
      texts.add(variable.getName());
      texts.add(variable.getId());
      if (variable.getComparison() != null) {
        texts.add(variable.getComparison().getId());
        texts.add(variable.getComparison().getTechnique());
      }
      Elements.sources(variable).forEach(source -> texts.add(source.getSeries()));
    }
    return String.join("\n", texts.stream().map(Elements::text).toList()).toLowerCase(Locale.ROOT);
  }
}
