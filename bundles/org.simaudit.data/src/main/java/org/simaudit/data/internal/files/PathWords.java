package org.simaudit.data.internal.files;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds the text that each {@code {word}} of a glob stands for. Earlier words take less. */
final class PathWords {
  static final Pattern WORD = Pattern.compile("\\{\\p{L}[\\p{L}\\p{N}_-]*}");
  private static final Pattern PART =
      Pattern.compile(WORD.pattern() + "|(?<![^/])\\*\\*/|.", Pattern.DOTALL);

  private final List<String> parts;
  private final List<String> repeated;

  PathWords(String glob) {
    parts = PART.matcher(glob).results().map(MatchResult::group).toList();
    repeated =
        parts.stream()
            .filter(part -> isWord(part) && parts.indexOf(part) != parts.lastIndexOf(part))
            .distinct()
            .toList();
  }

  private static boolean isWord(String part) {
    return part.length() > 1 && part.startsWith("{");
  }

  private static String name(String word) {
    return word.substring(1, word.length() - 1);
  }

  /** The words, without their braces. */
  List<String> names() {
    return parts.stream().filter(PathWords::isWord).map(PathWords::name).distinct().toList();
  }

  /** The text of each word, unless the path does not match. */
  Optional<Map<String, String>> in(String path) {
    Search search = new Search(path);
    return search.matches(0, 0) ? Optional.of(search.texts) : Optional.empty();
  }

  private final class Search {
    private final String path;
    private final Map<String, String> texts = new LinkedHashMap<>();

    /** No state is tried twice, so that many wildcards cannot take exponential time. */
    private final Set<List<Object>> tried = new HashSet<>();

    Search(String path) {
      this.path = path;
    }

    boolean matches(int index, int at) {
      if (index == parts.size()) {
        return at == path.length();
      }
      String part = parts.get(index);
      boolean free = isWord(part) && !texts.containsKey(name(part));
      if (free || part.startsWith("*")) {
        List<String> bound = repeated.stream().map(w -> texts.getOrDefault(name(w), "/")).toList();
        return tried.add(List.of(index, at, bound))
            && (part.equals("**/") ? anyFolders(index, at) : anyText(index, at));
      }
      if (part.equals("?")) {
        return at < path.length()
            && path.charAt(at) != '/'
            && matches(index + 1, path.offsetByCodePoints(at, 1));
      }
      String text = isWord(part) ? texts.get(name(part)) : part;
      return path.startsWith(text, at) && matches(index + 1, at + text.length());
    }

    private boolean anyFolders(int index, int at) {
      int slash = path.indexOf('/', at);
      return matches(index + 1, at) || slash >= 0 && matches(index, slash + 1);
    }

    private boolean anyText(int index, int at) {
      String part = parts.get(index);
      int slash = path.indexOf('/', at);
      for (int end = at; end <= (slash < 0 ? path.length() : slash); end++) {
        if (isWord(part)) {
          texts.put(name(part), path.substring(at, end));
        }
        if (matches(index + 1, end)) {
          return true;
        }
      }
      if (isWord(part)) {
        texts.remove(name(part));
      }
      return false;
    }
  }
}
