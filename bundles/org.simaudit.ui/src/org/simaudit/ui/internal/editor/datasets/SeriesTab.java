package org.simaudit.ui.internal.editor.datasets;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.internal.read.FitSource;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.ui.internal.chart.ChartView;
import org.simaudit.ui.internal.fit.FitDialog;
import org.simaudit.ui.internal.widgets.ListTable;
import org.simaudit.ui.internal.widgets.Widgets;

/** The series of a survey, with a filter and a chart of the selected one. */
final class SeriesTab {
  private final DataPeek peek;
  private final Text filter;
  private final ListTable<DatasetContents.Series> table;
  private final ChartView chart;
  private final Button fit;
  private final Label caption;
  private Optional<DatasetContents> survey = Optional.empty();

  SeriesTab(Composite parent, FormToolkit toolkit, DataPeek peek) {
    this.peek = peek;
    filter = toolkit.createText(parent, "", SWT.SEARCH | SWT.ICON_CANCEL | SWT.BORDER);
    filter.setMessage("Filter the series");
    Widgets.name(filter, filter::getMessage);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
    table = new ListTable<>(toolkit, parent, "Series");
    table
        .column("Series", 10, SWT.LEFT, DatasetContents.Series::name)
        .column("Unit", 2, SWT.LEFT, DatasetContents.Series::unit)
        .column("Count", 2, SWT.RIGHT, series -> Long.toString(series.count()))
        .column(
            "Mean",
            2,
            SWT.RIGHT,
            series -> Double.isNaN(series.mean()) ? "" : Numbers.brief(series.mean()));
    fit = toolkit.createButton(parent, "Fit Distributions...", SWT.PUSH);
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(fit);
    fit.addListener(SWT.Selection, event -> table.selected().ifPresent(this::fit));
    table.onOpen(this::fit);
    caption = Widgets.paragraph(toolkit, parent);
    chart = new ChartView(parent, true);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(1, new PixelConverter(parent).convertHeightInCharsToPixels(7))
        .applyTo(chart);
    filter.addListener(SWT.Modify, event -> show(survey));
    table.control().addListener(SWT.Selection, event -> preview());
  }

  void show(Optional<DatasetContents> other) {
    survey = other;
    List<String> words = List.of(filter.getText().toLowerCase(Locale.ROOT).split("\\s+"));
    table.show(
        survey.stream()
            .flatMap(found -> found.series().stream())
            .filter(
                series -> words.stream().allMatch(series.name().toLowerCase(Locale.ROOT)::contains))
            .toList(),
        DatasetContents.Series::name);
    preview();
  }

  private void preview() {
    chart.clear();
    fit.setEnabled(table.selected().isPresent());
    boolean hidden =
        survey.filter(found -> !found.series().isEmpty()).isPresent() && table.selected().isEmpty();
    say(hidden ? "No series matches the filter." : "");
    table
        .selected()
        .ifPresent(
            series ->
                DataPeek.singleValues(survey.orElseThrow().data(), series.name())
                    .ifPresentOrElse(this::say, () -> read(series)));
  }

  private void read(DatasetContents.Series series) {
    peek.series(
        survey.orElseThrow().reading(),
        series.name(),
        chart,
        trace ->
            trace
                .filter(found -> table.selected().equals(Optional.of(series)))
                .ifPresent(this::draw));
  }

  private void fit(DatasetContents.Series series) {
    DatasetContents found = survey.orElseThrow();
    FitSource source =
        new FitSource(found.listing().files(), found.reading().options(), found.reading().where());
    new FitDialog(fit.getShell(), source, Optional.of(series.name())).open();
  }

  private void draw(Trace trace) {
    SeriesInfo info = trace.series();
    say(
        trace.points().isPresent()
            ? "'" + info.name() + "' in run '" + trace.run() + "':"
            : "The file holds only a summary of this series.");
    if (trace.points().isPresent()) {
      chart.show(List.of(DataPeek.chartOf(info.name(), trace)));
    }
  }

  private void say(String text) {
    Widgets.say(caption, text);
    caption.requestLayout();
  }
}
