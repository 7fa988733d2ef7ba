package org.simaudit.ui.internal.editor.details;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.IFormColors;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.simaudit.engine.Node;
import org.simaudit.engine.Problem;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.text.ToleratedFailures;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.ui.internal.editor.edits.Elements;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.review.EvidencePanel;
import org.simaudit.ui.internal.widgets.Verdicts;
import org.simaudit.ui.internal.widgets.Widgets;

/** The evidence for a variable, with a choice among its nodes where it has several. */
final class VerdictPane {

  private final PlanSession session;
  private final Composite bar;
  private final Combo chooser;
  private final Label tally;
  private final EvidencePanel evidence;
  private List<Node> nodes = List.of();

  private String variableId = "";
  private String picked = "";

  VerdictPane(Composite parent, FormToolkit toolkit, PlanSession session) {
    this.session = session;
    Composite pane = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(pane);
    bar = toolkit.createComposite(pane);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    toolkit
        .createLabel(bar, "Showin&g:")
        .setForeground(toolkit.getColors().getColor(IFormColors.TITLE));
    chooser = new Combo(bar, SWT.READ_ONLY);
    toolkit.adapt(chooser, false, false);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(chooser);
    chooser.addListener(
        SWT.Selection, event -> pick(nodes.get(Math.max(chooser.getSelectionIndex(), 0)).id()));
    tally = toolkit.createLabel(bar, "");
    Widgets.reveal(bar, false);
    evidence = new EvidencePanel(pane, toolkit);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(evidence);
  }

  void show(MonitoringVariable variable) {
    // By id, since a plan that is read anew has other objects.
    if (!variableId.equals(Elements.text(variable.getId()))) {
      variableId = Elements.text(variable.getId());
      picked = "";
    }
    nodes =
        session.nodes(variable).stream()
            .sorted(Comparator.comparingInt(node -> Verdicts.WORST_FIRST.indexOf(node.verdict())))
            .toList();
    List<String> errors = errorsOf(variable);
    // Such a node only names the line of the error, which means nothing in a form.
    if (!errors.isEmpty() && nodes.stream().allMatch(node -> node.verdict() == Verdict.UNDECIDED)) {
      nodes = List.of();
    }
    fillChooser();
    if (nodes.isEmpty()) {

      evidence.showText(
          errors.isEmpty() ? whyNone() : "No verdict yet. " + String.join(" ", errors));
    } else {
      pick(picked);
    }
    evidence.setStale(session.auditing());
  }

  /** Shows the node with this id, or the worst for as long as there is none. */
  void pick(String nodeId) {
    picked = nodeId;
    if (!nodes.isEmpty()) {
      int index = Math.max(nodes.stream().map(Node::id).toList().indexOf(nodeId), 0);
      Node node = nodes.get(index);
      chooser.select(index);
      evidence.show(node, session.tolerated());
    }
  }

  private void fillChooser() {
    boolean several = nodes.size() > 1;
    ToleratedFailures tolerated = session.tolerated();
    String[] items =
        nodes.stream()
            .filter(node -> several)
            .map(node -> node.name() + ": " + word(node, tolerated))
            .toArray(String[]::new);
    if (!Arrays.equals(items, chooser.getItems())) {
      chooser.setItems(items);
      tally.setText(
          nodes.stream()
              .collect(
                  Collectors.groupingBy(
                      node -> word(node, tolerated), LinkedHashMap::new, Collectors.counting()))
              .entrySet()
              .stream()
              .map(group -> group.getValue() + " " + group.getKey())
              .collect(Collectors.joining(", ")));
      Widgets.reveal(bar, several);
      bar.getParent().layout(true, true);
    }
  }

  private static String word(Node node, ToleratedFailures tolerated) {
    return switch (node.verdict()) {
      case PASS -> "passed";
      case FAIL -> tolerated.include(node) ? "tolerated" : "failed";
      case UNDECIDED -> "undecided";
      case SKIPPED -> "skipped";
    };
  }

  private List<String> errorsOf(MonitoringVariable variable) {
    // So every new variable begins, and the plan's own message speaks of XML.
    if (Elements.sources(variable).stream()
        .anyMatch(
            source ->
                source.getSeries() == null
                    && source.getFormula() == null
                    && source.getValue() == null)) {
      return List.of("Choose a dataset and a series for each source below.");
    }
    return Stream.of(
            List.of(variable),
            variable.eContents(),
            Stream.ofNullable(variable.getComparison()).toList())
        .<EObject>flatMap(List::stream)
        .flatMap(element -> session.flaws(element).stream())
        .map(PlanSession.Flaw::message)
        .distinct()
        .toList();
  }

  private String whyNone() {
    if (session.auditing()) {
      return "Auditing…";
    }
    return session.result().stream()
        .flatMap(result -> result.problems().stream())
        .filter(problem -> problem.subject() == Problem.Subject.PLAN)
        .findFirst()
        .map(problem -> "No verdict while the plan has an error elsewhere. " + problem.message())
        .orElse("This variable has not been audited.");
  }
}
