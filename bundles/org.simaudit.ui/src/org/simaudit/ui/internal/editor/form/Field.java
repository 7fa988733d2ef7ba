package org.simaudit.ui.internal.editor.form;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.fieldassist.FieldDecorationRegistry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/**
 * A text or a combo that edits one value. It checks each keystroke, and makes one command of each
 * finished edit: on Enter, on a choice from the list, or when the focus leaves. Escape gives it up.
 */
public final class Field {
  private final PlanSession session;
  private final Control control;
  private Optional<ControlDecoration> decoration = Optional.empty();
  private Optional<Binding> binding = Optional.empty();
  private boolean refreshing;
  private boolean typing;
  private boolean refused;
  private Consumer<Optional<String>> explain = reason -> {};
  private Runnable committed = () -> {};

  /** Takes over a {@link Text} or a {@link Combo}. It is disabled until it is bound. */
  public Field(PlanSession session, Control control) {
    this.session = session;
    this.control = control;

    control.addListener(SWT.Modify, event -> typed());
    control.addListener(SWT.Selection, event -> commit());
    control.addListener(SWT.DefaultSelection, event -> commit());
    control.addListener(SWT.FocusOut, event -> commit());
    control.addListener(SWT.Dispose, event -> giveUp());
    control.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC) {
            giveUp();
            explain(Optional.empty());
            refresh();
          }
        });
    session.listen(control, change -> refresh());
    refresh();
  }

  public Control control() {
    return control;
  }

  /** Shows another value. Typing that is under way still goes to the old one. */
  public void bind(Binding other) {
    rebind(Optional.of(other));
  }

  /** Empties and disables the field. */
  public void unbind() {
    rebind(Optional.empty());
  }

  /** The error that the field shows. */
  public Optional<String> error() {
    return binding.flatMap(bound -> bound.check(text()));
  }

  /**
   * Puts what was typed into the model. What that cannot take stays in the field, with the reason.
   */
  public void commit() {
    if (!typing) {
      return;
    }
    typing = false;
    String text = text();
    Optional<Binding> changed = binding.filter(bound -> !bound.read().equals(text));
    explain(changed.flatMap(bound -> bound.refusal(text)));
    decoration.ifPresent(ControlDecoration::hideHover);
    committed.run();
    try {
      changed.filter(bound -> !refused).ifPresent(bound -> session.execute(bound.write(text)));
    } finally {
      // Not sooner, or the text could be read anew in between.
      session.releaseEdit();
    }
  }

  void onCommit(Runnable listener) {
    committed = listener;
  }

  void onRefusal(Consumer<Optional<String>> listener) {
    explain = listener;
  }

  private void explain(Optional<String> reason) {
    refused = reason.isPresent();
    explain.accept(reason);
  }

  private void rebind(Optional<Binding> other) {
    if (!other.equals(binding)) {
      commit();
      explain(Optional.empty());
      binding = other;
    }
    refresh();
  }

  private void typed() {
    // While a key is down, GTK reports late a change that the program made to a combo.
    boolean echo = !typing && !refused && binding.map(Binding::read).equals(Optional.of(text()));
    if (!refreshing && !echo && binding.isPresent()) {
      if (!typing) {
        typing = true;
        session.holdEdit(this::commit);
      }
      decorate();
    }
  }

  private void giveUp() {
    if (typing) {
      typing = false;
      session.releaseEdit();
    }
  }

  private void refresh() {
    if (typing || refused || control.isDisposed()) {
      return;
    }
    String value = binding.map(Binding::read).orElse("");
    refreshing = true;
    try {
      if (!value.equals(text())) {
        setText(value);
      }
    } finally {
      refreshing = false;
    }
    control.setEnabled(binding.isPresent());
    decorate();
  }

  private void decorate() {
    Optional<String> error = error();
    if (error.isEmpty()) {
      decoration.ifPresent(ControlDecoration::hide);
      return;
    }
    ControlDecoration mark = decoration.orElseGet(this::newDecoration);
    decoration = Optional.of(mark);
    mark.setDescriptionText(error.get());
    mark.show();
    if (typing) {
      mark.showHoverText(error.get());
    }
  }

  // Not before it is needed: it repaints the window at the control's place, even before a layout.
  private ControlDecoration newDecoration() {
    ControlDecoration mark = new ControlDecoration(control, SWT.LEFT | SWT.TOP);
    mark.setImage(
        FieldDecorationRegistry.getDefault()
            .getFieldDecoration(FieldDecorationRegistry.DEC_ERROR)
            .getImage());
    return mark;
  }

  /** What the control holds, which may not be in the model yet. */
  public String text() {
    return control instanceof Combo combo ? combo.getText() : ((Text) control).getText();
  }

  private void setText(String value) {
    if (control instanceof Combo combo) {
      // A read-only combo ignores a text that is not in its list, and would keep the old one.
      combo.deselectAll();
      combo.setText(value);
    } else {
      ((Text) control).setText(value);
    }
  }
}
