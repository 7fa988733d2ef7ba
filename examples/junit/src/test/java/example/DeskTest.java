package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Auditor;
import org.simaudit.engine.PlanVerdict;

class DeskTest {
  @Test
  void agreesWithTheRealDesk() throws IOException {
    double meanService = Double.parseDouble(System.getProperty("service", "2.0"));
    writeRuns(new Desk(4.0, meanService), Path.of("target/runs.csv"));

    AuditResult result = Auditor.standard().audit(Path.of("validation/desk.simaudit"));

    // Ask for VALID. "Not INVALID" would let an undecided plan pass, as when data are missing.
    assertEquals(PlanVerdict.VALID, result.verdict(), result::explanation);
  }

  private static void writeRuns(Desk desk, Path file) throws IOException {
    // With a fixed seed, the verdict changes only when the model does.
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("run,wait\n");
    for (int run = 1; run <= 20; run++) {
      for (double wait : desk.waits(120, random)) {
        table.append(run).append(',').append(wait).append('\n');
      }
    }
    Files.writeString(file, table);
  }
}
