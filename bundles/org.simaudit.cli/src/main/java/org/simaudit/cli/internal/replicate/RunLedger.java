package org.simaudit.cli.internal.replicate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.simaudit.cli.internal.call.Console;
import org.simaudit.engine.internal.read.UnfinishedMark;

/**
 * Knows which runs count. Runs start in batches, and whatever a batch writes is in doubt until it
 * is settled. That is done from the journal alone, so a crash and a normal end take the same path.
 */
final class RunLedger {
  private final RunPlan plan;
  private final RunFolder folder;
  private final Console console;
  private final RunJournal journal;
  private final String series;

  /** The runs of each design, and those without one, are a series of their own. */
  RunLedger(RunPlan plan, RunFolder folder, String series, Console console) throws IOException {
    this.plan = plan;
    this.folder = folder;
    this.series = series;
    this.console = console;
    this.journal = new RunJournal(folder.path().resolve("journal"));
  }

  /** The fingerprint of each finished run's call, by its number. */
  Map<String, String> done() {
    return journal.table("done " + series);
  }

  /** The runs that may have written each file. */
  private Map<String, String> files(String ofSeries) {
    return journal.table("files " + ofSeries);
  }

  /** The start time of each process of the open batch, by its id. */
  Map<String, String> processes() {
    return journal.table("processes");
  }

  /** The number of runs at which the precision is checked next. */
  int target(int otherwise) {
    String saved = journal.table("target").getOrDefault(series, "");
    return saved.matches("\\d{1,9}") ? Integer.parseInt(saved) : otherwise;
  }

  void aimAt(int target) {
    journal.table("target").put(series, Integer.toString(target));
  }

  void open(List<Integer> runs, RunCalls calls) throws IOException {
    journal.table("before").putAll(plan.stamps(plan.outputs()));
    journal.table("open").put("series", series);
    runs.forEach(
        run -> journal.table("batch").put(run.toString(), String.join(" ", calls.numbers(run))));
    journal.save();
    for (Path output : plan.folders()) {
      Files.writeString(
          UnfinishedMark.markIn(Files.createDirectories(output)),
          "Runs of 'simaudit replicate' are unfinished.\n");
    }
  }

  void started(ProcessHandle process) throws IOException {
    processes().put(Long.toString(process.pid()), Simulators.startOf(process));
    journal.save();
  }

  void succeeded(int run, RunCalls calls) throws IOException {
    journal.table("succeeded").put(Integer.toString(run), calls.fingerprint(run));
    journal.save();
  }

  /** Counts the open batch's whole runs, and sets aside all else that it wrote. */
  void settle() throws IOException {
    if (journal.table("batch").isEmpty()) {
      return;
    }
    String ofSeries = journal.table("open").getOrDefault("series", series);
    Map<String, String> now = plan.stamps(plan.outputs());
    Set<String> written = new TreeSet<>(now.keySet());
    written.removeIf(name -> now.get(name).equals(journal.table("before").get(name)));
    Map<String, Set<String>> batch = new HashMap<>();
    journal.table("batch").forEach((run, numbers) -> batch.put(run, split(numbers)));
    Map<String, String> owners = RunOwners.of(written, batch);
    Map<String, String> whole = journal.table("succeeded");
    Set<String> shared =
        written.stream().filter(files(ofSeries)::containsKey).collect(Collectors.toSet());
    if (!owners.isEmpty()) {
      whole.keySet().retainAll(owners.values());
    } else if (whole.size() < batch.size() || written.size() < batch.size()) {
      whole.clear();
    }
    if (!shared.isEmpty()) {
      whole.clear();
    }
    // Once files have moved, what is left of a rejected run could look whole.
    journal.save();
    Set<String> aside = new TreeSet<>();
    for (String name : written) {
      String runs = owners.getOrDefault(name, String.join(" ", batch.keySet()));
      if (whole.keySet().containsAll(split(runs))) {
        files(ofSeries).put(name, runs);
      } else {
        aside.add(name);
      }
    }
    journal.table("done " + ofSeries).putAll(whole);
    written.removeAll(aside);
    close(aside, written);
  }

  private void close(Set<String> aside, Set<String> kept) throws IOException {
    folder.setAside(aside, console);
    for (Path output : plan.folders()) {
      Files.deleteIfExists(UnfinishedMark.markIn(output));
    }
    List.of("open", "batch", "before", "processes", "succeeded")
        .forEach(name -> journal.table(name).clear());
    journal.save();
    // The IDE audits again when a data file changes, and not when the mark goes.
    // A second back, since the next mark must be newer on a coarse file clock too.
    for (String name : kept) {
      Files.setLastModifiedTime(
          folder.home().resolve(name), FileTime.from(Instant.now().minusSeconds(1)));
    }
  }

  /** The files that the precision variables read, but that no run of this series wrote. */
  Set<String> strangers() throws IOException {
    Set<String> names = new TreeSet<>(plan.stamps(plan.counted()).keySet());
    names.removeAll(files(series).keySet());
    return names;
  }

  /** Forgets the runs that have lost a file, so that they are made again. */
  void forgetIncomplete() throws IOException {
    Set<String> lost = new HashSet<>();
    files(series)
        .forEach(
            (name, runs) -> {
              if (!Files.exists(folder.home().resolve(name))) {
                lost.addAll(split(runs));
              }
            });
    forget(lost, Set.of());
  }

  void restart() throws IOException {
    Set<String> others = strangers();
    // Such as the .sca beside a .vec, which the simulator would write over.
    Set<String> stems = others.stream().map(RunLedger::stem).collect(Collectors.toSet());
    plan.stamps(plan.outputs()).keySet().stream()
        .filter(name -> stems.contains(stem(name)))
        .forEach(others::add);
    journal.table("target").remove(series);
    forget(Set.copyOf(done().keySet()), others);
  }

  private void forget(Set<String> runs, Set<String> others) throws IOException {
    Set<String> names = new TreeSet<>(others);
    files(series)
        .forEach(
            (name, owners) -> {
              if (runs.containsAll(split(owners))) {
                names.add(name);
              }
            });
    files(series).keySet().removeAll(names);
    // The journal is only data: it may not have anything but the model's output moved.
    names.retainAll(plan.stamps(plan.outputs()).keySet());
    folder.setAside(names, console);
    done().keySet().removeAll(runs);
    journal.save();
  }

  private static String stem(String name) {
    return name.replaceFirst("\\.[^./]*$", "");
  }

  private static Set<String> split(String words) {
    return Set.copyOf(List.of(words.split(" ")));
  }
}
