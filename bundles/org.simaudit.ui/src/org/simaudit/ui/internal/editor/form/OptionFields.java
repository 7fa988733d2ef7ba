package org.simaudit.ui.internal.editor.form;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.simaudit.model.internal.rules.Attribute;
import org.simaudit.model.internal.rules.ValueKind;

/** A field for each of some attributes, made from what the metamodel declares of them. */
public final class OptionFields {
  private final PlanSession session;
  private final Map<Attribute, Field> fields = new LinkedHashMap<>();
  private final Map<Attribute, Picker> pickers = new HashMap<>();

  /**
   * Adds the fields to a grid.
   *
   * @param names gives the names that the data have now for an attribute
   */
  public OptionFields(
      PlanSession session,
      Fields grid,
      List<Attribute> attributes,
      Function<Attribute, List<String>> names) {
    this.session = session;
    attributes.forEach(attribute -> fields.put(attribute, create(grid, attribute, names)));
  }

  /** In the order of their attributes. */
  public Map<Attribute, Field> fields() {
    return fields;
  }

  /** Shows an element's values, through bindings that the caller may wrap. */
  public void show(EObject element, Function<AttributeBinding, Binding> wrap) {
    fields.keySet().forEach(attribute -> show(attribute, element, wrap));
  }

  void show(Attribute attribute, EObject element, Function<AttributeBinding, Binding> wrap) {
    Binding binding = wrap.apply(AttributeBinding.of(session, element, attribute.name()));
    if (pickers.containsKey(attribute)) {
      pickers.get(attribute).show(binding, attribute.unset(), attribute.offers());
    } else {
      fields.get(attribute).bind(binding);
    }
  }

  /** Empties and disables the fields. */
  public void hide() {
    fields.values().forEach(Field::unbind);
  }

  private Field create(Fields grid, Attribute attribute, Function<Attribute, List<String>> names) {
    if (attribute.kind() == ValueKind.CHOICE) {
      pickers.put(attribute, new Picker(grid, attribute.label(), attribute.help()));
      return pickers.get(attribute).field();
    }
    if (attribute.name().equals("notes")) {
      return grid.notes(attribute.label(), attribute.help());
    }
    Optional<Supplier<List<String>>> offers = Offers.of(attribute, () -> names.apply(attribute));
    String help =
        attribute.help() + (offers.isPresent() ? " The Down arrow key lists choices." : "");
    Field field = grid.text(attribute.label(), attribute.unset(), help);
    offers.ifPresent(values -> new ProposalPopup(field, attribute.kind(), values));
    return field;
  }
}
