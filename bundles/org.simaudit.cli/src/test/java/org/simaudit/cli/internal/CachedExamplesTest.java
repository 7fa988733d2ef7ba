package org.simaudit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Auditor;

class CachedExamplesTest {
  /** Audits share the cached arrays, so a technique or chart that changed one would show here. */
  @ParameterizedTest
  @ValueSource(strings = {"bank", "building", "factory", "traffic"})
  void aSecondAuditSaysWhatTheFirstSaid(String example) {
    Path plan = Path.of("../../examples", example, example + ".simaudit");
    Auditor auditor = Auditor.standard().withCache(64 << 20);
    AuditResult first = auditor.audit(plan);
    first.nodes().forEach(node -> node.outcome().charts());

    assertThat(first.nodes()).isNotEmpty();
    assertThat(said(auditor.audit(plan))).isEqualTo(said(first));
  }

  private static List<String> said(AuditResult result) {
    return result.nodes().stream()
        .map(node -> node.verdict() + node.outcome().message() + node.outcome().figures())
        .toList();
  }
}
