package org.simaudit.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SeriesPattern;
import org.simaudit.data.internal.query.Transform;

/** Cuts and corrupts a valid file in many seeded ways, and checks that its reader survives. */
public final class Damage {
  private static final int CUTS = 100;
  private static final int CORRUPTIONS = 300;
  private static final Duration HANG = Duration.ofMinutes(2);
  private static final List<String> TOKENS =
      List.of(
          "\n \r \" , ; \t : < > & [ ] { } \\ - . 0 -1 NaN 1e999 99999999999999999999".split(" "));
  private static final int[] SIZES = {
    0, -1, Integer.MAX_VALUE, Integer.MIN_VALUE, 0x7f7f7f7f, 0xffffff7f
  };

  private record Variant(String how, byte[] bytes) {}

  private Damage() {}

  /**
   * Reads every series of each damaged form of a file, and fails on an exception, on the problem
   * {@code reader-failed} and on a hang. The file is damaged in place, so that it keeps its name
   * and its companions, and is whole again afterwards.
   */
  public static void check(Path valid) {
    check(valid, Map.of());
  }

  /** The same with dataset attributes. With {@code format}, a damaged start reaches the reader. */
  public static void check(Path valid, Map<String, String> options) {
    assertThat(read(valid, options).problems()).as("the file before any damage").isEmpty();
    byte[] whole = bytes(valid);
    AtomicReference<String> current = new AtomicReference<>("");
    assertTimeoutPreemptively(
        HANG,
        () -> {
          for (Variant variant : variants(whole)) {
            current.set(valid.getFileName() + " " + variant.how());
            Files.write(valid, variant.bytes());
            assertSurvives(valid, options, current.get());
          }
          Files.write(valid, whole);
        },
        () -> "The reader hangs on " + current.get());
  }

  private static void assertSurvives(Path file, Map<String, String> options, String what) {
    DatasetData data;
    try {
      data = read(file, options);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      throw new AssertionError("The reader throws on " + what, e);
    }
    Stream<DataProblem> ofSeries =
        data.series().values().stream().flatMap(List::stream).flatMap(s -> s.problems().stream());
    assertThat(Stream.concat(data.problems().stream(), ofSeries))
        .as(what)
        .noneMatch(problem -> problem.code().equals("reader-failed"));
  }

  private static DatasetData read(Path file, Map<String, String> options) {
    Selection all = new Selection(SeriesPattern.all(), Transform.NONE, Keep.POINTS);
    return ReadingFixture.read(all, options, file);
  }

  private static List<Variant> variants(byte[] whole) {
    Random random = new Random(1);
    List<Variant> variants = new ArrayList<>();
    for (int i = 0; i < Math.min(CUTS, whole.length); i++) {
      int length = whole.length <= CUTS ? i : random.nextInt(whole.length);
      variants.add(new Variant("cut to " + length + " bytes", Arrays.copyOf(whole, length)));
    }
    for (int i = 0; i < CORRUPTIONS; i++) {
      variants.add(corrupt(whole, random));
    }
    return variants;
  }

  private static Variant corrupt(byte[] whole, Random random) {
    int at = random.nextInt(whole.length);
    int span = 1 + random.nextInt(Math.min(40, whole.length - at));
    byte[] token = TOKENS.get(random.nextInt(TOKENS.size())).getBytes(StandardCharsets.UTF_8);
    byte[] noise = new byte[span];
    random.nextBytes(noise);
    byte[] size = ByteBuffer.allocate(4).putInt(SIZES[random.nextInt(SIZES.length)]).array();
    return switch (random.nextInt(8)) {
      case 0 -> splice("a flipped bit", whole, at, 1, (byte) (whole[at] ^ 1 << random.nextInt(8)));
      case 1 -> splice("noise", whole, at, span, noise);
      case 2 -> splice("zeros", whole, at, span, new byte[span]);
      case 3 -> splice(span + " bytes lost", whole, at, span);
      case 4 -> splice("a repeat", whole, at, 0, Arrays.copyOfRange(whole, at, at + span));
      case 5 -> splice("an inserted token", whole, at, 0, token);
      case 6 -> splice("a token for one byte", whole, at, 1, token);
      default -> splice("an extreme size", whole, at & ~3, 4, size);
    };
  }

  private static Variant splice(String how, byte[] whole, int at, int removed, byte... inserted) {
    int rest = Math.min(whole.length, at + removed);
    ByteBuffer bytes = ByteBuffer.allocate(at + inserted.length + whole.length - rest);
    bytes.put(whole, 0, at).put(inserted).put(whole, rest, whole.length - rest);
    return new Variant("with " + how + " at byte " + at, bytes.array());
  }

  private static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
