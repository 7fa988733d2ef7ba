package org.simaudit.engine.internal.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.simaudit.engine.Problem;
import org.simaudit.engine.Remedy;
import org.simaudit.model.PlanProblem;
import org.simaudit.model.Position;
import org.simaudit.model.internal.Spelling;

/** Collects the errors of one plan. */
final class Errors {
  private final Optional<Path> file;
  private final List<Problem> problems = new ArrayList<>();

  Errors(Optional<Path> file) {
    this.file = file;
  }

  void add(PlanProblem problem) {
    add(
        problem.position(),
        problem.code(),
        problem.message(),
        problem.correction().<Remedy>map(fix -> new Remedy.Respell(fix.written(), fix.meant())));
  }

  void add(Position position, String code, String message) {
    add(position, code, message, Optional.empty());
  }

  private void add(Position position, String code, String message, Optional<Remedy> remedy) {
    problems.add(
        new Problem(Problem.Subject.PLAN, file, position, code, message, remedy.stream().toList()));
  }

  /** Reports a name that is none of the known ones, with the nearest or else all of them. */
  void addUnknown(
      Position position, String code, String cause, String written, Collection<String> known) {
    Optional<String> nearest = Spelling.nearest(written, known);
    String wayOut =
        nearest
            .map(name -> "Did you mean '" + name + "'?")
            .orElse(
                known.isEmpty() ? "Remove it." : "Use one of: " + String.join(", ", known) + ".");
    add(
        position,
        code,
        cause + " " + wayOut,
        nearest.map(name -> new Remedy.Respell(written, name)));
  }

  /** Reports a mistake that has its way out, and adds the nearest name if there is one. */
  void addMisspelt(
      Position position, String code, String message, String written, Collection<String> known) {
    add(
        position,
        code,
        message + Spelling.suggestion(written, known),
        Spelling.nearest(written, known).map(name -> new Remedy.Respell(written, name)));
  }

  /** A point to come back to with {@link #firstLineSince}. */
  int mark() {
    return problems.size();
  }

  Optional<Integer> firstLineSince(int mark) {
    return mark < problems.size()
        ? Optional.of(problems.get(mark).position().line())
        : Optional.empty();
  }

  List<Problem> inLineOrder() {
    return problems.stream()
        .distinct()
        .sorted(Comparator.comparingInt(problem -> problem.position().line()))
        .toList();
  }
}
