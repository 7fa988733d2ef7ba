package org.simaudit.ui.internal.editor.datasets;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.FileInfo;
import org.simaudit.data.internal.query.RunInfo;
import org.simaudit.engine.internal.read.ReadingNotes;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.ui.internal.widgets.DataEditors;
import org.simaudit.ui.internal.widgets.Icon;
import org.simaudit.ui.internal.widgets.ListTable;
import org.simaudit.ui.internal.widgets.Widgets;

/** The series, runs, files and problems of a survey, each on a tab. */
final class ContentsPanel {
  private record Run(RunInfo info, boolean kept) {}

  private record DataFile(Path path, String name, String readAs) {}

  private final FormToolkit toolkit;
  private final Label icon;
  private final Label summary;
  private final CTabFolder tabs;
  private final SeriesTab series;
  private final ListTable<Run> runs;
  private final Text attributes;
  private final ListTable<DataFile> files;
  private final ProblemsTab problems;

  ContentsPanel(Composite parent, FormToolkit toolkit, DataPeek peek, IWorkbenchPage page) {
    this.toolkit = toolkit;
    Composite body = Widgets.section(toolkit, parent, "What the Files Hold", 2, true);
    icon = toolkit.createLabel(body, "");
    summary = Widgets.paragraph(toolkit, body);
    tabs = new CTabFolder(body, SWT.FLAT | SWT.BORDER);
    toolkit.adapt(tabs, true, false);
    // Any lower, and the table of series would lose its rows to the chart.
    int height = new PixelConverter(parent).convertHeightInCharsToPixels(22);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(1, height).applyTo(tabs);
    series = new SeriesTab(tab("Series"), toolkit, peek);
    Composite runsTab = tab("Runs");
    runs = new ListTable<>(toolkit, runsTab, "Runs");
    attributes =
        toolkit.createText(runsTab, "", SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().hint(1, 4 * attributes.getLineHeight()).applyTo(attributes);
    Widgets.name(attributes, () -> "Attributes of the selected run");
    runs.control().addListener(SWT.Selection, event -> showAttributes());
    runs.column("Run", 3, SWT.LEFT, run -> run.info().name())
        .column("Used", 2, SWT.LEFT, run -> run.kept() ? "yes" : "left out")
        .column("Attributes", 6, SWT.LEFT, ContentsPanel::attributes)
        .icons(run -> Optional.of((run.kept() ? Icon.RUN : Icon.SKIPPED).image(tabs)));
    files = new ListTable<>(toolkit, tab("Files"), "Files");
    files
        .column("File", 1, SWT.LEFT, DataFile::name)
        .column("Read as", 1, SWT.LEFT, DataFile::readAs);
    files.onOpen(file -> DataEditors.open(page, file.path(), 0));
    problems = new ProblemsTab(tab("Problems"), toolkit, page);
    tabs.setSelection(0);
    show(Optional.empty());
  }

  private Composite tab(String title) {
    Composite content = toolkit.createComposite(tabs);
    GridLayoutFactory.fillDefaults().margins(4, 4).applyTo(content);
    CTabItem item = new CTabItem(tabs, SWT.NONE);
    item.setData(title);
    item.setControl(content);
    return content;
  }

  void showBusy() {
    say(Icon.PENDING.image(icon), "Reading the files…");
  }

  void show(Optional<DatasetContents> survey) {
    List<Run> allRuns = survey.map(ContentsPanel::runs).orElse(List.of());
    List<DataFile> allFiles = survey.map(ContentsPanel::files).orElse(List.of());
    series.show(survey);
    runs.show(allRuns, run -> run.info().name());
    showAttributes();
    files.show(allFiles, DataFile::path);
    problems.show(survey);
    title(0, survey.map(found -> found.series().size()).orElse(0));
    title(1, allRuns.size());
    title(2, allFiles.size());
    title(3, problems.count());
    survey.ifPresentOrElse(
        this::sumUp,
        () ->
            say(
                Icon.DATASET.image(icon),
                "Add a dataset for the measurements, and one for the simulator's output."));
  }

  /** In full and to be copied, since 'Where' chooses runs by them. */
  private void showAttributes() {
    attributes.setText(runs.selected().map(ContentsPanel::attributes).orElse(""));
  }

  private void title(int index, int count) {
    CTabItem item = tabs.getItem(index);
    item.setText(item.getData() + " (" + count + ")");
  }

  private void sumUp(DatasetContents survey) {
    Optional<String> trouble = trouble(survey);
    Image warning = Widgets.sharedImage(ISharedImages.IMG_OBJS_WARN_TSK);
    String text =
        Stream.concat(counts(survey).stream(), trouble.stream()).collect(Collectors.joining(" "));
    say(trouble.isPresent() ? warning : Icon.DATASET.image(icon), text);
  }

  private static Optional<String> counts(DatasetContents survey) {
    DatasetData data = survey.data();
    String leftOut =
        data.excludedRuns().isEmpty()
            ? ""
            : " 'Where' leaves out " + Numbers.count(data.excludedRuns().size(), "run") + ".";
    return Optional.of(
            survey.series().size()
                + " series in "
                + Numbers.count(data.runs().size(), "run")
                + ", from "
                + Numbers.count(data.files().size(), "file")
                + "."
                + leftOut)
        .filter(text -> !data.files().isEmpty());
  }

  private static Optional<String> trouble(DatasetContents survey) {
    if (!survey.listing().obstacles().isEmpty()) {
      return Optional.of(survey.listing().obstacles().get(0));
    }
    if (!survey.problems().isEmpty()) {
      return Optional.of("Not all could be read: see the Problems tab.");
    }
    if (survey.data().files().isEmpty()) {
      return Optional.of("Say which files hold the data.");
    }
    return Optional.of("No run is left. The Runs tab lists the attributes that they have.")
        .filter(text -> survey.data().runs().isEmpty());
  }

  private void say(Image image, String text) {
    icon.setImage(image);
    Widgets.say(summary, text);
    summary.getParent().layout();
  }

  private static List<Run> runs(DatasetContents survey) {
    return Stream.concat(
            survey.data().runs().stream().map(run -> new Run(run, true)),
            survey.data().excludedRuns().stream().map(run -> new Run(run, false)))
        .toList();
  }

  private static String attributes(Run run) {
    return run.info().attributes().entrySet().stream()
        .map(entry -> entry.getKey() + "=" + entry.getValue())
        .collect(Collectors.joining("; "));
  }

  private static List<DataFile> files(DatasetContents survey) {
    return survey.data().files().stream()
        .map(file -> new DataFile(file.file(), survey.listing().name(file.file()), readAs(file)))
        .toList();
  }

  private static String readAs(FileInfo file) {
    return file.format().isEmpty()
        ? "unknown"
        : Stream.concat(
                Stream.of(file.format()),
                file.detected().values().stream().map(DatasetContents::spelled))
            .collect(Collectors.joining(", ", "", leftOut(file)));
  }

  private static String leftOut(FileInfo file) {
    return file.skipped().isEmpty() ? "" : "; left out: " + ReadingNotes.describe(file.skipped());
  }
}
