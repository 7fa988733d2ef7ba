package org.simaudit.engine.internal.draft;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Files that give no data. Those that are named like a dataset's runs stay in it, since the runs
 * that happened to finish are no fair sample.
 */
final class LostRuns {
  /**
   * A file or a dead link.
   *
   * @param blank whether it holds nothing, rather than something else
   */
  private record Loss(Path file, String cause, boolean blank) {}

  private final List<Loss> losses = new ArrayList<>();
  private final Set<Loss> claimed = new HashSet<>();

  void add(Path file, String cause, boolean blank) {
    losses.add(new Loss(file, cause, blank));
  }

  /** The lost files that belong with these. */
  List<Path> claim(List<Path> runs) {
    Map<String, Path> byOutline = new LinkedHashMap<>();
    runs.forEach(run -> byOutline.putIfAbsent(outline(run), run));
    boolean freelyNamed =
        byOutline.size() > 1
            || runs.size() == 1 && !outline(runs.get(0).getFileName()).contains("0");
    List<Path> found = new ArrayList<>();
    for (Loss loss : losses) {
      byOutline.values().stream()
          .flatMap(run -> asRun(loss, run, freelyNamed).stream())
          .findFirst()
          .ifPresent(
              file -> {
                found.add(file);
                claimed.add(loss);
              });
    }
    return found;
  }

  /** Each file with its cause, of those that some dataset has claimed, or that none has. */
  List<String> describe(boolean inDataset) {
    return losses.stream()
        .filter(loss -> claimed.contains(loss) == inDataset)
        .map(loss -> loss.file.getFileName() + " (" + loss.cause + ")")
        .toList();
  }

  /** The file that the loss stands for, if it is a sibling of that run or of its folder. */
  private static Optional<Path> asRun(Loss loss, Path run, boolean freelyNamed) {
    Path file = loss.file;
    int depth = file.getNameCount();
    if (depth < run.getNameCount() && !Files.exists(file)) {
      file = file.resolve(run.subpath(depth, run.getNameCount()));
    }
    // Names such as monday.csv follow no pattern, so any blank file of their type may be a run.
    boolean mayBeAny =
        loss.blank
            && freelyNamed
            && outline(loss.file.getParent()).equals(outline(run.getParent()))
            && FilePattern.extension(loss.file).equals(FilePattern.extension(run));
    if (mayBeAny && Configurations.inPath(loss.file).equals(Configurations.inPath(run))) {
      return Optional.of(loss.file);
    }
    return Optional.of(file)
        .filter(like -> outline(like).equals(outline(run)))
        .filter(like -> Configurations.inPath(like).equals(Configurations.inPath(run)));
  }

  /** A path with all its numbers alike. */
  static String outline(Path path) {
    return path.toString().replaceAll("\\d+", "0");
  }
}
