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
record VerdictSection(RecordLinks parts) {
  SafeHtml markup() {
    AuditResult result = parts.result();
    return SafeHtml.of(
        """
        %s<div class='verdict %s'><strong>%s</strong><p>%s</p></div>
        <section id='%s'><h2>Why</h2><ul class='reasons'>%s</ul>%s%s</section>
        """,
        changed(),
        RecordLinks.word(result.verdict()),
        Names.capitalised(RecordLinks.word(result.verdict())),
        SummaryLine.of(result),
        parts.anchor("why"),
        SafeHtml.join(reasons().map(reason -> SafeHtml.around("<li>%s</li>", reason))),
        SafeHtml.join(result.problems().stream().map(this::problem)),
        conditions());
  }

  private SafeHtml changed() {
    return SafeHtml.around(
        "<p class='alarm'><b>Do not sign this record.</b> %s changed during the audit, so it is not known which bytes the verdict is of. Audit again once nothing writes to the files.</p>",
        parts.dossier().changedNames());
  }

  private Stream<SafeHtml> reasons() {
    AuditResult result = parts.result();
    List<Node> undecided = parts.nodes(Verdict.UNDECIDED);
    List<Node> doubtful = parts.nodes(Verdict.PASS, RecordLinks::hasWarning);
    List<SafeHtml> reasons = new ArrayList<>();
    if (result.planIsBroken()) {
      reasons.add(
          SafeHtml.of("<b>The plan has an error,</b> so it cannot show that the model is valid."));
    } else if (result.nodes().isEmpty()) {
      reasons.add(SafeHtml.of("<b>The plan has no variables,</b> so nothing was compared."));
    }
    reasons.add(has(ConditionType.OR) ? or() : SafeHtml.NONE);
    reasons.add(has(ConditionType.AND) ? and() : SafeHtml.NONE);
    if (!undecided.isEmpty()) {
      reasons.add(
          SafeHtml.of(
              "<b>There is no verdict on %s.</b> A model is not valid until each has one.",
              Numbers.count(undecided.size(), "variable")));
    }
    reasons.add(
        SafeHtml.around("<b>Some passes come with a warning:</b> %s.", parts.links(doubtful)));
    result
        .strictObjection()
        .ifPresent(
            why -> reasons.add(SafeHtml.of("<b>There is no verdict on the plan.</b> %s", why)));
    if (!result.waivers().isEmpty()) {
      reasons.add(
          SafeHtml.of(
              "<b>The plan has %s:</b> see <a href='#%s'>what was not checked</a>.",
              Numbers.count(result.waivers().size(), "waiver"), parts.anchor("limits")));
    }
    return reasons.stream();
  }

  private boolean has(ConditionType type) {
    return parts.result().nodes().stream().anyMatch(node -> node.type() == type);
  }

  private SafeHtml or() {
    List<Node> failing = parts.nodes(Verdict.FAIL, node -> node.type() == ConditionType.OR);
    if (failing.isEmpty()) {
      boolean all =
          parts.result().nodes().stream()
              .allMatch(node -> node.type() != ConditionType.OR || node.verdict() == Verdict.PASS);
      return SafeHtml.of(
          all
              ? "<b>Every variable that must pass (OR) does.</b>"
              : "Of the variables that must pass (OR), none is known to fail, but not all were checked.");
    }
    return SafeHtml.of(
        "<b>%s that must pass (OR) %s,</b> which makes the model invalid: %s.",
        Numbers.count(failing.size(), "variable"),
        failing.size() == 1 ? "fails" : "fail",
        parts.links(failing));
  }

  private SafeHtml and() {
    AuditResult result = parts.result();
    String standing = result.thresholdExceeded() ? "more than" : "within";
    return SafeHtml.of(
        "<b>Failures of weighted variables (AND) add up to %s,</b> %s%s%s.",
        Numbers.weight(result.andWeight()),
        result
            .threshold()
            .map(limit -> standing + " the threshold of " + Numbers.weight(limit))
            .orElse("but the plan has no threshold"),
        result.thresholdExceeded() ? ", which makes the model invalid" : "",
        SafeHtml.around(
            ": %s",
            parts.links(parts.nodes(Verdict.FAIL, node -> node.type() == ConditionType.AND))));
  }

  private SafeHtml problem(Problem problem) {
    int line = problem.position().line();
    return SafeHtml.of(
        "<p class='note error'><b>Error in %s%s.</b> %s</p>",
        problem.file().map(parts.names()::of).orElse("the comparison"),
        line > 0 && problem.file().isPresent() ? ", line " + line : "",
        parts.names().within(problem.message()));
  }

  private SafeHtml conditions() {
    Map<String, List<Node>> nodes =
        parts.result().nodes().stream().collect(Collectors.groupingBy(Node::condition));
    List<Verdict> columns =
        RecordLinks.ORDER.stream()
            .filter(verdict -> verdict != Verdict.SKIPPED || parts.result().count(verdict) > 0)
            .toList();
    SafeHtml rows =
        SafeHtml.join(
            parts.dossier().plan().stream()
                .flatMap(plan -> plan.conditions().stream())
                .map(
                    condition ->
                        row(condition, nodes.getOrDefault(condition.name(), List.of()), columns)));
    return nodes.isEmpty()
        ? SafeHtml.NONE
        : SafeHtml.of(
            "<div class='wide'><table class='conditions'><thead><tr><th>Condition</th><th>Rule</th>%s%s</tr></thead><tbody>%s</tbody></table></div>",
            SafeHtml.join(
                columns.stream()
                    .map(
                        verdict ->
                            SafeHtml.of(
                                "<th class='number'>%s</th>",
                                Names.capitalised(RecordLinks.word(verdict))))),
            SafeHtml.of(has(ConditionType.AND) ? "<th class='number'>Weight</th>" : ""),
            rows);
  }

  private SafeHtml row(ConditionSpec condition, List<Node> nodes, List<Verdict> columns) {
    boolean or = condition.type() == ConditionType.OR;
    BigDecimal added =
        condition
            .weight()
            .orElse(BigDecimal.ZERO)
            .multiply(BigDecimal.valueOf(count(nodes, Verdict.FAIL)));
    return SafeHtml.of(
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
        SafeHtml.join(
            columns.stream()
                .map(
                    verdict ->
                        SafeHtml.of(
                            "<td class='number %s'>%s</td>",
                            count(nodes, verdict) > 0 ? RecordLinks.word(verdict) : "none",
                            count(nodes, verdict)))),
        has(ConditionType.AND)
            ? SafeHtml.of("<td class='number'>%s</td>", or ? "" : Numbers.weight(added))
            : SafeHtml.NONE);
  }

  private static long count(List<Node> nodes, Verdict verdict) {
    return nodes.stream().filter(node -> node.verdict() == verdict).count();
  }
}
