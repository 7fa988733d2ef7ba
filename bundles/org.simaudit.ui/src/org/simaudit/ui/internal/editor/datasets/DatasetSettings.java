package org.simaudit.ui.internal.editor.datasets;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.DatasetQuery;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.read.DataReader;
import org.simaudit.model.internal.ecore.Dataset;
import org.simaudit.model.internal.rules.Attribute;
import org.simaudit.model.internal.rules.Values;
import org.simaudit.model.internal.xml.SourceMarkup;

/** All that decides what a dataset holds, copied so that any thread may use it. */
record DatasetSettings(String files, Map<String, String> where, Map<String, String> options) {
  static final DataReader READER = DataReader.standard();
  static final List<Attribute> OPTIONS =
      Attribute.in(Attribute.Group.READING, Attribute.OF_DATASET);

  static DatasetSettings of(Dataset dataset) {
    return of(
        name ->
            SourceMarkup.text(dataset, dataset.eClass().getEStructuralFeature(name)).orElse(""));
  }

  /** The reading that these texts of a dataset's attributes ask for. */
  static DatasetSettings of(Function<String, String> texts) {
    Map<String, String> options = new HashMap<>();
    for (Attribute option : OPTIONS) {
      String text = texts.apply(option.name());
      if (!text.isEmpty()) {
        options.put(option.name(), text);
      }
    }
    return new DatasetSettings(
        texts.apply("files"),
        Values.where(texts.apply("where")).orElse(Map.of()),
        Map.copyOf(options));
  }

  DatasetData read(
      Listing listing, List<Path> paths, Selection selection, Runnable checkCancelled) {
    DatasetQuery query =
        new DatasetQuery(
            paths, options, where, Set.of(selection), Optional.empty(), listing.words());
    return READER.read(List.of(query), checkCancelled).get(0);
  }
}
