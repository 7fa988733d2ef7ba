package org.simaudit.data.internal.format.table;

import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import java.util.regex.Pattern;
import org.simaudit.data.DataFile;
import org.simaudit.data.DataSink;
import org.simaudit.data.Format;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.text.PlainLines;

/** A table as text, with commas, tabs, semicolons, bars or spaces between its cells. */
public final class DelimitedFormat implements Format {
  private static final Pattern MARKUP =
      Pattern.compile("\\s*+(<[?!]|<\\w+[^,;\\t]*>\\s*<|(\\[\\s*)?\\{\\s*\")");
  private static final Pattern PADDED_QUOTE =
      Pattern.compile("(?m)(^|[,;\\t|]) +\"|\" ++($|[,;\\t|])");

  @Override
  public String id() {
    return "csv";
  }

  @Override
  public Fit detect(DataFile file) {
    String head = file.headText();
    return isBinary(head) || MARKUP.matcher(head).lookingAt() ? Fit.NONE : Fit.POSSIBLE;
  }

  private static boolean isBinary(String head) {
    int controls = 0;
    for (char c : head.toCharArray()) {
      controls += c < '\t' ? 1 : 0;
    }
    return head.indexOf('\0') >= 0 || controls > 1 + head.length() / 100;
  }

  @Override
  public void read(DataFile file, DataSink sink) throws IOException {
    Wrapping wrapping = new Wrapping(file.headText());
    String head = wrapping.head();
    Optional<Character> stated =
        file.option("separator").map(Dialect::separator).or(wrapping::separator);
    char separator = stated.isPresent() ? stated.get() : detectSeparator(head, file);
    sink.detected("separator", Dialect.name(separator));
    boolean paddedQuotes = head.indexOf('"') >= 0 && PADDED_QUOTE.matcher(head).find();
    PlainLines plain = new PlainLines();
    boolean direct = !wrapping.editsLines() && !paddedQuotes && separator != ' ';
    try (Reader text = wrapping.unwrap(direct ? plain.open(file) : file.openText(), sink)) {
      Rows rows =
          separator == ' '
              ? new SpacedRows(text)
              : new DelimitedRows(text, separator, paddedQuotes, plain);
      TableReader.read(
          rows,
          file,
          sink,
          Optional.of(new PlainRows.Text(plain, separator)).filter(any -> direct));
    }
  }

  private static char detectSeparator(String head, DataFile file) throws FormatException {
    Optional<Character> decimal = file.option("decimal").map(Dialect::decimal);
    Separators separators = new Separators(head);
    if (decimal.isEmpty() && separators.isAmbiguous()) {
      throw new FormatException(
          1,
          "ambiguous-separator",
          "The table has no header, and a line such as 1,5 may be two numbers or one. Set the dataset's separator attribute to a comma for two, or its decimal attribute for one.");
    }
    return separators.best(decimal.orElse('.') == ',');
  }
}
