package org.simaudit.cli.internal.replicate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.simaudit.cli.internal.call.CommandException;
import org.simaudit.data.internal.files.Glob;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Auditor;
import org.simaudit.engine.Problem;
import org.simaudit.engine.internal.techniques.precision.RunCounts;
import org.simaudit.model.ConditionSpec;
import org.simaudit.model.PlanSpec;
import org.simaudit.model.Plans;
import org.simaudit.model.Role;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.VariableSpec;

/**
 * What a plan means to {@code replicate}: where runs appear, and when they are enough.
 *
 * @param stopping the plan with its precision variables alone
 * @param outputs the model's files
 * @param counted those that the precision variables read
 * @param measured the system's files, which are never moved
 */
record RunPlan(
    Path file, PlanSpec stopping, List<Glob> outputs, List<Glob> counted, List<Glob> measured) {

  static RunPlan load(Path given, boolean forDesign) {
    Path file = given.toAbsolutePath().normalize();
    for (Problem problem :
        Auditor.standard().audit(AuditRequest.of(file).withoutCharts()).problems()) {
      if (problem.subject() == Problem.Subject.PLAN) {
        int line = problem.position().line();
        throw new CommandException(given + (line > 0 ? ":" + line : "") + ": " + problem.message());
      }
    }
    PlanSpec plan = Plans.load(file).plan().orElseThrow();
    PlanSpec stopping = precisionOnly(plan);
    if (!forDesign && stopping.conditions().isEmpty()) {
      throw new CommandException(
          given
              + " has no variable with the technique 'precision', so nothing says when to stop. Add one, or give --design.");
    }
    return new RunPlan(
        file,
        stopping,
        globs(plan, Role.MODEL, file),
        forDesign ? List.of() : globs(stopping, Role.MODEL, file),
        globs(plan, Role.SYSTEM, file));
  }

  AuditResult audit() {
    return Auditor.standard().audit(AuditRequest.of(stopping, file.getParent()).withoutCharts());
  }

  List<Path> folders() {
    return outputs.stream().map(Glob::root).distinct().toList();
  }

  /**
   * The files of some globs, by their paths from the plan, each with a stamp that a write changes.
   */
  Map<String, String> stamps(List<Glob> globs) throws IOException {
    Map<String, String> stamps = new TreeMap<>();
    for (Glob glob : globs) {
      for (Path path : glob.files()) {
        if (measured.stream().noneMatch(other -> other.matches(path))) {
          BasicFileAttributes found = Files.readAttributes(path, BasicFileAttributes.class);
          stamps.put(
              file.getParent().relativize(path).toString(),
              found.size() + " " + found.lastModifiedTime());
        }
      }
    }
    return stamps;
  }

  private static PlanSpec precisionOnly(PlanSpec plan) {
    List<String> ids =
        plan.comparisons().stream()
            .filter(each -> each.technique().equals(RunCounts.PRECISION))
            .map(each -> each.id())
            .toList();
    List<ConditionSpec> conditions =
        plan.conditions().stream()
            .map(
                each ->
                    new ConditionSpec(
                        each.name(),
                        each.type(),
                        each.weight(),
                        each.variables().stream()
                            .filter(variable -> ids.contains(variable.comparison()))
                            .toList(),
                        each.position()))
            .filter(each -> !each.variables().isEmpty())
            .toList();
    return plan.withConditions(conditions);
  }

  private static List<Glob> globs(PlanSpec plan, Role role, Path file) {
    Set<String> ids =
        plan.conditions().stream()
            .flatMap(condition -> condition.variables().stream())
            .map(VariableSpec::sources)
            .flatMap(List::stream)
            .filter(source -> source.role() == role)
            .flatMap(
                source ->
                    source.origin() instanceof SourceSpec.Series series
                        ? Stream.of(series.dataset())
                        : Stream.<String>empty())
            .collect(Collectors.toSet());
    return plan.datasets().stream()
        .filter(dataset -> ids.contains(dataset.id()))
        .flatMap(dataset -> Glob.parse(dataset.files(), file::resolveSibling).stream())
        .toList();
  }
}
