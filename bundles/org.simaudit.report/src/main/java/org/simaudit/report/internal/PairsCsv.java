package org.simaudit.report.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.simaudit.engine.Node;
import org.simaudit.engine.PairRow;

/** What the nodes of one variable compared, as CSV. */
public final class PairsCsv {
  private final List<Node> nodes;
  private final List<List<PairRow>> rows;

  public PairsCsv(List<Node> nodes) {
    this.nodes = List.copyOf(nodes);
    this.rows = nodes.stream().map(node -> node.outcome().pairs()).toList();
  }

  /** The nodes that have no row. */
  public List<Node> empty() {
    List<Node> empty = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      if (rows.get(i).isEmpty()) {
        empty.add(nodes.get(i));
      }
    }
    return empty;
  }

  /** Writes row by row. On a terminal, control characters are spelt out. */
  public void write(Writer out, Terminal terminal) throws IOException {
    UnaryOperator<String> shown =
        terminal.equals(Terminal.PLAIN) ? UnaryOperator.identity() : Terminal::safe;
    PairCells cells =
        new PairCells(
            rows.stream().anyMatch(own -> own.stream().anyMatch(row -> !row.run().isEmpty())));
    List<String> by =
        nodes.stream().flatMap(node -> node.group().keySet().stream()).distinct().toList();
    boolean named = nodes.stream().map(Node::group).distinct().count() < nodes.size();
    out.write(shown.apply(header(named, by, cells)) + "\n");
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      StringBuilder lead = new StringBuilder(named ? PairCells.text(node.name()) + "," : "");
      by.forEach(
          name -> lead.append(PairCells.text(node.group().getOrDefault(name, ""))).append(','));
      for (PairRow row : rows.get(i)) {
        out.write(shown.apply(lead + String.join(",", cells.of(row))));
        out.write('\n');
      }
    }
  }

  /** With {@code by="model"}, a program that reads by name must still find the model's values. */
  private static String header(boolean named, List<String> by, PairCells cells) {
    List<String> taken = new ArrayList<>(cells.titles());
    List<String> titles = new ArrayList<>(named ? List.of("node") : List.of());
    taken.addAll(titles);
    for (String name : by) {
      String free = name;
      while (taken.contains(free)) {
        free = "by_" + free;
      }
      taken.add(free);
      titles.add(free.matches("\\w+") ? free : PairCells.text(free));
    }
    titles.addAll(cells.titles());
    return String.join(",", titles);
  }
}
