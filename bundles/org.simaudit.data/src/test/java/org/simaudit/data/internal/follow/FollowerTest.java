package org.simaudit.data.internal.follow;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simaudit.data.internal.expression.Expression;
import org.simaudit.data.internal.query.DataSupply;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.DatasetQuery;
import org.simaudit.data.internal.query.Derivation;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.RowRule;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SeriesPattern;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.data.internal.read.DataReader;

class FollowerTest {
  private static final double ALL = Double.POSITIVE_INFINITY;

  private record Kind(
      String name, Map<String, String> options, String header, IntFunction<String> row) {
    String rows(int from, int to) {
      return IntStream.range(from, to).mapToObj(row).collect(Collectors.joining());
    }
  }

  private static final Kind TIMED =
      new Kind("a.csv", Map.of(), "time,x,y\n", i -> i + "," + x(i) + "," + x(-i) + "\n");
  private static final List<Kind> KINDS =
      List.of(
          TIMED,
          new Kind(
              "a.csv", Map.of(), "run,x,é\r\n", i -> (i / 700 + i % 2) + "," + x(i) + ",wört\r\n"),
          new Kind(
              "a.csv",
              Map.of("names", "name", "values", "value"),
              "time,name,value\n",
              i -> i + ",s" + i % (1 + i / 500) + "," + x(i) + "\n"),
          new Kind("a.jsonl", Map.of(), "", i -> "{\"time\":" + i + ",\"x\":" + x(i) + "}\n"),
          new Kind("a.vec", Map.of(), "version 3\nrun r\nattr seed 1\n", FollowerTest::vectorLine));
  private static final List<String> ODDITIES =
      List.of(
          "\n",
          "# note\n",
          "Total,1,2\n",
          "1,oops,3\n",
          "1,NaN,Inf\n",
          ",,\n",
          ",4,5\n",
          "{\"time\":9,\"z\":1}\n",
          "attr unit ms\n",
          "1,\"a\nb\",2\n");

  @TempDir Path folder;
  private final Follower follower = new Follower(DataReader.standardFormats());

  private static double x(int i) {
    return Math.sin(i);
  }

  private static String vectorLine(int i) {
    String declaration =
        i % 600 == 0 ? "vector " + i / 600 + " Net.q v" + i + " TV\nattr unit s\n" : "";
    return declaration + i % (1 + i / 600) + "\t" + i + "\t" + x(i) + "\n";
  }

  private static DatasetQuery query(Path file, Kind kind, SeriesPattern series, double from) {
    Transform transform = new Transform(1, 0, from, ALL, 0, Optional.empty());
    return new DatasetQuery(
        List.of(file),
        kind.options,
        Map.of(),
        Set.of(new Selection(series, transform, Keep.POINTS)));
  }

  private static DatasetQuery query(Path file, Kind kind) {
    return query(file, kind, SeriesPattern.all(), -ALL);
  }

  /** All of the answer, with the points in place of their arrays' addresses. */
  private static String answer(DataSupply supply, DatasetQuery query) {
    DatasetData data = supply.read(List.of(query), () -> {}).get(0);
    List<Integer> points =
        data.series().values().stream()
            .flatMap(List::stream)
            .flatMap(series -> series.traces().stream())
            .flatMap(trace -> trace.points().stream())
            .map(one -> 31 * Arrays.hashCode(one.axis()) + Arrays.hashCode(one.values()))
            .toList();
    return (data + " " + points).replaceAll("\\[D@\\w+", "");
  }

  private void assertFresh(DatasetQuery query) {
    assertEquals(answer(DataReader.standard(), query), answer(follower, query));
  }

