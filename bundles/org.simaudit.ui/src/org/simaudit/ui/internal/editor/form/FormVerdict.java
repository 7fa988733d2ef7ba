package org.simaudit.ui.internal.editor.form;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.ui.forms.widgets.Form;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.text.ToleratedFailures;
import org.simaudit.report.internal.SummaryLine;
import org.simaudit.ui.internal.widgets.Icon;

/** Shows the plan's verdict in the head of a form. */
final class FormVerdict {
  private FormVerdict() {}

  static void follow(Form form, PlanSession session) {
    session.listen(form, change -> show(form, session));
    show(form, session);
  }

  private static void show(Form form, PlanSession session) {
    Optional<AuditResult> current = session.result().filter(result -> !session.auditing());
    boolean blank = session.plan().filter(plan -> plan.getConditions().isEmpty()).isPresent();
    String message =
        current
            .map(result -> blank ? "No verdict until the plan has a variable" : words(result))
            .orElse(session.auditing() ? "Auditing…" : "Not audited");
    if (!message.equals(form.getMessage())) {
      form.setImage(
          current.map(result -> Icon.of(result.verdict())).orElse(Icon.PENDING).image(form));
      form.setMessage(message);
    }
  }

  private static String words(AuditResult result) {
    String verdict =
        switch (result.verdict()) {
          case VALID -> "The model is valid";
          case INVALID -> "The model is invalid";
          case UNDECIDED -> undecided(result);
        };
    ToleratedFailures tolerated = ToleratedFailures.of(result);
    long within = result.nodes().stream().filter(tolerated::include).count();
    String counts =
        Stream.of(
                result.count(Verdict.FAIL) - within + " failing",
                result.count(Verdict.UNDECIDED) + " undecided",
                within + " tolerated (" + tolerated.share() + ")",
                result.count(Verdict.PASS) + " passing")
            .filter(count -> !count.startsWith("0"))
            .collect(Collectors.joining(", "));
    return counts.isEmpty() ? verdict : verdict + ": " + counts + SummaryLine.weak(result);
  }

  private static String undecided(AuditResult result) {
    if (result.planIsBroken()) {
      return "No verdict, as the plan has an error";
    }
    return result.strictObjection().isPresent()
        ? "No verdict, as the plan is strict"
        : "No verdict yet";
  }
}
