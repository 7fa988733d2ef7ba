package org.simaudit.ui.internal.editor.edits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.simaudit.model.internal.PlanDocument;
import org.simaudit.model.internal.ecore.Comparison;
import org.simaudit.model.internal.ecore.Dataset;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.RemodelCondition;
import org.simaudit.model.internal.ecore.Source;
import org.simaudit.ui.internal.paths.PlanPaths;

/** Puts an excerpt into a plan, under free ids and names. */
public final class Paste {
  private static final Pattern PREFIXED = Pattern.compile("<[^\\s:<>!?]+:plan[\\s>]");

  private final Edit edit;
  private final Plan plan;
  private final FreeIds ids;
  private final FreeNames names;
  private final boolean samePlan;
  private final Map<EObject, EObject> adopted = new HashMap<>();

  private Paste(Edit edit, Plan plan, boolean samePlan) {
    this.edit = edit;
    this.plan = plan;
    this.samePlan = samePlan;
    ids = new FreeIds(plan);
    names = FreeNames.ofVariables(plan);
  }

  /** Puts copies after the originals, each variable in its own condition. */
  public static Command duplicate(Plan plan, IPath file, List<? extends EObject> elements) {
    List<EObject> originals = Elements.outermost(plan, elements);
    return new Edit(
        "Duplicate " + Elements.noun(originals),
        edit -> {
          PlanExcerpt excerpt = PlanExcerpt.of(plan, file, originals);

          Map<RemodelCondition, EObject> lasts = new LinkedHashMap<>();
          originals.forEach(each -> lasts.put(Elements.conditionOf(each), each));
          List<TreePosition> spots =
              lasts.values().stream().map(last -> TreePosition.after(List.of(last))).toList();
          Paste paste = new Paste(edit, plan, true);
          List<RemodelCondition> parts =
              List.copyOf(PlanDocument.parse(excerpt.text()).plan().orElseThrow().getConditions());
          List<EObject> copies = new ArrayList<>();
          for (int at = 0; at < parts.size(); at++) {
            copies.addAll(paste.put(parts.get(at), excerpt.loose().contains(at), spots.get(at)));
          }
          edit.selects(originals, copies);
        });
  }

  /** Pastes into the plan that is in this file. With no anchor, variables bring their condition. */
  public static Command into(Plan plan, IPath file, PlanExcerpt excerpt, TreePosition spot) {
    List<RemodelCondition> parts = List.copyOf(load(excerpt, plan, file).getConditions());
    List<EObject> content = new ArrayList<>();
    for (int at = 0; at < parts.size(); at++) {
      RemodelCondition part = parts.get(at);
      content.addAll(excerpt.loose().contains(at) ? part.getVariables() : List.of(part));
    }
    return new Edit(
        "Paste " + Elements.noun(content),
        edit -> {
          Paste paste = new Paste(edit, plan, excerpt.origin().equals(Optional.of(file)));
          TreePosition forVariables = spot;
          TreePosition forConditions = spot;
          for (int at = 0; at < parts.size(); at++) {
            if (excerpt.loose().contains(at) && spot.anchor().isPresent()) {
              forVariables = TreePosition.after(paste.put(parts.get(at), true, forVariables));
            } else {
              forConditions = TreePosition.after(paste.put(parts.get(at), false, forConditions));
            }
          }
          edit.selects(spot.anchor().stream().toList(), content);
        });
  }

  /** The excerpt as the target would write it. */
  private static Plan load(PlanExcerpt excerpt, Plan target, IPath file) {
    String style = PlanDocument.of(target).toText();
    String text = excerpt.text().replaceAll("\\r?\\n", style.contains("\r\n") ? "\r\n" : "\n");
    Plan loaded =
        PlanDocument.parse(
                excerpt.origin().map(origin -> PlanPaths.rebased(text, origin, file)).orElse(text))
            .plan()
            .orElseThrow();
    // A tag that kept another file's namespace prefix would not load. A copy has no markup.
    return prefix(text).equals(prefix(style)) ? loaded : EcoreUtil.copy(loaded);
  }

  private static Optional<String> prefix(String text) {
    return PREFIXED.matcher(text).results().map(MatchResult::group).findFirst();
  }

  private List<? extends EObject> put(RemodelCondition part, boolean loose, TreePosition spot) {
    List<MonitoringVariable> variables = List.copyOf(part.getVariables());
    variables.forEach(this::settle);
    if (loose) {
      part.getVariables().clear();
      RemodelCondition home = spot.condition(plan).orElseThrow();
      edit.add(home.getVariables(), spot.within(home), variables);
      return variables;
    }
    EcoreUtil.remove(part);
    part.setName(FreeNames.ofConditions(plan).take(Elements.text(part.getName())));
    edit.add(plan.getConditions(), spot.among(plan), List.of(part));
    ConditionCommands.ensureThreshold(edit, plan);
    return List.of(part);
  }

  private void settle(MonitoringVariable variable) {
    variable.setId(ids.take(Elements.text(variable.getId())));
    variable.setName(names.take(Elements.text(variable.getName())));
    if (variable.getComparison() != null) {
      variable.setComparison(
          adopt(Comparison.class, variable.getComparison(), plan.getComparisons()));
    }
    for (Source source : Elements.sources(variable)) {
      if (source.getDataset() != null) {
        source.setDataset(adopt(Dataset.class, source.getDataset(), plan.getDatasets()));
      }
    }
  }

  private <T extends EObject> T adopt(Class<T> type, T needed, EList<T> present) {
    return type.cast(
        adopted.computeIfAbsent(
            needed, key -> counterpart(needed, present).orElseGet(() -> bring(needed, present))));
  }

  // In another plan the same id may stand for other files or a looser tolerance.
  private <T extends EObject> Optional<T> counterpart(T needed, List<T> present) {
    Predicate<T> namesake = each -> Objects.equals(EcoreUtil.getID(each), EcoreUtil.getID(needed));
    Predicate<T> alike = each -> meaning(each).equals(meaning(needed));
    return present.stream()
        .filter(samePlan ? namesake : namesake.and(alike))
        .findFirst()
        .or(() -> present.stream().filter(alike).findFirst());
  }

  private <T extends EObject> T bring(T needed, EList<T> present) {
    EcoreUtil.remove(needed);
    EcoreUtil.setID(needed, ids.take(Elements.text(EcoreUtil.getID(needed))));
    edit.append(present, needed);
    return needed;
  }

  /** All that bears on a verdict, which the id and the notes do not. */
  private static Map<Object, Object> meaning(EObject element) {
    Map<Object, Object> meaning = new HashMap<>();
    for (EAttribute attribute : element.eClass().getEAllAttributes()) {
      if (!attribute.isID() && !attribute.getName().equals("notes") && element.eIsSet(attribute)) {
        meaning.put(attribute, element.eGet(attribute));
      }
    }
    if (element instanceof Comparison comparison) {
      meaning.putAll(TechniqueCommands.values(comparison.getParameters()));
    }
    return meaning;
  }
}
