package org.simaudit.cli.manual;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;

/**
 * A fenced block, with the comment before it that says how it is tested.
 *
 * @param place the page and the line
 */
public record Block(String place, String language, String text, Optional<Mark> mark) {
  private static final Pattern MARK =
      Pattern.compile("<!-- (not run|write|edit|from|passes in): (\\S.*?) -->\\s*", Pattern.DOTALL);

  /** A comment such as {@code write: a.csv}. */
  public record Mark(String verb, String argument) {}

  static Block of(Page page, FencedCodeBlock node) {
    Matcher comment =
        MARK.matcher(node.getPrevious() instanceof HtmlBlock html ? html.getLiteral() : "");
    return new Block(
        page + ":" + (node.getSourceSpans().get(0).getLineIndex() + 1),
        node.getInfo(),
        node.getLiteral(),
        comment.matches()
            ? Optional.of(new Mark(comment.group(1), comment.group(2)))
            : Optional.empty());
  }

  /** Whether the text has this block, whatever its line breaks, with anything for each ellipsis. */
  public boolean isExcerptOf(String whole) {
    String rest = squeezed(whole);
    for (String part : text.split("\\.\\.\\.")) {
      int start = rest.indexOf(squeezed(part));
      if (start < 0) {
        return false;
      }
      rest = rest.substring(start + squeezed(part).length());
    }
    return true;
  }

  private static String squeezed(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }
}
