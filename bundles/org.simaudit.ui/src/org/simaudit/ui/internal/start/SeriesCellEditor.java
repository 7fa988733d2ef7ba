package org.simaudit.ui.internal.start;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IContentProposalListener;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.SelectionEvent;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.simaudit.ui.internal.widgets.Widgets;

/** A cell with a drop-down list of series, which typing narrows. */
final class SeriesCellEditor extends TextCellEditor {
  private static final int MOST_SHOWN = 500;

  private final Assist assist;
  private List<String> names = List.of();
  private boolean picked;

  /** Opens the list without a key stroke. */
  private final class Assist extends ContentProposalAdapter {
    Assist(Control control) {
      super(control, new TextContentAdapter(), (typed, caret) -> proposals(typed), null, null);
    }

    void open() {
      openProposalPopup();
    }

    void close() {
      closeProposalPopup();
    }
  }

  SeriesCellEditor(Composite table) {
    super(table);
    Widgets.name(text, () -> "Model's series");
    text.setMessage("Type to filter");
    assist = new Assist(text);
    assist.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
    assist.addContentProposalListener(
        (IContentProposalListener)
            proposal -> {
              picked = true;
              fireApplyEditorValue();
            });
    // A click into the list takes the focus too, so wait and see where it went.
    text.addListener(
        SWT.FocusOut,
        event ->
            text.getDisplay()
                .asyncExec(
                    () -> {
                      if (!text.isDisposed()
                          && !text.isFocusControl()
                          && !assist.hasProposalPopupFocus()) {
                        super.focusLost();
                      }
                    }));
  }

  void offer(List<String> choices) {
    names = choices;
    picked = false;
  }

  /** Whether the value came from the list. */
  boolean wasPicked() {
    return picked;
  }

  /**
   * The series that have every typed word. With a whole name in the cell, that one and then all
   * others.
   */
  private IContentProposal[] proposals(String typed) {
    List<String> words = List.of(typed.toLowerCase(Locale.ROOT).split("\\s+"));
    Stream<String> fitting =
        names.contains(typed)
            ? Stream.concat(Stream.of(typed), names.stream()).distinct()
            : names.stream()
                .filter(name -> words.stream().allMatch(name.toLowerCase(Locale.ROOT)::contains));
    return fitting.limit(MOST_SHOWN).map(ContentProposal::new).toArray(IContentProposal[]::new);
  }

  @Override
  protected void doSetFocus() {
    super.doSetFocus();
    text.getDisplay()
        .asyncExec(
            () -> {
              if (!text.isDisposed() && isActivated()) {
                assist.open();
              }
            });
  }

  @Override
  protected void focusLost() {
    // The constructor's listener does this later.
  }

  @Override
  protected boolean dependsOnExternalFocusListener() {
    return false;
  }

  /** Enter belongs to the list while that is open. */
  @Override
  protected void handleDefaultSelection(SelectionEvent event) {
    if (!assist.isProposalPopupOpen()) {
      super.handleDefaultSelection(event);
    }
  }

  @Override
  public void deactivate() {
    // The superclass calls this while it is constructed.
    if (assist != null) {
      assist.close();
    }
    super.deactivate();
  }
}
