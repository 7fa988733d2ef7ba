package org.simaudit.model.internal.xml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.simaudit.model.Position;

/**
 * How an element was written. It rides on the element as an adapter, so comments follow the element
 * through a move, and come back with it on undo.
 */
public final class SourceMarkup extends AdapterImpl {
  final Position position;
  final String startTag;

  /** The attributes as they were read. */
  final Map<EStructuralFeature, String> read = new HashMap<>();

  /** Those that the model cannot hold: an id that names nothing, a word outside an enumeration. */
  final Map<EStructuralFeature, String> unresolved = new HashMap<>();

  /** The list that each child went to, since a file may mix kinds in any order. */
  final List<EReference> childOrder = new ArrayList<>();

  String before = "";
  String beforeEndTag = "";
  String endTag = "";
  String after = "";

  SourceMarkup(Position position, String startTag) {
    this.position = position;
    this.startTag = startTag;
  }

  static Optional<SourceMarkup> of(EObject element) {
    for (Adapter adapter : element.eAdapters()) {
      if (adapter instanceof SourceMarkup markup) {
        return Optional.of(markup);
      }
    }
    return Optional.empty();
  }

  /** Where an element was read; {@link Position#NONE} if it was not. */
  public static Position position(EObject element) {
    return of(element).map(markup -> markup.position).orElse(Position.NONE);
  }

  /** An attribute as the file would have it now, even if it is a word that names nothing. */
  public static Optional<String> text(EObject element, EStructuralFeature attribute) {
    if (!element.eIsSet(attribute)) {
      return of(element).map(markup -> markup.unresolved.get(attribute));
    }
    Object value = element.eGet(attribute);
    return Optional.ofNullable(
        value instanceof EObject target ? EcoreUtil.getID(target) : value.toString());
  }
}
