package org.simaudit.report.internal.html;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.simaudit.engine.Node;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.report.internal.baseline.Change;
import org.simaudit.report.internal.baseline.Changes;

/** What got better and worse since an earlier result. */
record BaselineSection(RecordLinks parts, Changes changes) {
  SafeHtml markup() {
    Map<String, Node> nodes = new HashMap<>();
    parts.result().nodes().forEach(node -> nodes.put(node.id(), node));
    return SafeHtml.of(
        "<section id='%s'><h2>Changes</h2><p>%s</p>%s%s</section>\n",
        parts.anchor("changes"),
        changes.summary(),
        SafeHtml.join(
            changes.caveats().stream()
                .map(text -> SafeHtml.of("<p class='note warning'>%s</p>", text))),
        SafeHtml.around(
            "<dl class='limits'>%s</dl>",
            SafeHtml.join(Stream.of(Change.Kind.values()).map(kind -> rows(kind, nodes)))));
  }

  private SafeHtml rows(Change.Kind kind, Map<String, Node> nodes) {
    List<Change> rest = changes.named(kind);
    return SafeHtml.of(
        "%s%s",
        SafeHtml.join(changes.told(kind).stream().map(change -> row(change, nodes))),
        rest.isEmpty()
            ? SafeHtml.NONE
            : SafeHtml.of(
                "<div><dt><span class='badge %s'>%s</span></dt><dd><details><summary>%s more</summary><dl class='limits'>%s</dl></details></dd></div>",
                tone(kind),
                Names.capitalised(kind.word()),
                rest.size(),
                SafeHtml.join(rest.stream().map(change -> row(change, nodes)))));
  }

  private SafeHtml row(Change change, Map<String, Node> nodes) {
    return SafeHtml.of(
        "<div><dt><span class='badge %s'>%s</span></dt><dd>%s%s</dd></div>",
        tone(change.kind()),
        Names.capitalised(change.kind().word()),
        nodes.containsKey(change.id())
            ? parts.links(List.of(nodes.get(change.id())))
            : SafeHtml.of("<bdi>%s</bdi>", change.name()),
        ": " + change.account());
  }

  /** Closer is not green, as a variable that still fails must not look like a pass. */
  private static String tone(Change.Kind kind) {
    return switch (kind) {
      case WORSE, FURTHER -> "error";
      case UNCHECKED, REMOVED, INCOMPARABLE -> "warning";
      case NEW, DECIDED, CLOSER -> "advice";
      case BETTER -> "pass";
    };
  }
}
