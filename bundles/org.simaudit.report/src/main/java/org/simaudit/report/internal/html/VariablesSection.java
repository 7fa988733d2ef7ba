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
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.internal.text.TableCells;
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
    for (Node node : nodes) {
      out.write(variable(node, methods).html());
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

  private SafeHtml variable(Node node, MethodList methods) {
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
        node.weight().map(weight -> ", weight " + Numbers.weight(weight)).orElse(""),
        placed ? SafeHtml.of(" &middot; line %s", node.position().line()) : SafeHtml.NONE,
        Names.capitalised(parts.names().within(outcome.message())) + CheckCodes.of(outcome),
        SafeHtml.join(
            outcome.notes().stream()
                .sorted(Comparator.comparing(Note::severity).reversed())
                .map(this::note)),
        SafeHtml.around(
            "<div class='evidence'>%s</div>",
            SafeHtml.of(
                "%s%s", SafeHtml.around("<div>%s</div>", gallery.of(node)), figures(outcome))),
        SafeHtml.join(outcome.tables().stream().map(VariablesSection::table)),
        methods.of(node));
  }

  private SafeHtml note(Note note) {
    boolean advice = note.severity() == Severity.INFO;
    return SafeHtml.of(
        "<p class='note %s'><b>%s.</b> %s</p>",
        advice ? "advice" : "warning",
        advice ? "Note" : "Warning",
        parts.names().within(note.message()) + CheckCodes.of(note));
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
