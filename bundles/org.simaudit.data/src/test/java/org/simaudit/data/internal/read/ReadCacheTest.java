package org.simaudit.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.simaudit.data.DataFile;
import org.simaudit.data.DataSink;
import org.simaudit.data.Format;
import org.simaudit.data.internal.files.FileFingerprint;
import org.simaudit.data.internal.files.FileStamp;
import org.simaudit.data.internal.format.table.DelimitedFormat;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.DatasetQuery;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SeriesPattern;

class ReadCacheTest extends ReadingFixture {
  private static final FileTime SECOND = FileTime.fromMillis(1_700_000_000_000L);

  private final List<String> reads = new CopyOnWriteArrayList<>();
  private final Format table = new DelimitedFormat();
  private Step afterRead = () -> {};
  private DataReader reader = counting(table.id(), 1 << 20);

  private interface Step {
    void run() throws IOException;
  }

  private DataReader counting(String id, long maxBytes) {
    Format counted =
        new Format() {
          @Override
          public String id() {
            return id;
          }

          @Override
          public Fit detect(DataFile file) {
            return Fit.CERTAIN;
          }

          @Override
          public void read(DataFile file, DataSink sink) throws IOException {
            reads.add(file.stem());
            table.read(file, sink);
            afterRead.run();
          }
        };
    return new DataReader(List.of(counted), 1).withCache(maxBytes);
  }

  private static List<DatasetQuery> query(Selection selection, Path... files) {
    return List.of(new DatasetQuery(List.of(files), Map.of(), Map.of(), Set.of(selection)));
  }

  private DatasetData data(Path... files) {
    return reader.read(query(select("v"), files), () -> {}).get(0);
  }

  private List<Double> means(Path... files) {
    return only(data(files)).traces().stream().map(trace -> trace.summary().mean()).toList();
  }

  private static Path forge(Path file, String content) throws IOException {
    return Files.setLastModifiedTime(Files.writeString(file, content), SECOND);
  }

  @Test
  void onlyWhatChangedIsReadAgain() {
    Path a = write("a.csv", "v\n1\n");
    Path b = write("b.csv", "v\n2\n");
    assertThat(means(a, b)).containsExactly(1.0, 2.0);
    assertThat(means(a, b)).containsExactly(1.0, 2.0);
    write("b.csv", "v\n3\n");
    assertThat(means(a, b)).containsExactly(1.0, 3.0);
    assertThat(reads).containsExactly("a", "b", "b");

    reader.clearCache();
    means(a);
    assertThat(reads).containsExactly("a", "b", "b", "a");
  }

  @Test
  void aRewriteOfTheSameSizeAndTimeIsNeverMissed() throws IOException {
    // An archive stands in for a disk that keeps whole seconds and no time of change.
    try (FileSystem coarse =
        FileSystems.newFileSystem(folder.resolve("disk.zip"), Map.of("create", "true"))) {
      for (Path file : List.of(folder.resolve("a.csv"), coarse.getPath("a.csv"))) {
        for (int value = 100; value < 150; value++) {
          assertThat(means(forge(file, "v\n" + value + "\n"))).containsExactly((double) value);
        }
      }
    }
  }

  @Test
  void aSettledFileIsToldApartByItsTimeOfChangeAndItsKey() throws IOException {
    Path file = forge(folder.resolve("a.csv"), "v\n1\n");
    FileFingerprint settled =
        new FileFingerprint(file, FileStamp.of(file).orElseThrow(), System.nanoTime(), true);
    assertThat(settled.again(() -> {})).contains(settled);
    settled.awaitTick(() -> {});

    FileStamp rewritten = FileStamp.of(forge(file, "v\n2\n")).orElseThrow();
    assertThat(rewritten).isNotEqualTo(settled.stamp());
    assertThat(settled.again(() -> {}).orElseThrow().stamp()).isNotEqualTo(settled.stamp());

    Files.move(forge(folder.resolve("b"), "v\n3\n"), file, StandardCopyOption.REPLACE_EXISTING);
    assertThat(FileStamp.of(file).orElseThrow().key()).isNotEqualTo(rewritten.key());
  }

  @Test
  void aFileThatChangesWhileItIsReadIsNotKept() throws IOException {
    Path file = forge(folder.resolve("a.csv"), "v\n1\n");
    afterRead = () -> forge(file, "v\n2\n");
    assertThat(means(file)).containsExactly(1.0);
    afterRead = () -> {};
    assertThat(means(file)).containsExactly(2.0);
  }

