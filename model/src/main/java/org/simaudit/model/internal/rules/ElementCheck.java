package org.simaudit.model.internal.rules;

import static org.simaudit.model.internal.ModelError.quote;

import java.util.Collection;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.simaudit.model.internal.ModelError;
import org.simaudit.model.internal.xml.SourceMarkup;
import org.simaudit.model.internal.xml.Vocabulary;

/**
 * One element under validation: its attributes as text, and the place to report on them.
 *
 * @param inFile whether it must also meet the rules that only the XML of a plan file calls for
 */
record ElementCheck(EObject element, boolean inFile, Consumer<ModelError> findings) {
  Optional<String> text(String attribute) {
    return SourceMarkup.text(element, Vocabulary.of(element).attributes().get(attribute));
  }

  boolean has(String attribute) {
    return text(attribute).isPresent();
  }

  String tag() {
    return "<" + Vocabulary.tag(element) + ">";
  }

  /** The attribute as it stands in the file, for a message. */
  String shown(String attribute) {
    return attribute + "=" + quote(text(attribute).orElse(""));
  }

  void report(String code, String attribute, String message) {
    findings.accept(finding(code, attribute, message));
  }

  /** Reports a value that is none of the known ones, with the nearest of them or the way out. */
  void reportUnknown(
      String code, String attribute, String message, Collection<String> known, String wayOut) {
    String written = text(attribute).orElse("");
    findings.accept(finding(code, attribute, message).suggesting(written, known, wayOut));
  }

  /** Empty if the attribute is absent, or invalid and therefore reported. */
  Optional<Double> number(String attribute) {
    return text(attribute).flatMap(Values::number);
  }

  private ModelError finding(String code, String attribute, String message) {
    return new ModelError(
        code, message, element, attribute, SourceMarkup.position(element), Optional.empty());
  }
}
