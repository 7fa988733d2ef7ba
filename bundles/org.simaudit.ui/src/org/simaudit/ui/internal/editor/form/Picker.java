package org.simaudit.ui.internal.editor.form;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;

/** A choice whose items depend on the plan. */
public final class Picker {
  /**
   * One thing to choose.
   *
   * @param command makes it the plan's choice
   */
  public record Item(String words, boolean chosen, Supplier<Command> command) {}

  private final Field field;
  private final Combo combo;
  private final Binding binding = new Chosen();
  private List<Item> items = List.of();
  private Supplier<Optional<String>> error = Optional::empty;

  /** Adds the choice to the fields. */
  public Picker(Fields fields, String label, String help) {
    field = fields.choice(label, List.of(), help);
    combo = (Combo) field.control();
    // While a key is down, GTK reports even a program's change late, when it looks like typing.
    combo.addListener(
        SWT.Modify,
        event -> {
          if (combo.getText().equals(binding.read())) {
            field.commit();
          }
        });
    // Stepping through a closed list would edit the plan at every item on the way.
    combo.addListener(
        SWT.KeyDown,
        event -> {
          boolean step = event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP;
          if (step && !combo.getListVisible()) {
            event.doit = false;
            combo.setListVisible(true);
          }
        });
  }

  public Field field() {
    return field;
  }

  /** Offers the items, and marks the choice as wrong for as long as there is an error. */
  public void show(List<Item> others, Supplier<Optional<String>> errorNow) {
    String[] words = others.stream().map(Item::words).toArray(String[]::new);
    if (!Arrays.equals(words, combo.getItems())) {
      // A bound field would take the change of its text for the user's.
      boolean focused = combo.isFocusControl();
      field.unbind();
      combo.setItems(words);
      combo.setEnabled(true);
      if (focused) {
        combo.setFocus();
      }
    }
    items = List.copyOf(others);
    error = errorNow;
    field.bind(binding);
  }

  /** Offers the values of a binding, and also the one that it has if that is not among them. */
  public void show(Binding values, String whenEmpty, List<String> choices) {
    String now = values.read();
    show(
        Stream.of(List.of(""), choices, List.of(now))
            .flatMap(List::stream)
            .distinct()
            .map(
                value ->
                    new Item(
                        value.isEmpty() ? whenEmpty : value,
                        value.equals(now),
                        () -> values.write(value)))
            .toList(),
        () -> values.check(values.read()));
  }

  private final class Chosen implements Binding {
    @Override
    public String read() {
      return items.stream().filter(Item::chosen).map(Item::words).findFirst().orElse("");
    }

    @Override
    public Command write(String text) {
      return items.stream()
          .filter(item -> item.words().equals(text))
          .findFirst()
          .map(item -> item.command().get())
          .orElse(UnexecutableCommand.INSTANCE);
    }

    @Override
    public Optional<String> check(String text) {
      return text.equals(read()) ? error.get() : Optional.empty();
    }
  }
}
