package org.simaudit.report.internal.html;

import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.simaudit.engine.Node;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Severity;
import org.simaudit.engine.Table;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.internal.text.TableCells;
import org.simaudit.engine.internal.text.ToleratedFailures;
import org.simaudit.report.internal.CheckCodes;

/** Each variable with its evidence, those that need attention first. */
record VariablesSection(RecordLinks parts, ChartRendering gallery) {
  /** Writes one variable at a time, since all their charts may not fit in memory. */
  void write(Writer out) throws IOException {
    List<Node> nodes =
        parts.result().nodes().stream()
            .sorted(Comparator.comparing(node -> RecordLinks.ORDER.indexOf(node.verdict())))
            .toList();
    out.write(
        SafeHtml.of(
                "<section id='%s' class='variables'><h2>Variables</h2>%s\n",
                parts.anchor("variables"), filter())
            .html());
    MethodList methods = new MethodList(parts);
    GroupList groups = new GroupList(parts);
    ToleratedFailures tolerated = ToleratedFailures.of(parts.result());
    out.write(groups.overview().html());
    int next = 0;
    while (next < nodes.size()) {
      Node node = nodes.get(next);
      if (groups.isBrief(node) && node.verdict() == Verdict.PASS) {
        List<Node> passes =
            nodes.subList(next, nodes.size()).stream()
                .takeWhile(each -> groups.isBrief(each) && each.variable().equals(node.variable()))
                .toList();
        out.write(groups.fold(passes).html());
        for (Node pass : passes) {
          out.write(brief(pass).html());
        }
        out.write("</details>\n");
        next += passes.size();
      } else {
        out.write((groups.isBrief(node) ? brief(node) : variable(node, methods, tolerated)).html());
        next++;
      }
    }
    out.write("</section>\n");
  }

  /** It is hidden until the script shows it. */
  private SafeHtml filter() {
    List<Node> nodes = parts.result().nodes();
    Stream<SafeHtml> verdicts =
        RecordLinks.ORDER.stream()
            .map(
                verdict ->
                    option(
                        RecordLinks.word(verdict),
                        Names.capitalised(RecordLinks.word(verdict)),
                        parts.result().count(verdict)));
    return nodes.size() < 2
        ? SafeHtml.NONE
        : SafeHtml.of(
            """
            <form class='filter' role='search' hidden><input type='search' aria-label='Filter by text' placeholder='Filter by text'>\
            <select aria-label='Filter by verdict'>%s%s%s</select><output></output></form>""",
            option("variable", "All verdicts", nodes.size()),
            SafeHtml.join(verdicts),
            option(
                "warned",
                "With a warning",
                nodes.stream().filter(RecordLinks::hasWarning).count()));
  }

  private static SafeHtml option(String type, String label, long count) {
    return count == 0
        ? SafeHtml.NONE
        : SafeHtml.of("<option value='%s'>%s (%s)</option>", type, label, count);
  }

  /** A line that unfolds. The method is that of the groups before it, and a pass has no chart. */
  private SafeHtml brief(Node node) {
    Outcome outcome = node.outcome();
    return SafeHtml.of(
"""
<article id='%s' class='variable brief %s%s'><details><summary class='words'>%s <b><bdi>%s</bdi>:</b> %s</summary>%s%s%s</details></article>
""",
        parts.anchor(node),
        RecordLinks.word(node.verdict()),
        RecordLinks.hasWarning(node) ? " warned" : "",
        RecordLinks.badge(node.verdict()),
        node.name(),
        parts.names().within(outcome.message()) + CheckCodes.of(outcome),
        SafeHtml.around("<div class='words'>%s</div>", notes(outcome)),
        evidence(node.verdict() == Verdict.PASS ? SafeHtml.NONE : gallery.of(node), outcome),
        SafeHtml.join(outcome.tables().stream().map(VariablesSection::table)));
  }

  private SafeHtml variable(Node node, MethodList methods, ToleratedFailures tolerated) {
    Outcome outcome = node.outcome();
    boolean placed = parts.result().file().isPresent();
    return SafeHtml.of(
        """
        <article id='%s' class='variable %s%s'><header><h3>%s <bdi>%s</bdi></h3> <span class='place'><bdi>%s</bdi> &middot; %s%s%s</span></header> \
        <div class='words'><p class='sentence'>%s</p> %s</div>%s%s%s</article>
        """,
        parts.anchor(node),
        RecordLinks.word(node.verdict()),
        RecordLinks.hasWarning(node) ? " warned" : "",
        RecordLinks.badge(node.verdict()),
        node.name(),
        node.condition(),
        node.type(),
        node.weight().map(weight -> ", weight " + Numbers.weight(weight)).orElse("")
            + tolerated.suffix(node),
        placed ? SafeHtml.of(" &middot; line %s", node.position().line()) : SafeHtml.NONE,
        Names.capitalised(parts.names().within(outcome.message())) + CheckCodes.of(outcome),
        notes(outcome),
        evidence(gallery.of(node), outcome),
        SafeHtml.join(outcome.tables().stream().map(VariablesSection::table)),
        methods.of(node));
  }

  private static SafeHtml evidence(SafeHtml charts, Outcome outcome) {
    return SafeHtml.around(
        "<div class='evidence'>%s</div>",
        SafeHtml.of("%s%s", SafeHtml.around("<div>%s</div>", charts), figures(outcome)));
  }

  private SafeHtml notes(Outcome outcome) {
    return SafeHtml.join(
        outcome.notes().stream()
            .sorted(Comparator.comparing(Note::severity).reversed())
            .map(note -> note(note, parts.names().within(note.message()) + CheckCodes.of(note))));
  }

  static SafeHtml note(Note note, String words) {
    boolean advice = note.severity() == Severity.INFO;
    return SafeHtml.of(
        "<p class='note %s'><b>%s.</b> %s</p>",
        advice ? "advice" : "warning", advice ? "Note" : "Warning", words);
  }

  private static SafeHtml figures(Outcome outcome) {
    return SafeHtml.around(
        "<table class='figures'>%s</table>",
        SafeHtml.join(
            TableCells.ofFigures(outcome).stream()
                .map(
                    figure ->
                        SafeHtml.of(
                            "<tr><th>%s</th><td>%s</td></tr>", figure.get(0), figure.get(1)))));
  }

  private static SafeHtml table(Table table) {
    List<List<String>> lines = TableCells.of(table);
    return SafeHtml.of(
        "<div class='wide'><table class='detail'><thead>%s</thead><tbody>%s</tbody></table></div>",
        row(lines.get(0), "<th class='number'>%s</th>"),
        SafeHtml.join(lines.stream().skip(1).map(line -> row(line, "<td class='number'>%s</td>"))));
  }

  private static SafeHtml row(List<String> cells, String template) {
    return SafeHtml.of(
        "<tr><th>%s</th>%s</tr>",
        cells.get(0),
        SafeHtml.join(cells.stream().skip(1).map(cell -> SafeHtml.of(template, cell))));
  }
}
