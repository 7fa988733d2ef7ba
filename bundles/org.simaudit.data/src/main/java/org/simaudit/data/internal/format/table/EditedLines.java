package org.simaudit.data.internal.format.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import org.simaudit.data.internal.text.MadeLines;

/** Text whose lines are rewritten one by one, so that they keep their numbers. */
final class EditedLines extends MadeLines {
  /** Rewrites the line of this number, counted from 1. */
  interface Edit {
    String apply(long number, String line);
  }

  private final BufferedReader text;
  private final Edit edit;
  private long number;

  EditedLines(Reader text, Edit edit) {
    super(text);
    this.text = new BufferedReader(text);
    this.edit = edit;
  }

  @Override
  protected Optional<String> nextLine() throws IOException {
    return Optional.ofNullable(text.readLine()).map(line -> edit.apply(++number, line));
  }
}
