package org.simaudit.ui.internal.review;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.simaudit.engine.Node;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.internal.text.ToleratedFailures;
import org.simaudit.ui.internal.chart.ChartView;
import org.simaudit.ui.internal.widgets.Icon;
import org.simaudit.ui.internal.widgets.Verdicts;

/** The evidence for one node: its verdict, sentence, notes, figures, charts and pairs. */
public final class EvidencePanel extends Composite {
  private final VerdictHeading heading;
  private final Button figures;
  private final Button withPairs;
  private final PairsPane pairs;
  private final EvidenceText text;
  private final ChartView chart;
  private final ChartJob charting;
  private Optional<Node> shown = Optional.empty();

  /** An empty panel, which arranges itself to suit the shape that it is given. */
  public EvidencePanel(Composite parent, FormToolkit toolkit) {
    super(parent, SWT.NONE);
    toolkit.adapt(this);
    heading = new VerdictHeading(this, toolkit);
    figures = toolkit.createButton(heading, "Figures", SWT.CHECK);
    figures.setToolTipText("Show the numbers behind the verdict");
    figures.addListener(SWT.Selection, event -> toggleFigures());
    withPairs = toolkit.createButton(heading, "Pairs", SWT.CHECK);
    withPairs.setToolTipText("List what was compared, and what was left out");
    withPairs.addListener(SWT.Selection, event -> showPairs());
    text = new EvidenceText(this, toolkit);
    pairs = new PairsPane(this, toolkit);
    chart = new ChartView(this, false);
    toolkit.adapt(chart);
    charting = new ChartJob(this, this::showCharts);
    setLayout(new EvidenceLayout(heading, text.control(), chart, pairs.control()));
    showText("");
  }

  /** Shows the words at once, and the charts when they are made. */
  public void show(Node node, ToleratedFailures tolerated) {
    heading.show(
        Verdicts.icon(List.of(node), tolerated),
        node.name() + " " + Verdicts.predicate(node.verdict()) + tolerated.suffix(node));
    // The same node again would undo the user's zoom.
    if (shown.filter(old -> old == node).isPresent()) {
      return;
    }
    // A variable's chart stays until its successor is ready, but never under another's name.
    if (shown.filter(old -> old.id().equals(node.id())).isEmpty()) {
      chart.clear();
    }
    shown = Optional.of(node);
    withPairs.setVisible(true);
    heading.setVisible(true);
    figures.setVisible(!node.outcome().figures().isEmpty());
    text.show(node.outcome(), figures.getSelection());
    charting.request(node.outcome());
    showPairs();
  }

  /** Shows a plain text in place of a node. */
  public void showText(String plain) {
    shown = Optional.empty();
    charting.drop();
    pairs.hide();
    heading.setVisible(false);
    text.show(plain);
    showCharts(List.of());
  }

  /** Shows a text under a heading. */
  void showText(Icon icon, String title, String plain) {
    showText(plain);
    heading.show(icon, title);
    heading.setVisible(true);
    figures.setVisible(false);
    withPairs.setVisible(false);
    layout();
  }

  /** Says whether a new result is on its way. Nothing moves, and a short wait does not show. */
  public void setStale(boolean stale) {
    heading.setStale(stale);
  }

  private void showCharts(List<Chart> charts) {
    chart.show(charts);
    chart.setVisible(!charts.isEmpty());
    layout();
  }

  private void showPairs() {
    shown.filter(node -> withPairs.getSelection()).ifPresentOrElse(pairs::show, pairs::hide);
    layout();
  }

  private void toggleFigures() {
    // In a low panel, the pairs have taken the figures' place.
    if (figures.getSelection() && withPairs.getSelection() && text.control().getSize().y == 0) {
      withPairs.setSelection(false);
      showPairs();
    }
    shown.ifPresent(node -> text.show(node.outcome(), figures.getSelection()));
    layout();
    if (figures.getSelection()) {
      shown.ifPresent(node -> text.scrollToFigures(node.outcome()));
    }
  }
}
