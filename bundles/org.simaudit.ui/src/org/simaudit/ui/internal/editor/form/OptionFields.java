package org.simaudit.ui.internal.editor.form;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.simaudit.data.Format;
import org.simaudit.data.internal.read.DataReader;
import org.simaudit.engine.internal.quality.Check;
import org.simaudit.model.internal.rules.Attribute;
import org.simaudit.model.internal.rules.ValueKind;
import org.simaudit.model.internal.rules.Values;

/** A field for each of some attributes, made from what the metamodel declares of them. */
public final class OptionFields {
  private final PlanSession session;
  private final Map<Attribute, Field> fields = new LinkedHashMap<>();
  private final Map<Attribute, Picker> pickers = new HashMap<>();

  /**
   * Adds the fields to a grid.
   *
   * @param names gives the columns or the series that the data have now
   */
  public OptionFields(
      PlanSession session, Fields grid, List<Attribute> attributes, Supplier<List<String>> names) {
    this.session = session;
    attributes.forEach(attribute -> fields.put(attribute, create(grid, attribute, names)));
  }

  /** In the order of their attributes. */
  public Map<Attribute, Field> fields() {
    return fields;
  }

  /** Shows an element's values. */
  public void show(EObject element) {
    show(element, (attribute, binding) -> binding);
  }

  /** Shows an element's values, through bindings that the caller may wrap. */
  public void show(EObject element, BiFunction<Attribute, AttributeBinding, Binding> wrap) {
    fields.forEach(
        (attribute, field) -> {
          Binding binding =
              wrap.apply(attribute, AttributeBinding.of(session, element, attribute.name()));
          if (pickers.containsKey(attribute)) {
            pickers.get(attribute).show(binding, attribute.unset(), attribute.offers());
          } else {
            field.bind(binding);
          }
        });
  }

  /** Empties and disables the fields. */
  public void hide() {
    fields.values().forEach(Field::unbind);
  }

  private Field create(Fields grid, Attribute attribute, Supplier<List<String>> names) {
    if (attribute.kind() == ValueKind.CHOICE) {
      pickers.put(attribute, new Picker(grid, attribute.label(), attribute.help()));
      return pickers.get(attribute).field();
    }
    if (attribute.name().equals("notes")) {
      return grid.notes(attribute.label(), attribute.help());
    }
    Optional<Function<String, List<String>>> offers = offers(attribute, names);
    String help =
        attribute.help() + (offers.isPresent() ? " The Down arrow key lists choices." : "");
    Field field = grid.text(attribute.label(), attribute.unset(), help);
    offers.ifPresent(values -> new ProposalPopup(field, () -> values.apply(field.text())));
    return field;
  }

  /** What to propose, given the text of the field. */
  private static Optional<Function<String, List<String>>> offers(
      Attribute attribute, Supplier<List<String>> names) {
    return switch (attribute.kind()) {
      case COLUMN, SERIES -> Optional.of(typed -> names.get());
      case FORMAT ->
          Optional.of(typed -> DataReader.standardFormats().stream().map(Format::id).toList());
      case CHECKS -> Optional.of(typed -> completions(typed, Check.codes()));
      default ->
          attribute.offers().isEmpty()
              ? Optional.empty()
              : Optional.of(typed -> attribute.offers());
    };
  }

  /** The typed list with its last item completed, or with one more if that is complete. */
  static List<String> completions(String typed, List<String> items) {
    String last = typed.substring(typed.lastIndexOf(';') + 1).stripLeading();
    boolean complete = items.contains(last.strip());
    String head =
        complete
            ? typed.stripTrailing() + "; "
            : typed.substring(0, typed.length() - last.length());
    List<String> present = Values.list(head);
    return items.stream()
        .filter(item -> !present.contains(item))
        .sorted(Comparator.comparing(item -> !complete && !item.contains(last)))
        .map(item -> head + item)
        .toList();
  }
}
