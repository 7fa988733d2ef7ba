package org.simaudit.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.DatasetQuery;
import org.simaudit.data.internal.query.Derivation;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.SeriesPattern;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.query.Transform;

/** Long tables, differences, gaps, a start date and loosely spelt names, on synthetic logs. */
class LogsTest {
  private static final double NAN = Double.NaN;
  private static final Map<String, String> PLAIN = Map.of();
  private static final Derivation GAPS = new Derivation.GapsOf(false);

  private static Selection select(
      SeriesPattern name, Optional<Derivation> how, Optional<Transform.Period> period) {
    double all = Double.POSITIVE_INFINITY;
    return new Selection(name, new Transform(1, 0, -all, all, 0, period, how), Keep.POINTS);
  }

  private static Selection plain(String name) {
    return select(SeriesPattern.exact(name), Optional.empty(), Optional.empty());
  }

  private static Selection derived(String name, Derivation how) {
    return select(SeriesPattern.exact(name), Optional.of(how), Optional.empty());
  }

  private static Selection minus(String name, String other) {
    return derived(name, new Derivation.Minus(SeriesPattern.exact(other)));
  }

  private static List<SeriesData> query(
      List<Path> files, Map<String, String> options, Selection selection) {
    DatasetQuery query = new DatasetQuery(files, options, Map.of(), Set.of(selection));
    DatasetData data = DataReader.standard().read(List.of(query), () -> {}).get(0);
    assertThat(data.problems()).isEmpty();
    return data.series().get(selection);
  }

  private static List<SeriesData> read(
      Map<String, String> options, Selection selection, String... texts) throws IOException {
    List<Path> files = new ArrayList<>();
    try {
      for (String text : texts) {
        files.add(Files.writeString(Files.createTempFile("log", ".csv"), text));
      }
      return query(files, options, selection);
    } finally {
      for (Path file : files) {
        Files.delete(file);
      }
    }
  }

  private static Trace trace(Map<String, String> options, Selection selection, String text)
      throws IOException {
    SeriesData series = read(options, selection, text).get(0);
    assertThat(series.problems()).isEmpty();
    assertThat(series.obstacles()).isEmpty();
    return series.traces().get(0);
  }

  private static double[] values(Trace trace) {
    return trace.points().orElseThrow().values();
  }

  private static String obstacle(Map<String, String> options, Selection selection, String text)
      throws IOException {
    return String.join(" ", read(options, selection, text).get(0).obstacles());
  }

  @Test
  void aLongTableHasASeriesForEachName() throws IOException {
    String log = "time,what,value,unit\n0,wait,1,min\n0,load,50,%\n5,wait,3,min\n";
    Map<String, String> options = Map.of("names", "what", "units", "unit");
    Trace wait = trace(options, plain("wait"), log);

    assertThat(values(wait)).containsExactly(1, 3);
    assertThat(wait.points().orElseThrow().axis()).containsExactly(0, 5);
    assertThat(wait.series().unit()).isEqualTo("min");
    assertThat(read(options, plain("value"), log)).isEmpty();
    assertThat(read(options, plain("wait"), log + "6,wait,20,s\n").get(0).problems())
        .extracting("code", "line")
        .containsExactly(tuple("mixed-units", 5L));
  }

  @Property(tries = 30, seed = "4")
  void aDifferenceKeepsItsRowsWhateverIsMissing(
      @ForAll @Size(min = 2, max = 40) List<@IntRange(max = 99) Integer> cells,
      @ForAll boolean swapped)
      throws IOException {
    StringBuilder log = new StringBuilder("id,a,b\n0,1,1\n");
    double[] expected = new double[cells.size()];
    for (int i = 1; i < cells.size(); i++) {
      int a = cells.get(i - 1);
      int b = cells.get(i);
      log.append(i + "," + (a % 5 == 0 ? "" : a) + "," + (b % 7 == 0 ? "NA" : b) + "\n");
      expected[i] = a % 5 == 0 || b % 7 == 0 ? NAN : swapped ? b - a : a - b;
    }

    assertThat(values(trace(PLAIN, swapped ? minus("b", "a") : minus("a", "b"), log.toString())))
        .containsExactly(expected);
  }

  @Test
  void datesAndTimesOfDayGiveSeconds() throws IOException {
    Trace dated =
        trace(
            PLAIN,
            minus("start", "arrival"),
            "arrival,start\n2024-03-01 23:59:00,2024-03-02 00:01:00.1\n,2024-03-02 00:05:00\n2024-03-02 00:06:00,\n");

    assertThat(values(dated)).containsExactly(120.1, NAN, NAN);
    assertThat(dated.series().unit()).isEqualTo("s");
    assertThat(
            values(trace(PLAIN, minus("start", "arrival"), "arrival,start\n08:00:00,08:01:30\n")))
        .containsExactly(90);
  }

