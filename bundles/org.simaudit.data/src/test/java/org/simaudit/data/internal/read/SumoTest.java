package org.simaudit.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.DatasetQuery;
import org.simaudit.data.internal.query.FileInfo;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.text.Limits;

/** Synthetic files in the layouts of SUMO 1.15. */
class SumoTest extends ReadingFixture {
  private static final String HEAD =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!-- generated on Tue Jan 2 16:17:23 2018 by SUMO Version 0.32
      <?xml version="1.0" encoding="UTF-8"?>
      <configuration><net-file value="a--b.xml"/><seed value="7"/></configuration>
      -->
      """;
  private static final String LOOPS =
      HEAD
          + """
          <detector xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
            <interval begin="0.00" end="60.00" id="a/1#0" flow="60" speed="10.00"/>
            <interval begin="0.00" end="60.00" id="b" flow="120" speed="3.00"/>
            <interval begin="60.00" end="120.00" id="a/1#0" flow="0" speed="-1.00"/>
            <interval begin="120.00" end="180.00" id="a/1#0" flow="60" speed="20.00"/>
          </detector>
          """;
  private static final String TRIPS =
      HEAD
          + """
          <tripinfos>
            <tripinfo id="1" depart="5" arrival="00:01:30.50" duration="00:01:25.50" vType="car" vaporized="">
              <emissions CO2_abs="40" electricity_abs="-1"/>
            </tripinfo>
            <personinfo id="p" depart="1.00" type="ped">
              <walk depart="1" arrival="70" duration="69"/>
              <stop duration="-70.00" arrival="-0.00"/>
              <ride depart="-1" arrival="-1" duration="-1"/>
            </personinfo>
            <tripinfo id="2" depart="0" arrival="1:00:00:01" duration="1:00:00:01" vType="car@2"/>
            <tripinfo id="3" depart="9" arrival="99" duration="90" vType="bus" vaporized="collision"/>
            <tripinfo id="4" depart="9" arrival="-00:00:01.00" duration="7" vType="car">
              <emissions CO2_abs="3"/>
            </tripinfo>
            <tripinfo id="5" depart="-1" arrival="-1.00" duration="0.00" vaporized="end"/>
          </tripinfos>
          """;
  private static final String EDGES =
      """
      <meandata>
        <interval begin="0" end="10" id="m">
          <edge id="a" sampledSeconds="0.00" entered="0"/>
        </interval>
        <interval begin="10" end="20" id="m">
          <edge id="a" sampledSeconds="8" density="6" speed="9" entered="2"/>
          <edge id="b"><lane id="b_0" sampledSeconds="4" speed="5" entered="3"/></edge>
        </interval>
        <interval begin="20" end="30" id="m">
          <edge id="a" sampledSeconds="0.00" speed="13.89" entered="0"/>
        </interval>
        <interval begin="30" end="40" id="m"/>
      </meandata>
      """;
  private static final String STEPS =
      """
      <summary>
        <step time="00:00:00" running="1" meanTravelTime="-1.00"/>
        <step time="00:00:01" running="2" meanTravelTime="4.00"/>
      </summary>
      """;

  private double[] values(String content, String name) {
    return values(trace(content, name));
  }

  private DatasetData data(String content) {
    return read(select("v"), Map.of(), write("a.xml", content));
  }

  @Test
  void aLoopThatSawNoVehicleHasNoSpeed() {
    Trace speed = trace(LOOPS, "interval[a/1#0].speed");
    assertThat(speed.summary())
        .extracting(Summary::mean, Summary::missing)
        .containsExactly(15.0, 1L);
    assertThat(speed.series().unit()).isEqualTo("m/s");
    assertThat(values(LOOPS, "interval.flow")).containsExactly(60, 120, 0, 60);
  }

  @Test
  void anIntervalLiesAtItsBeginUnlessTheDatasetSaysOtherwise() {
    assertThat(trace(LOOPS, "interval.flow").summary().end()).isEqualTo(120);
    assertThat(trace(series(LOOPS, "interval.flow", Map.of("time", "end"))).summary().end())
        .isEqualTo(180);
    for (String option : List.of("time", "run")) {
      assertThat(read(select("v"), Map.of(option, "x"), write("a.xml", LOOPS)).problems())
          .extracting(DataProblem::code)
          .containsExactly("bad-option");
    }
  }

  @Test
  void theSeedIsAnAttributeIfItWasUsed() {
    assertThat(data(LOOPS).runs().get(0).attributes()).isEqualTo(Map.of("seed", "7"));
    String random = LOOPS.replace("<seed", "<random value=\"true\"/><seed");
    assertThat(data(random).runs().get(0).attributes()).isEmpty();
  }

  @Test
  void unfinishedTripsAreKeptApartAndCounted() {
    assertThat(values(TRIPS, "tripinfo.duration")).containsExactly(85.5, 86_401);
    assertThat(values(TRIPS, "tripinfo[car].duration")).containsExactly(85.5, 86_401);
    assertThat(values(TRIPS, "unfinished.duration")).containsExactly(90, 7, 0);
    assertThat(data(TRIPS).files().get(0).skipped())
        .extracting(FileInfo.Skipped::kind, FileInfo.Skipped::count, FileInfo.Skipped::firstLine)
        .containsExactly(tuple("unfinished stage", 2L, 12L), tuple("unfinished trip", 3L, 16L));
  }

  @Test
  void devicesAndStagesAreNamedAfterTheirParent() {
    assertThat(values(TRIPS, "tripinfo.emissions.CO2_abs")).containsExactly(40);
    assertThat(values(TRIPS, "tripinfo.emissions.electricity_abs")).containsExactly(-1);
    assertThat(values(TRIPS, "personinfo.walk.duration")).containsExactly(69);
  }

  @Test
  void anEmptyRoadHasNoTrafficAndNoSpeed() {
    assertThat(values(EDGES, "edge[a].density")).containsExactly(0, 6, 0, 0);
    assertThat(values(EDGES, "edge.density")).containsExactly(0, 6, 0);
    assertThat(values(EDGES, "lane[b_0].entered")).containsExactly(0, 3, 0, 0);
    assertThat(trace(EDGES, "edge[a].speed").summary())
        .extracting(Summary::mean, Summary::missing)
        .containsExactly(9.0, 3L);
  }

  @Test
  void aRoadThatFieldCountsOmitIsMissing() {
    String counts = EDGES.replaceAll("sampledSeconds=\"[^\"]*\"", "");
    assertThat(trace(counts, "lane[b_0].entered").summary())
        .extracting(Summary::mean, Summary::missing)
        .containsExactly(3.0, 3L);
  }

  @Test
  void twoMeasurementsInOneFileAreNotMixed() {
    String two =
        EDGES.replace("begin=\"20\" end=\"30\" id=\"m\"", "begin=\"0\" end=\"30\" id=\"n\"");
    assertSpoilsFile(two, "mixed-measurements", 9);
    DatasetQuery query =
        new DatasetQuery(
            List.of(write("a.xml", two)),
            Map.of("run", "id"),
            Map.of("id", "m"),
            Set.of(select("edge[a].entered")));
    assertThat(values(trace(only(read(query))))).containsExactly(0, 2, 0);
  }

  @Test
  void theSummaryHasNoTravelTimeBeforeTheFirstArrival() {
    assertThat(trace(STEPS, "step.meanTravelTime").summary())
        .extracting(Summary::mean, Summary::missing, Summary::end)
        .containsExactly(4.0, 1L, 1.0);
  }

  @Test
  void gzipIsUnpacked() throws IOException {
    Path file = folder.resolve("a.xml.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(STEPS.getBytes(StandardCharsets.UTF_8));
    }
    assertThat(values(trace(only(read(select("step.running"), Map.of(), file)))))
        .containsExactly(1, 2);
  }

  @Test
  void aFileThatIsCutAnywhereIsHalfWritten() {
    assertSpoilsFile(LOOPS.substring(0, LOOPS.indexOf("20.00\"/>")), "half-written", 10);
    for (int length = "<?xml".length(); length < LOOPS.strip().length(); length++) {
      assertThat(data(LOOPS.substring(0, length)).problems())
          .as("cut to %d", length)
          .extracting(DataProblem::code)
          .containsExactly("half-written");
    }
  }

  @Test
  void faultsAreProblemsAtTheirLines() {
    assertSpoilsFile(LOOPS.replace("id=\"b\"", "id=b"), "bad-xml", 8);
    assertSpoilsFile(LOOPS.replace("id=\"b\"", "id=b").replace("\n", "\r\n"), "bad-xml", 8);
    assertSpoilsFile(LOOPS + LOOPS, "bad-xml", 12);
    assertSpoilsFile(LOOPS.replace("begin=\"60.00\"", "begin=\"x\""), "bad-element", 9);
    assertSpoilsFile(HEAD + "<fcd-export/>", "unsupported-xml", 6);
    assertThat(series(LOOPS.replace("3.00", "3,0"), "interval.speed", Map.of()).problems())
        .extracting(DataProblem::code, DataProblem::line)
        .containsExactly(tuple("not-a-number", 8L));
  }

  @Test
  void noEntityIsResolved() {
    String entity = "<!ENTITY e SYSTEM \"" + write("other.txt", "1").toUri() + "\">";
    String body = "<summary><step time=\"0\" v=\"&e;\"/></summary>\n";
    assertSpoilsFile(HEAD + "<!DOCTYPE summary [" + entity + "]>" + body, "doctype", 6);
    assertSpoilsFile(HEAD + body, "bad-xml", 6);
  }

  @Test
  void limitsAreRefusedClearly() {
    assertSpoilsFile("<summary>\n" + "<a>".repeat(Limits.DEPTH), "too-deep", 2);
    String filler = ("x".repeat(1023) + "\n").repeat(Limits.LINE_LENGTH / 1000);
    assertSpoilsFile("<?xml?>\n<!--" + filler, "tag-too-long", 2);
    assertSpoilsFile("<summary>\n<step time=\"" + filler, "tag-too-long", 2);
    String names =
        IntStream.range(0, 10_000).mapToObj(i -> "<a" + i + "/>").collect(Collectors.joining());
    assertSpoilsFile("<summary>" + names, "too-many-names", 1);
  }

  @Test
  void damageIsSurvived() {
    for (String content : List.of(LOOPS, TRIPS, EDGES, STEPS)) {
      Damage.check(write("a.xml", content), Map.of("format", "sumo"));
    }
  }
}
