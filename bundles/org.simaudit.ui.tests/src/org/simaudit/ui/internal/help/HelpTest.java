package org.simaudit.ui.internal.help;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.help.HelpSystem;
import org.eclipse.help.IContext;
import org.eclipse.help.IHelpResource;
import org.eclipse.help.IToc;
import org.eclipse.help.ITopic;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.simaudit.ui.testing.Editors;
import org.simaudit.ui.testing.TestWorkspace;
import org.simaudit.ui.testing.Ui;

class HelpTest {
  private static final Pattern LOCAL_LINK = Pattern.compile("<[^>]* (?:href|src)=\"([^\":]+)\"");

  @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

  @Test
  void theContentsLoadAndEveryTopicExists() throws IOException {
    Path pages = pages();
    IToc toc =
        Arrays.stream(HelpSystem.getTocs())
            .filter(book -> book.getLabel().equals("SimAudit Manual"))
            .findFirst()
            .orElseThrow();
    assertThat(toc.getTopic(null).getHref()).isEqualTo(Manual.FRONT_PAGE);
    List<ITopic> topics = withSubtopics(toc.getTopic(null)).toList();
    assertThat(topics).extracting(ITopic::getLabel).contains("Tutorial", "Techniques", "welch");
    for (ITopic topic : topics) {
      assertExists(pages, topic);
    }
  }

  @ParameterizedTest
  @EnumSource
  void eachContextHasATextAndLinksThatExist(HelpContext place) throws IOException {
    IContext context = HelpSystem.getContext(place.id());
    assertThat(context.getText()).isNotBlank();
    assertThat(context.getRelatedTopics()).isNotEmpty();
    for (IHelpResource topic : context.getRelatedTopics()) {
      assertExists(pages(), topic);
    }
  }

  @Test
  void aBrowserFindsEveryLinkAndImageInTheExtractedPages() throws IOException {
    Path pages = pages();
    List<String> links = new ArrayList<>();
    try (Stream<Path> files = Files.walk(pages)) {
      for (Path page : files.filter(file -> file.toString().endsWith(".html")).toList()) {
        for (var link : LOCAL_LINK.matcher(Files.readString(page)).results().toList()) {
          assertExists(page, link.group(1));
          links.add(link.group(1));
        }
      }
    }
    assertThat(links).contains("docs/images/workbench.png", "docs/ide.html");
  }

  @Test
  void theBrowserIsSentToTheSection() throws IOException {
    URI page = pages().resolve("docs/ide.html").toUri();
    assertThat(Manual.doorTo(Manual.PAGES + "docs/ide.html#markers"))
        .content()
        .contains("url=" + page + "#markers\"");
  }

  @Test
  void theHelpMenuHasTheManual() throws Exception {
    Ui.run(
        () -> {
          Menu bar = Ui.page().getWorkbenchWindow().getShell().getMenuBar();
          Menu help = bar.getItem(bar.getItemCount() - 1).getMenu();
          help.notifyListeners(SWT.Show, new Event());
          assertThat(help.getItems())
              .filteredOn(MenuItem::isEnabled)
              .extracting(MenuItem::getText)
              .contains("SimAudit &Manual");
          help.notifyListeners(SWT.Hide, new Event());
        });
  }

  @Test
  void eachPageOfTheEditorHasAContext() throws Exception {
    Editors editor = Editors.open(workspace.failingPlan());
    assertThat(contextOf(editor.turnTo("Variables").root())).isEqualTo(HelpContext.EDITOR.id());
    assertThat(contextOf(editor.turnTo("Datasets").root())).isEqualTo(HelpContext.DATASETS.id());
    assertThat(contextOf(editor.turnTo("Self-Test").root())).isEqualTo(HelpContext.SELF_TEST.id());
  }

  /** What F1 finds from the innermost control, where the workbench keeps it. */
  private static Object contextOf(Control page) throws Exception {
    return Ui.get(
        () -> {
          Control control = ((ScrolledForm) page).getBody();
          while (control.getData("org.eclipse.ui.help") == null) {
            control = control.getParent();
          }
          return control.getData("org.eclipse.ui.help");
        });
  }

  private static Path pages() throws IOException {
    assumeTrue(
        Manual.BUNDLE.getEntry("/help/") != null
            || FileLocator.getBundleFileLocation(Manual.BUNDLE).orElseThrow().isFile(),
        "The bundle runs from its sources, and only the Maven build writes the pages.");
    return Manual.extracted();
  }

  private static Stream<ITopic> withSubtopics(ITopic topic) {
    return Stream.concat(
        Stream.of(topic), Arrays.stream(topic.getSubtopics()).flatMap(HelpTest::withSubtopics));
  }

  private static void assertExists(Path pages, IHelpResource topic) throws IOException {
    assertThat(topic.getHref()).startsWith(Manual.PAGES);
    assertExists(pages.resolve("toc.xml"), topic.getHref().substring(Manual.PAGES.length()));
  }

  private static void assertExists(Path from, String link) throws IOException {
    URI uri = URI.create(link);
    Path file = uri.getPath().isEmpty() ? from : from.resolveSibling(uri.getPath());
    assertThat(file).as("%s in %s", link, from).isRegularFile();
    if (uri.getFragment() != null) {
      assertThat(Files.readString(file).contains(" id=\"" + uri.getFragment() + "\""))
          .as("the anchor of %s in %s", link, from)
          .isTrue();
    }
  }
}
