package org.simaudit.help;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.Link;
import org.commonmark.renderer.html.HtmlRenderer;

/** A page as HTML, whose headings have the anchors that they have on GitHub. */
final class Html {
  static final String STYLE = "manual.css";

  private static final HtmlRenderer RENDERER =
      HtmlRenderer.builder()
          .extensions(List.of(TablesExtension.create(), HeadingAnchorExtension.create()))
          .build();

  private Html() {}

  /** Renders the page, after turning its links into links to the pages that the help holds. */
  static String of(Page page, Set<Path> held) {
    for (Link link : page.all(Link.class).toList()) {
      page.target(link.getDestination()).ifPresent(file -> redirect(link, held.contains(file)));
    }
    String up = "../".repeat(page.path().getNameCount() - 1);
    String home = "<nav><a href=\"" + up + name(Page.FRONT) + "#manual\">SimAudit manual</a></nav>";
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="UTF-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>%s</title>
        <link rel="stylesheet" href="%s">
        </head>
        <body>
        %s
        %s</body>
        </html>
        """
        .formatted(
            escape(page.title()),
            up + STYLE,
            page.path().equals(Page.FRONT) ? "" : home,
            RENDERER.render(page.document()));
  }

  static String name(Path page) {
    return page.toString().replace(File.separatorChar, '/').replaceFirst("\\.md$", ".html");
  }

  static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }

  /** A link to a file that is only in the repository would be dead, so only its text stays. */
  private static void redirect(Link link, boolean held) {
    if (held) {
      link.setDestination(link.getDestination().replaceFirst("\\.md(?=#|$)", ".html"));
    } else {
      Page.children(link).toList().forEach(link::insertBefore);
      link.unlink();
    }
  }
}
