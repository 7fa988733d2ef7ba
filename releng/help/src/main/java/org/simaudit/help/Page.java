package org.simaudit.help;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;

/**
 * A page of the manual.
 *
 * @param path relative to the root of the repository, as are all paths here
 */
record Page(Path path, Node document) {
  static final Path FRONT = Path.of("README.md");

  static Page read(Path root, Path path) throws IOException {
    Parser parser = Parser.builder().extensions(List.of(TablesExtension.create())).build();
    return new Page(path, parser.parse(Files.readString(root.resolve(path))));
  }

  String title() {
    return text(
        all(Heading.class)
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException(path + " needs a heading.")));
  }

  List<Path> pagesInTables() {
    return all(TableBlock.class)
        .flatMap(table -> within(table, Link.class))
        .flatMap(link -> target(link.getDestination()).stream())
        .filter(file -> file.toString().endsWith(".md") && !file.equals(path))
        .distinct()
        .toList();
  }

  List<Path> images() {
    return all(Image.class).flatMap(image -> target(image.getDestination()).stream()).toList();
  }

  /** The file that a link leads to, unless it leaves the repository. */
  Optional<Path> target(String destination) {
    URI uri = URI.create(destination);
    if (uri.isAbsolute()) {
      return Optional.empty();
    }
    return Optional.of(
        uri.getPath().isEmpty() ? path : path.resolveSibling(uri.getPath()).normalize());
  }

  <T extends Node> Stream<T> all(Class<T> type) {
    return within(document, type);
  }

  static String text(Node node) {
    // The renderer puts code in quotes.
    return TextContentRenderer.builder().build().render(node).replace("\"", "").strip();
  }

  static Stream<Node> children(Node node) {
    return Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext);
  }

  private static <T extends Node> Stream<T> within(Node node, Class<T> type) {
    return Stream.concat(
        Stream.of(node).filter(type::isInstance).map(type::cast),
        children(node).flatMap(child -> within(child, type)));
  }
}
