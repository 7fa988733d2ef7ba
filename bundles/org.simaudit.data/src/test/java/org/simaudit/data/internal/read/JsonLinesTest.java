package org.simaudit.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.simaudit.data.internal.query.Points;

class JsonLinesTest extends ReadingFixture {
  private static String json(String text) {
    return text.replace('\'', '"');
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'t':0,'a':{'v':1.234}}\n{'a':{'v':2},'t':1}\n",
        "\ufeff{'t':0,'a.v':'1.234','list':[1,{'t':2}]}\r\n\r\n{'t':1,'a':{'v':2e0}}",
        "[\n {\n 't':0,\n 'a':{'v':1.234}},\n {'t':1,'a':{'v':2}}\n]\n"
      })
  void layoutsGiveTheSameSeries(String content) {
    Points points = trace(json(content), "a.v").points().orElseThrow();
    assertThat(points.axis()).containsExactly(0, 1);
    assertThat(points.values()).containsExactly(1.234, 2);
  }

  @Test
  void keysMayComeLateAndGo() {
    String content = "{'a':1}\n".repeat(500) + "{'v':7}\n{'a':1,'v':null}\n{'v':NaN}\n{'v':8}\n";
    assertThat(values(trace(json(content), "v")))
        .hasSize(504)
        .endsWith(7, Double.NaN, Double.NaN, 8);
  }

  @Test
  void attributesChooseRunsAndTheAxis() {
    String content = json("{'r':'a','x':5,'v':1.5}\n{'r':'b','x':6,'v':2.5}\n");
    assertThat(series(content, "v", Map.of("run", "r", "time", "x", "decimal", ",")).traces())
        .extracting(trace -> trace.run() + trace.summary().start() + "/" + trace.summary().mean())
        .containsExactly("a5.0/1.5", "b6.0/2.5");
  }

  @Test
  void typedNumbersSettleNothingAboutText() {
    assertThat(series(json("{'a':0.5,'v':'1,234'}\n"), "v", Map.of()).problems()).hasSize(1);
  }

  @Test
  void decimalCommasPutPointsInTextInDoubtButNotStoredOnes() {
    String content = json("{'a':'0,5','v':'1.500','w':1.234}\n");
    assertThat(series(content, "v", Map.of()).problems()).hasSize(1);
    assertThat(values(trace(content, "w"))).containsExactly(1.234);
  }

  @Test
  void everyRecordIsData() {
    assertThat(values(trace(json("{'k':'m'}\n{'k':'#1','v':2}\n{'k':'Total','v':2}\n"), "v")))
        .containsExactly(Double.NaN, 2, 2);
    assertThat(values(trace(json("{'1':5,'2':6}\n"), "2"))).containsExactly(6);
  }

  @Test
  void brokenJsonSpoilsTheFile() {
    assertSpoilsFile(json("{'v':1}\n{'v':2"), "half-written", 2);
    assertSpoilsFile(json("[{'v':1},\n{'v':2}"), "half-written", 2);
    assertSpoilsFile(json("{'v':1}\n{'v':x}\n{'v':1}\n"), "bad-json", 2);
    assertSpoilsFile(json("{'v':1}\n5\n"), "bad-json", 2);
    assertSpoilsFile(json("{'v':1,'v':2}\n"), "bad-json", 1);
    assertSpoilsFile(json("{'v':".repeat(200)), "too-deep", 1);
  }

  @Test
  void damageIsSurvived() {
    Damage.check(
        write("a.jsonl", json("{'t':'2025-04-03','a':{'v':1.5,'w':[1,2]},'ok':true}\n".repeat(4))),
        Map.of("format", "jsonl"));
  }
}
