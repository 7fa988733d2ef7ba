package org.simaudit.ui.internal.editor.form;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;

/** Lists values under a text field, which unlike a combo can show a placeholder. */
public final class ProposalPopup extends ContentProposalAdapter {
  private static final int MOST = 200;

  public ProposalPopup(Field field, Supplier<List<String>> values) {
    // No characters open the list by themselves, so that Enter keeps what was typed.
    super(
        field.control(),
        new TextContentAdapter(),
        (typed, caret) -> proposals(typed, values.get()),
        null,
        new char[0]);
    setProposalAcceptanceStyle(PROPOSAL_REPLACE);
    addContentProposalListener((IContentProposal accepted) -> field.commit());
    field
        .control()
        .addListener(
            SWT.MouseUp,
            event -> {
              if (event.button == 1 && field.text().isEmpty()) {
                openProposalPopup();
              }
            });
    field
        .control()
        .addListener(
            SWT.KeyDown,
            event -> {
              boolean asked =
                  event.keyCode == SWT.ARROW_DOWN
                      || (event.keyCode == SWT.SPACE && event.stateMask == SWT.CTRL);
              if (asked && !isProposalPopupOpen()) {
                event.doit = false;
                openProposalPopup();
              }
            });
  }

  /** What was typed, then the values that contain it, then the others. */
  static IContentProposal[] proposals(String typed, List<String> values) {
    String part = typed.toLowerCase(Locale.ROOT);
    Stream<String> ranked =
        values.stream()
            .sorted(Comparator.comparing(value -> !value.toLowerCase(Locale.ROOT).contains(part)));
    return Stream.concat(Stream.of(typed).filter(text -> !text.isEmpty()), ranked)
        .distinct()
        .limit(MOST)
        .map(ContentProposal::new)
        .toArray(IContentProposal[]::new);
  }
}
