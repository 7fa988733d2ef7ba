package org.simaudit.ui.internal.editor.source;

import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.util.PropertyChangeEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;
import org.eclipse.ui.texteditor.IDocumentProviderExtension3;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.simaudit.ui.internal.widgets.UiThread;
import org.simaudit.ui.internal.widgets.Widgets;

/** The plan as text. It owns the file: loading, saving, and following changes made elsewhere. */
public final class SourcePage extends TextEditor {
  private final IEditorPart editor;
  private final Runnable inputChanged;
  private final Runnable settle;
  private CLabel reason;

  /** The text's stamp, while only a field's typing makes it dirty. */
  private Optional<Long> reserved = Optional.empty();

  private boolean asking;

  /**
   * Makes the page of an editor.
   *
   * @param inputChanged told when the file has moved, or was saved under another name
   * @param settle puts a field's typing into the text
   */
  public SourcePage(IEditorPart editor, Runnable inputChanged, Runnable settle) {
    this.settle = settle;
    this.editor = editor;
    this.inputChanged = inputChanged;
    setSourceViewerConfiguration(new Colouring(getPreferenceStore()));
  }

  public IDocument document() {
    return getDocumentProvider().getDocument(getEditorInput());
  }

  /** Counts the text as edited, so that a change on the disk does not replace it unasked. */
  public void reserve() {
    if (!isDirty()) {
      reserved = Optional.of(stamp());
      buffer().ifPresent(buffer -> buffer.setDirty(true));
    }
  }

  /** Takes {@link #reserve} back if no edit came of it, and catches up with the disk. */
  public void release() {
    boolean unused =
        reserved.isPresent() && getDocumentProvider() != null && reserved.get() == stamp();
    reserved = Optional.empty();
    if (unused) {
      buffer().ifPresent(buffer -> buffer.setDirty(false));
      // Later, as a form may be in the middle of binding its fields.
      whileInConflict(
          () -> {
            if (!isDirty()) {
              doRevertToSaved();
            }
          });
    }
  }

  private long stamp() {
    return ((IDocumentExtension4) document()).getModificationStamp();
  }

  private Optional<ITextFileBuffer> buffer() {
    return Optional.ofNullable(
        FileBuffers.getTextFileBufferManager().getTextFileBuffer(document()));
  }

  private boolean isInConflict() {
    return getDocumentProvider() instanceof IDocumentProviderExtension3 provider
        && !getDocumentProvider().isDeleted(getEditorInput())
        && !provider.isSynchronized(getEditorInput());
  }

  private void whileInConflict(Runnable later) {
    UiThread.post(
        reason.getDisplay(),
        () -> {
          if (!reason.isDisposed() && !asking && isInConflict()) {
            later.run();
          }
        });
  }

  /** Asks later: the platform notices the change as an edit is on its way into the text. */
  @Override
  protected void handleEditorInputChanged() {
    if (isDirty() && isInConflict()) {
      whileInConflict(() -> resolve("&Keep Mine", () -> {}));
    } else {
      super.handleEditorInputChanged();
    }
  }

  @Override
  protected void handleExceptionOnSave(CoreException exception, IProgressMonitor monitor) {
    if (asking || !isInConflict()) {
      super.handleExceptionOnSave(exception, monitor);
      return;
    }
    resolve("&Overwrite", () -> performSave(true, monitor));
    if (monitor != null && isDirty()) {
      monitor.setCanceled(true);
    }
  }

  private void resolve(String keep, Runnable whenKept) {
    asking = true;
    try {
      settle.run();
      ConflictDialog dialog =
          new ConflictDialog(reason.getShell(), getEditorInput(), document(), keep);
      int answer = dialog.open();
      if (answer == ConflictDialog.KEEP) {
        whenKept.run();
      } else if (answer == ConflictDialog.RELOAD) {
        doRevertToSaved();
      }
    } finally {
      asking = false;
    }
  }

  /** Where the caret is in the text. */
  public int caret() {
    return getSourceViewer().getSelectedRange().x;
  }

  /** Where a marker is now. Its annotation has followed the edits since the last save. */
  public Optional<Integer> offsetOf(IMarker marker) {
    return getDocumentProvider().getAnnotationModel(getEditorInput())
            instanceof AbstractMarkerAnnotationModel markers
        ? Optional.ofNullable(markers.getMarkerPosition(marker))
            .filter(place -> !place.isDeleted() && MarkerUtilities.getCharStart(marker) >= 0)
            .map(place -> place.offset)
        : Optional.empty();
  }

  /** Says below the text why the forms cannot show it, or takes that away. */
  public void explain(Optional<String> why) {
    reason.setText(why.map(LegacyActionTools::escapeMnemonics).orElse(""));
    reason.setToolTipText(reason.getText());
    Widgets.reveal(reason, why.isPresent());
    reason.requestLayout();
  }

  @Override
  public void createPartControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    reason = new CLabel(page, SWT.NONE);
    reason.setImage(Widgets.sharedImage(ISharedImages.IMG_OBJS_ERROR_TSK));
    reason.setMargins(5, 5, 5, 5);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(reason);
    Composite text = new Composite(page, SWT.NONE);
    // The reason comes and goes while the user types. Above the text, it would make the lines jump.
    text.moveAbove(reason);
    text.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(text);
    super.createPartControl(text);
    // The colours depend on the background, which is set last.
    getSourceViewer().invalidateTextPresentation();
  }

  @Override
  protected boolean affectsTextPresentation(PropertyChangeEvent event) {
    return event.getProperty().startsWith(PREFERENCE_COLOR_BACKGROUND)
        || super.affectsTextPresentation(event);
  }

  @Override
  protected void doSetInput(IEditorInput input) throws CoreException {
    super.doSetInput(input);
    Colouring.partition(document());
    if (getSourceViewer() != null) {
      getSourceViewer().invalidateTextPresentation();
      inputChanged.run();
    }
  }

  /** Called when the file is deleted. The workbench knows only the editor, not its pages. */
  @Override
  public void close(boolean save) {
    getSite()
        .getShell()
        .getDisplay()
        .asyncExec(() -> editor.getSite().getPage().closeEditor(editor, save));
  }

  @Override
  protected void performSaveAs(IProgressMonitor monitor) {
    boolean saved = new SaveAs(this).run(monitor);
    if (monitor != null) {
      monitor.setCanceled(!saved);
    }
  }
}
