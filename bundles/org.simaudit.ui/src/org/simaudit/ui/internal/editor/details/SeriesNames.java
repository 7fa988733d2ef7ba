package org.simaudit.ui.internal.editor.details;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.SeriesPattern;
import org.simaudit.engine.internal.read.Placeholders;

/** The series of a dataset, as a variable with these placeholders in its name sees them. */
record SeriesNames(List<String> names, List<String> placeholders) {
  static final SeriesNames NONE = new SeriesNames(List.of(), List.of());
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  static SeriesNames of(DatasetData data, String variableName) {
    return new SeriesNames(
        data.catalog().stream().map(SeriesInfo::name).toList(), Placeholders.in(variableName));
  }

  /** The series that a source's text stands for. */
  List<String> matching(String text) {
    SeriesPattern pattern = SeriesPattern.of(text, placeholders);
    return names.stream().filter(name -> pattern.match(name).isPresent()).toList();
  }

  /** The names, after the numbered families among them if there is a placeholder for the number. */
  List<String> offers() {
    Stream<String> families =
        placeholders.stream()
            .flatMap(placeholder -> names.stream().flatMap(name -> families(name, placeholder)))
            .collect(Collectors.groupingBy(name -> name, LinkedHashMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .filter(family -> family.getValue() > 1)
            .map(Map.Entry::getKey);
    return Stream.concat(families, names.stream()).toList();
  }

  private static Stream<String> families(String name, String placeholder) {
    return NUMBER
        .matcher(name)
        .results()
        .map(
            number ->
                name.substring(0, number.start())
                    + "{"
                    + placeholder
                    + "}"
                    + name.substring(number.end()));
  }
}
