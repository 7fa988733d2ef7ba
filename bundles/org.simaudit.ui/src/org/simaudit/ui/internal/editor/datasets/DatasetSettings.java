package org.simaudit.ui.internal.editor.datasets;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.DatasetQuery;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.read.DataReader;
import org.simaudit.model.internal.ecore.Dataset;
import org.simaudit.model.internal.ecore.PlanPackage;
import org.simaudit.model.internal.rules.Values;

/** All that decides what a dataset holds, copied so that any thread may use it. */
record DatasetSettings(String files, Map<String, String> where, Map<String, String> options) {
  static final DataReader READER = DataReader.standard();

  static DatasetSettings of(Dataset dataset) {
    return of(attribute -> Objects.toString(dataset.eGet(attribute), ""));
  }

  /** The reading that these texts of a dataset's attributes ask for. */
  static DatasetSettings of(Function<EAttribute, String> texts) {
    Map<String, String> options = new HashMap<>();
    for (ReadingOption option : ReadingOption.ALL) {
      String text = texts.apply(option.attribute());
      if (!text.isEmpty()) {
        options.put(option.name(), text);
      }
    }
    return new DatasetSettings(
        texts.apply(PlanPackage.eINSTANCE.getDataset_Files()),
        Values.where(texts.apply(PlanPackage.eINSTANCE.getDataset_Where())).orElse(Map.of()),
        Map.copyOf(options));
  }

  DatasetData read(List<Path> paths, Selection selection, Runnable checkCancelled) {
    DatasetQuery query = new DatasetQuery(paths, options, where, Set.of(selection));
    return READER.read(List.of(query), checkCancelled).get(0);
  }
}
