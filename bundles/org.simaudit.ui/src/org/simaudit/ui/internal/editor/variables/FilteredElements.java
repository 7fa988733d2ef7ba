package org.simaudit.ui.internal.editor.variables;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.RemodelCondition;
import org.simaudit.ui.internal.editor.edits.Elements;

/** The elements that the filter leaves, as the tree's input. */
record FilteredElements(
    List<RemodelCondition> conditions, Map<EObject, List<MonitoringVariable>> variables) {
  static final FilteredElements NOTHING = new FilteredElements(List.of(), Map.of());

  static FilteredElements of(Collection<EObject> elements, Predicate<EObject> kept) {
    Map<EObject, List<MonitoringVariable>> variables = new LinkedHashMap<>();
    for (RemodelCondition condition : Elements.only(RemodelCondition.class, elements)) {
      List<MonitoringVariable> own = condition.getVariables().stream().filter(kept).toList();
      if (!own.isEmpty() || kept.test(condition)) {
        variables.put(condition, own);
      }
    }
    return new FilteredElements(
        Elements.only(RemodelCondition.class, variables.keySet()), variables);
  }

  List<MonitoringVariable> under(Object condition) {
    return variables.getOrDefault(condition, List.of());
  }

  /** From top to bottom. */
  List<EObject> elements() {
    return conditions.stream()
        .<EObject>flatMap(each -> Stream.concat(Stream.of(each), under(each).stream()))
        .toList();
  }

  /** Feeds a viewer with whatever is shown at the time. */
  record Content(Supplier<FilteredElements> shown) implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return shown.get().conditions().toArray();
    }

    @Override
    public Object[] getChildren(Object parent) {
      return shown.get().under(parent).toArray();
    }

    @Override
    public Object getParent(Object element) {
      return element instanceof MonitoringVariable variable ? variable.eContainer() : null;
    }

    @Override
    public boolean hasChildren(Object element) {
      return !shown.get().under(element).isEmpty();
    }
  }
}
