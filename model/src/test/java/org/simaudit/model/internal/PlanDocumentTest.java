package org.simaudit.model.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Chars;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.simaudit.model.Sample;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Parameter;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.PlanFactory;

class PlanDocumentTest {
  private static final String[] GAPS = {
    "", "\r\n", "\n\n\t", " <!-- <a> \u00e9 -->\n", "\n<!--\n-->", "<?tool a>b?>", "<!---> -->"
  };

  @Property(seed = "11", tries = 200)
  void savesAnyLayoutAsItWasRead(@ForAll Random random) {
    String text =
        Pattern.compile("\n *")
            .matcher(Sample.TEXT)
            .replaceAll(gap -> GAPS[random.nextInt(GAPS.length)]);
    text = random.nextBoolean() ? text.replace('"', '\'').replace("/>", " />") : "\uFEFF" + text;
    text = random.nextBoolean() ? text.replace(" name=", "\n name = ") : text;

    assertThat(PlanDocument.parse(text.getBytes(UTF_8)).toBytes()).isEqualTo(text.getBytes(UTF_8));
  }

  @Property(seed = "12", tries = 200)
  void keepsAnyNotes(
      @ForAll @CharRange(from = ' ', to = '\u00ff') @Chars({'\n', '\r', '\t', '\u2028'})
          String notes) {
    Plan plan = EcoreUtil.copy(PlanDocument.parse(Sample.TEXT).plan().orElseThrow());
    plan.setNotes(notes);
    wait(plan).setNotes(notes);
    byte[] saved = PlanDocument.of(plan).toBytes();

    PlanDocument loaded = PlanDocument.parse(saved);

    assertThat(EcoreUtil.equals(loaded.plan().orElseThrow(), plan)).isTrue();
    assertThat(loaded.toBytes()).isEqualTo(saved);
  }

  @Test
  void writesANewPlanInTheUsualStyle() {
    Plan copy = EcoreUtil.copy(PlanDocument.parse(Sample.TEXT).plan().orElseThrow());

    assertThat(PlanDocument.of(copy).toText()).isEqualTo(Sample.TEXT);
  }

  @Test
  void changesOnlyWhatWasEdited() {
    PlanDocument document = PlanDocument.parse(Sample.TEXT.replace("\n", "\r\n"));
    Plan plan = document.plan().orElseThrow();
    plan.getDatasets().get(1).setId("sim");
    plan.getDatasets().get(1).setWhere(null);
    Parameter parameter = PlanFactory.eINSTANCE.createParameter();
    parameter.setName("a");
    parameter.setValue("1");
    plan.getComparisons().get(1).getParameters().add(parameter);

    String added = "tion\">\n    <parameter name=\"a\" value=\"1\"/>\n  </comparison>";
    String expected = Sample.with("tion\"/>", added).replace("\"runs\"", "\"sim\"");
    assertThat(document.toText())
        .isEqualTo(expected.replace(" where=\"tills=3\"", "").replace("\n", "\r\n"));
  }

  @Test
  void movesCommentsWithTheirElement() {
    String start = "<plan xmlns='urn:simaudit:plan:1'>";
    String first = "\n<!-- above -->\n<dataset id='a'/> <!-- beside -->";
    String second = "\n<dataset id='b'></dataset >";
    PlanDocument document = PlanDocument.parse(start + first + second + "\n</plan>");

    document.plan().orElseThrow().getDatasets().move(0, 1);

    assertThat(document.toText()).isEqualTo(start + second + first + "\n</plan>");
  }

  @Test
  void keepsMixedOrderAndPrefixes() {
    String text =
        "<s:plan xmlns:s='urn:simaudit:plan:1'><s:comparison/><s:dataset/><s:comparison/></s:plan>";

    assertThat(PlanDocument.parse(text).toText()).isEqualTo(text);
  }

  @Test
  void keepsWordsThatNameNothingUntilTheyAreMended() {
    String text = Sample.with("comparison=\"means\"", "comparison=\"typo\"");
    PlanDocument document = PlanDocument.parse(text.replace("\"OR\"", "\"XOR\""));
    assertThat(document.toText()).contains("\"typo\"", "\"XOR\"");

    Plan plan = document.plan().orElseThrow();
    wait(plan).setComparison(plan.getComparisons().get(0));

    assertThat(document.findings()).extracting(ModelError::code).containsExactly("bad-type");
    assertThat(document.toText()).isEqualTo(Sample.with("\"OR\"", "\"XOR\""));
  }

  @Test
  void reportsAReferenceToARemovedElement() {
    PlanDocument document = PlanDocument.parse(Sample.TEXT);

    document.plan().orElseThrow().getDatasets().remove(0);

    assertThat(document.findings()).extracting(ModelError::code).containsExactly("unknown-dataset");
    assertThat(document.toText()).contains("dataset=\"shop\"");
  }

  @Test
  void declaresTheEncodingThatItSavesIn() {
    assertThat(PlanDocument.parse(Sample.with("UTF-8", "ISO-8859-1")).toText())
        .isEqualTo(Sample.TEXT);
  }

  @Test
  void refusesToSaveAPartialModel() {
    PlanDocument document = PlanDocument.parse(Sample.with("warmup", "warmpu"));

    assertThat(document.isWhole()).isFalse();
    assertThatIllegalStateException().isThrownBy(document::toText);
  }

  private static MonitoringVariable wait(Plan plan) {
    return plan.getConditions().get(0).getVariables().get(0);
  }
}
