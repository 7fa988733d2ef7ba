package org.simaudit.engine.internal.draft;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.unit.Conversion;
import org.simaudit.model.Plans;

class MatchingTest {
  private static final CandidateSeries.Shape RUNS =
      new CandidateSeries.Shape(5, 10, 10, Axis.ROWS, 1, 10, true);

  private static List<CandidateSeries> signals(String dataset, List<String> names) {
    return names.stream()
        .map(
            name -> new CandidateSeries(dataset, name, NameParts.unitIn(name), RUNS, List.of(name)))
        .toList();
  }

  private static DiscoveredData survey(String id, List<String> names) {
    return surveyOf(id, signals(id, names));
  }

  private static DiscoveredData survey(String id, CandidateSeries.Shape shape) {
    return surveyOf(id, List.of(new CandidateSeries(id, "level", "", shape, List.of("level"))));
  }

  private static DiscoveredData surveyOf(String id, List<CandidateSeries> signals) {
    FileSet set =
        new FileSet(
            id,
            List.of(),
            List.of(new FilePattern(Path.of(id).toAbsolutePath(), "*.csv")),
            Map.of(),
            5,
            signals,
            List.of(),
            List.of());
    return new DiscoveredData(List.of(set), List.of(), List.of());
  }

  private static Draft draft(List<String> system, List<String> model) {
    return Draft.of(survey("system", system), survey("model", model), List.of());
  }

  /** Each match as "a=b", and each guess as "a?b". */
  private static List<String> pairs(String system, String model) {
    return draft(List.of(system.split(",")), List.of(model.split(","))).matches().stream()
        .map(match -> match.system().name() + (match.isGuess() ? "?" : "=") + match.model().name())
        .toList();
  }

  @Test
  void spellingUnitsAndModulesDoNotMatter() {
    assertThat(
            pairs(
                "Queue Length,delay (ms),wait",
                "Net.q.waitingTime:vector,delay_s,Net.queue.length:vector"))
        .containsExactly(
            "Queue Length=Net.queue.length:vector",
            "delay (ms)=delay_s",
            "wait=Net.q.waitingTime:vector");
  }

  @Test
  void aVectorGoesBeforeItsOwnMean() {
    assertThat(pairs("wait", "N.q.wait:mean,N.q.wait:vector,N.q.wait:max"))
        .containsExactly("wait=N.q.wait:vector");
  }

  @Test
  void weakAndAmbiguousMatchesAreGuesses() {
    assertThat(pairs("wait", "N.a.wait,N.b.wait")).containsExactly("wait?N.a.wait");
    assertThat(pairs("wait,cost", "N.q.wait:max")).containsExactly("wait?N.q.wait:max");
    assertThat(pairs("A.door.length", "B.queue.length"))
        .containsExactly("A.door.length?B.queue.length");
    assertThat(pairs("load (kW)", "load (kg)")).containsExactly("load (kW)?load (kg)");
    assertThat(pairs("lab", "sim")).containsExactly("lab?sim");
    assertThat(pairs("T1,cost", "T2,load")).isEmpty();
  }

  @Test
  void familiesFoldUnlessThePlaceholderWouldCatchMore() {
    assertThat(pairs("s_1,s_2,s_3", "N.t[1].s,N.t[2].s")).containsExactly("s_{n}=N.t[{n}].s");
    assertThat(pairs("s_1,s_2,s_total", "s1,s2")).containsExactly("s_1=s1", "s_2=s2");
    assertThat(pairs("s_01,s_02", "s1,s2")).containsExactly("s_01=s1", "s_02=s2");
  }

  @Test
  void thousandsOfSeriesFoldIntoOne() {
    Draft draft =
        draft(
            IntStream.range(0, 20_000).mapToObj(n -> "delay_" + n).toList(),
            IntStream.range(0, 20_000).mapToObj(n -> "Net.host[" + n + "].delay:vector").toList());
    assertThat(draft.taken()).extracting(SeriesMatch::name).containsExactly("delay_{n}");
    assertThat(draft.unmatchedModel()).isEmpty();
  }

