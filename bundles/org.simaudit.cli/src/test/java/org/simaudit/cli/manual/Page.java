package org.simaudit.cli.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** A page of the manual. */
public record Page(Path file, Node document) {
  static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();

  /** The README, the pages under docs and the examples' READMEs. */
  public static List<Page> all() throws IOException {
    try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"));
        Stream<Path> examples = Files.walk(ROOT.resolve("examples"))) {
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), Stream.concat(docs, examples))
          .filter(file -> file.toString().endsWith(".md"))
          .sorted()
          .map(Page::read)
          .toList();
    }
  }

  /** Reads a page, whose path may be relative to the repository. */
  public static Page read(Path file) {
    try {
      return parse(ROOT.resolve(file), Files.readString(ROOT.resolve(file)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Page parse(Path file, String markdown) {
    Parser parser =
        Parser.builder()
            .extensions(List.of(TablesExtension.create()))
            .includeSourceSpans(IncludeSourceSpans.BLOCKS)
            .build();
    return new Page(file, parser.parse(markdown));
  }

  public List<Block> blocks() {
    return within(document, FencedCodeBlock.class).map(node -> Block.of(this, node)).toList();
  }

  List<String> anchors() {
    IdGenerator ids = IdGenerator.builder().build();
    return within(document, Heading.class).map(heading -> ids.generateId(text(heading))).toList();
  }

  /** The node and all below it that are of a type, in the order of the page. */
  public static <T extends Node> Stream<T> within(Node node, Class<T> type) {
    return Stream.concat(
        Stream.of(node).filter(type::isInstance).map(type::cast),
        Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext)
            .flatMap(child -> within(child, type)));
  }

  /** The words of a node, without their markup. */
  public static String text(Node node) {
    return within(node, Node.class)
        .map(
            part ->
                part instanceof Text text
                    ? text.getLiteral()
                    : part instanceof Code code ? code.getLiteral() : "")
        .collect(Collectors.joining());
  }

  @Override
  public String toString() {
    return ROOT.relativize(file).toString();
  }
}
