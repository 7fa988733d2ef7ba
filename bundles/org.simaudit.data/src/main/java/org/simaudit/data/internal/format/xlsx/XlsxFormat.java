package org.simaudit.data.internal.format.xlsx;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.simaudit.data.DataFile;
import org.simaudit.data.DataSink;
import org.simaudit.data.Format;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.format.table.TableReader;
import org.simaudit.data.internal.format.table.TypedFile;
import org.simaudit.data.internal.format.xlsx.Workbook.Sheet;
import org.simaudit.data.internal.text.Excerpt;

/** One sheet of an Excel workbook, read as a table. */
public final class XlsxFormat implements Format {
  private static final String ZIP = "PK\u0003\u0004";

  /** The container of both .xls files and encrypted workbooks. */
  private static final String COMPOUND = "\u00d0\u00cf\u0011\u00e0";

  private static final int NAMES_SHOWN = 12;

  @Override
  public String id() {
    return "xlsx";
  }

  /** Claims related files too, so as to say what they are. */
  @Override
  public Fit detect(DataFile file) {
    return startsWith(file, ZIP) || startsWith(file, COMPOUND) ? Fit.CERTAIN : Fit.NONE;
  }

  private static boolean startsWith(DataFile file, String mark) {
    ByteBuffer head = file.head();
    return head.limit(Math.min(head.limit(), mark.length()))
        .equals(StandardCharsets.ISO_8859_1.encode(mark));
  }

  @Override
  public void read(DataFile file, DataSink sink) throws IOException {
    if (startsWith(file, COMPOUND)) {
      throw new FormatException(
          0,
          "unsupported-workbook",
          "This is an Office file in the old format (.xls), or one with a password. Save it as .xlsx without a password, or as CSV.");
    }
    TypedFile typed = new TypedFile(file);
    try (Archive archive = new Archive(file)) {
      Workbook book = new Workbook(archive);
      Optional<String> name = file.option("sheet");
      Sheet sheet =
          name.isPresent() ? named(book.sheets(), name.get().strip()) : only(book, archive);
      sink.detected("sheet", sheet.name());
      CellText cells = new CellText(book, archive, typed.decimalMark());
      try (Part part = archive.open(sheet.part())) {
        TableReader.read(new SheetRows(part, cells, archive.size()), typed, sink);
      }
    }
  }

  private static Sheet named(List<Sheet> sheets, String name) throws FormatException {
    return sheets.stream()
        .filter(sheet -> sheet.name().equals(name))
        .findFirst()
        .or(
            () ->
                sheets.stream()
                    .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name))
                    .findFirst())
        .orElseThrow(
            () ->
                new FormatException(
                    0,
                    "no-such-sheet",
                    "There is no sheet " + Excerpt.of(name) + ". " + choice(sheets)));
  }

  private static Sheet only(Workbook book, Archive archive) throws IOException {
    List<Sheet> filled = new ArrayList<>();
    for (Sheet sheet : book.sheets()) {
      if (filled.size() <= NAMES_SHOWN && hasValues(sheet, archive)) {
        filled.add(sheet);
      }
    }
    if (filled.isEmpty()) {
      throw new FormatException(
          0,
          "empty-file",
          "The workbook has only empty sheets. Save it again, or take it out of the dataset.");
    }
    if (filled.size() > 1) {
      throw new FormatException(
          0, "several-sheets", "More than one sheet has content. " + choice(filled));
    }
    return filled.get(0);
  }

  private static boolean hasValues(Sheet sheet, Archive archive) throws IOException {
    try (Part part = archive.open(sheet.part())) {
      while (part.nextIn(0)) {
        if (part.is("v") || part.is("is") || part.is("f")) {
          return true;
        }
      }
      return false;
    }
  }

  private static String choice(List<Sheet> sheets) {
    return "Set the dataset's sheet attribute to one of "
        + sheets.stream()
            .limit(NAMES_SHOWN)
            .map(sheet -> Excerpt.of(sheet.name()) + (sheet.hidden() ? " (hidden)" : ""))
            .collect(Collectors.joining(", "))
        + (sheets.size() > NAMES_SHOWN ? " and so on." : ".");
  }
}
