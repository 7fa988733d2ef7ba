package org.simaudit.ui.internal.start;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ElementTreeSelectionDialog;
import org.eclipse.ui.model.WorkbenchContentProvider;
import org.eclipse.ui.model.WorkbenchLabelProvider;
import org.eclipse.ui.views.navigator.ResourceComparator;
import org.simaudit.engine.internal.draft.DiscoveredData;
import org.simaudit.model.Role;
import org.simaudit.ui.internal.widgets.LatestJob;

/** The files and folders of one side, and what was found in them. */
final class SideField {
  private final Role side;
  private final Runnable changed;
  private final Text paths;
  private final Text found;
  private final LatestJob<DiscoveredData> reading;
  private Optional<BlankPlan.Side> survey = Optional.empty();

  /** Fills two rows of a grid with five columns. */
  SideField(Composite parent, Role side, String label, Runnable changed) {
    this.side = side;
    this.changed = changed;
    paths = Controls.field(parent, label);
    paths.setMessage("Files or folders");
    boolean first = side == Role.SYSTEM;
    Controls.button(parent, first ? "&Workspace..." : "Wor&kspace...", this::browseWorkspace);
    Controls.button(parent, first ? "F&iles..." : "Fi&les...", this::browseFiles);
    Controls.button(parent, first ? "Fol&der..." : "Folde&r...", this::browseFolder);
    new Label(parent, SWT.NONE);
    found = Controls.report(parent, "What was found", 4, 4);
    GridDataFactory.createFrom((GridData) found.getLayoutData()).grab(true, true).applyTo(found);
    reading = new LatestJob<>(paths, "Reading data files", found::setText);
    paths.addModifyListener(event -> read());
  }

  String text() {
    return paths.getText();
  }

  void setText(String text) {
    paths.setText(text);
    read();
  }

  /** Empty until the files are read. */
  Optional<BlankPlan.Side> survey() {
    return survey;
  }

  private void read() {
    reading.cancel();
    survey = Optional.empty();
    try {
      start(PathText.parse(text()));
    } catch (InvalidPathException e) {
      found.setText("No file can have this name (" + e.getReason() + ").");
    }
    changed.run();
  }

  private void start(List<Path> places) {
    if (places.isEmpty()) {
      survey =
          Optional.of(
              new BlankPlan.Side(
                  side, places, new DiscoveredData(List.of(), List.of(), List.of())));
      found.setText(
          side == Role.SYSTEM
              ? "What was measured on the real system, such as one CSV file a day."
              : "What the model wrote, such as a folder of CSV files or of OMNeT++ results.");
      return;
    }
    found.setText("Reading…");
    reading.start(
        check -> DiscoveredData.of(side, places, Map.of(), check),
        read -> {
          survey = Optional.of(new BlankPlan.Side(side, places, read));
          found.setText(
              read.describe().isEmpty()
                  ? "There are no files here yet."
                  : String.join("\n", read.describe()));
          changed.run();
        });
  }

  private void browseWorkspace() {
    ElementTreeSelectionDialog dialog =
        new ElementTreeSelectionDialog(
            paths.getShell(), new WorkbenchLabelProvider(), new WorkbenchContentProvider());
    dialog.setTitle(side == Role.SYSTEM ? "Measurements" : "Simulator Output");
    dialog.setMessage("Select one or more files or folders:");
    dialog.setInput(PathText.root());
    dialog.setComparator(new ResourceComparator(ResourceComparator.NAME));
    if (dialog.open() == Window.OK) {
      paths.setText(PathText.spell(PathText.in(new StructuredSelection(dialog.getResult()))));
    }
  }

  private void browseFiles() {
    FileDialog dialog = new FileDialog(paths.getShell(), SWT.OPEN | SWT.MULTI);
    if (dialog.open() != null) {
      paths.setText(
          PathText.join(
              Arrays.stream(dialog.getFileNames())
                  .map(name -> new File(dialog.getFilterPath(), name).getPath())));
    }
  }

  private void browseFolder() {
    Optional.ofNullable(new DirectoryDialog(paths.getShell()).open()).ifPresent(paths::setText);
  }
}
