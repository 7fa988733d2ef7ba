package org.simaudit.ui.internal.start;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ContainerSelectionDialog;
import org.simaudit.engine.internal.draft.DiscoveredData;
import org.simaudit.engine.internal.draft.Draft;
import org.simaudit.model.Role;
import org.simaudit.ui.internal.help.HelpContext;
import org.simaudit.ui.internal.widgets.LatestJob;

/** The wizard's first page: the two sides, and where the plan goes. */
final class DataPage extends WizardPage {
  private final Sides sides;
  private final PlanTarget proposed;
  private final Consumer<Draft> onDraft;
  private SideField system;
  private SideField model;
  private Text folder;
  private Text name;
  private LatestJob<Draft> matching;
  private Optional<Draft> draft = Optional.empty();
  private Optional<String> trouble = Optional.empty();
  private List<BlankPlan.Side> awaited = List.of();

  DataPage(Sides sides, PlanTarget proposed, Consumer<Draft> onDraft) {
    super("data");
    this.sides = sides;
    this.proposed = proposed;
    this.onDraft = onDraft;
    setTitle("Measurements and Simulator Output");
    setDescription("Choose the data to compare. The next page shows the series whose names match.");
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(5).applyTo(page);
    setControl(page);
    HelpContext.WIZARD.attachTo(page);
    system = new SideField(page, Role.SYSTEM, "&Measurements:", this::match);
    model = new SideField(page, Role.MODEL, "Simulator &output:", this::match);
    new Label(page, SWT.NONE);
    GridDataFactory.swtDefaults()
        .span(4, 1)
        .applyTo(Controls.button(page, "&Swap Sides", this::swap));
    GridDataFactory.fillDefaults()
        .span(5, 1)
        .applyTo(new Label(page, SWT.SEPARATOR | SWT.HORIZONTAL));
    createTarget(page);
    matching = new LatestJob<>(page, "Matching series", this::setErrorMessage);
    system.setText(PathText.spell(sides.system()));
    model.setText(PathText.spell(sides.model()));
    Dialog.applyDialogFont(page);
  }

  private void createTarget(Composite page) {
    folder = Controls.field(page, "&Plan's folder:");
    Controls.button(page, "Brows&e...", this::browse);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(new Label(page, SWT.NONE));
    name = Controls.field(page, "Plan's n&ame:");
    new Label(page, SWT.NONE).setText(".simaudit");
    folder.setText(proposed.folder());
    name.setText(proposed.name());
    folder.addModifyListener(event -> validate());
    name.addModifyListener(event -> validate());
  }

  PlanTarget target() {
    return new PlanTarget(folder.getText(), name.getText());
  }

  private void swap() {
    String measured = system.text();
    system.setText(model.text());
    model.setText(measured);
  }

  private void browse() {
    ContainerSelectionDialog dialog =
        new ContainerSelectionDialog(
            getShell(), PathText.root(), true, "Select the folder for the plan:");
    dialog.showClosedProjects(false);
    if (dialog.open() == Window.OK
        && dialog.getResult().length > 0
        && dialog.getResult()[0] instanceof IPath path) {
      folder.setText(path.makeRelative().toString());
    }
  }

  private void match() {
    matching.cancel();
    draft = Optional.empty();
    trouble = Optional.empty();
    List<BlankPlan.Side> read =
        Stream.of(system, model).flatMap(side -> side.survey().stream()).toList();
    boolean blank = read.stream().anyMatch(side -> side.found().sets().isEmpty());
    awaited = read.size() == 2 && blank ? read : List.of();
    if (read.size() == 2 && !blank) {
      match(read.get(0).found(), read.get(1).found());
    }
    validate();
  }

  private void match(DiscoveredData measured, DiscoveredData simulated) {
    trouble = obstacle(measured, simulated);
    if (trouble.isEmpty()) {
      matching.start(
          check -> draft(measured, simulated),
          drafted -> {
            draft = Optional.of(drafted);
            onDraft.accept(drafted);
            validate();
          });
    }
  }

  /** The sides, if one of them has no data yet and the plan must begin without variables. */
  List<BlankPlan.Side> awaited() {
    return awaited;
  }

  @Override
  public boolean canFlipToNextPage() {
    return awaited.isEmpty() && super.canFlipToNextPage();
  }

  /** In the same files each series would match itself, so there the user chooses the pairs. */
  static Draft draft(DiscoveredData measured, DiscoveredData simulated) {
    return measured.sharedWith(simulated).isPresent()
        ? new Draft(measured, simulated, List.of())
        : Draft.of(measured, simulated, List.of());
  }

  /** Why these two sides cannot be compared. */
  static Optional<String> obstacle(DiscoveredData measured, DiscoveredData simulated) {
    if (measured.sets().isEmpty() || simulated.sets().isEmpty()) {
      return Optional.of(
          "No data were found in the "
              + (measured.sets().isEmpty() ? "measurements" : "simulator output")
              + ". Choose other files.");
    }
    return measured
        .sharedWith(simulated)
        .filter(
            file ->
                !measured
                    .files()
                    .collect(Collectors.toSet())
                    .equals(simulated.files().collect(Collectors.toSet())))
        .map(
            file ->
                file.getFileName()
                    + " is on both sides, and would agree with itself. Choose each side's own files, or the same for both.");
  }

  private void validate() {
    Optional<String> error = trouble.or(() -> target().obstacle());
    setErrorMessage(error.map(LegacyActionTools::escapeMnemonics).orElse(null));
    String advice =
        (awaited.isEmpty()
                ? ""
                : "Choose the data to compare, or finish now for a blank plan that waits for them. ")
            + (error.isEmpty() && !target().file().getProject().exists()
                ? "The folder's project is new, and will be created."
                : "");
    setMessage(advice.isEmpty() ? null : advice.strip(), INFORMATION);
    setPageComplete(error.isEmpty() && (draft.isPresent() || !awaited.isEmpty()));
  }
}
