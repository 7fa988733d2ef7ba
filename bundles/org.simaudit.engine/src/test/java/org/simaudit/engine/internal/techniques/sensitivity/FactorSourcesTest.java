package org.simaudit.engine.internal.techniques.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.simaudit.engine.Auditor;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.testing.Scratch;

/** The response is exactly ten times the rate, so any shift would show in the slope. */
class FactorSourcesTest {
  private final Scratch scratch = new Scratch();

  @AfterEach
  void close() {
    scratch.close();
  }

  @Test
  void columnsKeepTheirRowsAcrossGaps() {
    scratch.write("a.csv", "rate,y\n1,\n5,50\n2,20\n7,70\n,30\n4,40\n");
    assertThat(aligned("a.csv", "a.csv", "y").notes())
        .extracting(Note::code)
        .contains("missing-values");
  }

  @Test
  void runsInTwoTablesAreMatchedByName() {
    scratch.write("a.csv", "run,y\n5,40\n2,50\n3,20\n4,70\n6,\n");
    scratch.write("b.csv", "run,rate\n1,1\n2,5\n3,2\n4,7\n5,4\n6,9\n");
    aligned("a.csv' run='run", "b.csv' run='run", "y");
  }

  @Test
  void iterationVariablesAreInputs() {
    for (int rate : new int[] {1, 5, 7, 4}) {
      scratch.write(
          "r" + rate + ".sca",
          "version 3\nrun R-%1$s\nitervar rate %1$s\n\nscalar Net y %2$s\n"
              .formatted(rate, 10 * rate));
    }
    aligned("*.sca", "*.sca", "Net.y");
  }

  @Test
  void netLogoParametersAreInputs() {
    scratch.write(
        "a.csv",
        """
        "BehaviorSpace results (NetLogo 6.4.0)","Table version 2.0"
        "m.nlogo"
        "sweep"
        "03/04/2025 10:00:00:000 +0100"
        "min-pxcor","max-pxcor","min-pycor","max-pycor"
        "-5","5","-5","5"
        "[run number]","rate","[step]","y"
        "2","5","9","50"
        "1","1","9","10"
        "3","2","9",""
        "5","4","9","40"
        "4","7","9","70"
        """);
    aligned("a.csv", "a.csv", "y");
  }

  private Outcome aligned(String results, String inputs, String response) {
    String body =
        """
        <dataset id='r' files='%s'/><dataset id='i' files='%s'/>
        <comparison id='c' technique='direction'><parameter name='expect' value='increase'/></comparison>
        <condition name='C' type='OR'><variable id='v' name='V' comparison='c'>
          <model dataset='r' series='%s'/><input dataset='i' series='rate'/>
        </variable></condition>
        """
            .formatted(results, inputs, response);
    Outcome outcome = Auditor.standard().audit(scratch.plan("", body)).nodes().get(0).outcome();
    assertThat(outcome.verdict()).as("%s", outcome).isEqualTo(Verdict.PASS);
    assertThat(outcome.figures().get("low")).isCloseTo(10, within(1e-9));
    assertThat(outcome.figures()).containsEntry("df", 2.0);
    return outcome;
  }
}
