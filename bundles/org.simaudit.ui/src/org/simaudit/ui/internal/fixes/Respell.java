package org.simaudit.ui.internal.fixes;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;
import org.simaudit.builder.internal.markers.AuditMarkers;
import org.simaudit.engine.Remedy;
import org.simaudit.ui.internal.editor.PlanEditor;

/** Corrects a misspelt word. It edits the text, since such a plan may not load as a model. */
final class Respell extends Fix {
  private final Remedy.Respell remedy;

  Respell(Remedy.Respell remedy) {
    super(
        "Change '" + remedy.written() + "' to '" + remedy.meant() + "'",
        "This is the nearest word that the plan can have there.");
    this.remedy = remedy;
  }

  @Override
  boolean apply(IMarker marker, IWorkbenchPage page) throws CoreException {
    IFile file = (IFile) marker.getResource();
    IDE.openEditor(page, file, PlanEditor.ID);
    ITextFileBuffer buffer =
        FileBuffers.getTextFileBufferManager()
            .getTextFileBuffer(file.getFullPath(), LocationKind.IFILE);
    if (buffer == null
        || !(buffer.getAnnotationModel() instanceof AbstractMarkerAnnotationModel markers)) {
      return false;
    }
    // The annotation has followed the edits since the last save, and the marker has not.
    Position place = markers.getMarkerPosition(marker);
    try {
      return place != null
          && !place.isDeleted()
          && replace(
              buffer.getDocument(), place, AuditMarkers.text(marker, AuditMarkers.CODE).orElse(""));
    } catch (BadLocationException e) {
      throw new CoreException(Status.error("The plan changed while it was being corrected.", e));
    }
  }

  private boolean replace(IDocument document, Position place, String code)
      throws BadLocationException {
    String text = document.get();
    int end = Math.min(place.offset + place.length, text.length());
    Optional<MatchResult> word =
        word(code).matcher(text).region(Math.min(place.offset, end), end).results().findFirst();
    if (word.isEmpty()) {
      return false;
    }
    String meant =
        remedy
            .meant()
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace("\"", "&quot;")
            .replace("'", "&apos;");
    int from = word.get().start(1);
    boolean hasEndTag = code.equals("unknown-element") && !text.startsWith("/>", end - 2);
    int endTag = hasEndTag ? text.indexOf("</" + remedy.written(), end) : -1;
    // One replacement for both tags, so that it is one step to undo.
    String rest = endTag < 0 ? "" : text.substring(word.get().end(1), endTag) + "</" + meant;
    int to = endTag < 0 ? word.get().end(1) : endTag + "</".length() + remedy.written().length();
    document.replace(from, to - from, meant + rest);
    return true;
  }

  private Pattern word(String code) {
    String word = "(" + Pattern.quote(remedy.written()) + ")";
    return Pattern.compile(
        switch (code) {
          case "unknown-element" -> "<" + word + "[\\s/>]";
          case "unknown-attribute" -> "\\s" + word + "\\s*=";
          case "unknown-parameter" -> "\\sname\\s*=\\s*[\"']" + word + "[\"']";
          case "bad-allow" -> "\\sallow\\s*=\\s*[\"'](?:[^\"']*;)?\\s*" + word + "\\s*[;\"']";
          default -> "\\s(?!(?:id|name|label|series|notes)\\b)\\w+\\s*=\\s*[\"']" + word + "[\"']";
        });
  }
}
