package org.simaudit.ui.internal.editor.datasets;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.simaudit.data.Format;
import org.simaudit.data.internal.read.DataReader;
import org.simaudit.model.internal.ecore.PlanPackage;

/**
 * An attribute of a dataset that says how to read its files.
 *
 * @param otherwise what holds if it is neither set nor detected
 * @param offers the values to propose
 */
record ReadingOption(
    EAttribute attribute,
    String label,
    String otherwise,
    String help,
    Function<DatasetContents, List<String>> offers) {
  private static final PlanPackage MODEL = PlanPackage.eINSTANCE;

  /** In the order of their fields. A new option needs only a row here. */
  static final List<ReadingOption> ALL =
      List.of(
          new ReadingOption(
              MODEL.getDataset_Format(),
              "F&ormat",
              "automatic",
              "The kind of file.",
              survey -> DataReader.standardFormats().stream().map(Format::id).toList()),
          new ReadingOption(
              MODEL.getDataset_Encoding(),
              "En&coding",
              "automatic",
              "Set this if letters with accents come out wrong.",
              survey -> List.of("UTF-8", "windows-1252", "ISO-8859-1", "UTF-16")),
          new ReadingOption(
              MODEL.getDataset_Separator(),
              "Separator",
              "automatic",
              "The character between the columns of a table.",
              survey -> List.of("comma", "semicolon", "tab", "space", "|")),
          new ReadingOption(
              MODEL.getDataset_Decimal(),
              "Decimal mark",
              "automatic",
              "Whether one and a half is written 1.5 or 1,5.",
              survey -> List.of("point", "comma")),
          new ReadingOption(
              MODEL.getDataset_Time(),
              "&Time column",
              "row number",
              "The column that says when, or where, each row was observed.",
              DatasetContents::columns),
          new ReadingOption(
              MODEL.getDataset_Run(),
              "R&un column",
              "none",
              "The column that splits a table into runs, such as a replication number or a day.",
              DatasetContents::columns),
          new ReadingOption(
              MODEL.getDataset_DateFormat(),
              "Date format",
              "automatic",
              "How dates are written, such as dd/MM/yyyy HH:mm.",
              survey ->
                  List.of(
                      "dd/MM/yyyy",
                      "MM/dd/yyyy",
                      "dd.MM.yyyy",
                      "dd/MM/yyyy HH:mm",
                      "MM/dd/yyyy HH:mm")),
          new ReadingOption(
              MODEL.getDataset_Missing(),
              "&Missing value",
              "NA, NaN",
              "What else the files write for a missing value, with semicolons between several.",
              survey -> List.of("-999", "-9999")),
          new ReadingOption(
              MODEL.getDataset_Sheet(),
              "Sheet",
              "automatic",
              "The sheet of a workbook to read.",
              survey -> List.of()),
          new ReadingOption(
              MODEL.getDataset_Start(),
              "Start date",
              "none",
              "When the axis is 0, such as 2024-03-31T08:00. It turns simulation time into dates.",
              survey -> List.of()),
          new ReadingOption(
              MODEL.getDataset_Names(),
              "Name column",
              "none",
              "In a long table, the column that names the series of each row.",
              DatasetContents::columns),
          new ReadingOption(
              MODEL.getDataset_Values(),
              "Value column",
              "value",
              "In a long table, the column that holds the values.",
              DatasetContents::columns),
          new ReadingOption(
              MODEL.getDataset_Units(),
              "Unit column",
              "none",
              "In a long table, the column that holds the units.",
              DatasetContents::columns));

  /** Its name in a plan. */
  String name() {
    return ExtendedMetaData.INSTANCE.getName(attribute);
  }

  /** What the empty field says. */
  String placeholder(DatasetContents survey) {
    List<String> detected = survey.detected(name());
    return detected.isEmpty()
        ? otherwise
        : detected.stream()
            .limit(3)
            .map(ReadingOption::spelled)
            .collect(Collectors.joining(" or "));
  }

  /** Names a mark that is too small to be seen in grey. */
  static String spelled(String value) {
    return switch (value) {
      case "," -> "comma";
      case ";" -> "semicolon";
      case "." -> "point";
      case " " -> "space";
      default -> value;
    };
  }
}
