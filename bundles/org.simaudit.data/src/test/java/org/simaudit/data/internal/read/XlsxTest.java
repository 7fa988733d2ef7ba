package org.simaudit.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.SeriesData;

class XlsxTest extends ReadingFixture {
  private static final String HEADER = "<row><c t='s'><v>0</v></c><c t='s'><v>1</v></c></row>";
  private static final Map<String, String> PARTS =
      Map.of(
          "xl/_rels/workbook.xml.rels",
          "<Relationships><Relationship Id='a' Type='x/worksheet' Target='1.xml'/><Relationship Id='b' Type='x/worksheet' Target='/xl/2.xml'/>"
              + "<Relationship Id='c' Type='x/sharedStrings' Target='s.xml'/><Relationship Id='d' Type='x/styles' Target='f.xml'/></Relationships>",
          "xl/s.xml",
          "<sst><si><t>k</t></si><si><r><t>_x0076_</t></r><rPh><t>vee</t></rPh></si></sst>",
          "xl/f.xml",
          "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[Red]0.0 \"days\"'/><numFmt numFmtId='165' formatCode='[h]:mm'/></numFmts>"
              + "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf numFmtId='164'/><xf numFmtId='14'/><xf numFmtId='165'/></cellXfs></styleSheet>");

  private Path zip(Map<String, String> parts) throws IOException {
    Path file = folder.resolve("a.xlsx");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : new TreeMap<>(parts).entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTime(1_700_000_000_000L);
        out.putNextEntry(entry);
        out.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  private Path book(String settings, String first, String second) throws IOException {
    Map<String, String> parts = new HashMap<>(PARTS);
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='r'>"
            + settings
            + "<sheets><sheet name='May' r:id='a'/><sheet name='June' r:id='b'/></sheets></workbook>");
    parts.put("xl/1.xml", "<worksheet><sheetData>" + first + "</sheetData></worksheet>");
    parts.put("xl/2.xml", "<worksheet><sheetData>" + second + "</sheetData></worksheet>");
    return zip(parts);
  }

  private static String row(int number, String cell) {
    return "<row r='" + number + "'><c r='B" + number + "'" + cell + "</c></row>";
  }

  private static SeriesData v(Path file) {
    return only(read(select("v"), Map.of(), file));
  }

  private static void assertRefused(Path file, String code, String words) {
    assertThat(read(select("v"), Map.of(), file).problems())
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(problem.code()).isEqualTo(code);
              assertThat(problem.message()).contains(words);
            });
  }

  @Test
  void cellsKeepTheirValuesAndRows() throws IOException {
    String rows =
        row(2, "><v>1.234</v>")
            + row(4, "><f>B2*2</f><v>2.468</v>")
            + row(5, " t='e'><v>#N/A</v>")
            + row(6, " t='inlineStr'><is><t>7</t></is>")
            + row(9, " s='1'>");
    assertThat(values(trace(v(book("", HEADER + rows, "")))))
        .containsExactly(1.234, Double.NaN, 2.468, Double.NaN, 7);
  }

  /** Python: datetime(2025, 4, 3, 12, tzinfo=timezone.utc).timestamp(). */
  @Test
  void formatsMakeDatesAndDurations() throws IOException {
    assertThat(values(trace(v(book("", HEADER + row(2, " s='1'><v>45750.5</v>"), "")))))
        .containsExactly(1_743_681_600);
    assertThat(
            values(
                trace(
                    v(
                        book(
                            "<workbookPr date1904='1'/>",
                            HEADER + row(2, " s='1'><v>44288.5</v>"),
                            "")))))
        .containsExactly(1_743_681_600);
    assertThat(values(trace(v(book("", HEADER + row(2, " s='2'><v>1.5</v>"), "")))))
        .containsExactly(129_600);
  }

  @Test
  void errorsAndFormulasWithoutResultsAreProblems() throws IOException {
    String rows =
        row(2, "><v>1</v>")
            + row(3, " t='e'><v>#DIV/0!</v>")
            + row(4, "><f>B2</f><v/>")
            + row(5, "><f>B2</f><v>0</v>");
    assertThat(v(book("<calcPr fullCalcOnLoad='1'/>", HEADER + rows, "")).problems())
        .extracting(DataProblem::line)
        .containsExactly(3L, 4L, 5L);
  }

  @Test
  void severalSheetsAskWhichToRead() throws IOException {
    Path file = book("", HEADER + row(2, "><v>1</v>"), HEADER + row(2, "><v>2</v>"));
    assertRefused(file, "several-sheets", "'May', 'June'");
    assertThat(values(trace(only(read(select("v"), Map.of("sheet", "june"), file)))))
        .containsExactly(2);
    assertThat(read(select("v"), Map.of("sheet", "July"), file).problems())
        .extracting(DataProblem::code)
        .containsExactly("no-such-sheet");
  }

  @Test
  void relatedFilesSayWhatTheyAre() throws IOException {
    assertRefused(zip(Map.of("content.xml", "<a/>")), "unsupported-workbook", ".ods");
    assertRefused(zip(Map.of("a.csv", "v")), "unsupported-workbook", "Unpack");
    byte[] compound = {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0, 0, 0};
    assertRefused(
        Files.write(folder.resolve("a.xls"), compound), "unsupported-workbook", "password");
  }

  @Test
  void limitsHoldAndEntitiesAreRefused() throws IOException {
    assertRefused(book("", "<a>".repeat(200), ""), "too-deep", "nested");
    assertRefused(book("", "<!--" + " ".repeat(9_000_000) + "-->", ""), "line-too-long", "limit");
    assertRefused(
        book("", HEADER + row(2, "><f>" + "1".repeat(9_000_000) + "</f><v>1</v>"), ""),
        "line-too-long",
        "limit");
    assertRefused(
        book("", HEADER + row(2_000_000, "><v>1</v>"), ""), "bad-workbook", "save it again");
    Map<String, String> parts = new HashMap<>(PARTS);
    parts.put("xl/workbook.xml", "<!DOCTYPE workbook [<!ENTITY e 'x'>]><workbook>&e;</workbook>");
    assertRefused(zip(parts), "bad-workbook", "save it again");
  }

  @Test
  void damageIsSurvived() throws IOException {
    Damage.check(book("", HEADER + row(2, " s='1'><v>45750.5</v>"), ""), Map.of("format", "xlsx"));
  }
}