  @Test
  void knownUnitsAreConverted() {
    assertThat(Conversion.between("s", "min")).contains(new Conversion(60, 0));
    assertThat(Conversion.between("kW m-2", "W/m^2")).contains(new Conversion(0.001, 0));
    assertThat(Conversion.between("°C", "K")).contains(new Conversion(1, -273.15));
    assertThat(Conversion.between("m2", "cm3")).isEmpty();
  }

  @Test
  void theShapeChoosesTheTechnique() {
    CandidateSeries.Shape curve =
        new CandidateSeries.Shape(1, 50, 50, new Axis(Axis.Kind.NUMBER, "t", "s"), 0, 9, true);
    CandidateSeries.Shape inHours =
        new CandidateSeries.Shape(1, 50, 50, new Axis(Axis.Kind.NUMBER, "t", "h"), 0, 9, true);
    CandidateSeries.Shape longRun = new CandidateSeries.Shape(1, 500, 500, Axis.ROWS, 1, 500, true);
    assertThat(
            List.of(
                TechniqueChoice.of(RUNS, RUNS),
                TechniqueChoice.of(curve, curve),
                TechniqueChoice.of(longRun, RUNS),
                TechniqueChoice.of(longRun, longRun),
                TechniqueChoice.of(curve, inHours)))
        .extracting(TechniqueChoice::technique)
        .containsExactly("auto", "nse", "auto", "auto", "auto");
  }

  @Property(tries = 200, seed = "7")
  void anyNamesGiveAPlanThatLoads(
      @ForAll @Size(min = 1, max = 8)
          Set<
                  @Chars({'a', 'B', '1', '2', '{', '}', 'n', '_', '.', '<', '"', 'é'})
                  @StringLength(min = 1, max = 4) String>
              names) {
    Draft draft = draft(List.copyOf(names), List.copyOf(names));
    assertThat(draft.unmatchedSystem()).isEmpty();
    assertThat(Plans.parse(draft.plan("Any").text(Path.of(""))).problems()).isEmpty();
  }

  @Test
  void namesThatOnlyLookAlikeAreGuesses() {
    assertThat(pairs("flow_east_west,a", "flow_west_east"))
        .containsExactly("flow_east_west?flow_west_east");
    assertThat(pairs("load,a", "N.q.loadingTime:vector"))
        .containsExactly("load?N.q.loadingTime:vector");
    assertThat(pairs("wait,a", "waiting")).containsExactly("wait?waiting");
    assertThat(pairs("arrivals,a", "arrival_time")).containsExactly("arrivals?arrival_time");
    assertThat(pairs("P (kW),a", "p")).containsExactly("P (kW)?p");
    assertThat(pairs("sent,a", "N.h.sent:vector(packetBytes)"))
        .noneMatch(pair -> pair.contains("="));
  }

  @Test
  void curvesThatDoNotLineUpStayOutOfThePlan() {
    Axis hours = new Axis(Axis.Kind.NUMBER, "t", "h");
    CandidateSeries.Shape curve = new CandidateSeries.Shape(1, 200, 200, hours, 0, 9, true);
    for (CandidateSeries.Shape other :
        List.of(
            new CandidateSeries.Shape(
                1, 200, 200, new Axis(Axis.Kind.NUMBER, "t", "s"), 0, 9, true),
            new CandidateSeries.Shape(1, 200, 200, Axis.ROWS, 1, 200, true),
            new CandidateSeries.Shape(1, 200, 200, hours, 20, 29, true))) {
      Draft draft = Draft.of(survey("system", curve), survey("model", other), List.of());
      assertThat(draft.taken()).isEmpty();
      assertThat(draft.matches().get(0).doubt()).contains("only the means");
    }
    Draft aligned = Draft.of(survey("system", curve), survey("model", curve), List.of());
    assertThat(aligned.plan("Any").text(Path.of(""))).contains("name=\"limit\" value=\"0.75\"");
  }

  @Test
  void thePlanSaysWhatItLeavesUnchecked() {
    assertThat(
            draft(List.of("wait (min)", "load", "cost"), List.of("wait", "load_max"))
                .plan("Any")
                .text(Path.of("")))
        .contains("Measured, but not compared: load, cost.", "Only the system states a unit (min)");
  }
}
