package org.simaudit.ui.internal.editor;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;

/**
 * A global action on a form. It goes to the text field that has the focus, to what the focused
 * control holds under its id, or else to the page.
 */
final class FormAction extends Action {
  private static final Map<String, Consumer<Text>> ON_TEXT =
      Map.of(
          ActionFactory.CUT.getId(), Text::cut,
          ActionFactory.COPY.getId(), Text::copy,
          ActionFactory.PASTE.getId(), Text::paste,
          ActionFactory.SELECT_ALL.getId(), Text::selectAll,
          ActionFactory.DELETE.getId(), FormAction::delete);

  private final Supplier<Optional<PlanEditor>> editor;

  FormAction(String id, Supplier<Optional<PlanEditor>> editor) {
    setId(id);
    this.editor = editor;
  }

  /** Undo and redo say what they would do. The others find their target when they run. */
  void update(PlanEditor active) {
    if (isHistory()) {
      IUndoContext context = active.session().text().history().getUndoContext();
      IOperationHistory history = OperationHistoryFactory.getOperationHistory();
      boolean typing = active.session().holdsEdit();
      Optional<String> label =
          Optional.ofNullable(
                  isUndo() ? history.getUndoOperation(context) : history.getRedoOperation(context))
              .map(step -> " " + LegacyActionTools.escapeMnemonics(step.getLabel()))
              .filter(step -> !typing);
      setEnabled(label.isPresent() || typing && isUndo());
      setText((isUndo() ? "&Undo" : "&Redo") + label.orElse(""));
    }
  }

  private boolean isUndo() {
    return getId().equals(ActionFactory.UNDO.getId());
  }

  private boolean isHistory() {
    return isUndo() || getId().equals(ActionFactory.REDO.getId());
  }

  @Override
  public void run() {
    editor.get().ifPresent(this::runIn);
  }

  private void runIn(PlanEditor active) {
    Control focus = Display.getCurrent().getFocusControl();
    if (isHistory()) {
      active.session().travel(isUndo());
    } else if (focus instanceof Text text && ON_TEXT.containsKey(getId())) {
      ON_TEXT.get(getId()).accept(text);

    } else if (focus instanceof StyledText text && ON_TEXT.containsKey(getId())) {
      runIn(text);
    } else if (focus != null && focus.getData(getId()) instanceof Runnable ofControl) {
      ofControl.run();
    } else {
      Optional<IAction> own = active.form().flatMap(page -> page.globalAction(getId()));
      own.filter(IAction::isEnabled).ifPresent(IAction::run);
      if (own.isEmpty() && getId().equals(ActionFactory.FIND.getId())) {
        active.setActiveEditor(active.source());
        active.source().getAction(getId()).run();
      }
    }
  }

  /** On a form, styled text is only there to be read. */
  private void runIn(StyledText text) {
    if (getId().equals(ActionFactory.COPY.getId())) {
      text.copy();
    } else if (getId().equals(ActionFactory.SELECT_ALL.getId())) {
      text.selectAll();
    }
  }

  private static void delete(Text text) {
    if (text.getEditable()) {
      text.setSelection(doomed(text.getText(), text.getSelection()));
      text.insert("");
    }
  }

  /** The selection, or else the character after the caret. */
  private static Point doomed(String text, Point selection) {
    return selection.x == selection.y && selection.x < text.length()
        ? new Point(selection.x, text.offsetByCodePoints(selection.x, 1))
        : selection;
  }
}
