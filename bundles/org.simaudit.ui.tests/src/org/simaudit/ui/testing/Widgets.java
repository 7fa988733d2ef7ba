package org.simaudit.ui.testing;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.Twistie;

/** Finds and works the widgets that show within a control, as a user would. For the UI thread. */
public record Widgets(Control root) {
  /** The widgets of the workbench's window. */
  public static Widgets ofWindow() {
    return new Widgets(Ui.page().getWorkbenchWindow().getShell());
  }

  /** The controls of a type, in their order. */
  public <T extends Control> List<T> all(Class<T> type) {
    return within(root)
        .filter(Control::isVisible)
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  /** The first control of a type that meets the condition. */
  public <T extends Control> T find(Class<T> type, String what, Predicate<T> condition) {
    return all(type).stream()
        .filter(condition)
        .findFirst()
        .orElseThrow(() -> new AssertionError("Nothing shows " + what));
  }

  /** The control that follows a label, whose text is given without colon or mnemonic. */
  public Control labelled(String text) {
    Label label = find(Label.class, text, found -> plain(found.getText()).equals(text));
    List<Control> siblings = List.of(label.getParent().getChildren());
    return siblings.get(siblings.indexOf(label) + 1);
  }

  /** Types into a labelled text or combo, and presses Enter. */
  public void enter(String label, String text) {
    Control field = labelled(label);
    if (field instanceof Combo combo) {
      combo.setText(text);
      combo.notifyListeners(SWT.Selection, new Event());
    } else {
      ((Text) field).setText(text);
      field.notifyListeners(SWT.DefaultSelection, new Event());
    }
  }

  /** Clicks an enabled button. */
  public void click(String text) {
    Button button =
        find(Button.class, text, found -> found.isEnabled() && plain(found.getText()).equals(text));
    button.setSelection((button.getStyle() & SWT.RADIO) != 0 || !button.getSelection());
    button.notifyListeners(SWT.Selection, new Event());
  }

  /** Unfolds the first options that are under this title. */
  public void unfold(String title) {
    ExpandableComposite fold =
        find(ExpandableComposite.class, title, found -> found.getText().equals(title));
    if (!fold.isExpanded()) {
      Event enter = new Event();
      enter.character = SWT.CR;
      new Widgets(fold).all(Twistie.class).get(0).notifyListeners(SWT.KeyDown, enter);
    }
  }

  /** The texts of the labels, without colon or mnemonic. */
  public List<String> labels() {
    return all(Label.class).stream().map(label -> plain(label.getText())).toList();
  }

  /** The rows of a tree that are not folded away. */
  public static List<TreeItem> rows(Tree tree) {
    return Arrays.stream(tree.getItems()).flatMap(Widgets::unfolded).toList();
  }

  /** Selects the rows whose texts start with the given ones. */
  public static void select(Tree tree, String... starts) {
    TreeItem[] rows =
        Arrays.stream(starts)
            .map(
                start ->
                    rows(tree).stream()
                        .filter(row -> row.getText().startsWith(start))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("No row starts with " + start)))
            .toArray(TreeItem[]::new);
    tree.setSelection(rows);
    Event event = new Event();
    event.item = rows[0];
    tree.notifyListeners(SWT.Selection, event);
  }

  private static Stream<TreeItem> unfolded(TreeItem row) {
    return Stream.concat(
        Stream.of(row),
        row.getExpanded()
            ? Arrays.stream(row.getItems()).flatMap(Widgets::unfolded)
            : Stream.empty());
  }

  private static Stream<Control> within(Control control) {
    Control[] children =
        control instanceof Composite parent ? parent.getChildren() : new Control[0];
    return Stream.concat(Stream.of(control), Arrays.stream(children).flatMap(Widgets::within));
  }

  private static String plain(String text) {
    return text.replace("&", "").replaceFirst(":$", "");
  }
}
