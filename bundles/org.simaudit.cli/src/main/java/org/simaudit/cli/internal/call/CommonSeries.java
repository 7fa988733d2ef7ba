package org.simaudit.cli.internal.call;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.simaudit.engine.internal.draft.CandidateSeries;
import org.simaudit.engine.internal.draft.FileSet;
import org.simaudit.engine.internal.draft.Matching;
import org.simaudit.engine.internal.draft.SeriesMatch;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.model.Role;
import org.simaudit.report.internal.FindingLocations;
import org.simaudit.report.internal.LeftOutSeries;
import org.simaudit.report.internal.LeftOutSeries.Reason;

/** What {@code compare} compares when no series is named, and what it leaves out. */
public record CommonSeries(List<SeriesMatch> matches, List<LeftOutSeries> leftOut) {
  /** The series whose names match. Those that are left out are named on standard error. */
  public static CommonSeries of(FileSet system, FileSet model, Console console) {
    List<SeriesMatch> found = Matching.of(system.signals(), model.signals());
    List<SeriesMatch> sure = found.stream().filter(match -> !match.isGuess()).toList();
    if (sure.isEmpty()) {
      throw nothingInCommon(system, model);
    }
    sure.stream()
        .filter(
            match ->
                !match.system().name().equals(match.model().name()) || !match.unitNote().isEmpty())
        .forEach(
            match -> console.error(("Matched " + pair(match) + ". " + match.unitNote()).strip()));
    found.stream()
        .filter(SeriesMatch::isGuess)
        .forEach(
            match ->
                console.error("Not compared (a guess): " + pair(match) + ". " + match.doubt()));
    List<LeftOutSeries> ofSystem = leftOut(Role.SYSTEM, system, found, SeriesMatch::system);
    List<LeftOutSeries> ofModel = leftOut(Role.MODEL, model, found, SeriesMatch::model);
    List<LeftOutSeries> all = Stream.concat(ofSystem.stream(), ofModel.stream()).toList();
    mention(console, "only the system has", ofSystem, Reason.UNMATCHED);
    mention(console, "only the model has", ofModel, Reason.UNMATCHED);
    mention(console, "an axis, a run's setting or text", all, Reason.IGNORED);
    return new CommonSeries(sure, all);
  }

  private static List<LeftOutSeries> leftOut(
      Role role,
      FileSet side,
      List<SeriesMatch> found,
      Function<SeriesMatch, CandidateSeries> own) {
    List<LeftOutSeries> left = new ArrayList<>();
    found.stream()
        .filter(SeriesMatch::isGuess)
        .map(own)
        .forEach(series -> left.add(new LeftOutSeries(series.name(), role, Reason.GUESS)));
    rest(side, found.stream().map(own))
        .forEach(name -> left.add(new LeftOutSeries(name, role, Reason.UNMATCHED)));
    side.ignored().forEach(name -> left.add(new LeftOutSeries(name, role, Reason.IGNORED)));
    return left;
  }

  private static String pair(SeriesMatch match) {
    return match.system().name() + " with " + match.model().name();
  }

  private static List<String> rest(FileSet side, Stream<CandidateSeries> matched) {
    Set<CandidateSeries> used = matched.collect(Collectors.toSet());
    return side.signals().stream()
        .filter(signal -> !used.contains(signal))
        .map(CandidateSeries::name)
        .toList();
  }

  private static void mention(
      Console console, String why, List<LeftOutSeries> left, Reason reason) {
    List<String> names =
        left.stream()
            .filter(each -> each.reason() == reason)
            .map(LeftOutSeries::series)
            .distinct()
            .toList();
    if (!names.isEmpty()) {
      console.error("Not compared (" + why + "): " + Names.some(names) + ".");
    }
  }

  private static CommandException nothingInCommon(FileSet system, FileSet model) {
    return new CommandException(
        Stream.concat(system.problems().stream(), model.problems().stream())
            .findFirst()
            .map(first -> FindingLocations.of(first.file(), first.line()) + ": " + first.message())
            .orElse(
                "The two sides have no series of the same name and a like unit. The system has "
                    + names(system)
                    + "; the model has "
                    + names(model)
                    + ". Choose with --system-series and --model-series."));
  }

  private static String names(FileSet side) {
    return side.signals().isEmpty() ? "none" : Names.some(rest(side, Stream.empty()));
  }
}
