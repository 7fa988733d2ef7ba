package org.simaudit.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.simaudit.model.Position;

/**
 * One thing to tell the modeler, at a place in a file: what the Problems view shows as a row.
 *
 * @param code {@code fail}, {@code undecided}, {@code strict}, or the code of a problem or a note
 * @param file the plan or a data file; empty for a plan that is in no file
 * @param node the node that it is about, if any
 */
public record Finding(
    Severity severity,
    String code,
    Optional<Path> file,
    Position position,
    String message,
    Optional<Node> node,
    List<Remedy> remedies) {
  public Finding {
    remedies = List.copyOf(remedies);
  }

  /** The {@linkplain Outcome#cause() cause}, if this is the finding that a node is undecided. */
  public Optional<String> cause() {
    return node.filter(any -> code.equals("undecided")).flatMap(it -> it.outcome().cause());
  }

  /** As a compiler would print it. */
  String asLine() {
    String line = position.line() > 0 ? ":" + position.line() : "";
    return file.map(path -> path + line + ": ").orElse("")
        + severity.name().toLowerCase(Locale.ROOT)
        + ": "
        + message;
  }
}
