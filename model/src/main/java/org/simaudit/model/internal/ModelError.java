package org.simaudit.model.internal;

import java.util.Collection;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.simaudit.model.PlanProblem.Respelling;
import org.simaudit.model.Position;

/**
 * An error, tied to an element of the EMF model.
 *
 * @param subject the element that it makes unsound
 * @param attribute the attribute to mend, by its name in the file; empty if there is none
 */
public record ModelError(
    String code,
    String message,
    EObject subject,
    String attribute,
    Position position,
    Optional<Respelling> correction) {
  private static final int LONGEST_QUOTE = 60;

  /** Adds the nearest known name to the message, or else the given way out. */
  public ModelError suggesting(String written, Collection<String> known, String otherwise) {
    Optional<String> meant = Spelling.nearest(written, known);
    String advice = meant.map(name -> "Did you mean " + quote(name) + "?").orElse(otherwise);
    return new ModelError(
        code,
        message + " " + advice,
        subject,
        attribute,
        position,
        meant.map(name -> new Respelling(written, name)));
  }

  /** The user's text for a message: quoted, short, and without control characters. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    text.codePoints()
        .limit(LONGEST_QUOTE)
        .map(c -> Character.isISOControl(c) || Character.getType(c) == Character.FORMAT ? '?' : c)
        .forEach(quoted::appendCodePoint);
    return quoted + (text.codePointCount(0, text.length()) > LONGEST_QUOTE ? "...'" : "'");
  }
}