  @Test
  void unlikeOrUnreadableHalvesAreRefused() throws IOException {
    assertThat(obstacle(PLAIN, minus("b", "a"), "a,b\n23:58:00,00:03:00\n")).contains("midnight");
    assertThat(obstacle(PLAIN, minus("b", "a"), "a,b\n2024-03-01,5\n")).contains("not both");
    assertThat(obstacle(PLAIN, minus("b", "a"), "a,b\n1,2\noops,3\n")).contains("line 3");
    assertThat(obstacle(PLAIN, minus("b", "c"), "a,b\n1,2\n")).contains("no such series");
    assertThat(obstacle(PLAIN, minus("b (s)", "a (min)"), "a (min),b (s)\n1,2\n"))
        .contains("one unit");
    assertThat(obstacle(Map.of("names", "k"), minus("b", "a"), "k,value\na,1\nb,2\n"))
        .contains("same rows");
    assertThat(obstacle(Map.of("names", "k"), minus("b", "a"), "time,k,value\n0,a,1\n1,b,2\n"))
        .contains("same rows");
  }

  @Test
  void whatIsSubtractedFollowsThePlaceholders() throws IOException {
    List<String> n = List.of("n");
    Selection each =
        select(
            SeriesPattern.of("out_{n}", n),
            Optional.of(new Derivation.Minus(SeriesPattern.of("in_{n}", n))),
            Optional.empty());

    assertThat(read(PLAIN, each, "in_1,out_1,out_2,in_2\n1,3,30,10\n"))
        .map(series -> values(series.traces().get(0))[0])
        .containsExactly(2.0, 20.0);
  }

  @Test
  void gapsNeitherSpanAMissingStampNorGoBackwards() throws IOException {
    assertThat(values(trace(PLAIN, derived("at", GAPS), "at,v\n1,0\n3,0\n,0\n10,0\n14,0\n")))
        .containsExactly(2, NAN, NAN, 4);
    assertThat(values(trace(PLAIN, derived("time", GAPS), "time,v\n1,0\n3,0\n,0\n10,0\n14,0\n")))
        .containsExactly(2, NAN, NAN, 4);
    assertThat(obstacle(PLAIN, derived("at", GAPS), "at,v\n1,0\n5,0\n,0\n4,0\n"))
        .contains("Time stamp 4", "Sort");
  }

  @Test
  void noGapSpansTwoPeriods() throws IOException {
    Selection daily =
        select(
            SeriesPattern.exact("time"), Optional.of(GAPS), Optional.of(new Transform.Length(100)));

    assertThat(read(PLAIN, daily, "time\n10\n12\n15\n110\n114\n115\n").get(0).traces())
        .map(LogsTest::values)
        .containsExactly(new double[] {2, 3}, new double[] {4, 1});
  }

  @Test
  void theGapsOnTheAxisAreThoseOfOneKindOfEvent() throws IOException {
    Trace gaps =
        trace(
            Map.of("names", "event", "values", "id"),
            derived("in", new Derivation.GapsOf(true)),
            "time (min),event,id\n1,in,1\n2,out,1\n4,in,2\n9,in,3\n");

    assertThat(values(gaps)).containsExactly(3, 5);
    assertThat(gaps.series().unit()).isEqualTo("min");
  }

  @Test
  void aStartTurnsTimesIntoDates() throws IOException {
    Map<String, String> start = Map.of("start", "1970-01-02T00:00");
    Trace trace = trace(start, plain("v"), "time (h),v\n0,1\n2,1\n");

    assertThat(trace.series().axis().kind()).isEqualTo(Axis.Kind.DATE);
    assertThat(trace.points().orElseThrow().axis()).containsExactly(86_400, 93_600);
    assertThat(obstacle(start, plain("v"), "v\n1\n2\n")).contains("only row numbers");
    assertThat(DataReader.standard().check(Map.of("start", "soon"))).containsKey("start");
  }

  @Test
  void caseAndSpacingMatterOnlyWhereTheyTellSeriesApart() throws IOException {
    assertThat(read(PLAIN, plain("mean wait"), "Mean  Wait\n1\n", "meanwait\n2\n").get(0).traces())
        .hasSize(2);
    assertThat(values(trace(PLAIN, plain("wait"), "Wait,wait\n1,2\n"))).containsExactly(2);
    assertThat(read(PLAIN, plain("WAIT"), "Wait,wait\n1,2\n")).isEmpty();
    assertThat(read(PLAIN, plain("T"), "t,v\n1,2\n")).isEmpty();
  }

  @Test
  void realArrivalsHaveTheGapsThatNumPyFinds() {
    String corpus = System.getenv("SIMAUDIT_CORPUS");
    assumeTrue(corpus != null, "SIMAUDIT_CORPUS is not set");
    Path file = Path.of(corpus, "queues", "azure-llm-code-arrivals.csv");
    Summary gaps =
        query(List.of(file), PLAIN, derived("timestamp", GAPS)).get(0).traces().get(0).summary();

    // g = np.diff(np.array(stamps, "datetime64[ns]")).astype(float) / 1e9; len, mean, std(ddof=1)
    assertThat(gaps.count()).isEqualTo(8818);
    assertThat(gaps.mean()).isCloseTo(0.38965163, within(1e-6));
    assertThat(gaps.sd()).isCloseTo(5.12471253, within(1e-6));
  }
}
