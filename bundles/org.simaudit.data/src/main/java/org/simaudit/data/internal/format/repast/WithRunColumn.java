package org.simaudit.data.internal.format.repast;

import java.util.Optional;
import org.simaudit.data.DataFile;
import org.simaudit.data.internal.text.FileView;

/** A file whose runs are told apart by Repast's column, unless the dataset names another. */
record WithRunColumn(DataFile file) implements FileView {
  @Override
  public Optional<String> option(String name) {
    return file.option(name).or(() -> Optional.of(name).filter(RepastFormat.RUN::equals));
  }
}
