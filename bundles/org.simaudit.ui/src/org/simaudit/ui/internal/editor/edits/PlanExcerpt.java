package org.simaudit.ui.internal.editor.edits;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.simaudit.model.internal.PlanDocument;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.PlanFactory;
import org.simaudit.model.internal.ecore.RemodelCondition;

/**
 * Conditions and variables with the datasets and comparisons that they need. It is the text of a
 * plan, so that comments come along, and so do mistakes that the model cannot hold.
 *
 * @param loose the places of the conditions that are there only to hold chosen variables
 * @param origin the file to which its paths are relative; empty if that is not known
 */
public record PlanExcerpt(String text, Set<Integer> loose, Optional<IPath> origin) {
  private static final Pattern FRAGMENT =
      Pattern.compile("\\s*(?:<!--.*?-->\\s*)*+<(variable|condition)\\s", Pattern.DOTALL);
  private static final String HOLDER =
      "<condition name=\"New condition\" type=\"OR\">\n    %s\n  </condition>";

  /** Copies elements of a plan that is in this file. */
  public static PlanExcerpt of(Plan plan, IPath file, List<? extends EObject> elements) {
    Set<EObject> chosen = new HashSet<>(elements);
    Plan copy = copyOf(plan);
    List<RemodelCondition> kept = new ArrayList<>();
    Set<Integer> loose = new HashSet<>();
    for (int at = 0; at < plan.getConditions().size(); at++) {
      RemodelCondition original = plan.getConditions().get(at);
      RemodelCondition twin = copy.getConditions().get(at);
      if (chosen.contains(original)) {
        kept.add(twin);
      } else if (original.getVariables().stream().anyMatch(chosen::contains)) {
        Set<EObject> twins =
            IntStream.range(0, twin.getVariables().size())
                .filter(index -> chosen.contains(original.getVariables().get(index)))
                .mapToObj(twin.getVariables()::get)
                .collect(Collectors.toSet());
        twin.getVariables().retainAll(twins);
        loose.add(kept.size());
        kept.add(twin);
      }
    }
    copy.getConditions().retainAll(new HashSet<>(kept));
    Set<EObject> needed = new HashSet<>();
    for (MonitoringVariable variable : Elements.variables(kept)) {
      needed.add(variable.getComparison());
      Elements.sources(variable).forEach(source -> needed.add(source.getDataset()));
    }
    copy.getDatasets().retainAll(needed);
    copy.getComparisons().retainAll(needed);
    return new PlanExcerpt(PlanDocument.of(copy).toText(), Set.copyOf(loose), Optional.of(file));
  }

  /**
   * Reads text from elsewhere: a plan, or bare conditions or variables, which then use the target's
   * datasets and comparisons. Empty unless it loads whole and has something to paste.
   */
  public static Optional<PlanExcerpt> read(String text, Plan target) {
    Matcher fragment = FRAGMENT.matcher(text);
    boolean bare = fragment.lookingAt();
    boolean variables = bare && fragment.group(1).equals("variable");
    String conditions = variables ? HOLDER.formatted(text.strip()) : text.strip();
    String whole = bare ? framed(conditions, target) : text;
    PlanDocument document = PlanDocument.parse(whole);
    return document
        .plan()
        .filter(plan -> document.isWhole() && !plan.getConditions().isEmpty())
        .map(plan -> new PlanExcerpt(whole, variables ? Set.of(0) : Set.of(), Optional.empty()));
  }

  private static String framed(String conditions, Plan target) {
    Plan frame = PlanFactory.eINSTANCE.createPlan();
    frame.getDatasets().addAll(EcoreUtil.copyAll(target.getDatasets()));
    frame.getComparisons().addAll(EcoreUtil.copyAll(target.getComparisons()));
    frame.getConditions().add(PlanFactory.eINSTANCE.createRemodelCondition());
    return PlanDocument.of(frame).toText().replace("<condition/>", conditions);
  }

  private static Plan copyOf(Plan plan) {
    return PlanDocument.parse(PlanDocument.of(plan).toText()).plan().orElseThrow();
  }
}
