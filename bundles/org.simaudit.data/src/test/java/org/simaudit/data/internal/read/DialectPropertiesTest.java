package org.simaudit.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.FileInfo;
import org.simaudit.data.internal.query.RunInfo;

/** Writes synthetic tables in seeded mixes of every dialect, and reads them back. */
class DialectPropertiesTest extends ReadingFixture {
  private static final Charset LEGACY = Charset.forName("windows-1252");

  private static final String NAME = "Größe";

  @Test
  void everyDialectGivesTheValuesWrittenAndCountsTheRest() throws IOException {
    Random random = new Random(4);
    for (int i = 0; i < 400; i++) {
      Written table = new Written(random);
      String text = table.text();
      Path file = Files.write(folder.resolve("a.dat"), encode(text, random));
      DatasetData data = read(select(table.named ? NAME : "column 2"), Map.of(), file);
      assertThat(data.problems()).as(text).isEmpty();
      assertThat(data.series().values().stream().flatMap(List::stream)).as(text).hasSize(1);
      assertThat(only(data).problems()).as(text).isEmpty();
      assertThat(values(trace(only(data)))).as(text).containsExactly(table.values);
      assertThat(data.files().get(0).skipped().stream().mapToLong(FileInfo.Skipped::count).sum())
          .as(text)
          .isEqualTo(table.asides);
    }
  }

  @Test
  void aPackedFileIsNamedWithoutItsEndingsAndMustBeWhole() throws IOException {
    byte[] packed = gzip("v\n1\n2\n".getBytes(LEGACY), 1);
    assertThat(read(select("v"), Map.of(), Files.write(folder.resolve("a.csv.gz"), packed)).runs())
        .extracting(RunInfo::name)
        .containsExactly("a");
    assertThat(codes(Arrays.copyOf(packed, packed.length - 3))).containsExactly("half-written");
    packed[packed.length - 6] ^= 1;
    assertThat(codes(packed)).containsExactly("bad-gzip");
  }

  @Test
  void packedFilesMayBeJoinedOrPaddedButNothingElseMayFollow() throws IOException {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    joined.write(gzip("v\n1\n".getBytes(LEGACY), 1));
    int second = joined.size();
    joined.write(gzip("2\n3\n".getBytes(LEGACY), 1));
    byte[] padded = Arrays.copyOf(joined.toByteArray(), 512);
    Path file = Files.write(folder.resolve("a.gz"), padded);
    assertThat(values(trace(only(read(select("v"), Map.of(), file))))).containsExactly(1, 2, 3);

    padded[second] ^= 1;
    assertThat(codes(padded)).containsExactly("bad-gzip");
    joined.write("4\n".getBytes(LEGACY));
    assertThat(codes(joined.toByteArray())).containsExactly("bad-gzip");
  }

  @Test
  void aBombIsRefused() throws IOException {
    byte[] block = ("1" + " ".repeat(1 << 13) + "\n").repeat(128).getBytes(LEGACY);
    assertThat(codes(gzip(block, 140))).containsExactly("too-large");
  }

  @Test
  void aLegacyByteLateInTheFileIsReported() throws IOException {
    String text = "who,v\n" + "ann,1\n".repeat(9000) + "Zoë,2\n";
    Path file = Files.write(folder.resolve("a.csv"), text.getBytes(LEGACY));
    DatasetData data = read(select("v"), Map.of(), file);
    assertThat(values(trace(only(data)))).hasSize(9001).endsWith(2);
    assertThat(data.files().get(0).detected()).containsEntry("encoding", "windows-1252");
  }

  private List<String> codes(byte[] content) throws IOException {
    Path file = Files.write(folder.resolve("b.gz"), content);
    return read(select("v"), Map.of(), file).problems().stream().map(DataProblem::code).toList();
  }

  private static byte[] encode(String text, Random random) throws IOException {
    String charset = pick(random, "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
    String mark = charset.startsWith("UTF") ? pick(random, "", "\ufeff") : "";
    byte[] bytes = (mark + text).getBytes(Charset.forName(charset));
    return random.nextInt(4) == 0 ? gzip(bytes, 1) : bytes;
  }

  private static byte[] gzip(byte[] bytes, int times) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      for (int i = 0; i < times; i++) {
        out.write(bytes);
      }
    }
    return packed.toByteArray();
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static final class Written {
    private final Random random;
    private final String separator;
    private final String decimal;
    private final String around;
    private final boolean named;
    private final double[] values;
    private final List<String> lines = new ArrayList<>();
    private int asides;

    Written(Random random) {
      this.random = random;
      separator = pick(random, ",", ";", "\t", "|", " ", "   ");
      decimal = separator.equals(",") ? "." : pick(random, ".", ",");
      around = pick(random, "", "", "\"", separator.isBlank() ? "" : " ");
      named = random.nextInt(5) > 0;
      values =
          random
              .ints(6 + random.nextInt(random.nextInt(8) == 0 ? 200 : 10), -9999, 9999)
              .mapToDouble(n -> n / 4.0)
              .toArray();
    }

    String text() {
      // Above spaced values, several words could be a header that lacks a name.
      aside(3, named ? pick(random, "Waiting times", "Survey 2025") : "Survey");
      aside(3, "# Exported: 2025-01-01, 10:00; by the gate");
      if (named) {
        lines.add(row("time", NAME, "n"));
        if (random.nextInt(3) == 0) {
          lines.add(row("[s]", "[m]", "[-]"));
        }
      }
      for (int i = 0; i < values.length; i++) {
        lines.add(row("" + i, String.valueOf(values[i]).replace(".", decimal), "7"));
        if (i > 4 && named) {
          aside(40, pick(random, "# a pause", row("time", NAME, "n")));
          aside(40, "");
        }
      }
      aside(3, row(pick(random, "Total", "mean", "SUM:"), "12", "7"));
      String end = pick(random, "\n", "\r\n", "\r");
      return String.join(end, lines) + pick(random, "", end, end + end);
    }

    private String row(String... cells) {
      return around + String.join(around + separator + around, cells) + around;
    }

    private void aside(int odds, String line) {
      if (random.nextInt(odds) == 0) {
        lines.add(line);
        asides += line.isEmpty() ? 0 : 1;
      }
    }
  }
}
