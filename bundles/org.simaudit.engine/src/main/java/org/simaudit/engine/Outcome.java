package org.simaudit.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Figure;

/** A verdict with its evidence. It is immutable: each {@code with} method returns a copy. */
public final class Outcome {
  private static final String OF_TECHNIQUE = "inconclusive";

  private record Judgement(
      Verdict verdict, String message, String cause, Optional<Declaration> technique) {
    Judgement {
      Objects.requireNonNull(verdict, "verdict");
      Objects.requireNonNull(message, "message");
      Objects.requireNonNull(cause, "cause");
    }
  }

  /** What is made only when somebody asks. */
  private record Views(Supplier<List<Chart>> charts, Supplier<List<PairRow>> pairs) {
    static final Views NONE = new Views(List::of, List::of);
  }

  private final Judgement judgement;
  private final Figures figures;
  private final List<Note> notes;
  private final List<Remedy> remedies;
  private final List<Table> tables;
  private final Views views;

  private Outcome(
      Judgement judgement,
      Figures figures,
      List<Note> notes,
      List<Remedy> remedies,
      List<Table> tables,
      Views views) {
    this.judgement = judgement;
    this.figures = figures;
    this.notes = notes;
    this.remedies = remedies;
    this.tables = tables;
    this.views = views;
  }

  /**
   * An outcome with no figures yet.
   *
   * @param message one sentence in the modeler's terms, then the evidence. It will follow the
   *     variable's name and a colon, so it starts in lower case.
   */
  public static Outcome of(Verdict verdict, String message) {
    return new Outcome(
        new Judgement(verdict, message, OF_TECHNIQUE, Optional.empty()),
        Figures.NONE,
        List.of(),
        List.of(),
        List.of(),
        Views.NONE);
  }

  /** Adds or replaces a figure. */
  public Outcome withFigure(String name, double value) {
    return new Outcome(
        judgement,
        figures.with(Objects.requireNonNull(name, "name"), value),
        notes,
        remedies,
        tables,
        views);
  }

  /** Adds a table. */
  public Outcome withTable(Table table) {
    return new Outcome(judgement, figures, notes, remedies, joined(tables, List.of(table)), views);
  }

  /** Adds notes. */
  public Outcome withNotes(List<Note> added) {
    return new Outcome(judgement, figures, joined(notes, added), remedies, tables, views);
  }

  /** Replaces the notes. */
  public Outcome withOnlyNotes(List<Note> others) {
    return new Outcome(judgement, figures, List.copyOf(others), remedies, tables, views);
  }

  /** Adds a note. */
  public Outcome withNote(Note note) {
    return withNotes(List.of(note));
  }

  /** Adds steps that would lead to a verdict. */
  public Outcome withRemedies(List<Remedy> added) {
    return new Outcome(judgement, figures, notes, joined(remedies, added), tables, views);
  }

  /** The same evidence under another verdict and message. */
  public Outcome withVerdict(Verdict other, String otherMessage) {
    return with(new Judgement(other, otherMessage, judgement.cause, technique()));
  }

  /** The same outcome, undecided for the cause with this code, such as {@code diverged}. */
  public Outcome withCause(String code) {
    return with(new Judgement(Verdict.UNDECIDED, message(), code, technique()));
  }

  /**
   * Names the technique that judged. Only one that hands the data on to another needs to: the audit
   * does it for the rest. It takes no part in {@code equals}.
   */
  public Outcome withTechnique(Declaration judge) {
    return with(new Judgement(verdict(), message(), judgement.cause, Optional.of(judge)));
  }

  private Outcome with(Judgement other) {
    return new Outcome(other, figures, notes, remedies, tables, views);
  }

  /**
   * Replaces the charts. They are made only when somebody asks, on any thread, and take no part in
   * {@code equals}. What the supplier refers to stays in memory with the outcome, so give it the
   * numbers that it needs and not the whole evidence.
   */
  public Outcome withCharts(Supplier<List<Chart>> supplier) {
    return new Outcome(
        judgement,
        figures,
        notes,
        remedies,
        tables,
        new Views(Objects.requireNonNull(supplier, "charts"), views.pairs));
  }

  /**
   * Replaces the table of what was compared, which the audit adds. It is made as the charts are.
   */
  public Outcome withPairs(Supplier<List<PairRow>> supplier) {
    return new Outcome(
        judgement,
        figures,
        notes,
        remedies,
        tables,
        new Views(views.charts, Objects.requireNonNull(supplier, "pairs")));
  }

  /**
   * What was compared, and each row that was left out. It is empty in an audit without charts. The
   * list may be very long, and makes its rows as they are asked for.
   */
  public List<PairRow> pairs() {
    return views.pairs.get();
  }

  /** An equal outcome that does not keep the data of its charts and pairs in memory. */
  public Outcome withoutCharts() {
    return new Outcome(judgement, figures, notes, remedies, tables, Views.NONE);
  }

  /** The charts, the most telling first. Each call makes them anew, which can take a moment. */
  public List<Chart> charts() {
    return List.copyOf(views.charts.get());
  }

  public Verdict verdict() {
    return judgement.verdict;
  }

  /** The message, without the variable's name. */
  public String message() {
    return judgement.message;
  }

  /** The technique that judged, which for {@code auto} is the one that it chose. */
  public Optional<Declaration> technique() {
    return judgement.technique;
  }

  /** What the figure with this name means. */
  public Figure describe(String figure) {
    return technique()
        .flatMap(judge -> judge.figure(figure))
        .orElseGet(() -> Figure.undeclared(figure));
  }

  /**
   * A stable code for why it is undecided; empty for any other verdict. It is {@code inconclusive}
   * where the technique gave up and named no cause.
   */
  public Optional<String> cause() {
    return verdict() == Verdict.UNDECIDED ? Optional.of(judgement.cause) : Optional.empty();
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
    return List.of(verdict(), message(), cause(), figures, notes, remedies, tables);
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
