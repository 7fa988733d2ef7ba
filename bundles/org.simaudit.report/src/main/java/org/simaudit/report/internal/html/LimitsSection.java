package org.simaudit.report.internal.html;

import java.util.List;
import java.util.stream.Stream;
import org.simaudit.engine.AuditedDataset;
import org.simaudit.engine.Node;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.model.PlanSpec;
import org.simaudit.report.internal.ChanceLine;
import org.simaudit.report.internal.ScopeLine;
import org.simaudit.report.internal.WaiverLine;

/** What the verdict does not cover. */
record LimitsSection(RecordLinks parts) {
  SafeHtml markup() {
    return SafeHtml.of(
        "<section id='%s'><h2>What was not checked</h2><dl class='limits'>%s</dl></section>\n",
        parts.anchor("limits"),
        SafeHtml.join(
            Stream.of(
                entry("Variables", variables()),
                entry("Waived checks", waivers()),
                entry("The real system", unmeasured()),
                entry("Unused data", unused()),
                entry("Other conditions", frame()),
                entry("Prediction", prediction()),
                entry("Small differences", missed()),
                entry("False alarms", chance()))));
  }

  private static SafeHtml entry(String term, SafeHtml text) {
    return text.equals(SafeHtml.NONE)
        ? text
        : SafeHtml.of("<div><dt>%s</dt><dd>%s</dd></div>", term, text);
  }

  private SafeHtml variables() {
    if (parts.result().nodes().isEmpty()) {
      return SafeHtml.of("Nothing was checked.");
    }
    SafeHtml open =
        SafeHtml.join(
            Stream.of(
                SafeHtml.around(
                    "<b>Undecided:</b> %s.<br>", parts.links(parts.nodes(Verdict.UNDECIDED))),
                SafeHtml.around(
                    "<b>Skipped</b> once the model was invalid: %s.<br>",
                    parts.links(parts.nodes(Verdict.SKIPPED)))));
    return SafeHtml.of(
        "%sThe verdict says nothing on outputs that this record does not list.",
        open.equals(SafeHtml.NONE) ? SafeHtml.of("None is undecided or skipped. ") : open);
  }

  private SafeHtml waivers() {
    return SafeHtml.around(
        "The plan lets a verdict stand whatever these checks find:<ul>%s</ul>",
        SafeHtml.join(
            parts.result().waivers().stream()
                .map(
                    waiver ->
                        SafeHtml.of(
                            "<li><b><bdi>%s</bdi></b>%s. <bdi>%s</bdi></li>",
                            WaiverLine.subject(waiver),
                            waiver.position().line() > 0
                                ? " (line " + waiver.position().line() + ")"
                                : "",
                            WaiverLine.reason(waiver)))));
  }

  private SafeHtml unmeasured() {
    List<AuditedDataset> datasets = parts.result().datasets();
    return datasets.isEmpty() || datasets.stream().anyMatch(AuditedDataset::system)
        ? SafeHtml.NONE
        : SafeHtml.of(
            "<b>No variable reads measurements of the system,</b> so the verdict does not say that the model matches any.");
  }

  private SafeHtml unused() {
    List<String> read =
        parts.result().datasets().stream().map(data -> data.dataset().id()).toList();
    return SafeHtml.around(
        "The plan names these datasets, but no variable was checked against them: %s.",
        SafeHtml.join(
            parts.dossier().plan().stream()
                .flatMap(plan -> plan.datasets().stream())
                .filter(dataset -> !read.contains(dataset.id()))
                .map(dataset -> SafeHtml.of("<b><bdi>%s</bdi></b>", dataset.id())),
            ", "));
  }

  private SafeHtml frame() {
    return SafeHtml.around(
        "The verdict holds only under the conditions that the data cover, the experimental frame:<ul>%s</ul>",
        SafeHtml.join(
            parts.result().datasets().stream()
                .map(
                    data ->
                        SafeHtml.of(
                            "<li><b><bdi>%s</bdi></b>: %s</li>",
                            data.dataset().id(), ScopeLine.frame(data)))));
  }

  private SafeHtml prediction() {
    List<AuditedDataset> datasets = parts.result().datasets();
    if (datasets.stream().noneMatch(AuditedDataset::system)) {
      return SafeHtml.NONE;
    }
    return SafeHtml.of(
        "%s%s",
        switch (parts.result().agreement()) {
          case REPLICATIVE ->
              "The model was calibrated on these measurements. Agreement shows that it reproduces them, not that it predicts others.";
          case PREDICTIVE ->
              "The plan states that the measurements were kept apart from calibration. If so, agreement is a test of prediction.";
          case MIXED ->
              "Not all measurements are known to have been kept apart from calibration. Agreement with those is no test of prediction.";
          case NOT_STATED ->
              "It is not stated whether the model was calibrated on these measurements. If it was, agreement is no test of prediction.";
        },
        SafeHtml.around(
            " These files serve both calibration and validation: %s.",
            Names.some(
                datasets.stream()
                    .flatMap(data -> data.reused().stream())
                    .map(parts.names()::of)
                    .distinct()
                    .toList())));
  }

  private SafeHtml missed() {
    int passes = parts.result().count(Verdict.PASS);
    int stated =
        parts
            .nodes(Verdict.PASS, node -> node.outcome().figures().containsKey("detectable"))
            .size();
    List<Node> weak = parts.nodes(Verdict.PASS, Node::isWeakPass);
    return passes == 0
        ? SafeHtml.NONE
        : SafeHtml.of(
            "A pass is no proof that model and system are equal. A tolerance accepts any difference within it, and a test misses differences too small for the data to show.%s%s",
            stated == 0
                ? ""
                : " How large a difference would have been caught is stated with "
                    + (stated == passes
                        ? "each pass."
                        : stated + " of the " + Numbers.count(passes, "passing variable") + "."),
            SafeHtml.around(
                "<br><b>Weak evidence,</b> which could hide a large difference: %s.",
                parts.links(weak)));
  }

  private SafeHtml chance() {
    boolean holm =
        parts
            .dossier()
            .plan()
            .filter(plan -> plan.correction() == PlanSpec.Correction.HOLM)
            .isPresent();
    String rule =
        holm
            ? "Holm's correction keeps the chance that a correct model fails any of the tests within their significance level, alpha."
            : "A test fails a correct model by chance as often as its significance level, alpha, says.";
    return SafeHtml.of("%s", ChanceLine.of(parts.result()).orElse(hasTest() ? rule : ""));
  }

  private boolean hasTest() {
    return parts.result().nodes().stream()
        .filter(node -> node.verdict() == Verdict.PASS || node.verdict() == Verdict.FAIL)
        .flatMap(node -> parts.technique(node).stream())
        .anyMatch(technique -> technique.kind() == Declaration.Kind.TEST);
  }
}
