package org.simaudit.data.internal.files;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.simaudit.data.internal.query.NaturalOrder;

/**
 * A pattern of files, with {@code *} and {@code ?} within a name and {@code **} for any folders. A
 * {@code {word}} matches like a star, and names what it matched. Brackets and other braces are
 * ordinary characters, since simulators put them in file names.
 */
public final class Glob {
  private static final Comparator<Path> ORDER =
      Comparator.comparing(Path::toString, NaturalOrder.INSTANCE);

  private final String text;
  private final Path root;
  private final List<GlobSegment> segments;
  private final Optional<PathWords> words;

  private Glob(String text, Path root, List<GlobSegment> segments) {
    this.text = text;
    this.root = root;
    this.segments = segments;
    String pattern = segments.stream().map(GlobSegment::written).collect(Collectors.joining("/"));
    words =
        Optional.of(pattern).filter(any -> PathWords.WORD.matcher(any).find()).map(PathWords::new);
  }

  /**
   * Parses globs that are separated by semicolons.
   *
   * @param locate finds on the disk a glob's literal leading folders, or all of it if it has no
   *     wildcard
   * @throws java.nio.file.InvalidPathException if this system allows no such path
   */
  public static List<Glob> parse(String files, Function<String, Path> locate) {
    return Arrays.stream(files.split(";"))
        .map(String::strip)
        .filter(text -> !text.isEmpty())
        .map(text -> parseOne(text, locate))
        .toList();
  }

  private static Glob parseOne(String text, Function<String, Path> locate) {
    String path = text.replace('\\', '/');
    int wildcard = firstWildcard(path);
    if (wildcard < 0) {
      Path file = locate.apply(path).normalize();
      String name = Objects.toString(file.getFileName(), "");
      return new Glob(text, folderOf(file), List.of(new GlobSegment(name, true, name)));
    }
    int split = path.lastIndexOf('/', wildcard) + 1;
    Path root = locate.apply(path.substring(0, split)).normalize();
    List<GlobSegment> segments = new ArrayList<>();
    for (String name : path.substring(split).split("/")) {
      if (name.equals("..") && segments.isEmpty()) {
        root = root.resolve(name).normalize();
      } else if (name.equals("..")) {
        segments.remove(segments.size() - 1);
      } else if (!name.isEmpty() && !name.equals(".")) {
        segments.addAll(GlobSegment.parse(name));
      }
    }
    if (!segments.isEmpty() && segments.get(segments.size() - 1).anyFolders()) {
      segments.addAll(GlobSegment.parse("*"));
    }
    return new Glob(text, root, List.copyOf(segments));
  }

  /** Where the first wildcard or word of a glob is, or -1. */
  public static int firstWildcard(String glob) {
    return PathWords.WORD.matcher(glob).replaceFirst("*").replace('?', '*').indexOf('*');
  }

  private static Path folderOf(Path file) {
    return file.getParent() != null ? file.getParent() : file.getFileSystem().getPath("");
  }

  /** The glob as it was written. */
  public String text() {
    return text;
  }

  /** The folder in or below which all matches lie. It need not exist. */
  public Path root() {
    return root;
  }

  /** Whether a file of this path, which need not exist, belongs to the glob. */
  public boolean matches(Path file) {
    Path base = root.toAbsolutePath().normalize();
    Path path = file.toAbsolutePath().normalize();
    if (!path.startsWith(base) || path.equals(base)) {
      return false;
    }
    BitSet positions = start();
    for (Path name : base.relativize(path)) {
      positions = advance(positions, name.toString());
    }
    return positions.get(segments.size()) && (words.isEmpty() || texts(file).isPresent());
  }

  /** The names of its words. */
  public List<String> words() {
    return words.map(PathWords::names).orElse(List.of());
  }

  /** What each word stands for in the path of a match. One that matches itself is no word. */
  private Map<String, String> wordsOf(Path file) {
    Map<String, String> texts = texts(file).orElseGet(HashMap::new);
    texts.entrySet().removeIf(word -> word.getValue().equals("{" + word.getKey() + "}"));
    return texts;
  }

  /** Notes the words of some matches, unless an earlier glob has named them. */
  public void addWords(List<Path> matches, Map<Path, Map<String, String>> known) {
    if (words.isPresent()) {
      matches.forEach(file -> known.putIfAbsent(file, wordsOf(file)));
    }
  }

