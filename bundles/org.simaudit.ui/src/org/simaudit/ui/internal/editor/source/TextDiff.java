package org.simaudit.ui.internal.editor.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.compare.rangedifferencer.IRangeComparator;
import org.eclipse.compare.rangedifferencer.RangeDifference;
import org.eclipse.compare.rangedifferencer.RangeDifferencer;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;

/**
 * The small edits that turn one text into another, so that markers and carets keep their places.
 */
public final class TextDiff {
  private record Lines(List<String> lines) implements IRangeComparator {
    static Lines of(String text) {
      List<String> lines = new ArrayList<>();
      for (int start = 0; start < text.length(); ) {
        int lineBreak = text.indexOf('\n', start);
        int end = lineBreak < 0 ? text.length() : lineBreak + 1;
        lines.add(text.substring(start, end));
        start = end;
      }
      return new Lines(lines);
    }

    String join(int from, int to) {
      return String.join("", lines.subList(from, to));
    }

    String numbered(String name, int from, int to) {
      return IntStream.range(from, to)
          .mapToObj(i -> name + ", line " + (i + 1) + ": " + lines.get(i).strip() + "\n")
          .collect(Collectors.joining());
    }

    @Override
    public int getRangeCount() {
      return lines.size();
    }

    @Override
    public boolean rangesEqual(int index, IRangeComparator other, int otherIndex) {
      return lines.get(index).equals(((Lines) other).lines.get(otherIndex));
    }

    @Override
    public boolean skipRangeComparison(int length, int maxLength, IRangeComparator other) {
      return false;
    }
  }

  private TextDiff() {}

  /** One edit with a child for each place that differs. */
  public static MultiTextEdit between(String before, String after) {
    Lines left = Lines.of(before);
    Lines right = Lines.of(after);
    MultiTextEdit edits = new MultiTextEdit();
    int line = 0;
    int offset = 0;
    for (RangeDifference hunk : RangeDifferencer.findDifferences(left, right)) {
      offset += left.join(line, hunk.leftStart()).length();
      line = hunk.leftEnd();
      boolean lineForLine = hunk.leftLength() == hunk.rightLength();
      for (int i = 0; i < (lineForLine ? hunk.leftLength() : 1); i++) {
        int from = hunk.leftStart() + i;
        int to = hunk.rightStart() + i;
        String old = left.join(from, lineForLine ? from + 1 : hunk.leftEnd());
        edits.addChild(
            trimmed(offset, old, right.join(to, lineForLine ? to + 1 : hunk.rightEnd())));
        offset += old.length();
      }
    }
    return edits;
  }

  /** The lines that differ, each after the name of its text and its number there. */
  static String describe(String name, String text, String otherName, String other) {
    Lines left = Lines.of(text);
    Lines right = Lines.of(other);
    return Arrays.stream(RangeDifferencer.findDifferences(left, right))
        .map(
            hunk ->
                left.numbered(name, hunk.leftStart(), hunk.leftEnd())
                    + right.numbered(otherName, hunk.rightStart(), hunk.rightEnd()))
        .reduce((first, next) -> first + "\n" + next)
        .orElse("The texts are the same.");
  }

  private static ReplaceEdit trimmed(int offset, String before, String after) {
    int shorter = Math.min(before.length(), after.length());
    int start = 0;
    while (start < shorter && before.charAt(start) == after.charAt(start)) {
      start++;
    }
    if (start > 0 && splitsAfter(before.charAt(start - 1))) {
      start--;
    }
    int tail = 0;
    while (start + tail < shorter
        && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
      tail++;
    }
    if (tail > 0
        && tail < before.length()
        && splitsAfter(before.charAt(before.length() - 1 - tail))) {
      tail--;
    }
    return new ReplaceEdit(
        offset + start,
        before.length() - start - tail,
        after.substring(start, after.length() - tail));
  }

  /** A text widget refuses an edit in the middle of a line break or of a character. */
  private static boolean splitsAfter(char character) {
    return character == '\r' || Character.isHighSurrogate(character);
  }
}
