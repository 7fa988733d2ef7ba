package org.simaudit.ui.internal.start;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.simaudit.engine.internal.draft.DiscoveredData;
import org.simaudit.engine.internal.draft.FilePattern;
import org.simaudit.engine.internal.draft.FileSet;
import org.simaudit.model.Role;
import org.simaudit.model.internal.PlanDocument;
import org.simaudit.model.internal.ecore.Dataset;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.PlanFactory;
import org.simaudit.ui.internal.editor.edits.FreeIds;

/** A plan without variables, for when a side has no data yet. */
final class BlankPlan {
  private BlankPlan() {}

  /** Its text, with the datasets of the sides that are named, for a file in that folder. */
  static String text(List<Side> sides, Path folder) {
    Plan plan = PlanFactory.eINSTANCE.createPlan();
    for (Side side : sides) {
      for (FileSet set : side.found().sets()) {
        Dataset dataset =
            add(plan, set.id(), set.patterns().stream().map(pattern -> pattern.from(folder)));
        set.attributes()
            .forEach(
                (name, value) -> {
                  EAttribute attribute = (EAttribute) dataset.eClass().getEStructuralFeature(name);
                  dataset.eSet(
                      attribute, EcoreUtil.createFromString(attribute.getEAttributeType(), value));
                });
      }
      if (side.found().sets().isEmpty() && !side.places().isEmpty()) {
        add(
            plan,
            side.role().name().toLowerCase(Locale.ROOT),
            side.places().stream().map(place -> awaited(place).from(folder)));
      }
    }
    return PlanDocument.of(plan).toText();
  }

  /** What the user named for a side, and what is there now. */
  record Side(Role role, List<Path> places, DiscoveredData found) {}

  private static FilePattern awaited(Path place) {
    boolean folder =
        Files.isDirectory(place) || !place.getFileName().toString().matches(".*[.*].*");

    // The wildcards that the user typed, in a folder's name too, must stay out of the literal part.
    Path fixed = folder ? place : place.getParent();
    while (fixed.toString().contains("*")) {
      fixed = fixed.getParent();
    }
    String names = fixed.relativize(place).toString().replace(File.separatorChar, '/');
    return new FilePattern(fixed, folder ? (names + "/*.csv").replaceFirst("^/", "") : names);
  }

  private static Dataset add(Plan plan, String id, Stream<String> globs) {
    Dataset dataset = PlanFactory.eINSTANCE.createDataset();
    dataset.setId(FreeIds.fresh(plan, id));
    dataset.setFiles(globs.collect(Collectors.joining("; ")));
    plan.getDatasets().add(dataset);
    return dataset;
  }
}
