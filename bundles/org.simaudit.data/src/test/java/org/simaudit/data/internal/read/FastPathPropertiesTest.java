package org.simaudit.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.simaudit.data.DataFile;
import org.simaudit.data.DataSink;
import org.simaudit.data.Format;
import org.simaudit.data.internal.format.omnetpp.OmnetppFormat;
import org.simaudit.data.internal.format.table.DelimitedFormat;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.DatasetQuery;
import org.simaudit.data.internal.text.PlainLines;

/** Reads the same bytes with and without the fast path, and wants the same to the last bit. */
class FastPathPropertiesTest {
  /** A format that sees its file with or without the fast path, and notes each that it opens. */
  private record Steered(Format format, boolean fast, List<PlainLines> opened) implements Format {
    @Override
    public String id() {
      return format.id();
    }

    @Override
    public Fit detect(DataFile file) {
      return Fit.CERTAIN;
    }

    @Override
    public void read(DataFile file, DataSink sink) throws IOException {
      Class<?>[] types =
          fast
              ? new Class<?>[] {DataFile.class, PlainLines.Source.class}
              : new Class<?>[] {DataFile.class};
      Object view =
          Proxy.newProxyInstance(
              DataFile.class.getClassLoader(),
              types,
              (self, method, arguments) -> {
                if (arguments != null && arguments[0] instanceof PlainLines plain) {
                  opened.add(plain);
                }
                try {
                  return method.invoke(file, arguments);
                } catch (InvocationTargetException e) {
                  throw e.getCause();
                }
              });
      format.read((DataFile) view, sink);
    }
  }

  @Property(seed = "71", tries = 250, shrinking = ShrinkingMode.OFF)
  void tablesReadAlike(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<Map<String, String>> options =
        List.of(
            Map.of(),
            Map.of(),
            Map.of("time", "none"),
            Map.of("missing", "3;-1;x"),
            Map.of("encoding", "UTF-8"),
            Map.of("time", "b"));
    compare(
        new DelimitedFormat(),
        new UntidyFiles(random, random.nextInt(4) * 0.01).table(1200),
        options.get(random.nextInt(options.size())),
        List.of("a", "b", "c", "time").subList(random.nextInt(2), 2 + random.nextInt(3)));
  }

  @Property(seed = "72", tries = 150, shrinking = ShrinkingMode.OFF)
  void vectorsReadAlike(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String text = new UntidyFiles(random, random.nextInt(4) * 0.01).vectors(1200);
    compare(new OmnetppFormat(), text, Map.of(), List.of("m.a", "m.b"));
  }

  /** Large enough for several threads, and proof that the comparison is not idle. */
  @Test
  void nearlyAllOfALargeTidyFileTakesTheFastPath() throws IOException {
    UntidyFiles files = new UntidyFiles(new Random(73), 0);
    assertThat(compare(new DelimitedFormat(), files.table(60_000), Map.of(), List.of("a", "b")))
        .isGreaterThan(58_000);
    assertThat(compare(new OmnetppFormat(), files.vectors(60_000), Map.of(), List.of("m.a")))
        .isGreaterThan(58_000);
  }

  @Test
  void aLineLongerThanABlockKeepsTheLineNumbers() throws IOException {
    String rows = "1,2.5,x\n".repeat(40_000);
    String text =
        "a,b,c\n" + rows + "1,2," + "7".repeat(300_000) + "\n" + rows + "1,oops,x\n" + rows + "1,2";
    assertThat(compare(new DelimitedFormat(), text, Map.of(), List.of("b"))).isGreaterThan(110_000);
  }

  /** Gives the count of lines that took the fast path. Each character stands for one byte. */
  private static long compare(
      Format format, String text, Map<String, String> options, List<String> names)
      throws IOException {
    Path file = Files.createTempFile("synthetic", ".txt");
    try {
      Files.writeString(file, text, StandardCharsets.ISO_8859_1);
      DatasetQuery query =
          new DatasetQuery(
              List.of(file),
              options,
              Map.of(),
              names.stream().map(ReadingFixture::select).collect(Collectors.toSet()));
      List<PlainLines> opened = new ArrayList<>();
      assertThat(describe(new Steered(format, true, opened), query))
          .doesNotContain("reader-failed")
          .isEqualTo(describe(new Steered(format, false, opened), query));
      return opened.stream().mapToLong(PlainLines::taken).sum();
    } finally {
      Files.delete(file);
    }
  }

  private static String describe(Format format, DatasetQuery query) {
    DatasetData data = new DataReader(List.of(format)).read(List.of(query), () -> {}).get(0);
    List<String> points =
        data.series().values().stream()
            .flatMap(List::stream)
            .flatMap(series -> series.traces().stream())
            .flatMap(trace -> trace.points().stream())
            .map(one -> Arrays.hashCode(one.axis()) + "/" + Arrays.hashCode(one.values()))
            .toList();
    return data.toString().replaceAll("\\[D@\\p{XDigit}+", "") + points;
  }
}
