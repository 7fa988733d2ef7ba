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
import org.simaudit.report.internal.Figures;

/** Each variable with its evidence, those that need attention first. */
record VariablesSection(Parts parts, Gallery gallery) {
  /** Writes one variable at a time, since all their charts may not fit in memory. */
  void write(Writer out) throws IOException {
    List<Node> nodes =
        parts.result().nodes().stream()
            .sorted(Comparator.comparing(node -> Parts.ORDER.indexOf(node.verdict())))
            .toList();
    out.write(
        Markup.of(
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
  private Markup filter() {
    List<Node> nodes = parts.result().nodes();
    Stream<Markup> verdicts =
        Parts.ORDER.stream()
            .map(
                verdict ->
                    option(
                        Parts.word(verdict),
                        Names.capitalised(Parts.word(verdict)),
                        parts.result().count(verdict)));
    return nodes.size() < 2
        ? Markup.NONE
        : Markup.of(
            """
            <form class='filter' role='search' hidden><input type='search' aria-label='Filter by text' placeholder='Filter by text'>\
            <select aria-label='Filter by verdict'>%s%s%s</select><output></output></form>""",
            option("variable", "All verdicts", nodes.size()),
            Markup.join(verdicts),
            option("warned", "With a warning", nodes.stream().filter(Parts::hasWarning).count()));
  }

  private static Markup option(String type, String label, long count) {
    return count == 0
        ? Markup.NONE
        : Markup.of("<option value='%s'>%s (%s)</option>", type, label, count);
  }

  private Markup variable(Node node, MethodList methods) {
    Outcome outcome = node.outcome();
    boolean placed = parts.result().file().isPresent();
    return Markup.of(
        """
        <article id='%s' class='variable %s%s'><header><h3>%s <bdi>%s</bdi></h3> <span class='place'><bdi>%s</bdi> &middot; %s%s%s</span></header> \
        <div class='words'><p class='sentence'>%s</p> %s</div>%s%s%s</article>
        """,
        parts.anchor(node),
        Parts.word(node.verdict()),
        Parts.hasWarning(node) ? " warned" : "",
        Parts.badge(node.verdict()),
        node.name(),
        node.condition(),
        node.type(),
        node.weight().map(weight -> ", weight " + Numbers.weight(weight)).orElse(""),
        placed ? Markup.of(" &middot; line %s", node.position().line()) : Markup.NONE,
        Names.capitalised(parts.names().within(outcome.message())),
        Markup.join(
            outcome.notes().stream()
                .sorted(Comparator.comparing(Note::severity).reversed())
                .map(this::note)),
        Markup.around(
            "<div class='evidence'>%s</div>",
            Markup.of("%s%s", Markup.around("<div>%s</div>", gallery.of(node)), figures(outcome))),
        Markup.join(outcome.tables().stream().map(VariablesSection::table)),
        methods.of(node));
  }

  private Markup note(Note note) {
    boolean advice = note.severity() == Severity.INFO;
    return Markup.of(
        "<p class='note %s'><b>%s.</b> %s</p>",
        advice ? "advice" : "warning",
        advice ? "Note" : "Warning",
        parts.names().within(note.message()));
  }

  private static Markup figures(Outcome outcome) {
    return Markup.around(
        "<table class='figures'>%s</table>",
        Markup.join(
            outcome.figures().entrySet().stream()
                .map(
                    figure ->
                        Markup.of(
                            "<tr><th>%s</th><td>%s</td></tr>",
                            Figures.name(figure.getKey()), Figures.value(figure.getValue())))));
  }

  private static Markup table(Table table) {
    List<List<String>> lines = TableCells.of(table);
    return Markup.of(
        "<div class='wide'><table class='detail'><thead>%s</thead><tbody>%s</tbody></table></div>",
        row(lines.get(0), "<th class='number'>%s</th>"),
        Markup.join(lines.stream().skip(1).map(line -> row(line, "<td class='number'>%s</td>"))));
  }

  private static Markup row(List<String> cells, String template) {
    return Markup.of(
        "<tr><th>%s</th>%s</tr>",
        cells.get(0), Markup.join(cells.stream().skip(1).map(cell -> Markup.of(template, cell))));
  }
}
