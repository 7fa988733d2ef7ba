package org.simaudit.report.internal.html;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Node;
import org.simaudit.engine.Problem;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.model.ConditionSpec;
import org.simaudit.model.ConditionType;
import org.simaudit.report.internal.SummaryLine;

/** The verdict, and how it follows from the conditions. */
record VerdictSection(Parts parts) {
  Markup markup() {
    AuditResult result = parts.result();
    return Markup.of(
        """
        %s<div class='verdict %s'><strong>%s</strong><p>%s</p></div>
        <section id='%s'><h2>Why</h2><ul class='reasons'>%s</ul>%s%s</section>
        """,
        changed(),
        Parts.word(result.verdict()),
        Names.capitalised(Parts.word(result.verdict())),
        SummaryLine.of(result),
        parts.anchor("why"),
        Markup.join(reasons().map(reason -> Markup.around("<li>%s</li>", reason))),
        Markup.join(result.problems().stream().map(this::problem)),
        conditions());
  }

  private Markup changed() {
    return Markup.around(
        "<p class='alarm'><b>Do not sign this record.</b> %s changed during the audit, so it is not known which bytes the verdict is of. Audit again once nothing writes to the files.</p>",
        parts.dossier().changedNames());
  }

  private Stream<Markup> reasons() {
    AuditResult result = parts.result();
    List<Node> undecided = parts.nodes(Verdict.UNDECIDED);
    List<Node> doubtful = parts.nodes(Verdict.PASS, Parts::hasWarning);
    List<Markup> reasons = new ArrayList<>();
    if (result.planIsBroken()) {
      reasons.add(
          Markup.of("<b>The plan has an error,</b> so it cannot show that the model is valid."));
    } else if (result.nodes().isEmpty()) {
      reasons.add(Markup.of("<b>The plan has no variables,</b> so nothing was compared."));
    }
    reasons.add(has(ConditionType.OR) ? or() : Markup.NONE);
    reasons.add(has(ConditionType.AND) ? and() : Markup.NONE);
    if (!undecided.isEmpty()) {
      reasons.add(
          Markup.of(
              "<b>There is no verdict on %s.</b> A model is not valid until each has one.",
              Numbers.count(undecided.size(), "variable")));
    }
    reasons.add(
        Markup.around("<b>Some passes come with a warning:</b> %s.", parts.links(doubtful)));
    return reasons.stream();
  }

  private boolean has(ConditionType type) {
    return parts.result().nodes().stream().anyMatch(node -> node.type() == type);
  }

  private Markup or() {
    List<Node> failing = parts.nodes(Verdict.FAIL, node -> node.type() == ConditionType.OR);
    if (failing.isEmpty()) {
      boolean all =
          parts.result().nodes().stream()
              .allMatch(node -> node.type() != ConditionType.OR || node.verdict() == Verdict.PASS);
      return Markup.of(
          all
              ? "<b>Every variable that must pass (OR) does.</b>"
              : "Of the variables that must pass (OR), none is known to fail, but not all were checked.");
    }
    return Markup.of(
        "<b>%s that must pass (OR) %s,</b> which makes the model invalid: %s.",
        Numbers.count(failing.size(), "variable"),
        failing.size() == 1 ? "fails" : "fail",
        parts.links(failing));
  }

  private Markup and() {
    AuditResult result = parts.result();
    String standing = result.thresholdExceeded() ? "more than" : "within";
    return Markup.of(
        "<b>Failures of weighted variables (AND) add up to %s,</b> %s%s%s.",
        Numbers.weight(result.andWeight()),
        result
            .threshold()
            .map(limit -> standing + " the threshold of " + Numbers.weight(limit))
            .orElse("but the plan has no threshold"),
        result.thresholdExceeded() ? ", which makes the model invalid" : "",
        Markup.around(
            ": %s",
            parts.links(parts.nodes(Verdict.FAIL, node -> node.type() == ConditionType.AND))));
  }

  private Markup problem(Problem problem) {
    int line = problem.position().line();
    return Markup.of(
        "<p class='note error'><b>Error in %s%s.</b> %s</p>",
        problem.file().map(parts.names()::of).orElse("the comparison"),
        line > 0 && problem.file().isPresent() ? ", line " + line : "",
        parts.names().within(problem.message()));
  }

  private Markup conditions() {
    Map<String, List<Node>> nodes =
        parts.result().nodes().stream().collect(Collectors.groupingBy(Node::condition));
    List<Verdict> columns =
        Parts.ORDER.stream()
            .filter(verdict -> verdict != Verdict.SKIPPED || parts.result().count(verdict) > 0)
            .toList();
    Markup rows =
        Markup.join(
            parts.dossier().plan().stream()
                .flatMap(plan -> plan.conditions().stream())
                .map(
                    condition ->
                        row(condition, nodes.getOrDefault(condition.name(), List.of()), columns)));
    return nodes.isEmpty()
        ? Markup.NONE
        : Markup.of(
            "<div class='wide'><table class='conditions'><thead><tr><th>Condition</th><th>Rule</th>%s%s</tr></thead><tbody>%s</tbody></table></div>",
            Markup.join(
                columns.stream()
                    .map(
                        verdict ->
                            Markup.of(
                                "<th class='number'>%s</th>",
                                Names.capitalised(Parts.word(verdict))))),
            Markup.of(has(ConditionType.AND) ? "<th class='number'>Weight</th>" : ""),
            rows);
  }

  private Markup row(ConditionSpec condition, List<Node> nodes, List<Verdict> columns) {
    boolean or = condition.type() == ConditionType.OR;
    BigDecimal added =
        condition
            .weight()
            .orElse(BigDecimal.ZERO)
            .multiply(BigDecimal.valueOf(count(nodes, Verdict.FAIL)));
    return Markup.of(
        "<tr><th scope='row'>%s%s</th><td>%s</td>%s%s</tr>",
        condition.name(),
        parts.notes(condition.position()),
        or
            ? "OR: all must pass"
            : "AND"
                + condition
                    .weight()
                    .map(each -> ": " + Numbers.weight(each) + " per failure")
                    .orElse(""),
        Markup.join(
            columns.stream()
                .map(
                    verdict ->
                        Markup.of(
                            "<td class='number %s'>%s</td>",
                            count(nodes, verdict) > 0 ? Parts.word(verdict) : "none",
                            count(nodes, verdict)))),
        has(ConditionType.AND)
            ? Markup.of("<td class='number'>%s</td>", or ? "" : Numbers.weight(added))
            : Markup.NONE);
  }

  private static long count(List<Node> nodes, Verdict verdict) {
    return nodes.stream().filter(node -> node.verdict() == verdict).count();
  }
}
