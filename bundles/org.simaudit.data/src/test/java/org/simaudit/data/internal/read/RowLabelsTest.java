package org.simaudit.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simaudit.data.internal.expression.Expression;
import org.simaudit.data.internal.query.Derivation;
import org.simaudit.data.internal.query.FileInfo;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.RowRule;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.SeriesPattern;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.query.Transform;

/** What a table tells besides its numbers. */
class RowLabelsTest extends ReadingFixture {
  private static final Transform LABELS =
      new Transform(
          2, 5, -ALWAYS, ALWAYS, 0, Optional.empty(), Optional.of(new Derivation.Labels()));

  private FileInfo info(String content, Map<String, String> options) {
    return read(select("v"), options, write("a.txt", content)).files().get(0);
  }

  private List<String> labels(String content, String name, Transform transform) {
    return trace(series(content, name, transform)).points().orElseThrow().labels();
  }

  @Test
  void columnsOfWordsAndOfIdsMayNameRows() {
    String table =
        "t,rep,road,linkID,request_id,station,grid,NO,ok,v\n1,a,north,1,2,3,4,5,yes,NA\n2,a,south,1,2,3,4,5,no,Inf\n";
    assertThat(info(table, Map.of("run", "rep")).labelColumns())
        .containsExactly("road", "linkID", "request_id", "station");
    assertThat(info("{\"site\":\"a\",\"v\":1}\n", Map.of()).labelColumns()).containsExactly("site");
    assertThat(info("name,value\nv,1\n", Map.of("names", "name")).labelColumns()).isEmpty();
  }

  @Test
  void labelsAreTheCellsAsWritten() {
    String table = "id,v\n007,1\n\" Köln, Süd \",2\n,3\n,\nNaN,5\n007,6\n";
    assertThat(labels(table, "id", LABELS))
        .containsExactly("007", "Köln, Süd", "", "", "NaN", "007");
    assertThat(labels(table, "id", LABELS.within(2, 3))).containsExactly("Köln, Süd", "");
    assertThat(labels(table, "v", Transform.NONE)).isEmpty();
  }

  @Test
  void rowsKeepTheirLinesPastCommentsAndAWindow() {
    String table = "time,v\n1,5\n2,6\n# a pause\n3,7\n4,8\n";
    Points rows = trace(series(table, "time", LABELS.within(2, 9))).points().orElseThrow();
    assertThat(rows.labels()).containsExactly("2", "3", "4");
    assertThat(List.of(rows.line(0), rows.line(1), rows.line(2))).containsExactly(3L, 5L, 6L);
  }

  @Test
  void aLongTableGivesTheLabelsInTheRowsOfOneSeries() {
    Path file = write("a.txt", "id,name,value\np,v,1\nq,w,2\nr,v,3\n");
    Function<String, List<SeriesData>> found =
        column -> {
          Optional<Derivation> how = Optional.of(new Derivation.Labels(column));
          Transform rows = new Transform(1, 0, -ALWAYS, ALWAYS, 0, Optional.empty(), how);
          Selection asked = new Selection(SeriesPattern.exact("v"), rows, Keep.POINTS);
          return read(asked, Map.of("names", "name"), file).series().get(asked);
        };
    Points rows = trace(found.apply("id").get(0)).points().orElseThrow();
    assertThat(rows.labels()).containsExactly("p", "r");
    assertThat(rows.line(1)).isEqualTo(4);
    assertThat(found.apply("absent")).isEmpty();
  }

  @Property(seed = "5", tries = 20)
  void labelsStayBesideTheValuesThatAConditionKeeps(@ForAll long seed) throws IOException {
    folder = Files.createTempDirectory("labels");
    Random random = new Random(seed);
    StringBuilder table = new StringBuilder("id,flag,v,w\n");
    List<String> kept = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      boolean good = random.nextBoolean();
      int v = random.nextInt(4) == 0 ? 999 : i;
      String w = List.of("", "0", "999").get(random.nextInt(3));
      table.append("%d,%s,%d,%s\n".formatted(i, good ? "A" : "", v, w));
      if (good && v == i && w.equals("999")) {
        kept.add("" + i);
      }
    }
    Optional<Expression> when = Optional.of(Expression.parse("flag == 'A' and v >= 0 and w > 0"));
    RowRule rule = new RowRule(Set.of(999.0), Optional.empty(), when, "");
    List<String> labels = labels(table.toString(), "id", LABELS.withRule(rule.forLabelsOf("v")));
    double[] values = values(trace(series(table.toString(), "v", Transform.NONE.withRule(rule))));
    Files.delete(folder.resolve("a.txt"));
    Files.delete(folder);
    assertThat(labels).isEqualTo(kept);
    assertThat(values).containsExactly(kept.stream().mapToDouble(Double::parseDouble).toArray());
  }

  @Property(seed = "3", tries = 10)
  void eachRowGetsItsOwnLabelBack(@ForAll long seed) throws IOException {
    folder = Files.createTempDirectory("labels");
    Random random = new Random(seed);
    List<String> ids =
        random.ints(3000, 0, 1 + random.nextInt(5000)).mapToObj(Integer::toString).toList();
    Trace trace = trace(series("id,v\n" + String.join(",1\n", ids) + ",1\n", "id", LABELS));
    Files.delete(folder.resolve("a.txt"));
    Files.delete(folder);
    assertThat(trace.points().orElseThrow().labels()).isEqualTo(ids);
    assertThat(Arrays.stream(values(trace)).distinct().count())
        .isEqualTo(ids.stream().distinct().count());
  }

  @ParameterizedTest
  @CsvSource({
    "2024-03-01T10:00:00Z,, true",
    "2024-03-01 10:00+10:00,, true",
    "1 Mar 2024 10:00 CET,, true",
    "20240301T1000Z,, true",
    "2024-03-01 10:00:00,, false",
    "2024-03-01,, false",
    "3/13/2024 1:05 PM,, false",
    "01.03.2024 10h+01, dd.MM.yyyy HH'h'X, true",
    "01.03.2024 10h, dd.MM.yyyy HH'h', false"
  })
  void anAxisMayStateItsZone(String stamp, String pattern, boolean zoned) {
    FileInfo info =
        info(
            "time,v\n" + stamp + ",1\n",
            pattern == null ? Map.of() : Map.of("dateFormat", pattern));
    assertThat(info.detected()).containsEntry("time", "time");
    assertThat(info.offset().isPresent()).isEqualTo(zoned);
  }
}
