package org.simaudit.engine.internal.turing;

import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.simaudit.data.internal.read.DataReader;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.plan.Declarations;
import org.simaudit.engine.internal.plan.TechniqueCatalog;
import org.simaudit.engine.internal.score.Audit;
import org.simaudit.engine.internal.score.Leaf;
import org.simaudit.engine.internal.techniques.StandardTechniques;
import org.simaudit.engine.internal.text.CsvCell;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Technique;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;

/** Draws runs from a plan's data, and shuffles them. */
public final class Lineups {
  // No seed: whoever knew it could work out the key.
  private static final Random RANDOM = new SecureRandom();

  /** Takes a technique's place, to have every observation read and nothing judged. */
  private record Reader(Declaration declaration) implements Technique {

    @Override
    public Outcome compare(Evidence evidence) {
      return Outcome.of(Verdict.UNDECIDED, "not judged.");
    }
  }

  private Lineups() {}

  /**
   * So many reports of each kind.
   *
   * @param ids the variables to show; none for all that share the runs of the first
   * @throws UndecidedException if the data do not allow a fair page
   */
  public static Lineup of(AuditRequest request, List<String> ids, int real, int simulated) {
    Audit.Tree tree = read(request);
    List<LineupVariable> chosen = chosen(tree, ids);
    LineupVariable first = chosen.get(0);
    List<LineupVariable.Pick> picks = new ArrayList<>(draw(first, Role.SYSTEM, real));
    picks.addAll(draw(first, Role.MODEL, simulated));
    Collections.shuffle(picks, RANDOM);
    List<Lineup.Panel> panels = new ArrayList<>();
    List<String> remarks = new ArrayList<>();
    for (LineupVariable quantity : chosen) {
      if (quantity.sharesRuns(first)) {
        panels.add(about(quantity.name(), () -> quantity.panel(picks)));
        if (quantity.showsLength()) {
          remarks.add(
              "'"
                  + quantity.name()
                  + "' grows with the length of a run. If the sides differ in that, it gives them away: set 'from' and 'to' on its sources.");
        }
      } else {
        remarks.add(
            "'"
                + quantity.name()
                + "' is left out, as it has other runs than '"
                + first.name()
                + "'.");
      }
    }
    List<Long> codes =
        RANDOM
            .longs(100_000_000_000L, 1_000_000_000_000L)
            .distinct()
            .limit(picks.size())
            .boxed()
            .toList();
    return new Lineup(
        new Lineup.Page(tree.result().plan(), codes, real, panels),
        key(first, picks, codes),
        remarks,
        tree.result());
  }

  private static Audit.Tree read(AuditRequest request) {
    List<Technique> readers =
        StandardTechniques.all().stream()
            .map(technique -> Declarations.keepingPoints(technique.declaration(), role -> true))
            .<Technique>map(Reader::new)
            .toList();
    Audit.Tree tree =
        new Audit(request.withoutCharts(), new TechniqueCatalog(readers), DataReader.standard())
            .grow();
    if (tree.result().planIsBroken()) {
      throw new UndecidedException(
          "the plan has an error. "
              + tree.result().problems().get(0).message()
              + " 'simaudit audit' lists all errors with their lines.");
    }
    return tree;
  }

  private static List<LineupVariable> chosen(Audit.Tree tree, List<String> ids) {
    List<LineupVariable> chosen = new ArrayList<>();
    List<String> absent = new ArrayList<>(ids.stream().distinct().toList());
    for (int i = 0; i < tree.leaves().size(); i++) {
      Leaf leaf = tree.leaves().get(i);
      String id = leaf.variable().spec().id();
      if (LineupVariable.hasTwoSides(leaf) && (ids.isEmpty() || ids.contains(id))) {
        String name = tree.result().nodes().get(i).name();
        chosen.add(new LineupVariable(name, about(name, leaf::data)));
        absent.remove(id);
      }
    }
    if (chosen.isEmpty() || !absent.isEmpty()) {
      throw new UndecidedException(
          "the plan has no variable "
              + (absent.isEmpty() ? "" : "'" + absent.get(0) + "' ")
              + "with one series of the system and one of the model. Add one, or check the id.");
    }
    return chosen;
  }

  private static List<LineupVariable.Pick> draw(LineupVariable quantity, Role role, int count) {
    int runs = quantity.runs(role).size();
    if (runs < count) {
      throw new UndecidedException(
          "the "
              + Names.of(role)
              + " has "
              + Numbers.count(runs, "run")
              + " of '"
              + quantity.name()
              + "', but "
              + count
              + " reports need one each. Add runs, cut a long one with a source's 'period', or ask for fewer reports.");
    }
    return RANDOM
        .ints(0, runs)
        .distinct()
        .limit(count)
        .mapToObj(run -> new LineupVariable.Pick(role, run))
        .toList();
  }

  private static String key(
      LineupVariable first, List<LineupVariable.Pick> picks, List<Long> codes) {
    StringBuilder key = new StringBuilder("report,kind,key,source\n");
    for (int i = 0; i < picks.size(); i++) {
      key.append(i + 1)
          .append(picks.get(i).role() == Role.SYSTEM ? ",real," : ",simulated,-")
          .append(codes.get(i));
      String run = first.runs(picks.get(i).role()).get(picks.get(i).run());
      key.append(',').append(CsvCell.of(run)).append('\n');
    }
    return key.toString();
  }

  private static <T> T about(String name, Supplier<T> step) {
    try {
      return step.get();
    } catch (UndecidedException e) {
      throw new UndecidedException("'" + name + "' cannot be shown: " + e.getMessage());
    }
  }
}