  @Test
  void equalsAFreshReadOfTheWholeLinesAfterAppendsCutAnywhere() throws IOException {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      Kind kind = KINDS.get(seed % KINDS.size());
      StringBuilder text = new StringBuilder(kind.header);
      for (int i = 0; i < 2000; i++) {
        boolean odd = seed >= 5 && i > 800 && random.nextInt(500) == 0;
        text.append(odd ? ODDITIES.get(random.nextInt(ODDITIES.size())) : "")
            .append(kind.row.apply(i));
      }
      growAndCompare(kind, text.toString().getBytes(UTF_8), random, "seed " + seed);
    }
  }

  private void growAndCompare(Kind kind, byte[] bytes, Random random, String name)
      throws IOException {
    Path growing =
        Files.createDirectories(folder.resolve(name).resolve("growing")).resolve(kind.name);
    Path whole = Files.createDirectories(folder.resolve(name).resolve("whole")).resolve(kind.name);
    String latin = new String(bytes, ISO_8859_1);
    for (int from = 0, to = 100; from < bytes.length; ) {
      Files.write(growing, Arrays.copyOfRange(bytes, from, to), CREATE, APPEND);
      Files.write(whole, Arrays.copyOf(bytes, latin.lastIndexOf('\n', to - 1) + 1));
      assertEquals(
          answer(DataReader.standard(), query(whole, kind)).replace(whole.toString(), "file"),
          answer(follower, query(growing, kind)).replace(growing.toString(), "file"),
          name + ", byte " + to);
      from = to;
      int done = to;
      // Some cuts fall just after a line that is no data, where the state of a reader matters most.
      int odd =
          ODDITIES.stream()
              .mapToInt(one -> latin.indexOf("\n" + one, done) + 1 + one.length())
              .filter(end -> end > done)
              .min()
              .orElse(0);
      int next = from + 1 + random.nextInt(random.nextInt(4) == 0 ? 40 : 14_000);
      to = Math.min(bytes.length, odd > from ? Math.min(odd, next) : next);
    }
  }

  @Test
  void readsOnlyWhatWasAppended() throws IOException {
    for (Kind kind : KINDS) {
      Path file = Files.createTempDirectory(folder, "").resolve(kind.name);
      Files.writeString(file, kind.header + kind.rows(0, 10_000));
      answer(follower, query(file, kind));
      long before = follower.bytesRead();
      Files.writeString(file, kind.rows(10_000, 10_300), APPEND);
      assertFresh(query(file, kind));
      long read = follower.bytesRead() - before;
      assertTrue(read > 0 && read < Files.size(file) / 4, kind + " read " + read);
    }
  }

  @Test
  void survivesRewritingTruncationRotationAndDeletion() throws IOException {
    Path file = folder.resolve("a.csv");
    String text = TIMED.header + TIMED.rows(0, 2000);
    String sameSize = text.replace("\n1000,0.8", "\n1000,0.1");
    for (String next :
        List.of(
            text,
            sameSize,
            text,
            "",
            TIMED.header + TIMED.rows(0, 9),
            text,
            TIMED.header + TIMED.rows(5, 3000))) {
      Files.writeString(file, next);
      assertFresh(query(file, TIMED));
    }
    Files.move(file, folder.resolve("a.csv.1"));
    assertFresh(query(file, TIMED));
    Files.writeString(file, sameSize);
    assertFresh(query(file, TIMED));
  }

  @Test
  void readsASeriesThatIsAskedForLater() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), TIMED.header + TIMED.rows(0, 2000));
    assertFresh(query(file, TIMED, SeriesPattern.exact("x"), -ALL));
    assertEquals(2000, follower.pointsHeld());
    assertFresh(query(file, TIMED, SeriesPattern.exact("y"), -ALL));
  }

  @Test
  void holdsOnlyTheWindowAndTheStateBeforeIt() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), TIMED.header);
    for (int now = 500; now <= 4000; now += 500) {
      Files.writeString(file, TIMED.rows(now - 500, now), APPEND);
      DatasetQuery window = query(file, TIMED, SeriesPattern.exact("x"), now - 100.5);
      assertFresh(window);
      follower.keepOnly(List.of(window));
      assertEquals(101, follower.pointsHeld());
    }
    follower.recall();
    assertFresh(query(file, TIMED));
  }

  @Test
  void formulasThatShareAnOperandFollowAGrowingFile() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.csv"), "time,x,y,z,flag\n1,2,3,4,A\n2,<1,5,6,P\n");
    for (String when : List.of("y > 0", "flag == 'A'")) {
      Set<Selection> selections = new LinkedHashSet<>();
      for (String lead : List.of("x", "z")) {
        Optional<Expression> formula = Optional.of(Expression.parse(lead + " * y"));
        RowRule rule = new RowRule(Set.of(), formula, Optional.of(Expression.parse(when)), "");
        selections.add(
            new Selection(SeriesPattern.exact(lead), Transform.NONE.withRule(rule), Keep.SUMMARY));
      }
      DatasetQuery query =
          new DatasetQuery(List.of(file), Map.of("below", "half"), Map.of(), selections);
      for (int i = 0; i < 2; i++) {
        Files.writeString(file, "9,<4,1,2,A\n", StandardOpenOption.APPEND);
        var expected = DataReader.standard().read(List.of(query), () -> {}).get(0).series();
        assertEquals(expected, follower.read(List.of(query), () -> {}).get(0).series());
        assertThat(expected.values()).allMatch(found -> found.get(0).obstacles().isEmpty());
        follower.keepOnly(List.of(query));
      }
    }
  }

  @Test
  void aFurtherQuestionSeesTheSameLinesAndLeavesNoTrace() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"), TIMED.header + TIMED.rows(0, 900) + "900,NaN,1\n");
    Path other = Files.writeString(folder.resolve("b.csv"), TIMED.header + "1,2,3\n2,");
    List<DatasetQuery> audit =
        List.of(query(file, TIMED, SeriesPattern.exact("x"), 800), query(other, TIMED));
    Transform labels =
        new Transform(1, 0, -ALL, ALL, 0, Optional.empty(), Optional.of(new Derivation.Labels()));
    List<DatasetQuery> further =
        List.of(
            audit.get(0),
            query(file, TIMED, SeriesPattern.exact("x"), 0),
            query(file, TIMED, SeriesPattern.exact("y"), 800),
            new DatasetQuery(
                List.of(file),
                Map.of(),
                Map.of(),
                Set.of(new Selection(SeriesPattern.exact("x"), labels, Keep.POINTS))));
    List<String> expected =
        further.stream().map(one -> answer(DataReader.standard(), one)).toList();
    assertThat(expected.get(0)).contains("divergedAt=900.0");
    follower.read(audit, () -> {});
    follower.keepOnly(audit);
    long held = follower.pointsHeld();
    Files.writeString(file, "901,1,1\n", StandardOpenOption.APPEND);

    assertEquals(expected, further.stream().map(one -> answer(follower::readAgain, one)).toList());
    assertEquals(List.of(other), follower.waiting());
    assertEquals(held, follower.pointsHeld());
    follower.read(audit, () -> {});
    assertThat(follower.foundNews()).isTrue();
  }
}
