package org.simaudit.cli.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.simaudit.data.Format;
import org.simaudit.engine.Auditor;
import org.simaudit.model.Plans;
import org.simaudit.report.internal.Report;
import org.simaudit.stats.internal.Interval;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** What embedding programs and extending plug-ins were promised. */
class JavaApiTest {
  private static final Path BUILDER = Path.of("../org.simaudit.builder");

  @Test
  void theJavaApiIsAsRecordedAndShowsNothingInternal() throws Exception {
    List<String> lines = new ArrayList<>();
    for (Class<?> module :
        List.of(Plans.class, Interval.class, Format.class, Auditor.class, Report.class)) {
      JavaSurface.exportedWith(module).forEach(type -> lines.addAll(JavaSurface.of(type)));
    }
    assertThat(lines).noneMatch(line -> line.matches(".*(\\.internal\\.|\\b(org|com|de|ch)\\.).*"));
    ApiRecord.named("java.txt").holds(lines);
  }

  @Test
  void theBuildersIdsAndExtensionPointsAreAsRecorded() throws Exception {
    Element plugin = parse("plugin.xml");
    List<String> lines = new ArrayList<>();
    for (Element extension : all(plugin, "extension")) {
      if (extension.hasAttribute("id")) {
        String id = extension.getAttribute("point") + " " + extension.getAttribute("id");
        lines.add(id);
        all(extension, "attribute")
            .forEach(each -> lines.add(id + " " + each.getAttribute("name")));
      }
    }
    all(plugin, "content-type").stream()
        .filter(type -> type.hasAttribute("file-extensions"))
        .forEach(type -> lines.add("content-type " + type.getAttribute("id")));
    for (Element point : all(plugin, "extension-point")) {
      for (Element element : all(parse(point.getAttribute("schema")), "element")) {
        if (element.hasAttribute("name")) {
          lines.add("extension-point " + point.getAttribute("id") + " " + demands(element));
        }
      }
    }
    ApiRecord.named("eclipse.txt").holds(lines);
  }

  @Test
  @DisabledIfSystemProperty(named = "simaudit.recordApi", matches = "true")
  void aRecordNoticesWhatIsGoneAndWhatIsNew(@TempDir Path folder) throws IOException {
    ApiRecord record = new ApiRecord(Files.writeString(folder.resolve("a.txt"), "kept\nold\n"));
    record.holds(List.of("old", "kept"));
    assertThatThrownBy(() -> record.holds(List.of("kept"))).hasMessageContainingAll("back", "old");
    assertThatThrownBy(() -> record.holds(List.of("kept", "old", "added")))
        .hasMessageContainingAll("New", "added");
  }

  private static String demands(Element element) {
    return element.getAttribute("name")
        + " needs "
        + all(element, "attribute").stream()
            .filter(attribute -> attribute.getAttribute("use").equals("required"))
            .map(attribute -> attribute.getAttribute("name"))
            .toList();
  }

  private static Element parse(String file) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(BUILDER.resolve(file).toFile())
        .getDocumentElement();
  }

  private static List<Element> all(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    List<Element> elements = new ArrayList<>();
    for (int i = 0; i < nodes.getLength(); i++) {
      elements.add((Element) nodes.item(i));
    }
    return elements;
  }
}
