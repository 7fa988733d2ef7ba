package org.simaudit.engine.testing;

import java.nio.file.Path;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Auditor;
import org.simaudit.engine.Outcome;

/** Two files and a variable written as in a plan, whose figures are each side's one number. */
public record Pair(String system, String model, String ofDatasets) {
  public Pair(String system, String model) {
    this(system, model, "");
  }

  /** The same file on both sides. */
  public Pair(String both) {
    this(both, both);
  }

  /**
   * Writes the plan, with the system's source at line 6. A source without a value gets a dataset.
   */
  public Path plan(Scratch scratch, String ofVariable, String ours, String theirs) {
    scratch.write("s/2.csv", system);
    scratch.write("m/2.csv", model);
    return scratch.plan(
        "",
        """
        <dataset id="s" files="s/{k}.csv" %1$s/><dataset id="m" files="m/{k}.csv" %1$s/>
        <comparison id="c" technique="value"><parameter name="relative" value="0.01"/></comparison>
        <condition name="C" type="OR">
        <variable id="v" comparison="c" %2$s>
        <system %3$s/>
        <model %4$s/>
        </variable></condition>
        """
            .formatted(ofDatasets, ofVariable, source("s", ours), source("m", theirs)));
  }

  private static String source(String dataset, String attributes) {
    return attributes.startsWith("value=") ? attributes : "dataset='" + dataset + "' " + attributes;
  }

  public AuditResult result(String ofVariable, String ours, String theirs) {
    try (Scratch scratch = new Scratch()) {
      return Auditor.standard().audit(plan(scratch, ofVariable, ours, theirs));
    }
  }

  public Outcome outcome(String ours, String theirs) {
    AuditResult result = result("name='V'", ours, theirs);
    if (result.planIsBroken()) {
      throw new AssertionError("The plan has errors: " + result.problems());
    }
    return result.nodes().get(0).outcome();
  }

  /** The model's number, against any exact value. */
  public double model(String attributes) {
    Outcome outcome = outcome("value='1'", attributes);
    if (!outcome.figures().containsKey("model")) {
      throw new AssertionError(outcome.message());
    }
    return outcome.figures().get("model");
  }
}
