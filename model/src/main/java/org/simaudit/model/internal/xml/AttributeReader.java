package org.simaudit.model.internal.xml;

import static org.simaudit.model.internal.ModelError.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.simaudit.model.Position;
import org.simaudit.model.internal.ModelError;

/** Sets the attributes of the elements of one plan, and links references to their targets. */
public final class AttributeReader {
  private static final Map<String, Boolean> TRUTHS = Map.of("true", true, "false", false);

  private final Consumer<ModelError> leftOut;
  private final Map<EClassifier, Map<String, EObject>> targets = new HashMap<>();
  private final List<Link> links = new ArrayList<>();

  private record Link(EObject element, SourceMarkup markup, EReference reference) {}

  public AttributeReader(Consumer<ModelError> leftOut) {
    this.leftOut = leftOut;
  }

  void read(String name, String text, EObject element, SourceMarkup markup) {
    EStructuralFeature feature = Vocabulary.of(element).attributes().get(name);
    if (feature == null) {
      leftOut.accept(unknown(name, element, markup));
    } else {
      markup.read.put(feature, text);
      set(element, markup, feature, text);
    }
  }

  /** Sets the attributes of an element that comes from no text. */
  public void read(Map<String, String> attributes, EObject element, Position position) {
    SourceMarkup markup = new SourceMarkup(position, "");
    attributes.forEach((name, text) -> read(name, text, element, markup));
    element.eAdapters().add(markup);
  }

  /** Runs last, because a reference may stand before its target. */
  public void resolveReferences() {
    for (Link link : links) {
      String id = link.markup().read.get(link.reference());
      EObject target = targetsOf(link.reference().getEType()).get(id);
      setOrKeep(link.element(), link.markup(), link.reference(), Optional.ofNullable(target));
    }
  }

  private void set(EObject element, SourceMarkup markup, EStructuralFeature feature, String text) {
    if (feature instanceof EReference reference) {
      links.add(new Link(element, markup, reference));
    } else if (feature.getEType() instanceof EEnum choices) {
      Optional<EEnumLiteral> choice = Optional.ofNullable(choices.getEEnumLiteralByLiteral(text));
      setOrKeep(element, markup, feature, choice.map(EEnumLiteral::getInstance));
    } else if (feature.getEType() == EcorePackage.Literals.EBOOLEAN) {
      setOrKeep(element, markup, feature, Optional.ofNullable(TRUTHS.get(text)));
    } else {
      element.eSet(feature, text);
      if (feature == element.eClass().getEIDAttribute()) {
        targetsOf(element.eClass()).putIfAbsent(text, element);
      }
    }
  }

  private static void setOrKeep(
      EObject element, SourceMarkup markup, EStructuralFeature feature, Optional<?> value) {
    value.ifPresentOrElse(
        found -> element.eSet(feature, found),
        () -> markup.unresolved.put(feature, markup.read.get(feature)));
  }

  private Map<String, EObject> targetsOf(EClassifier type) {
    return targets.computeIfAbsent(type, key -> new HashMap<>());
  }

  private static ModelError unknown(String name, EObject element, SourceMarkup markup) {
    String message = "<" + Vocabulary.tag(element) + "> takes no attribute " + quote(name) + ".";
    if (name.contains(":") || name.equals("href")) {
      String wayOut = " A plan never refers to schemas, types or other plans. Remove it.";
      return new ModelError(
          "foreign-attribute", message + wayOut, element, name, markup.position, Optional.empty());
    }
    Set<String> known = Vocabulary.of(element).attributes().keySet();
    return new ModelError(
            "unknown-attribute", message, element, name, markup.position, Optional.empty())
        .suggesting(name, known, "It takes: " + String.join(", ", known) + ".");
  }
}
