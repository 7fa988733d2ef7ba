package org.simaudit.ui.internal.fit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.simaudit.engine.Severity;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.internal.techniques.inputs.Candidate;
import org.simaudit.engine.internal.techniques.inputs.FitRanking;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.stats.internal.fitting.Misfit;
import org.simaudit.ui.internal.chart.ChartView;
import org.simaudit.ui.internal.widgets.ListTable;
import org.simaudit.ui.internal.widgets.Widgets;

/** A ranking with its warnings, and the charts of the selected distribution. */
final class FitPanel {
  /** A row of the table, with all that is slow to work out. */
  record Ranked(Candidate candidate, String aic, List<Chart> charts) {}

  /** Made off the UI thread. */
  record Content(String text, List<Ranked> rows) {
    static Content of(FitRanking ranking) {
      Stream<String> notes =
          ranking.notes().stream()
              .map(
                  note ->
                      (note.severity() == Severity.WARNING ? "Warning: " : "Note: ")
                          + note.message());
      return new Content(
          Stream.concat(Stream.of(ranking.summary()), notes).collect(Collectors.joining("\n")),
          ranking.candidates().stream()
              .map(one -> new Ranked(one, one.aic(), one.outcome().charts()))
              .toList());
    }
  }

  private final Label summary;
  private final ListTable<Ranked> table;
  private final Label reason;
  private final List<ChartView> charts;

  FitPanel(Composite parent) {
    FormToolkit toolkit = new FormToolkit(parent.getDisplay());
    parent.addListener(SWT.Dispose, event -> toolkit.dispose());
    summary = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(summary);
    table = new ListTable<>(toolkit, parent, "Distributions");
    table
        .column("Distribution", 3, SWT.LEFT, row -> row.candidate().law().id())
        .column("Verdict", 3, SWT.LEFT, row -> row.candidate().standing())
        .column(
            "Parameters",
            11,
            SWT.LEFT,
            row ->
                row.candidate().fit().isPresent()
                    ? row.candidate().parameters()
                    : row.candidate().outcome().message())
        .column("AIC", 2, SWT.RIGHT, Ranked::aic)
        .column("p, KS", 2, SWT.RIGHT, row -> row.candidate().p(Misfit.KS))
        .column("p, chi-square", 3, SWT.RIGHT, row -> row.candidate().p(Misfit.CHI_SQUARE))
        .column("p, AD", 2, SWT.RIGHT, row -> row.candidate().p(Misfit.ANDERSON_DARLING));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(1, new PixelConverter(parent).convertHeightInCharsToPixels(13))
        .applyTo(table.control().getParent());
    reason = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(reason);
    // Side by side, since a Q-Q plot that is wide and flat makes every fit look good.
    Composite below = new Composite(parent, SWT.NONE);
    below.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(below);
    charts = List.of(new ChartView(below, false), new ChartView(below, false));
    table.control().addListener(SWT.Selection, event -> draw());
  }

  void say(String text) {
    show(new Content(text, List.of()));
  }

  void show(Content content) {
    Widgets.say(summary, content.text());
    table.show(content.rows(), row -> row.candidate().law());
    draw();
  }

  private void draw() {
    List<Chart> all = table.selected().map(Ranked::charts).orElse(List.of());
    int first = Math.min(1, all.size());
    charts.get(0).show(all.subList(0, first));
    charts.get(1).show(all.subList(first, all.size()));
    Optional<String> whyNot =
        table
            .selected()
            .map(Ranked::candidate)
            .filter(candidate -> candidate.fit().isEmpty())
            .map(candidate -> Names.capitalised(candidate.outcome().message()));
    Widgets.say(reason, whyNot.orElse(""));
    Widgets.reveal(reason, whyNot.isPresent());
    summary.getParent().layout();
  }
}