  private Optional<Map<String, String>> texts(Path file) {
    return words.flatMap(
        pattern ->
            pattern.in(
                root.toAbsolutePath()
                    .normalize()
                    .relativize(file.toAbsolutePath().normalize())
                    .toString()
                    .replace(file.getFileSystem().getSeparator(), "/")));
  }

  /** Where files have the braces in their very names, the glob means those alone. */
  private List<Path> withWords(List<Path> files) {
    if (words.isEmpty()) {
      return files;
    }
    List<Path> matches = files.stream().filter(file -> texts(file).isPresent()).toList();
    List<Path> literal = matches.stream().filter(file -> wordsOf(file).isEmpty()).toList();
    return literal.isEmpty() ? matches : literal;
  }

  /** The matching files in natural order; none if the folder is missing. */
  public List<Path> files() throws IOException {
    return find().files();
  }

  /** The symbolic links that lead nowhere, in the place of a file or of a folder on the way. */
  public List<Path> deadLinks() throws IOException {
    return find().deadLinks();
  }

  /** What a glob meets on the disk, in natural order. */
  public record Found(List<Path> files, List<Path> deadLinks) {}

  /** The files and the dead links, in one walk. */
  public Found find() throws IOException {
    Found found = new Found(new ArrayList<>(), new ArrayList<>());
    Stream.iterate(root, folder -> folder != null && !Files.exists(folder), Path::getParent)
        .filter(Files::isSymbolicLink)
        .forEach(found.deadLinks::add);
    Set<List<Object>> visited = new HashSet<>();
    // Links wait until the real folders are done, so that a file is found under its own path.
    Deque<Visit> pending = new ArrayDeque<>(List.of(new Visit(root, start())));
    while (!pending.isEmpty()) {
      Visit visit = pending.removeFirst();
      try {
        if (Files.isDirectory(visit.folder)
            && visited.add(List.of(visit.folder.toRealPath(), visit.positions))) {
          scan(visit, found, pending);
        }
      } catch (NoSuchFileException deletedMeanwhile) {
        continue;
      }
    }
    return new Found(
        withWords(found.files).stream().sorted(ORDER).toList(),
        found.deadLinks.stream().distinct().sorted(ORDER).toList());
  }

  private record Visit(Path folder, BitSet positions) {}

  private void scan(Visit visit, Found found, Deque<Visit> pending) throws IOException {
    for (Path entry : entries(visit)) {
      BitSet next = advance(visit.positions, entry.getFileName().toString());
      if (next.get(segments.size()) && Files.isRegularFile(entry)) {
        found.files.add(entry);
      } else if (!next.isEmpty() && Files.isSymbolicLink(entry) && !Files.exists(entry)) {
        found.deadLinks.add(entry);
      } else if (next.previousSetBit(segments.size() - 1) >= 0) {
        if (Files.isSymbolicLink(entry)) {
          pending.addLast(new Visit(entry, next));
        } else {
          pending.addFirst(new Visit(entry, next));
        }
      }
    }
  }

  private List<Path> entries(Visit visit) throws IOException {
    if (segments.size() == 1 && segments.get(0).literal()) {
      Path file = visit.folder.resolve(segments.get(0).text());
      return List.of(file);
    }
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(visit.folder)) {
      stream.forEach(entries::add);
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    entries.sort(ORDER);
    return entries;
  }

  private BitSet start() {
    BitSet positions = new BitSet();
    positions.set(0);
    return skipEmptyFolders(positions);
  }

  /** The segments that can come next after one more name of a path. */
  private BitSet advance(BitSet positions, String name) {
    BitSet next = new BitSet();
    for (int i = 0; i < segments.size(); i++) {
      GlobSegment segment = segments.get(i);
      if (positions.get(i) && segment.matches(name)) {
        next.set(segment.anyFolders() ? i : i + 1);
      }
    }
    return skipEmptyFolders(next);
  }

  private BitSet skipEmptyFolders(BitSet positions) {
    for (int i = 0; i < segments.size(); i++) {
      if (positions.get(i) && segments.get(i).anyFolders()) {
        positions.set(i + 1);
      }
    }
    return positions;
  }

  @Override
  public String toString() {
    return text;
  }
}
