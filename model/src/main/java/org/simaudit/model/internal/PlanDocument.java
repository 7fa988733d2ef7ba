package org.simaudit.model.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.simaudit.model.LoadedPlan;
import org.simaudit.model.PlanProblem;
import org.simaudit.model.Position;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.rules.LoadedPlans;
import org.simaudit.model.internal.rules.PlanValidator;
import org.simaudit.model.internal.xml.PlanReader;
import org.simaudit.model.internal.xml.PlanText;
import org.simaudit.model.internal.xml.PlanWriter;
import org.simaudit.model.internal.xml.Refusal;
import org.simaudit.model.internal.xml.SourceMarkup;
import org.simaudit.model.internal.xml.Vocabulary;

/** A plan as an EMF model that can be edited, validated and saved. For one thread at a time. */
public final class PlanDocument {
  private final Optional<Plan> plan;
  private final List<ModelError> leftOut;
  private final List<PlanProblem> refusals;
  private final boolean byteOrderMark;

  private PlanDocument(
      Optional<Plan> plan, List<ModelError> leftOut, List<PlanProblem> refusals, boolean mark) {
    this.plan = plan;
    this.leftOut = leftOut;
    this.refusals = refusals;
    this.byteOrderMark = mark;
  }

  /** Wraps a plan that was made in code. */
  public static PlanDocument of(Plan plan) {
    return new PlanDocument(Optional.of(plan), List.of(), List.of(), false);
  }

  /** Reads the bytes of a file. */
  public static PlanDocument parse(byte[] bytes) {
    try {
      return parse(PlanText.decode(bytes));
    } catch (Refusal refusal) {
      return refused(refusal);
    }
  }

  /** Reads text, whatever encoding it declares. */
  public static PlanDocument parse(String text) {
    boolean mark = text.startsWith(PlanText.BYTE_ORDER_MARK);
    try {
      List<ModelError> leftOut = new ArrayList<>();
      Plan plan = PlanReader.read(mark ? text.substring(1) : text, leftOut::add);
      return new PlanDocument(Optional.of(plan), leftOut, List.of(), mark);
    } catch (Refusal refusal) {
      return refused(refusal);
    }
  }

  private static PlanDocument refused(Refusal refusal) {
    return new PlanDocument(Optional.empty(), List.of(), List.of(refusal.problem()), false);
  }

  /** Where an element stood when it was read; {@link Position#NONE} for one that is new. */
  public static Position position(EObject element) {
    return SourceMarkup.position(element);
  }

  /** The live model, in no resource; empty if the text is no plan at all. */
  public Optional<Plan> plan() {
    return plan;
  }

  /** The attributes of each element as they are written, notes included, by its position. */
  public Map<Position, Map<String, String>> attributes() {
    Map<Position, Map<String, String>> all = new HashMap<>();
    plan.ifPresent(root -> collect(root, all));
    return all;
  }

  private static void collect(EObject element, Map<Position, Map<String, String>> all) {
    Map<String, String> own = new LinkedHashMap<>();
    Vocabulary.of(element)
        .attributes()
        .forEach(
            (name, attribute) ->
                SourceMarkup.text(element, attribute).ifPresent(text -> own.put(name, text)));
    all.put(position(element), own);
    element.eContents().forEach(child -> collect(child, all));
  }

  /** Whether the model holds all that the text did, so that saving loses nothing. */
  public boolean isWhole() {
    return plan.isPresent() && leftOut.isEmpty();
  }

  /** The errors of the model as it is now, in the order of the text. */
  public List<ModelError> findings() {
    List<ModelError> findings = new ArrayList<>(leftOut);
    plan.map(PlanValidator::findings).ifPresent(findings::addAll);
    findings.sort(Comparator.comparingInt(finding -> finding.position().start()));
    return List.copyOf(findings);
  }

  /** The model as it is now, with its problems, as values that other threads may use. */
  public LoadedPlan loaded() {
    return plan.map(model -> LoadedPlans.of(model, findings()))
        .orElseGet(() -> new LoadedPlan(Optional.empty(), refusals));
  }

  /**
   * The model as text. Whatever was not edited is as it was read.
   *
   * @throws IllegalStateException unless the document {@linkplain #isWhole() is whole}
   */
  public String toText() {
    if (!isWhole()) {
      throw new IllegalStateException("Saving would lose the part of the plan that was not read");
    }
    return PlanWriter.write(plan.orElseThrow());
  }

  /** {@link #toText()} in UTF-8, after a byte-order mark if the file had one. */
  public byte[] toBytes() {
    String mark = byteOrderMark ? PlanText.BYTE_ORDER_MARK : "";
    return (mark + toText()).getBytes(StandardCharsets.UTF_8);
  }
}
