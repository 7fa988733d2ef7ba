package org.simaudit.engine.internal.draft;

import org.simaudit.data.internal.unit.Conversion;

/**
 * A measured series and its counterpart in the model.
 *
 * @param name of the variable that compares them
 * @param doubt why this is a guess, which stays out of a plan; empty if it is none
 */
public record SeriesMatch(
    String name, CandidateSeries system, CandidateSeries model, String doubt) {
  /** A pair that the user chose. */
  public static SeriesMatch of(CandidateSeries system, CandidateSeries model) {
    return new SeriesMatch(
        system.isFamily() ? system.name() : plain(system.name()), system, model, "");
  }

  /** Braces in a variable's name would be placeholders, and a plan has no control characters. */
  public static String plain(String name) {
    return name.replace('{', '(').replace('}', ')').replaceAll("\\p{Cntrl}", " ").strip();
  }

  public boolean isGuess() {
    return !doubt.isEmpty();
  }

  public SeriesMatch doubted(String why) {
    return new SeriesMatch(name, system, model, why);
  }

  /** Under another name, in which a family keeps its {@code {n}} and no other braces remain. */
  public SeriesMatch named(String wish) {
    String plain = plain(wish);
    String family =
        wish.contains(Families.SLOT)
            ? plain.replace("(n)", Families.SLOT)
            : plain + " " + Families.SLOT;
    return wish.isBlank()
        ? this
        : new SeriesMatch(system.isFamily() ? family : plain, system, model, doubt);
  }

  public TechniqueChoice fit() {
    return TechniqueChoice.of(system.shape(), model.shape());
  }

  Conversion conversion() {
    return Conversion.between(system.unit(), model.unit()).orElse(Conversion.NONE);
  }

  /** A sentence on the units; empty if they need none. */
  public String unitNote() {
    if (system.unit().isEmpty() != model.unit().isEmpty()) {
      return "Only the "
          + (model.unit().isEmpty() ? "system" : "model")
          + " states a unit ("
          + system.unit()
          + model.unit()
          + "): check that the other side has the same.";
    }
    if (Conversion.between(system.unit(), model.unit()).isEmpty()) {
      return "The units differ ("
          + system.unit()
          + " and "
          + model.unit()
          + "), and are not converted.";
    }
    return conversion().equals(Conversion.NONE)
        ? ""
        : "The model's " + model.unit() + " is converted to " + system.unit() + ".";
  }

  /** What the technique accepts, and the cautions that the doubt does not repeat. */
  public String explain() {
    return (fit().reason() + " " + (fit().doubt().equals(doubt) ? unitNote() : cautions())).strip();
  }

  /**
   * What whoever reads the plan should know of the data. The criterion is not among it: that may
   * change.
   */
  String cautions() {
    return (fit().doubt() + " " + unitNote()).strip();
  }
}
