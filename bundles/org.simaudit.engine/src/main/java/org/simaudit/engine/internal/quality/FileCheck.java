package org.simaudit.engine.internal.quality;

import java.nio.file.Path;
import java.util.List;
import org.simaudit.engine.internal.read.FoundSeries;
import org.simaudit.engine.internal.read.LoadedDataset;
import org.simaudit.engine.internal.read.WindowCut;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.model.DatasetSpec;
import org.simaudit.model.Role;

/** Doubts about a node's datasets: their files, their purpose, and their feed in a live audit. */
final class FileCheck {
  private FileCheck() {}

  static void apply(Comparison comparison, Doubts doubts) {
    for (SourceData source : comparison.data().series()) {
      if (source.origin().found().isPresent()) {
        FoundSeries found = source.origin().found().get();
        files(found.dataset(), doubts);
        feed(found.request().cut(), doubts);
        purpose(source.role(), found.dataset(), doubts);
        found.dataset().notes().forEach(doubts::add);
      }
    }
  }

  private static void files(LoadedDataset dataset, Doubts doubts) {
    List<Path> dead = dataset.files().deadLinks();
    if (!dead.isEmpty()) {
      doubts.withholdVerdict(
          Check.DEAD_LINK,
          "The dataset '%s' matches %s whose target is gone (%s), so runs are missing. Restore the targets, or remove the links."
              .formatted(
                  dataset.spec().id(), Numbers.count(dead.size(), "link"), Names.ofFiles(dead)));
    }
    if (!dataset.changed().isEmpty()) {
      doubts.withholdVerdict(
          Check.FILE_CHANGED,
          "The file %s changed while it was read. Audit again once it is written, or follow it with 'simaudit watch'."
              .formatted(Names.ofFiles(dataset.changed().subList(0, 1))));
    }
  }

  private static void feed(WindowCut cut, Doubts doubts) {
    cut.stalled().ifPresent(message -> doubts.withholdPass(Check.STALLED, message));
    cut.notes().forEach(doubts::add);
  }

  private static void purpose(Role role, LoadedDataset dataset, Doubts doubts) {
    DatasetSpec spec = dataset.spec();
    if (role == Role.SYSTEM
        && spec.purpose().orElse(DatasetSpec.Purpose.VALIDATION)
            == DatasetSpec.Purpose.CALIBRATION) {
      doubts.warn(
          Check.CALIBRATION_DATA,
          "The model was fitted to the dataset '%s', so agreeing with it shows little. Compare it with measurements that were kept apart."
              .formatted(spec.id()));
    }
    if (!dataset.reused().isEmpty()) {
      doubts.warn(
          Check.REUSED_DATA,
          "The dataset '%s' is for validation, but the model was also fitted to %s. Keep the two apart with the datasets' 'files' or 'where'."
              .formatted(spec.id(), Names.ofFiles(dataset.reused())));
    }
  }
}
