package org.simaudit.engine;

import java.nio.file.Path;
import java.util.Map;

/** A step that would help with a finding, as data from which a tool can make a quick fix. */
public sealed interface Remedy {
  /** Read another series in the variable's source at this index, from 0. */
  record UseSeries(int source, String series) implements Remedy {}

  /** Give the variable's source at this index, from 0, this scale and offset. */
  record Rescale(int source, double scale, double offset) implements Remedy {}

  /** Compare the variable with another technique. */
  record UseTechnique(String technique, Map<String, String> parameters) implements Remedy {
    public UseTechnique {
      parameters = Map.copyOf(parameters);
    }
  }

  /** Correct a misspelt word in the start tag at which the finding stands. */
  record Respell(String written, String meant) implements Remedy {}

  /** Look at a line of a data file. */
  record OpenFile(Path file, long line) implements Remedy {}
}
