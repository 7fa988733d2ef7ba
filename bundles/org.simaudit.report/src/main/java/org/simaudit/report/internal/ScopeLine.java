package org.simaudit.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.AuditedDataset;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.text.Numbers;

/** What a verdict covers, in a sentence or two. */
public final class ScopeLine {
  private ScopeLine() {}

  /** Nothing if no dataset was read. */
  public static Optional<String> of(AuditResult result) {
    if (result.datasets().isEmpty()) {
      return Optional.empty();
    }
    String frame =
        result.datasets().stream()
            .map(data -> "'" + data.dataset().id() + "' (" + frame(data) + ")")
            .collect(Collectors.joining(", "));
    boolean compared = result.datasets().stream().anyMatch(AuditedDataset::system);
    return Optional.of("Scope: " + frame + "." + (compared ? " " + agreement(result) : ""));
  }

  private static String agreement(AuditResult result) {
    return switch (result.agreement()) {
      case REPLICATIVE -> "Any agreement is replicative: the model was fitted to these data.";
      case PREDICTIVE -> "Any agreement is predictive: the data were kept apart.";
      case MIXED -> "Any agreement is mixed: not all the data are known to have been kept apart.";
      case NOT_STATED -> "Whether the data were kept apart is not stated.";
    };
  }

  /** The runs and the conditions that a dataset covers. */
  public static String frame(AuditedDataset data) {
    List<String> parts = new ArrayList<>(List.of(Numbers.count(data.runs().size(), "run")));
    new TreeMap<>(data.dataset().where()).forEach((name, value) -> parts.add(name + "=" + value));
    parts.add(
        Names.some(
            data.factors().entrySet().stream()
                .map(factor -> factor.getKey() + " " + factor.getValue())
                .toList()));
    parts.add(data.span());
    parts.removeIf(String::isEmpty);
    return String.join("; ", parts);
  }
}
