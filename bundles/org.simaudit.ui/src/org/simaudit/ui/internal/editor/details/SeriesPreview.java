package org.simaudit.ui.internal.editor.details;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.model.internal.ecore.Dataset;
import org.simaudit.model.internal.ecore.Source;
import org.simaudit.ui.internal.chart.ChartView;
import org.simaudit.ui.internal.editor.datasets.DataPeek;
import org.simaudit.ui.internal.editor.edits.Elements;
import org.simaudit.ui.internal.editor.form.ScrollingForm;
import org.simaudit.ui.internal.widgets.UiThread;
import org.simaudit.ui.internal.widgets.Widgets;

/** A small chart of a source's series as its files hold it, or the reason why there is none. */
final class SeriesPreview {
  // Long enough to read nothing for the variables that an arrow key passes over.
  private static final int PAUSE_MILLIS = 60;
  private static final int CHART_LINES = 3;

  private record Subject(
      Optional<Dataset> dataset, String series, boolean formula, String variableName) {}

  private record Found(
      List<String> offers, List<String> matches, List<String> columns, List<String> units) {
    static final Found NOTHING = new Found(List.of(), List.of(), List.of(), List.of());
  }

  private final ScrollingForm sheet;
  private final DataPeek peek;
  private final Composite box;
  private final ChartView chart;
  private final Label caption;
  private final Runnable read = this::read;
  private Subject subject = new Subject(Optional.empty(), "", false, "");
  private Found known = Found.NOTHING;
  private Optional<Trace> drawn = Optional.empty();
  private int round;

  SeriesPreview(ScrollingForm sheet, Composite parent) {
    this.sheet = sheet;
    peek = DataPeek.of(sheet.session());
    box = sheet.toolkit().createComposite(parent);
    StackLayout stack = new StackLayout();
    box.setLayout(stack);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .minSize(1, SWT.DEFAULT)
        .hint(1, new PixelConverter(parent).convertHeightInCharsToPixels(CHART_LINES))
        .applyTo(box);
    chart = new ChartView(box, true);
    caption = sheet.toolkit().createLabel(box, "", SWT.WRAP);
  }

  /** What content assist lists for the series. */
  List<String> offers() {
    return known.offers();
  }

  /** The names that an expression may use. */
  List<String> columns() {
    return known.columns();
  }

  /** The units that the files state. */
  List<String> units() {
    return known.units();
  }

  void show(Source source, String variableName) {
    Subject other =
        new Subject(
            Optional.ofNullable(source.getDataset()),
            Elements.text(source.getSeries()),
            source.getFormula() != null,
            variableName);
    if (!other.dataset().equals(subject.dataset())) {
      known = Found.NOTHING;
    }
    if (!other.dataset().equals(subject.dataset()) || !other.series().equals(subject.series())) {
      say("");
    }
    subject = other;
    round++;
    sheet.reveal(box, other.dataset().isPresent());
    box.getDisplay().timerExec(PAUSE_MILLIS, read);
  }

  private void read() {
    Subject asked = subject;
    if (box.isDisposed() || asked.dataset().isEmpty()) {
      return;
    }
    if (drawn.isEmpty() && caption.getText().isEmpty()) {
      say("Reading the files…");
    }
    peek.catalog(asked.dataset().get(), box, current(data -> search(asked, data)));
  }

  private void search(Subject asked, DatasetData data) {
    inBackground(
        () -> {
          SeriesNames names = SeriesNames.of(data, asked.variableName());
          return new Found(
              names.offers(),
              names.matching(asked.series()),
              DataPeek.columns(data),
              data.catalog().stream()
                  .map(SeriesInfo::unit)
                  .filter(unit -> !unit.isEmpty())
                  .distinct()
                  .toList());
        },
        found -> {
          known = found;
          if (found.matches().isEmpty()) {
            say(whyNone(asked, data));
          } else {
            String name = found.matches().get(0);
            DataPeek.singleValues(data, name)
                .ifPresentOrElse(
                    this::say,
                    () ->
                        peek.series(asked.dataset().orElseThrow(), name, box, current(this::draw)));
          }
        });
  }

  private static String whyNone(Subject asked, DatasetData data) {
    if (!data.problems().isEmpty()) {
      return data.problems().get(0).message();
    }
    if (data.runs().isEmpty()) {
      return "The dataset has no runs. See the Datasets page.";
    }
    if (asked.formula() && asked.series().isBlank()) {
      return "The chart above shows what the formula gives.";
    }
    return (asked.series().isBlank() ? "" : "The dataset has no series '" + asked.series() + "'. ")
        + "Press Down in the field to choose from its "
        + data.catalog().size()
        + " series.";
  }

  private void draw(Optional<Trace> answer) {
    if (answer.flatMap(Trace::points).isEmpty()) {
      say(answer.isEmpty() ? "The series has no numbers." : "The file holds only a summary.");
      return;
    }
    Trace trace = answer.get();
    if (drawn.filter(before -> before == trace).isEmpty()) {
      inBackground(
          () -> DataPeek.chartOf(trace.series().name() + " in run " + trace.run(), trace),
          made -> {
            drawn = answer;
            chart.show(List.of(made));
            raise(chart);
          });
    }
  }

  private void say(String text) {
    drawn = Optional.empty();
    chart.clear();
    Widgets.say(caption, text);
    caption.setToolTipText(caption.getText());
    raise(caption);
  }

  private void raise(Control control) {
    ((StackLayout) box.getLayout()).topControl = control;
    box.layout();
  }

  private <T> void inBackground(Supplier<T> work, Consumer<T> then) {
    Consumer<T> answer = current(then);
    Display display = box.getDisplay();
    Job.createSystem(
            "Preparing a preview",
            monitor -> {
              T made = work.get();
              UiThread.post(display, () -> answer.accept(made));
            })
        .schedule();
  }

  /** Drops an answer that comes after the preview has moved on. */
  private <T> Consumer<T> current(Consumer<T> then) {
    int asked = round;
    return answer -> {
      if (asked == round && !box.isDisposed()) {
        then.accept(answer);
      }
    };
  }
}
