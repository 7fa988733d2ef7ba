package org.simaudit.data.internal.read;

import java.util.List;
import java.util.Random;

/** Makes synthetic tables and vector files, with oddities at a given rate. */
final class UntidyFiles {
  private static final String[] CELLS =
      ("|NA|nan|-inf|x| 4|4 |+4|-|-0|.5|5.|1e|1e+|1e999|1e-999|1.5E3|0x1p3|3d|1.2.3|1'234|5%|0:30|--1"
              + "|9007199254740993|123456789012345678901|0.000000000000000000000000000000000001|\u00e9|\u00c3\u00a9|\u00f0\u009f")
          .split("\\|");
  private static final String[] ROWS = {
    "",
    ",,,",
    "# note",
    "Total,1,2,3",
    "time,a,b,c",
    "---,---,---,---",
    "1,\"2\",3,\"4,5\"",
    "1,2,3,\"4\n5,6,7,8\n9\"",
    "1,2,3,4,",
    "1,2,3,4\r5,6,7,8",
    ",2,3,4",
    "-1,2,3,4"
  };
  private static final String[] FATAL_ROWS = {
    "1,2", "1,2,3,4,5", "1,2,3,\"4", "\nEnd of the report"
  };
  private static final String[] LINES = {
    "",
    "# note",
    " 0 1 2 3",
    "0  1 2 3 ",
    "1 \"2\" 3",
    "scalar m s 1",
    "1 2 3\r1 3 4",
    "0000000001 2 3"
  };
  private static final String[] FATAL_LINES = {
    "9 1 2", "0 1 2", "1 1 2 3", "0 1 2 3 4", "attr unit s", "run other"
  };

  private final Random random;
  private final double rate;

  UntidyFiles(Random random, double rate) {
    this.random = random;
    this.rate = rate;
  }

  String table(int rows) {
    String separator = pick(",", ",", ";", "\t", "|");
    char mark = separator.equals(";") && random.nextBoolean() ? ',' : '.';
    int wholeUntil = rate > 0 && random.nextInt(5) == 0 ? rows / 2 : 0;
    String end = pick("\n", "\r\n");
    StringBuilder text = new StringBuilder(pick("", "\u00ef\u00bb\u00bf"));
    text.append(String.join(separator, "time", "a", "b", "c")).append(end);
    for (int i = 0; i < rows; i++) {
      boolean whole = i < wholeUntil;
      List<String> cells =
          List.of(odd(i + (whole ? "" : ".25")), cell(whole), cell(whole), cell(whole));
      String row = String.join(separator, cells).replace('.', mark);
      text.append(oddLine(row, ROWS, FATAL_ROWS, separator)).append(end);
    }
    return text
        + (rate == 0
            ? ""
            : pick("", "9,1,2,3", "Source: the plant", "\nNote\n", "Mean,1,2,3\n")
                .replace(",", separator));
  }

  String vectors(int rows) {
    String end = pick("\n", "\r\n");
    StringBuilder text =
        new StringBuilder("version 3\nrun r\nvector 0 m a ETV\nvector 1 m b TV\nvector 2 m c TV\n");
    for (int i = 0; i < rows; i++) {
      int id = random.nextInt(3);
      String line =
          id
              + (id == 0 ? "\t" + i : "")
              + pick("\t", " ")
              + filled(odd(i + ".5"))
              + "\t"
              + filled(cell(false));
      text.append(oddLine(line, LINES, FATAL_LINES, ",")).append(end);
    }
    return text + (rate == 0 ? "" : pick("", "", "1 2 3", "vector 7 m b TV\n7 1 2\n"));
  }

  private static String filled(String token) {
    return token.isEmpty() ? "nan" : token;
  }

  private String oddLine(String line, String[] harmless, String[] fatal, String separator) {
    double u = random.nextDouble();
    return u < rate ? pick(u < rate / 50 ? fatal : harmless).replace(",", separator) : line;
  }

  private String cell(boolean whole) {
    return odd(
        switch (whole ? 0 : random.nextInt(4)) {
          case 0 -> String.valueOf(random.nextInt(9) - 2);
          case 1 -> String.valueOf(random.nextInt(100_000) / 100.0);
          case 2 -> String.valueOf(random.nextGaussian());
          default -> String.valueOf((float) Math.exp(10 * random.nextGaussian()));
        });
  }

  private String odd(String cell) {
    return random.nextDouble() < rate / 8 ? pick(CELLS) : cell;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
