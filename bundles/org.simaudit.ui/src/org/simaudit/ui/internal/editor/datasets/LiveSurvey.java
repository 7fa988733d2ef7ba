package org.simaudit.ui.internal.editor.datasets;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/**
 * Keeps a survey up to date while its control shows. It looks at the files' dates itself, since the
 * builder watches only those datasets of the saved plan that a variable uses.
 */
final class LiveSurvey {
  private static final int TYPING_PAUSE = 400;
  private static final int POLL_PAUSE = 1500;

  private final Control owner;
  private final DataPeek peek;
  private final Supplier<Optional<DatasetSettings>> reading;
  private final Consumer<Optional<DatasetContents>> show;
  private final Runnable busy;
  private final Runnable timer = this::refresh;
  private Optional<DatasetContents> shown = Optional.empty();

  LiveSurvey(
      Control owner,
      DataPeek peek,
      Supplier<Optional<DatasetSettings>> reading,
      Consumer<Optional<DatasetContents>> show,
      Runnable busy) {
    this.owner = owner;
    this.peek = peek;
    this.reading = reading;
    this.show = show;
    this.busy = busy;
    owner.addListener(SWT.Dispose, event -> refreshIn(-1));
  }

  /** Takes away what is shown, which belongs to another dataset. */
  void forget() {
    shown = Optional.empty();
    show.accept(shown);
  }

  void refreshSoon() {
    refreshIn(TYPING_PAUSE);
  }

  void refresh() {
    if (owner.isVisible()) {
      reading.get().ifPresent(this::ask);
    } else {
      refreshSoon();
    }
  }

  private void ask(DatasetSettings wanted) {
    refreshIn(-1);
    if (!shown.map(DatasetContents::reading).equals(Optional.of(wanted))) {
      busy.run();
      shown = Optional.empty();
    }
    peek.survey(wanted, owner, this::answered);
  }

  private void answered(DatasetContents survey) {
    if (!reading.get().equals(Optional.of(survey.reading()))) {
      refreshSoon();
      return;
    }
    if (shown.filter(same -> same == survey).isEmpty()) {
      shown = Optional.of(survey);
      show.accept(shown);
    }
    refreshIn(POLL_PAUSE);
  }

  private void refreshIn(int milliseconds) {
    owner.getDisplay().timerExec(milliseconds, timer);
  }
}
