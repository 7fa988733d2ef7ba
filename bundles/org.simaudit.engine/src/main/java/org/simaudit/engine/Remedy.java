package org.simaudit.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A step that would help with a finding, as data from which a tool can make a quick fix. */
public sealed interface Remedy {
  /** Read another series in the variable's source at this index, from 0. */
  record UseSeries(int source, String series) implements Remedy {}

  /** Give the variable's source at this index, from 0, this scale and offset. */
  record Rescale(int source, double scale, double offset) implements Remedy {}

  /**
   * Set attributes of the variable, its sources or their datasets, all in one edit.
   *
   * @param title what that achieves, in the imperative, such as "Compare only Time 0 to 39 s"
   */
  record SetAttributes(String title, List<Assignment> assignments) implements Remedy {
    public SetAttributes {
      assignments = List.copyOf(assignments);
    }
  }

  /**
   * One attribute and its new value, spelt as in a plan.
   *
   * @param source the index of the variable's source, from 0; unused for the variable itself
   */
  record Assignment(Target target, int source, String attribute, String value) {}

  /** The element that an assignment changes. */
  enum Target {
    VARIABLE,
    SOURCE,
    /** The dataset of the source. */
    DATASET
  }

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
