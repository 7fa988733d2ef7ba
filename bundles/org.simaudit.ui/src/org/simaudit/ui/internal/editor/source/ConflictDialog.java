package org.simaudit.ui.internal.editor.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorInput;
import org.simaudit.model.internal.PlanDocument;
import org.simaudit.ui.internal.widgets.Widgets;

/** Asks what to do with unsaved edits to a plan that has changed on the disk. */
final class ConflictDialog extends MessageDialog {
  static final int KEEP = 1;
  static final int RELOAD = 2;
  private static final int COMPARE = 0;

  private final IEditorInput input;
  private final IDocument mine;
  private Text differences;

  /** Compare is the default button, as it alone loses nothing if Enter was meant for a field. */
  ConflictDialog(Shell parent, IEditorInput input, IDocument mine, String keep) {
    super(
        parent,
        "Plan Changed on the Disk",
        null,
        LegacyActionTools.escapeMnemonics(input.getName())
            + " has changed on the disk, and you have edits that are not saved.",
        WARNING,
        COMPARE,
        "Co&mpare",
        keep,
        "&Discard Mine",
        IDialogConstants.CANCEL_LABEL);
    this.input = input;
    this.mine = mine;
    setShellStyle(getShellStyle() | SWT.RESIZE);
  }

  @Override
  protected Control createCustomArea(Composite parent) {
    differences =
        new Text(parent, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    differences.setFont(JFaceResources.getTextFont());
    Widgets.name(differences, () -> "The lines that differ");
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(convertWidthInCharsToPixels(100), convertHeightInCharsToPixels(14))
        .applyTo(differences);
    Widgets.reveal(differences, false);
    return differences;
  }

  @Override
  protected void buttonPressed(int id) {
    if (id != COMPARE) {
      super.buttonPressed(id);
      return;
    }
    differences.setText(
        PlanPlace.of(input).onDisk().map(this::compare).orElse("The file is on no local disk."));
    Widgets.reveal(differences, true);
    getShell().setBounds(getConstrainedShellBounds(grown()));
  }

  private Rectangle grown() {
    Point size = getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
    Point corner = getInitialLocation(size);
    return new Rectangle(corner.x, corner.y, size.x, size.y);
  }

  private String compare(Path file) {
    try {
      PlanDocument theirs = PlanDocument.parse(Files.readAllBytes(file));
      String text = theirs.isWhole() ? theirs.toText() : Files.readString(file);
      return TextDiff.describe("Mine", mine.get(), "Disk", text);
    } catch (IOException e) {
      return "The file cannot be read (" + e.getMessage() + ").";
    }
  }
}
