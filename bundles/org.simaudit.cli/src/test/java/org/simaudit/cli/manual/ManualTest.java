package org.simaudit.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the manual to the program. docs/contributing.md has the rules for its blocks. */
class ManualTest {
  private static final String PAGES = "org.simaudit.cli.manual.Page#all";

  @TempDir Path scratch;

  @ParameterizedTest
  @MethodSource(PAGES)
  void whatThePageSaysWorks(Page page) throws Exception {
    assertThat(Page.within(page.document(), IndentedCodeBlock.class))
        .as("blocks without a fence in %s", page)
        .isEmpty();
    new Reader(scratch, Sources.ofRepository()).follow(page);
  }

  @ParameterizedTest
  @MethodSource(PAGES)
  void linksAndImagesResolve(Page page) {
    assertThat(deadLinks(page)).as("dead links in %s", page).isEmpty();
  }

  @Test
  void theReadmeListsEveryPageSoThatTheHelpHasIt() throws IOException {
    Page readme = Page.read(Path.of("README.md"));
    assertThat(
            Page.within(readme.document(), TableBlock.class)
                .flatMap(table -> Page.within(table, Link.class))
                .map(link -> target(readme, URI.create(link.getDestination()))))
        .containsAll(
            Page.all().stream().map(Page::file).filter(f -> !f.equals(readme.file())).toList());
  }

  @Test
  void everyImageIsShown() throws IOException {
    List<Path> shown =
        Page.all().stream()
            .flatMap(page -> destinations(page).map(uri -> target(page, uri)))
            .toList();
    try (Stream<Path> images = Files.list(Page.ROOT.resolve("docs/images"))) {
      assertThat(images).isSubsetOf(shown);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sh   | cd examples  # exits with 1                           | exit status
          sh   | rm examples/bank/Bank.java                            | not run
          text | Nothing printed this.                                 | is not in
          xml  | <comparison id="c" technique="welsh"/>                | welsh
          xml  | <system dataset="d" series="s" statistic="average"/>  | average
          java | int inNoSource =\s1;                                  | repository
          yaml | a: b                                                  | not run
          """)
  void aWrongBlockIsCaught(String language, String text, String complaint) {
    Page page = sample("```" + language + "\n" + text + "\n```");
    assertThatThrownBy(() -> new Reader(scratch, Sources.ofRepository()).follow(page))
        .hasMessageContainingAll("sample.md:1", complaint);
  }

  @Test
  void aDeadLinkIsCaught() {
    assertThat(deadLinks(sample("[a](README.md#limits) [b](README.md#nothing) ![c](no.png)")))
        .extracting(URI::toString)
        .containsExactly("README.md#nothing", "no.png");
  }

  private static Page sample(String markdown) {
    return Page.parse(Page.ROOT.resolve("sample.md"), markdown);
  }

  private static List<URI> deadLinks(Page page) {
    return destinations(page).filter(uri -> !exists(target(page, uri), uri)).toList();
  }

  private static boolean exists(Path file, URI link) {
    return Files.exists(file)
        && (link.getFragment() == null || Page.read(file).anchors().contains(link.getFragment()));
  }

  private static Stream<URI> destinations(Page page) {
    return Stream.concat(
            Page.within(page.document(), Link.class).map(Link::getDestination),
            Page.within(page.document(), Image.class).map(Image::getDestination))
        .map(URI::create)
        .filter(uri -> !uri.isAbsolute());
  }

  private static Path target(Page page, URI link) {
    return link.getPath().isEmpty()
        ? page.file()
        : page.file().resolveSibling(link.getPath()).normalize();
  }
}
