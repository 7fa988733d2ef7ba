package org.simaudit.ui.internal.editor.form;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IContentProposalProvider;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.simaudit.model.internal.rules.ValueKind;

/** Lists names under a text field, which unlike a combo can show a placeholder. */
public final class ProposalPopup {
  private final Text text;
  private final Popup popup;
  private boolean asked;

  private static final class Popup extends ContentProposalAdapter {
    Popup(Text text, IContentProposalProvider proposals) {
      // No characters open the list by themselves, so that Enter keeps what was typed.
      super(text, new TextContentAdapter(), proposals, null, new char[0]);
    }

    void open() {
      openProposalPopup();
    }

    void close() {
      closeProposalPopup();
    }
  }

  public ProposalPopup(Field field, ValueKind kind, Supplier<List<String>> names) {
    text = (Text) field.control();
    // Ahead of the popup's own listener, which would take the focus into the list.
    text.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
            close();
          }
        });
    popup = new Popup(text, (typed, caret) -> proposals(kind, typed, caret, names.get()));
    popup.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
    popup.addContentProposalListener((IContentProposal accepted) -> field.commit());
    field.onCommit(this::close);
    text.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && field.text().isEmpty()) {
            open();
          }
        });
    text.addListener(
        SWT.KeyDown,
        event -> {
          boolean wanted =
              event.keyCode == SWT.ARROW_DOWN
                  || (event.keyCode == SWT.SPACE && event.stateMask == SWT.CTRL);
          if (wanted && event.doit && !popup.isProposalPopupOpen()) {
            event.doit = false;
            open();
          }
        });
  }

  /** Lets any typing open the list. */
  public void openOnTyping() {
    // With null, any change opens the list, so it must not outlast the focus.
    text.addListener(SWT.FocusIn, event -> popup.setAutoActivationCharacters(null));
    text.addListener(SWT.FocusOut, event -> popup.setAutoActivationCharacters(new char[0]));
  }

  private void open() {
    asked = true;
    popup.open();
    asked = false;
  }

  private void close() {
    popup.close();
  }

  // Typing opens the list a moment later, when Tab may have moved on.
  private IContentProposal[] proposals(
      ValueKind kind, String typed, int caret, List<String> names) {
    boolean wanted = asked || text.isFocusControl() || popup.isProposalPopupOpen();
    return Completions.of(kind, typed, caret, wanted ? names : List.of(), asked).stream()
        .map(each -> new ContentProposal(each.text(), each.name(), null, each.caret()))
        .toArray(IContentProposal[]::new);
  }
}
