package org.simaudit.ui.internal.review;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.simaudit.engine.Node;
import org.simaudit.engine.Verdict;
import org.simaudit.ui.internal.review.PairIndex.Page;
import org.simaudit.ui.internal.widgets.LatestJob;
import org.simaudit.ui.internal.widgets.Widgets;

/** What a node compared, a page at a time. The rows are made in the background. */
final class PairsPane {
  private record Answer(PairIndex index, Page page) {}

  private final Composite pane;
  private final Label counts;
  private final Button onlyLeftOut;
  private final PairGrid table;
  private final Link pager;
  private final LatestJob<Answer> job;
  private Optional<Node> shown = Optional.empty();
  private Optional<PairIndex> index = Optional.empty();
  private Page page = Page.NONE;

  PairsPane(Composite parent, FormToolkit toolkit) {
    pane = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(pane);
    Composite bar = toolkit.createComposite(pane);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    counts = Widgets.paragraph(toolkit, bar);
    onlyLeftOut = toolkit.createButton(bar, "Only left out", SWT.CHECK);
    onlyLeftOut.addListener(SWT.Selection, event -> turnTo(0));
    table = new PairGrid(pane, toolkit);
    pager = new Link(pane, SWT.NONE);
    toolkit.adapt(pager, false, false);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(pager);
    pager.addListener(SWT.Selection, event -> turnTo(Integer.parseInt(event.text)));
    job = new LatestJob<>(pane, "Listing the pairs", this::showOnly);
    hide();
  }

  Control control() {
    return pane;
  }

  void show(Node node) {
    // A node's rows stay until their successors are ready, but never under another's name.
    if (shown.filter(old -> old.id().equals(node.id())).isEmpty()) {
      showOnly("Listing the pairs…");
    }
    shown = Optional.of(node);
    index = Optional.empty();
    pane.setVisible(true);
    turnTo(page.number());
  }

  /** Also lets go of the rows. */
  void hide() {
    job.cancel();
    shown = Optional.empty();
    index = Optional.empty();
    showOnly("");
    pane.setVisible(false);
  }

  private void turnTo(int number) {
    Optional<PairIndex> known = index;
    boolean only = onlyLeftOut.getSelection();
    shown.ifPresent(
        node ->
            job.start(
                check -> {
                  PairIndex all =
                      known.orElseGet(() -> new PairIndex(node.outcome().pairs(), check));
                  return new Answer(all, all.page(number, only));
                },
                answer -> take(node, answer)));
  }

  private void take(Node node, Answer answer) {
    index = Optional.of(answer.index());
    page = answer.page();
    if (page.compared() + page.leftOut() == 0) {
      showOnly(
          node.verdict() == Verdict.UNDECIDED
              ? "Nothing was compared."
              : "This technique has no pairs.");
      return;
    }
    table.show(page.rows(), page.hasRuns());
    pager.setText(pagerText());
    say(String.format(Locale.ROOT, "%,d compared, %,d left out", page.compared(), page.leftOut()));
  }

  private String pagerText() {
    String rows =
        String.format(
            Locale.ROOT,
            "%,d to %,d of %,d",
            page.first() + 1,
            page.first() + page.rows().size(),
            page.listed());
    return rows
        + (page.number() == 0 ? "" : link(0, "First") + link(page.number() - 1, "Previous"))
        + (page.isLast() ? "" : link(page.number() + 1, "Next") + link(Integer.MAX_VALUE, "Last"));
  }

  private static String link(int number, String text) {
    return "  <a href=\"" + number + "\">" + text + "</a>";
  }

  private void showOnly(String words) {
    page = Page.NONE;
    table.show(List.of(), false);
    say(words);
  }

  private void say(String words) {
    counts.setText(words);
    Widgets.reveal(pager, page.listed() > PairIndex.PAGE);
    pane.layout(true, true);
  }
}
