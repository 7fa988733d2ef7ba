package org.simaudit.data.internal.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The name of a series, in which placeholders may stand for any text. Padding is ignored. */
public final class SeriesPattern {
  private static final SeriesPattern ALL =
      new SeriesPattern("*", List.of(), "", "", Optional.of(Pattern.compile(".*", Pattern.DOTALL)));

  private final String text;
  private final List<String> placeholders;
  private final String prefix;
  private final String suffix;
  private final Optional<Pattern> regex;
  private final int hash;

  private SeriesPattern(
      String text,
      List<String> placeholders,
      String prefix,
      String suffix,
      Optional<Pattern> regex) {
    this.text = text;
    this.placeholders = List.copyOf(placeholders);
    this.prefix = prefix;
    this.suffix = suffix;
    this.regex = regex;
    this.hash = 31 * text.hashCode() + placeholders.hashCode();
  }

  /** Matches the one series of this name. */
  public static SeriesPattern exact(String name) {
    String text = name.strip();
    return new SeriesPattern(text, List.of(), text, "", Optional.empty());
  }

  /** Matches every series. */
  public static SeriesPattern all() {
    return ALL;
  }

  /**
   * A pattern in which {@code {name}}, for the listed names only, matches one or more characters,
   * and the same ones wherever it is repeated.
   */
  public static SeriesPattern of(String text, List<String> placeholders) {
    String stripped = text.strip();
    if (placeholders.isEmpty()) {
      return exact(stripped);
    }
    String anyName = placeholders.stream().map(Pattern::quote).collect(Collectors.joining("|"));
    Matcher slots = Pattern.compile("\\{(" + anyName + ")\\}").matcher(stripped);
    return slots.find() ? compile(stripped, slots) : exact(stripped);
  }

  private static SeriesPattern compile(String text, Matcher slots) {
    String prefix = text.substring(0, slots.start());
    List<String> names = new ArrayList<>();
    StringBuilder regex = new StringBuilder();
    int end = 0;
    do {
      regex.append(Pattern.quote(text.substring(end, slots.start())));
      int earlier = names.indexOf(slots.group(1));
      regex.append(earlier < 0 ? "(?<p" + names.size() + ">.+?)" : "\\k<p" + earlier + ">");
      if (earlier < 0) {
        names.add(slots.group(1));
      }
      end = slots.end();
    } while (slots.find());
    String suffix = text.substring(end);
    Pattern compiled = Pattern.compile(regex + Pattern.quote(suffix), Pattern.DOTALL);
    return new SeriesPattern(text, names, prefix, suffix, Optional.of(compiled));
  }

  public String text() {
    return text;
  }

  /** The placeholders that occur, by first occurrence. */
  public List<String> placeholders() {
    return placeholders;
  }

  /** The text of each placeholder, if the series matches. A plain name matches loosely. */
  public Optional<List<String>> match(String seriesName) {
    String name = seriesName.strip();
    if (regex.isEmpty()) {
      return LooseName.of(name).equals(LooseName.of(text))
          ? Optional.of(List.of())
          : Optional.empty();
    }
    Matcher matcher = regex.get().matcher(name);
    if (!name.endsWith(suffix) || !matcher.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        IntStream.rangeClosed(1, placeholders.size()).mapToObj(matcher::group).toList());
  }

  /** Another name, with the placeholders as they are in a series that matches. */
  public String fill(String other, String series) {
    String name = other;
    List<String> values = match(series).orElseThrow();
    for (int i = 0; i < values.size(); i++) {
      name = name.replace("{" + placeholders.get(i) + "}", values.get(i));
    }
    return name;
  }

  /** The text with which every matching name starts. */
  public String prefix() {
    return prefix;
  }

  /** The text with which every matching name ends, after the prefix. */
  String suffix() {
    return suffix;
  }

  /** Whether this names one series outright. */
  public boolean isExact() {
    return regex.isEmpty();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SeriesPattern that
        && text.equals(that.text)
        && placeholders.equals(that.placeholders)
        && isExact() == that.isExact();
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return text;
  }
}
