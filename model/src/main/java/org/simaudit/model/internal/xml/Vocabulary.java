package org.simaudit.model.internal.xml;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.simaudit.model.internal.ecore.Plan;

/** The attributes and children of an element, by the XML names that the metamodel gives them. */
public record Vocabulary(
    Map<String, EStructuralFeature> attributes, Map<String, EReference> children) {
  private static final Map<EClass, Vocabulary> ALL = new ConcurrentHashMap<>();

  /** The vocabulary of an element, in the order in which it is written. */
  public static Vocabulary of(EObject element) {
    return of(element.eClass());
  }

  /** The vocabulary of a class of the metamodel. */
  public static Vocabulary of(EClass type) {
    return ALL.computeIfAbsent(type, Vocabulary::declaredBy);
  }

  /** The name of an element's tag. */
  public static String tag(EObject element) {
    return name(element instanceof Plan ? element.eClass() : element.eContainmentFeature());
  }

  /** The children that an element holds in one of its lists. */
  static List<EObject> childrenOf(EObject element, EReference list) {
    return ((List<?>) element.eGet(list)).stream().map(EObject.class::cast).toList();
  }

  private static String name(EModelElement element) {
    return element.getEAnnotation(ExtendedMetaData.ANNOTATION_URI).getDetails().get("name");
  }

  private static Vocabulary declaredBy(EClass type) {
    // EMF indexes an annotation on first use, which threads must not race to do.
    EcoreUtil.getAnnotation(type, ExtendedMetaData.ANNOTATION_URI, "name");
    Map<String, EStructuralFeature> attributes = new LinkedHashMap<>();
    Map<String, EReference> children = new LinkedHashMap<>();
    for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
      if (feature instanceof EReference reference && reference.isContainment()) {
        children.put(name(feature), reference);
      } else {
        attributes.put(feature.getName(), feature);
      }
    }
    return new Vocabulary(
        Collections.unmodifiableMap(attributes), Collections.unmodifiableMap(children));
  }
}
