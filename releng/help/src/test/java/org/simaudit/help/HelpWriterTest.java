package org.simaudit.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HelpWriterTest {
  @TempDir Path root;
  @TempDir Path help;

  @BeforeEach
  void writeASmallManual() throws IOException {
    Files.createDirectories(root.resolve("docs/images"));
    Files.writeString(root.resolve("README.md"), "# Front\n\n| Page |\n|---|\n| [A](docs/a.md) |");
    Files.writeString(root.resolve("docs/images/i.svg"), "<svg/>");
    Files.writeString(
        root.resolve("docs/a.md"),
        """
        # Q & A
        ### The `fit` test
        ## The `fit` test
        [up](../README.md#front), [here](#the-fit-test), [the *code*](../A.java), [out](https://example.org/a.md)
        ![picture](images/i.svg)
        """);
    HelpWriter.write(root, help);
  }

  @Test
  void linksLeadToWhatTheHelpHoldsOrBecomeText() {
    assertThat(help.resolve("docs/a.html"))
        .content()
        .contains(
            "<a href=\"../README.html#front\">up</a>, <a href=\"#the-fit-test\">here</a>,"
                + " the <em>code</em>, <a href=\"https://example.org/a.md\">out</a>",
            "href=\"../manual.css\"");
    assertThat(help.resolve("docs/images/i.svg")).hasContent("<svg/>");
    assertThat(help.resolve("manual.css")).isNotEmptyFile();
  }

  @Test
  void theContentsNameEachSectionByItsAnchor() {
    assertThat(help.resolve("docs/a.html")).content().contains("<h2 id=\"the-fit-test-1\">");
    assertThat(help.resolve("toc.xml"))
        .content()
        .containsIgnoringWhitespaces(
            """
            <topic label="Q &amp; A" href="help/docs/a.html">
              <topic label="The fit test" href="help/docs/a.html#the-fit-test-1"/>
            </topic>
            """);
  }
}
