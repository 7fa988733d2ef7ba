package org.simaudit.ui.internal.outline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.simaudit.engine.Node;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.text.ToleratedFailures;
import org.simaudit.model.internal.ecore.Comparison;
import org.simaudit.model.internal.ecore.Dataset;
import org.simaudit.ui.internal.editor.edits.Elements;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.widgets.Icon;
import org.simaudit.ui.internal.widgets.Verdicts;

/** Names the elements of the outline, and gives conditions and variables their worst verdict. */
final class OutlineLabels extends LabelProvider {

  private final PlanSession session;
  private final Control owner;
  private final Map<Icon, Image> images = new HashMap<>();

  OutlineLabels(PlanSession session, Control owner) {
    this.session = session;
    this.owner = owner;
  }

  @Override
  public String getText(Object element) {
    EObject named = (EObject) element;
    return Stream.of("name", "id")
        .flatMap(name -> Stream.ofNullable(named.eClass().getEStructuralFeature(name)))
        .map(attribute -> Objects.toString(named.eGet(attribute), ""))
        .filter(text -> !text.isBlank())
        .findFirst()
        .orElse("(no name)");
  }

  @Override
  public Image getImage(Object element) {
    return images.computeIfAbsent(icon((EObject) element), icon -> icon.image(owner));
  }

  private Icon icon(EObject element) {
    if (element instanceof Dataset) {
      return Icon.DATASET;
    }
    if (element instanceof Comparison) {
      return Icon.COMPARISON;
    }
    if (session.auditing()) {
      return Icon.PENDING;
    }
    List<List<Node>> nodes =
        Elements.variables(List.of(element)).stream().map(session::nodes).toList();
    List<Node> all = nodes.stream().flatMap(List::stream).toList();
    Icon worst =
        Verdicts.icon(
            all,
            all.stream().anyMatch(node -> node.verdict() == Verdict.FAIL)
                ? session.tolerated()
                : ToleratedFailures.NONE);
    boolean unaudited = nodes.isEmpty() || nodes.contains(List.of());
    return unaudited && worst != Icon.FAIL ? Icon.UNDECIDED : worst;
  }
}
