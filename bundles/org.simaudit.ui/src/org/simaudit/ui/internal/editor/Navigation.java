package org.simaudit.ui.internal.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.simaudit.builder.internal.markers.AuditMarkers;
import org.simaudit.model.Position;
import org.simaudit.ui.internal.editor.edits.Elements;
import org.simaudit.ui.internal.editor.form.PlanPage;
import org.simaudit.ui.internal.editor.source.SourcePage;

/** Finds the page for an element or a marker, and keeps the pages on the same element. */
final class Navigation implements IGotoMarker {
  private final PlanEditor editor;
  private final Session session;
  private final SourcePage source;
  private final List<PlanPage> forms;

  /** What was selected when the present page came up. Only a new choice is taken along. */
  private Optional<EObject> onArrival = Optional.empty();

  Navigation(PlanEditor editor, Session session, SourcePage source, List<PlanPage> forms) {
    this.editor = editor;
    this.session = session;
    this.source = source;
    this.forms = forms;
  }

  /** The element that is selected on the present page. */
  Optional<EObject> selected() {
    return editor.showsSource() ? atCaret() : editor.form().flatMap(PlanPage::selected);
  }

  private Optional<EObject> atCaret() {
    return session.text().positions().at(source.caret());
  }

  /** Turns the page, and takes the selection along between a form and the source. */
  void turn(Optional<PlanPage> from, Runnable turn) {
    Optional<EObject> chosen = from.map(PlanPage::selected).orElseGet(this::atCaret);
    turn.run();
    if (editor.showsSource()) {
      chosen
          .filter(element -> !chosen.equals(onArrival))
          .filter(element -> atCaret().filter(at -> EcoreUtil.isAncestor(element, at)).isEmpty())
          .ifPresent(this::selectInSource);
    } else if (from.isEmpty() && !chosen.equals(onArrival)) {
      editor.form().ifPresent(page -> chosen.filter(page::shows).ifPresent(page::select));
    }
    onArrival = editor.showsSource() ? atCaret() : selected();
  }

  /** Shows the element without leaving the source, if that is where the user is. */
  void follow(EObject element) {
    if (editor.showsSource()) {
      selectInSource(element);
    } else {
      reveal(element);
    }
  }

  void reveal(EObject element) {
    session.settle();
    Optional<PlanPage> page = pageOf(element);
    if (page.isPresent()) {
      editor.setActivePage(page.get().getId());
      page.get().select(element);
      onArrival = Optional.empty();
    } else {
      editor.setActiveEditor(source);
      selectInSource(element);
    }
    editor.selectionChanged();
  }

  private Optional<PlanPage> pageOf(EObject element) {
    return Stream.concat(editor.form().stream(), forms.stream())
        .filter(page -> page.shows(element))
        .findFirst();
  }

  private void selectInSource(EObject element) {
    session.text().positions().of(element).ifPresent(this::selectInSource);
  }

  void selectInSource(Position position) {
    source.selectAndReveal(position.start(), position.end() - position.start());
  }

  @Override
  public void gotoMarker(IMarker marker) {
    session.settle();
    Optional<EObject> element = elementOf(marker).filter(found -> pageOf(found).isPresent());
    if (element.isPresent()) {
      reveal(element.get());
      AuditMarkers.text(marker, AuditMarkers.NODE)
          .ifPresent(node -> editor.form().ifPresent(page -> page.selectNode(node)));
    } else {
      editor.setActiveEditor(source);
      source.getAdapter(IGotoMarker.class).gotoMarker(marker);
    }
  }

  private Optional<EObject> elementOf(IMarker marker) {
    if (!AuditMarkers.TYPE.equals(MarkerUtilities.getMarkerType(marker))) {
      return Optional.empty();
    }
    return AuditMarkers.text(marker, AuditMarkers.VARIABLE)
        .flatMap(id -> session.plan().flatMap(plan -> Elements.variable(plan, id)))
        .map(EObject.class::cast)
        .or(() -> source.offsetOf(marker).flatMap(session.text().positions()::at));
  }
}
