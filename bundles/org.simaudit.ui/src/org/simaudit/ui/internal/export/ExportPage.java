package org.simaudit.ui.internal.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.simaudit.report.internal.ReportFormat;
import org.simaudit.ui.internal.widgets.Icon;

/** Asks for the plans, the format and the file. */
final class ExportPage extends WizardPage {
  private static final List<ReportFormat> FORMATS =
      Arrays.stream(ReportFormat.values())
          .sorted(Comparator.comparing(each -> each != ReportFormat.HTML))
          .toList();

  private final List<IFile> all;
  private final List<IFile> selected;
  private final LastExport choices;
  private CheckboxTableViewer plans;
  private Combo format;
  private Text file;
  private Button open;
  private String suggested = "";

  ExportPage(List<IFile> all, List<IFile> selected, LastExport choices) {
    super("export", "Validation Report", Icon.NEW_PLAN_BANNER.descriptor());
    this.all = all;
    this.selected = selected;
    this.choices = choices;
  }

  @Override
  public void createControl(Composite parent) {
    initializeDialogUnits(parent);
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(body);
    createPlans(body);
    new Label(body, SWT.NONE).setText("F&ormat:");
    format = new Combo(body, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(format);
    FORMATS.forEach(each -> format.add(each.title()));
    format.select(FORMATS.indexOf(choices.format()));
    format.addListener(SWT.Selection, event -> followFormat());
    createFile(body);
    open = new Button(body, SWT.CHECK);
    open.setText("Open the report &afterwards");
    open.setSelection(choices.open());
    GridDataFactory.swtDefaults().span(3, 1).applyTo(open);
    Dialog.applyDialogFont(body);
    setControl(body);
    followPlans();
  }

  private void createPlans(Composite body) {
    Label label = new Label(body, SWT.NONE);
    label.setText("&Plans:");
    GridDataFactory.swtDefaults().span(3, 1).applyTo(label);
    plans = CheckboxTableViewer.newCheckList(body, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .span(3, 1)
        .hint(convertWidthInCharsToPixels(60), convertHeightInCharsToPixels(8))
        .applyTo(plans.getTable());
    plans.setContentProvider(ArrayContentProvider.getInstance());
    plans.setLabelProvider(
        LabelProvider.createTextImageProvider(
            plan -> ((IFile) plan).getFullPath().makeRelative().toString(),
            plan -> Icon.PLAN.image(body)));
    plans.setInput(all);
    plans.setCheckedElements(selected.toArray());
    selected.stream().findFirst().ifPresent(plans::reveal);
    plans.addCheckStateListener(event -> followPlans());
  }

  private void createFile(Composite body) {
    new Label(body, SWT.NONE).setText("&To file:");
    file = new Text(body, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(0, SWT.DEFAULT)
        .applyTo(file);
    file.addListener(SWT.Modify, event -> validate());
    Button browse = new Button(body, SWT.PUSH);
    browse.setText("B&rowse...");
    setButtonLayoutData(browse);
    browse.addListener(SWT.Selection, event -> browse());
  }

  private void browse() {
    FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
    dialog.setText("Export Validation Report");
    Optional<Path> now = Targets.locate(fileText()).filter(path -> path.getParent() != null);
    now.ifPresent(path -> dialog.setFilterPath(path.getParent().toString()));
    now.ifPresent(path -> dialog.setFileName(path.getFileName().toString()));
    Optional.ofNullable(dialog.open()).ifPresent(file::setText);
  }

  /** The file follows the plans until the user has named one. */
  private void followPlans() {
    List<IFile> checked = checked();
    if (!checked.isEmpty() && (fileText().isEmpty() || fileText().equals(suggested))) {
      suggested =
          Targets.in(
              format(), choices.file(checked).orElseGet(() -> Targets.beside(checked, format())));
      file.setText(suggested);
    }
    validate();
  }

  private void followFormat() {
    suggested = Targets.in(format(), suggested);
    file.setText(Targets.in(format(), fileText()));
  }

  private void validate() {
    boolean lost = !fileText().isEmpty() && Targets.locate(fileText()).isEmpty();
    setErrorMessage(
        lost
            ? "Start the file's path with the name of an open project, or give its whole path."
            : null);
    setMessage(
        missing()
            .orElse(
                "Audit the saved plans against the data as they are now, and write the result to a file."));
    setPageComplete(!lost && missing().isEmpty());
  }

  private Optional<String> missing() {
    if (all.isEmpty()) {
      return Optional.of("No open project has a plan. Make one with File > New > SimAudit Plan.");
    }
    if (checked().isEmpty()) {
      return Optional.of("Tick the plans to report on.");
    }
    return fileText().isEmpty() ? Optional.of("Name the file to write.") : Optional.empty();
  }

  private List<IFile> checked() {
    return Arrays.stream(plans.getCheckedElements()).map(IFile.class::cast).toList();
  }

  private ReportFormat format() {
    return FORMATS.get(format.getSelectionIndex());
  }

  String fileText() {
    return file.getText().strip();
  }

  /** Only while the page is complete. */
  ExportRequest order() {
    return new ExportRequest(
        checked(), format(), Targets.locate(fileText()).orElseThrow(), open.getSelection());
  }
}
