package org.simaudit.model.internal.xml;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Brings a start tag up to date with its element, touching only the attributes that changed. */
final class StartTag {
  private static final Pattern NAME = Pattern.compile("<([^\\s:/>]+:)?[^\\s/>]+");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(\\s+([^\\s=]+)\\s*=\\s*)(\"[^\"]*\"|'[^']*')");

  private StartTag() {}

  /** The tag's prefix with its colon, or nothing. */
  static String prefix(String tag) {
    Matcher name = NAME.matcher(tag);
    return name.lookingAt() && name.group(1) != null ? name.group(1) : "";
  }

  /** All that follows the name of the tag, short of the closing bracket and its slash. */
  static String attributes(EObject element, SourceMarkup markup) {
    String tag = NAME.matcher(markup.startTag).replaceFirst("");
    String old = tag.substring(0, tag.length() - (tag.endsWith("/>") ? 2 : 1));
    StringBuilder out = new StringBuilder();
    Matcher attribute = ATTRIBUTE.matcher(old);
    int end = 0;
    while (attribute.region(end, old.length()).lookingAt()) {
      out.append(updated(attribute, element, markup));
      end = attribute.end();
    }
    appendNew(out, element, markup);
    return out.append(old, end, old.length()).toString();
  }

  private static String updated(Matcher attribute, EObject element, SourceMarkup markup) {
    EStructuralFeature feature = Vocabulary.of(element).attributes().get(attribute.group(2));
    if (feature == null) {
      return attribute.group(); // A namespace declaration.
    }
    Optional<String> now = SourceMarkup.text(element, feature);
    return now.equals(Optional.ofNullable(markup.read.get(feature)))
        ? attribute.group()
        : now.map(value -> attribute.group(1) + quoted(value)).orElse("");
  }

  private static void appendNew(StringBuilder out, EObject element, SourceMarkup markup) {
    for (Map.Entry<String, EStructuralFeature> entry :
        Vocabulary.of(element).attributes().entrySet()) {
      if (!markup.read.containsKey(entry.getValue())) {
        SourceMarkup.text(element, entry.getValue())
            .ifPresent(value -> out.append(' ').append(entry.getKey() + "=" + quoted(value)));
      }
    }
  }

  private static String quoted(String value) {
    StringBuilder out = new StringBuilder("\"");
    value.codePoints().forEach(c -> appendEscaped(out, c));
    return out.append('"').toString();
  }

  private static void appendEscaped(StringBuilder out, int c) {
    switch (c) {
      case '&' -> out.append("&amp;");
      case '<' -> out.append("&lt;");
      case '"' -> out.append("&quot;");
      case '\t', '\n', '\r' -> out.append("&#").append(c).append(';');
      default -> out.appendCodePoint(isXml(c) ? c : 0xFFFD);
    }
  }

  /** XML has no spelling for the others, and a file with one would not load again. */
  private static boolean isXml(int c) {
    return (c >= ' ' && c < 0xD800) || (c >= 0xE000 && c < 0xFFFE) || c > 0xFFFF;
  }
}
