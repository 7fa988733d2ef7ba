package org.simaudit.report.internal.baseline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.simaudit.engine.AuditResult;
import org.simaudit.model.PlanSpec;
import org.simaudit.report.internal.FindingLocations;

/** The earlier results of one or more plans. */
public final class Baseline {
  private final List<PlanSnapshot> plans;

  private Baseline(List<PlanSnapshot> plans) {
    this.plans = plans;
  }

  /** Reads what {@code audit --format json} wrote, also after a shell or jq has rewritten it. */
  public static Baseline read(Path file) throws BaselineException {
    return new Baseline(new BaselineReader(file).read());
  }

  /**
   * What became of a plan.
   *
   * @param all the results of this call, among which it is
   */
  public Changes since(AuditResult result, Optional<PlanSpec> plan, List<AuditResult> all) {
    return find(result, all)
        .map(before -> new PlanChange(before, result, plan).judge())
        .orElseGet(() -> new Changes(Optional.empty(), List.of(), 0, List.of()));
  }

  /** The names of its plans that none of these results continues. */
  public List<String> leftOutOf(List<AuditResult> all) {
    List<PlanSnapshot> rest = new ArrayList<>(plans);
    for (AuditResult result : all) {
      find(result, all).ifPresent(found -> rest.removeIf(other -> samePlan(found, other)));
    }
    return rest.stream().map(PlanSnapshot::plan).toList();
  }

  /** By its file, else by a name that is not ambiguous, else as the only plan on both sides. */
  private Optional<PlanSnapshot> find(AuditResult result, List<AuditResult> all) {
    // The last, since a log that was appended to holds a plan many times.
    Optional<PlanSnapshot> byFile =
        matching(plan -> inFile(plan, result)).stream().reduce((first, next) -> next);
    if (byFile.isPresent()) {
      return byFile;
    }
    List<PlanSnapshot> named =
        matching(
            plan ->
                plan.plan().equals(result.plan())
                    && all.stream().noneMatch(other -> inFile(plan, other)));
    if (named.size() == 1
        && all.stream().filter(other -> other.plan().equals(result.plan())).count() == 1) {
      return Optional.of(named.get(0));
    }
    return plans.size() == 1 && all.size() == 1 ? Optional.of(plans.get(0)) : Optional.empty();
  }

  private List<PlanSnapshot> matching(Predicate<PlanSnapshot> test) {
    return plans.stream().filter(test).toList();
  }

  private static boolean samePlan(PlanSnapshot one, PlanSnapshot other) {
    return one == other || (!one.file().isEmpty() && one.file().equals(other.file()));
  }

  /** The baseline may come from another system, so its path is only text. */
  private static boolean inFile(PlanSnapshot plan, AuditResult result) {
    return result
        .file()
        .map(FindingLocations::of)
        .map(Baseline::plain)
        .equals(Optional.of(plain(plan.file())));
  }

  private static String plain(String path) {
    return path.replace('\\', '/').replaceFirst("^(\\./)+", "");
  }
}
