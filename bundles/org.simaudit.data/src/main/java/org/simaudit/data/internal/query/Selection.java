package org.simaudit.data.internal.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.simaudit.data.internal.expression.Expression;

/** A request for the series that match a pattern. Equal selections are read once. */
public record Selection(SeriesPattern series, Transform transform, Keep keep) {
  /** The transform for one series that matches, with no placeholder left in its names. */
  public Transform transformOf(String name) {
    return series.isExact() ? transform : transform.renamed(other -> series.fill(other, name));
  }

  /** The series whose numbers it needs beside its own, once for each expression that names them. */
  public List<SeriesPattern> operands() {
    if (transform.minus().isEmpty() && transform.rule().equals(RowRule.NONE)) {
      return List.of();
    }
    List<String> names = new ArrayList<>();
    transform.minus().ifPresent(minus -> names.add(minus.other().text()));
    formula().ifPresent(own -> names.addAll(numbersIn(own)));
    String lead = LooseName.of(series.text());
    names.stream()
        .filter(name -> formula().isPresent() && LooseName.of(name).equals(lead))
        .findFirst()
        .ifPresent(names::remove);
    transform.rule().when().ifPresent(when -> names.addAll(numbersIn(when)));
    return names.stream().map(name -> SeriesPattern.of(name, series.placeholders())).toList();
  }

  /** Whether it needs the numbers of its series, and not just the text or the rows. */
  public boolean needsNumbers() {
    return !transform.takesLabels()
        && formula()
            .map(
                own ->
                    !hasText(own)
                        || numbersIn(own).stream().anyMatch(name -> series.match(name).isPresent()))
            .orElse(true);
  }

  /** Whether it needs the cells of a table's rows, which may be those of a long table. */
  public boolean needsCells(boolean ofLongTable) {
    RowRule rule = transform.rule();
    return transform.takesLabels()
        || rule.formula().filter(own -> ofLongTable || hasText(own)).isPresent()
        || rule.when().filter(own -> ofLongTable || hasText(own)).isPresent();
  }

  private Optional<Expression> formula() {
    return transform.takesLabels() ? Optional.empty() : transform.rule().formula();
  }

  private static boolean hasText(Expression expression) {
    return numbersIn(expression).size() < expression.names().size();
  }

  private static List<String> numbersIn(Expression expression) {
    return IntStream.range(0, expression.names().size())
        .filter(name -> !expression.usesText(name))
        .mapToObj(expression.names()::get)
        .toList();
  }
}
