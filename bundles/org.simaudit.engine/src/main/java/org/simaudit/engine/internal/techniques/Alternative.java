package org.simaudit.engine.internal.techniques;

import java.util.Map;
import org.simaudit.engine.Remedy;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Side;
import org.simaudit.engine.technique.UndecidedException;

/** A technique to turn to when the data do not suit the one in the plan. */
public enum Alternative {
  WELCH("welch", "compares several runs a side"),
  PREDICTION("prediction", "needs only one system run"),
  BATCH_MEANS("batch-means", "cuts a long run into batches"),
  INSPECTION("inspection", "compares the means within a tolerance");

  /** Ten batches of ten: with fewer values, batch means are hardly worth suggesting. */
  private static final int LONG_RUN = 100;

  private final String id;
  private final String purpose;

  Alternative(String id, String purpose) {
    this.id = id;
    this.purpose = purpose;
  }

  /** The soundest for this many runs of this length. It does not look at the values. */
  public static Alternative fitting(Evidence evidence) {
    Side system = evidence.system();
    Side model = evidence.model();
    if (Samples.isExact(system) && Samples.isExact(model)) {
      return INSPECTION;
    }
    if (!Samples.isLoneRun(system) && !Samples.isLoneRun(model)) {
      return WELCH;
    }
    if (model.runs().size() > 1) {
      return PREDICTION;
    }
    return isShortLoneRun(system) || isShortLoneRun(model) ? INSPECTION : BATCH_MEANS;
  }

  /**
   * Gives up on a node, and offers the technique that fits unless it is the one that gave up.
   *
   * @param cause a sentence in lower case, without its full stop
   * @param wayOut how to get the data that are lacking, likewise but capitalised
   */
  public static UndecidedException undecided(
      Evidence evidence, String technique, String cause, String wayOut) {
    Alternative other = fitting(evidence);
    String message = cause + ". " + wayOut;
    return other.id.equals(technique)
        ? new UndecidedException(message + ".")
        : new UndecidedException(
            message + ", or use " + other.id + ", which " + other.purpose + ".", other.remedy());
  }

  /** The quick fix that turns to any technique, with its defaults. */
  public static Remedy use(String technique) {
    return new Remedy.UseTechnique(technique, Map.of());
  }

  /** A sentence that recommends it. */
  public String advice() {
    return "Use " + id + ", which " + purpose + ".";
  }

  public Remedy remedy() {
    return use(id);
  }

  private static boolean isShortLoneRun(Side side) {
    return Samples.isLoneRun(side) && side.runs().get(0).count() < LONG_RUN;
  }
}
