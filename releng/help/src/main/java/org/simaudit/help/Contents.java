package org.simaudit.help;

import java.util.List;
import java.util.stream.Collectors;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.Heading;

/** The table of contents for {@code org.eclipse.help.toc}: each page, with its sections. */
final class Contents {
  private Contents() {}

  static String of(Page front, List<Page> pages) {
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <toc label="SimAudit Manual" topic="%s">
        %s</toc>
        """
        .formatted(href(front), pages.stream().map(Contents::topic).collect(Collectors.joining()));
  }

  private static String topic(Page page) {
    StringBuilder xml = new StringBuilder("  " + start(page.title(), href(page)) + ">\n");
    IdGenerator anchors = IdGenerator.builder().build();
    for (Heading heading : page.all(Heading.class).toList()) {
      String text = Page.text(heading);
      // Every heading counts, since a repeated one gets a number.
      String anchor = anchors.generateId(text);
      if (heading.getLevel() == 2) {
        xml.append("    ").append(start(text, href(page) + "#" + anchor)).append("/>\n");
      }
    }
    return xml + "  </topic>\n";
  }

  private static String start(String label, String href) {
    return "<topic label=\"" + Html.escape(label) + "\" href=\"" + Html.escape(href) + "\"";
  }

  private static String href(Page page) {
    return "help/" + Html.name(page.path());
  }
}
