package org.simaudit.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.simaudit.engine.chart.Chart;

/** A verdict with its evidence. It is immutable: each {@code with} method returns a copy. */
public final class Outcome {
  private static final String OF_TECHNIQUE = "inconclusive";

  private final Verdict verdict;
  private final String message;
  private final String cause;
  private final Figures figures;
  private final List<Note> notes;
  private final List<Remedy> remedies;
  private final List<Table> tables;
  private final Supplier<List<Chart>> charts;

  private Outcome(
      Verdict verdict,
      String message,
      String cause,
      Figures figures,
      List<Note> notes,
      List<Remedy> remedies,
      List<Table> tables,
      Supplier<List<Chart>> charts) {
    this.verdict = Objects.requireNonNull(verdict, "verdict");
    this.message = Objects.requireNonNull(message, "message");
    this.cause = Objects.requireNonNull(cause, "cause");
    this.figures = figures;
    this.notes = notes;
    this.remedies = remedies;
    this.tables = tables;
    this.charts = Objects.requireNonNull(charts, "charts");
  }

  /**
   * An outcome with no figures yet.
   *
   * @param message one sentence in the modeler's terms, then the evidence. It will follow the
   *     variable's name and a colon, so it starts in lower case.
   */
  public static Outcome of(Verdict verdict, String message) {
    return new Outcome(
        verdict, message, OF_TECHNIQUE, Figures.NONE, List.of(), List.of(), List.of(), List::of);
  }

  /** Adds or replaces a figure. */
  public Outcome withFigure(String name, double value) {
    return new Outcome(
        verdict,
        message,
        cause,
        figures.with(Objects.requireNonNull(name, "name"), value),
        notes,
        remedies,
        tables,
        charts);
  }

  /** Adds a table. */
  public Outcome withTable(Table table) {
    return new Outcome(
        verdict, message, cause, figures, notes, remedies, joined(tables, List.of(table)), charts);
  }

  /** Adds notes. */
  public Outcome withNotes(List<Note> added) {
    return new Outcome(
        verdict, message, cause, figures, joined(notes, added), remedies, tables, charts);
  }

  /** Adds a note. */
  public Outcome withNote(Note note) {
    return withNotes(List.of(note));
  }

  /** Adds steps that would lead to a verdict. */
  public Outcome withRemedies(List<Remedy> added) {
    return new Outcome(
        verdict, message, cause, figures, notes, joined(remedies, added), tables, charts);
  }

  /** The same evidence under another verdict and message. */
  public Outcome withVerdict(Verdict other, String otherMessage) {
    return new Outcome(other, otherMessage, cause, figures, notes, remedies, tables, charts);
  }

  /** The same outcome, undecided for the cause with this code, such as {@code diverged}. */
  public Outcome withCause(String code) {
    return new Outcome(Verdict.UNDECIDED, message, code, figures, notes, remedies, tables, charts);
  }

  /**
   * Replaces the charts. They are made only when somebody asks, on any thread, and take no part in
   * {@code equals}. What the supplier refers to stays in memory with the outcome, so give it the
   * numbers that it needs and not the whole evidence.
   */
  public Outcome withCharts(Supplier<List<Chart>> supplier) {
    return new Outcome(verdict, message, cause, figures, notes, remedies, tables, supplier);
  }

  /** An equal outcome that does not keep the data of its charts in memory. */
  public Outcome withoutCharts() {
    return withCharts(List::of);
  }

  /** The charts, the most telling first. Each call makes them anew, which can take a moment. */
  public List<Chart> charts() {
    return List.copyOf(charts.get());
  }

  public Verdict verdict() {
    return verdict;
  }

  /** The message, without the variable's name. */
  public String message() {
    return message;
  }

  /**
   * A stable code for why it is undecided; empty for any other verdict. It is {@code inconclusive}
   * where the technique gave up and named no cause.
   */
  public Optional<String> cause() {
    return verdict == Verdict.UNDECIDED ? Optional.of(cause) : Optional.empty();
  }

  /** The numbers behind the verdict, by name, in the order of their addition. */
  public Map<String, Double> figures() {
    return figures;
  }

  public List<Table> tables() {
    return tables;
  }

  public List<Note> notes() {
    return notes;
  }

  public List<Remedy> remedies() {
    return remedies;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Outcome that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return parts().toString();
  }

  private List<Object> parts() {
    return List.of(verdict, message, cause(), figures, notes, remedies, tables);
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    if (second.isEmpty()) {
      return first;
    }
    List<T> all = new ArrayList<>(first);
    all.addAll(second);
    return List.copyOf(all);
  }
}
