package org.simaudit.engine.internal.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.internal.plan.AuditContext;
import org.simaudit.engine.testing.Scratch;

class HolmShortcutTest {
  private static final List<String> TECHNIQUES =
      List.of("welch", "student", "paired-t", "auto", "batch-means", "wilcoxon");
  private static final double[] SHIFTS = {0, 0, 0, 1, 1.3, 1.6, 5};

  private final Random random = new Random(7);

  @Test
  void givesTheOutcomesOfRunningEveryTestAtItsFullAlphaFirst() {
    int corrected = 0;
    for (int round = 0; round < 150; round++) {
      List<Leaf> leaves = leaves(1 + random.nextInt(6));
      List<Outcome> uncorrected = leaves.stream().map(Leaf::evaluate).toList();
      List<Outcome> plain = Holm.stepDown(leaves, uncorrected);
      assertThat(Holm.evaluate(leaves)).isEqualTo(plain);
      corrected += plain.equals(uncorrected) ? 0 : 1;
    }
    assertThat(corrected).isGreaterThan(75);
  }

  private List<Leaf> leaves(int count) {
    try (Scratch scratch = new Scratch()) {
      StringBuilder plan = new StringBuilder();
      StringBuilder variables = new StringBuilder();
      for (String technique : TECHNIQUES) {
        String batches =
            technique.equals("batch-means") ? "<parameter name='batches' value='4'/>" : "";
        plan.append(
            "<comparison id='%s' technique='%1$s'>%2$s</comparison>".formatted(technique, batches));
      }
      for (int i = 0; i < count; i++) {
        scratch.write("v" + i + ".csv", table(SHIFTS[random.nextInt(SHIFTS.length)]));
        plan.insert(0, "<dataset id='d%d' files='v%1$d.csv'/>".formatted(i));
        variables.append(
            "<variable id='v%d' name='V%1$d' comparison='%s'><system dataset='d%1$d' series='x'/><model dataset='d%1$d' series='%s'/></variable>"
                .formatted(
                    i,
                    TECHNIQUES.get(random.nextInt(16) / 3),
                    random.nextInt(10) == 0 ? "absent" : "y"));
      }
      plan.append("<condition name='C' type='OR'>").append(variables).append("</condition>");
      AuditContext equipment = AuditContext.standard();
      AuditRequest request = AuditRequest.of(scratch.plan("", plan.toString()));
      return new Audit(request, equipment.techniques(), equipment.reader()).grow().leaves();
    }
  }

  private String table(double shift) {
    StringBuilder table = new StringBuilder("x,y\n");
    for (int row = 0; row < 8; row++) {
      table
          .append(random.nextGaussian())
          .append(',')
          .append(shift + random.nextGaussian())
          .append('\n');
    }
    return table.toString();
  }
}
