package org.simaudit.engine.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.simaudit.data.internal.query.FileInfo;
import org.simaudit.engine.Note;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.model.DatasetSpec;

/** Tells the modeler what was left out or assumed in reading a node's files. */
public final class ReadingNotes {
  private static final String LEGACY = "windows-1252";

  private ReadingNotes() {}

  static List<Note> of(DatasetSpec spec, List<FileInfo> files) {
    List<Note> notes = new ArrayList<>();
    for (boolean lost : List.of(true, false)) {
      List<FileInfo> affected =
          files.stream().filter(file -> skipped(file, lost).findAny().isPresent()).toList();
      if (!affected.isEmpty()) {
        notes.add(leftOut(affected, lost));
      }
    }
    if (!spec.options().containsKey("encoding")) {
      files.stream()
          .filter(file -> LEGACY.equals(file.detected().get("encoding")))
          .findFirst()
          .map(ReadingNotes::assumedEncoding)
          .ifPresent(notes::add);
    }
    return List.copyOf(notes);
  }

  /** As in "2 title rows (from line 1), 1 totals row (line 9)". */
  public static String describe(List<FileInfo.Skipped> rows) {
    return String.join(", ", rows.stream().map(ReadingNotes::describe).toList());
  }

  private static String describe(FileInfo.Skipped rows) {
    String counted = rows.count() + " " + rows.noun();
    return rows.firstLine() <= 0
        ? counted
        : counted + (rows.count() > 1 ? " (from line " : " (line ") + rows.firstLine() + ")";
  }

  private static Stream<FileInfo.Skipped> skipped(FileInfo file, boolean lost) {
    return file.skipped().stream().filter(rows -> rows.mayBeData() == lost);
  }

  private static Note leftOut(List<FileInfo> files, boolean lost) {
    FileInfo first = files.get(0);
    String message =
        "Left out of '"
            + first.file().getFileName()
            + "': "
            + describe(skipped(first, lost).toList())
            + "."
            + (files.size() > 1
                ? " Rows were also left out of "
                    + Numbers.count(files.size() - 1L, "more file")
                    + "."
                : "");
    return lost
        ? Note.warning("data-left-out", message + " Check that the result holds without them.")
        : Note.info("rows-left-out", message);
  }

  private static Note assumedEncoding(FileInfo file) {
    return Note.info(
        "assumed-encoding",
        "'"
            + file.file().getFileName()
            + "' is not UTF-8, and was read as windows-1252. Its digits are the same in any code page. Set the dataset's encoding attribute to confirm or correct this.");
  }
}