  @Test
  void aParameterMapMayComeChangeAndGo() throws IOException {
    reader = DataReader.standard().withCache(1 << 20);
    Path file = write("Out.txt", "run,tick,v\n1,1,4\n");
    Path map = folder.resolve("Out.batch_param_map.txt");
    assertThat(data(file).runs().get(0).attributes()).doesNotContainKey("rate");
    for (String rate : List.of("5", "6")) {
      forge(map, "run,rate\n1," + rate + "\n");
      assertThat(data(file).runs().get(0).attributes()).containsEntry("rate", rate);
    }
    Files.delete(map);
    assertThat(data(file).runs().get(0).attributes()).doesNotContainKey("rate");
  }

  @Test
  void aFailureToReadAndAnAddedFormatAreNotKept() {
    Path file = write("a.csv", "v\n1\n");
    afterRead =
        () -> {
          throw new IOException("locked");
        };
    assertThat(data(file).problems()).hasSize(1);
    afterRead = () -> {};
    assertThat(means(file)).containsExactly(1.0);

    reads.clear();
    reader = counting("added", 1 << 20);
    means(file);
    means(file);
    assertThat(reads).hasSize(2);
  }

  @Test
  void theLeastRecentlyUsedMakesRoom() {
    // The points of each take 160,000 bytes.
    String rows = "v\n" + "1\n".repeat(10_000);
    reader = counting(table.id(), 400_000);
    List.of("a", "b", "c").forEach(name -> write(name, rows));
    write("huge", rows + "1\n".repeat(30_000));
    for (String name : "a b a c a huge huge c a b".split(" ")) {
      means(folder.resolve(name));
    }
    assertThat(reads).containsExactly("a", "b", "c", "huge", "huge", "b");
  }

  @Test
  void aCancelledReadKeepsOnlyWholeFiles() {
    Path[] files = {write("a.csv", "v\n1\n"), write("b.csv", "v\n2\n")};
    Runnable cancelInSecond =
        () -> {
          if (reads.size() == 2) {
            throw new CancellationException();
          }
        };
    assertThatExceptionOfType(CancellationException.class)
        .isThrownBy(() -> reader.read(query(select("v"), files), cancelInSecond));
    assertThat(means(files)).containsExactly(1.0, 2.0);
    assertThat(reads).containsExactly("a", "b", "b");
  }

  @Test
  void progressCountsTheBytesThatHaveToBeRead() {
    Path[] files = {write("a.csv", "v\n1\n"), write("b.csv", "v\n1\n2\n3\n4\n5\n6\n")};
    List<Double> shares = new ArrayList<>();
    reader.reportingTo(shares::add).read(query(select("v"), files), () -> {});
    assertThat(shares).isSorted().contains(0.25).endsWith(1.0);

    shares.clear();
    reader.reportingTo(shares::add).read(query(select("v"), files), () -> {});
    assertThat(shares).isEmpty();
  }

  @Test
  void progressMovesWithinOneLargeFile() {
    Path file = write("a.csv", "v\n" + "1.2345678901234\n".repeat(300_000));
    List<Double> shares = new ArrayList<>();
    reader.reportingTo(shares::add).read(query(select("v"), file), () -> {});
    assertThat(shares).isSorted().anyMatch(share -> share > 0.2 && share < 0.8).endsWith(1.0);
  }

  @Test
  void anyHistoryOnAnyThreadGivesWhatAFreshReadGives() throws IOException {
    Random random = new Random(7);
    reader = DataReader.standard().withCache(30_000);
    Path[] files = {write("a.csv", "v\n1\n"), write("b.csv", "w\n2\n"), write("c.csv", "v\n3\n")};
    for (int step = 0; step < 60; step++) {
      String cell = random.nextInt(8) == 0 ? "x" : "" + random.nextInt(10);
      forge(files[random.nextInt(3)], (random.nextBoolean() ? "v" : "w") + "\n1\n" + cell + "\n");
      Keep keep = Keep.values()[random.nextInt(3)];
      List<DatasetQuery> query =
          query(new Selection(SeriesPattern.exact("v"), window(random.nextInt(3), 9), keep), files);
      String fresh = describe(DataReader.standard().read(query, () -> {}).get(0));
      assertThat(
              IntStream.range(0, 4)
                  .parallel()
                  .mapToObj(i -> describe(reader.read(query, () -> {}).get(0))))
          .containsOnly(fresh);
    }
  }

  /** Arrays print their addresses, so their values are added. */
  private static String describe(DatasetData data) {
    return data.toString().replaceAll("\\[D@\\w+", "")
        + data.series().values().stream()
            .flatMap(List::stream)
            .flatMap(series -> series.traces().stream())
            .flatMap(trace -> trace.points().stream())
            .map(points -> Arrays.toString(points.values()))
            .toList();
  }
}
