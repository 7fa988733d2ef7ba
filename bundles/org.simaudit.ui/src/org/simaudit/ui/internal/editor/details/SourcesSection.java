package org.simaudit.ui.internal.editor.details;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.model.Role;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.ui.internal.editor.edits.Techniques;
import org.simaudit.ui.internal.editor.form.ScrollingForm;
import org.simaudit.ui.internal.widgets.Widgets;

/** The sources of a variable, two to a row, and buttons to add those that its technique allows. */
final class SourcesSection {
  private record Place(RoleSources slot, int index) {}

  private final ScrollingForm sheet;
  private final Composite grid;
  private final List<SourcePane> panes = new ArrayList<>();
  private final Label mismatch;
  private final Composite buttons;
  private final Map<Role, Button> adders = new EnumMap<>(Role.class);
  private List<RoleSources> slots = List.of();

  SourcesSection(ScrollingForm sheet) {
    this.sheet = sheet;
    grid = sheet.box(sheet.body(), 2);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).spacing(12, 4).applyTo(grid);
    ((GridData) grid.getLayoutData()).grabExcessVerticalSpace = true;
    mismatch = Widgets.paragraph(sheet.toolkit(), sheet.body());
    buttons = sheet.box(sheet.body(), Role.values().length);
    for (Role role : Role.values()) {
      Button button = sheet.toolkit().createButton(buttons, "", SWT.PUSH);
      button.setLayoutData(new GridData());
      button.addListener(SWT.Selection, event -> add(slots.get(role.ordinal())));
      adders.put(role, button);
    }
  }

  void show(Plan plan, MonitoringVariable variable) {
    Optional<Declaration> technique = Techniques.of(variable);
    slots =
        Arrays.stream(Role.values())
            .map(role -> RoleSources.of(variable, role, technique))
            .toList();
    List<Place> places = places();
    for (int i = 0; i < places.size(); i++) {
      if (i == panes.size()) {
        panes.add(new SourcePane(sheet, grid));
      }
      RoleSources slot = places.get(i).slot();
      panes.get(i).show(plan, slot, slot.sources().get(places.get(i).index()));
    }
    for (RoleSources slot : slots) {
      Button adder = adders.get(slot.role());
      adder.setText("Add " + slot.title());
      sheet.reveal(adder, slot.hasRoom());
    }
    panes.subList(places.size(), panes.size()).forEach(SourcePane::hide);
    sheet.reveal(buttons, slots.stream().anyMatch(RoleSources::hasRoom));
    String wrong =
        slots.stream()
            .filter(slot -> technique.isPresent())
            .flatMap(slot -> slot.mismatch().stream())
            .collect(Collectors.joining(" "));
    sheet.say(mismatch, wrong);
    sheet.reveal(mismatch, !wrong.isEmpty());
    mismatch.setForeground(Widgets.errorColor(mismatch));
  }

  private void add(RoleSources slot) {
    sheet.session().execute(SourceCommands.add(sheet.session().domain(), slot));
    int added = places().indexOf(new Place(slot, slot.sources().size() - 1));
    if (added >= 0 && added < panes.size()) {
      panes.get(added).focus();
    }
  }

  /** Each system source stands beside the model source of its number, and the inputs follow. */
  private List<Place> places() {
    return slots.stream()
        .flatMap(
            slot -> IntStream.range(0, slot.sources().size()).mapToObj(i -> new Place(slot, i)))
        .sorted(
            Comparator.comparingInt(
                place -> place.slot().role() == Role.INPUT ? Integer.MAX_VALUE : place.index()))
        .toList();
  }
}
