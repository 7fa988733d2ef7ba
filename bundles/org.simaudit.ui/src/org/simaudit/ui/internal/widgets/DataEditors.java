package org.simaudit.ui.internal.widgets;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.simaudit.builder.internal.inputs.Locations;

/** Opens data files as text: their default editor may be a spreadsheet, which has no lines. */
public final class DataEditors {
  private DataEditors() {}

  /** Opens the file at a line, counted from 1; 0 for none. */
  public static void open(IWorkbenchPage page, Path file, long line) {
    try {
      Optional<IFile> inWorkspace = Locations.filesAt(file).filter(IFile::exists).findFirst();
      IEditorPart editor =
          inWorkspace.isPresent()
              ? IDE.openEditor(page, inWorkspace.get(), EditorsUI.DEFAULT_TEXT_EDITOR_ID)
              : IDE.openEditor(page, file.toUri(), EditorsUI.DEFAULT_TEXT_EDITOR_ID, true);
      if (line > 0) {
        Optional.ofNullable(Adapters.adapt(editor, ITextEditor.class))
            .ifPresent(text -> reveal(text, line));
      }
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
  }

  private static void reveal(ITextEditor editor, long line) {
    IDocument text = editor.getDocumentProvider().getDocument(editor.getEditorInput());
    if (text == null) {
      return;
    }
    try {
      var region = text.getLineInformation(Math.toIntExact(Math.min(line - 1, Integer.MAX_VALUE)));
      editor.selectAndReveal(region.getOffset(), region.getLength());
    } catch (BadLocationException shortenedSince) {
      editor.selectAndReveal(text.getLength(), 0);
    }
  }
}
