package org.simaudit.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simaudit.model.PlanProblem.Respelling;

class PlanRulesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          threshold="0.5"  | ''                      | missing-threshold   | 2  | ''
          "0.5"            | "-1"                    | negative-threshold  | 2  | ''
          "0.5"            | "NaN"                   | bad-number          | 2  | ''
          "0.5"            | "1e999999999"           | bad-number          | 2  | ''
          "0.5"            | "0,5"                   | bad-number          | 2  | ''
          name="Shop"      | correction="sidak"      | bad-correction      | 2  | ''
          name="Shop"      | strict="yes"            | bad-strict          | 2  | ''
          id="shop"        | id="shop" units="u"     | missing-names       | 3  | wait
          id="shop"        | id="shop" start="May"   | bad-start           | 3  | wait
          warmup="auto"    | minus=" "               | bad-minus           | 12 | wait
          warmup="auto"    | minus="a" derive="gaps" | minus-and-derive    | 12 | wait
          name="Shop"      | xml:base="other"        | foreign-attribute   | 2  | ''
          "observed/*.csv" | " "                     | missing-attribute   | 3  | wait
          id="shop"        | id="shop" purpose="fun" | bad-purpose         | 3  | wait
          tills=3          | tills                   | bad-where           | 4  | wait busy
          tills=3          | tills>=3                | bad-where           | 4  | wait busy
          tills=3          | a=1; a=2                | bad-where           | 4  | wait busy
          technique="welch"| ''                      | missing-attribute   | 5  | wait
          value="0.1"/>    | value="0.1"/><parameter name="alpha" value="1"/> | duplicate-parameter | 6 | wait
          "inspection"/>   | "inspection"/><comparison id="means" technique="x"/> | duplicate-id | 8 | wait
          "inspection"/>   | "inspection"/><condition name="x" type="OR"/> | empty-condition | 8 | ''
          type="OR"        | ''                      | missing-attribute   | 9  | wait
          type="OR"        | type="OR" weight="1"    | unexpected-weight   | 9  | wait
          type="OR">       | type="OR"><varible/>    | unknown-element     | 9  | ''
          id="wait"        | id="a b"                | bad-id              | 10 | a b
          id="wait"        | ''                      | missing-attribute   | 10 | variable#1
          comparison="means" | comparison="b.simaudit#means" | external-reference | 10 | wait
          series="wait"/>  | series="wait">5</system>| stray-text          | 11 | wait
          series="wait"/>  | series="wait"/><![CDATA[<a>]]> | stray-text   | 11 | wait
          series="wait"/>  | series="wait"/><a xmlns="java:Thing"><b/>c</a> | foreign-namespace | 11 | wait
          series="wait"    | ''                      | incomplete-source   | 11 | wait
          series="wait"    | series="w" value="1"    | ambiguous-source    | 11 | wait
          warmup="auto"    | href="b.simaudit#x"     | foreign-attribute   | 12 | wait
          warmup="auto"    | xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="a" | foreign-attribute | 12 | wait
          warmup="auto"    | warmup="-1"             | bad-warmup          | 12 | wait
          warmup="auto"    | warmup="1.5"            | bad-warmup          | 12 | wait
          warmup="auto"    | period="0min"           | bad-period          | 12 | wait
          warmup="auto"    | period="2f"             | bad-period          | 12 | wait
          warmup="auto"    | statistic="p101"        | bad-statistic       | 12 | wait
          warmup="auto"    | interpolation="spline"  | bad-interpolation   | 12 | wait
          warmup="auto"    | scale="0.0"             | zero-scale          | 12 | wait
          warmup="auto"    | scale="1e-999"          | bad-number          | 12 | wait
          warmup="auto"    | offset="Infinity"       | bad-number          | 12 | wait
          warmup="auto"    | from="10" to="9"        | empty-window        | 12 | wait
          warmup="auto"    | to="2023-02-29"         | bad-axis-point      | 12 | wait
          name="Tills"     | name="Queue"            | duplicate-name      | 15 | busy
          weight="0.30"    | ''                      | missing-weight      | 15 | busy
          weight="0.30"    | weight="0"              | bad-weight          | 15 | busy
          id="busy"        | id="wait"               | duplicate-id        | 16 | wait#2
          id="busy"        | id="shop"               | duplicate-id        | 16 | shop
          Till {n} busy    | Mean wait               | duplicate-name      | 16 | busy
          value="1"        | value="1e999"           | bad-number          | 18 | busy
          value="1"        | value="1" warmup="3"    | option-on-value     | 18 | busy
          value="1"        | ''                      | incomplete-source   | 18 | busy
          """)
  void reportsABrokenRuleOnce(String old, String written, String code, int line, String blocks) {
    LoadedPlan loaded = Plans.parse(Sample.with(old, written));

    assertThat(loaded.problems()).extracting(PlanProblem::code).containsExactly(code);
    PlanProblem problem = loaded.problems().get(0);
    assertThat(problem.position().line()).isEqualTo(line);
    List<String> blocked = ids(loaded).stream().filter(problem.blocks()::contains).toList();
    assertThat(String.join(" ", blocked)).isEqualTo(blocks);
    assertThat(ids(loaded)).hasSize(2).doesNotHaveDuplicates().containsAll(problem.blocks());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          warmup=            | warmpu=            | unknown-attribute  | warmpu | warmup
          <system value      | <sytem value       | unknown-element    | sytem  | system
          comparison="means" | comparison="maens" | unknown-comparison | maens  | means
          dataset="shop"     | dataset="shops"    | unknown-dataset    | shops  | shop
          type="OR"          | type="or"          | bad-type           | or     | OR
          warmup="auto"      | statistic="meen"   | bad-statistic      | meen   | mean
          """)
  void suggestsTheNearName(String old, String text, String code, String written, String meant) {
    PlanProblem problem = Plans.parse(Sample.with(old, text)).problems().get(0);

    assertThat(problem.code()).isEqualTo(code);
    assertThat(problem.correction()).contains(new Respelling(written, meant));
    assertThat(problem.message()).contains(written).endsWith("Did you mean '" + meant + "'?");
  }

  @Test
  void keepsControlCharactersAndLongTextOutOfMessages() {
    String text = Sample.with("auto", "&#10;&#x9b;" + "x".repeat(5000));

    assertThat(Plans.parse(text).problems().get(0).message()).contains("??x").hasSizeLessThan(200);
  }

  private static List<String> ids(LoadedPlan loaded) {
    return loaded.plan().orElseThrow().conditions().stream()
        .flatMap(condition -> condition.variables().stream())
        .map(VariableSpec::id)
        .toList();
  }
}
