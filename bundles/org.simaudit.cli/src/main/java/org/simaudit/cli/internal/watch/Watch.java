package org.simaudit.cli.internal.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.simaudit.data.internal.follow.FileState;
import org.simaudit.data.internal.follow.Follower;
import org.simaudit.data.internal.query.DataSupply;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.DatasetQuery;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.internal.live.LiveAuditStep;
import org.simaudit.engine.internal.live.Monitor;
import org.simaudit.engine.internal.plan.AuditContext;
import org.simaudit.engine.internal.read.DatasetFiles;

/** Audits a plan file if it or its data have changed. The same data never count twice. */
public final class Watch {
  private final Path plan;
  private final boolean strict;
  private final Follower follower;
  private final Monitor monitor;
  private Optional<AuditRequest> request = Optional.empty();
  private byte[] text = {};
  private List<DatasetFiles> listed = List.of();
  private Map<Path, FileState> states = Map.of();
  private Set<Path> touched = Set.of();
  private boolean news;

  public Watch(Path plan, Optional<Transform.Period> window, int patience, boolean strict) {
    this.strict = strict;
    this.plan = plan;
    AuditContext context = AuditContext.standard();
    follower = new Follower(context.reader().formats());
    monitor = new Monitor(context, new NewData(), window, patience);
  }

  /** The audit; empty if nothing is new and no feed fell silent, or if it was stopped. */
  public Optional<LiveAuditStep> look(BooleanSupplier stopped) {
    byte[] current = planText();
    news = request.isEmpty() || !Arrays.equals(text, current);
    if (news) {
      text = current;
      request =
          Optional.of(
              AuditRequest.of(plan).withStrict(strict).withoutCharts().withCancellation(stopped));
      follower.recall();
    }
    boolean doubtful = states.values().stream().anyMatch(FileState::tooFresh);
    survey();
    boolean unchanged = !news && !doubtful && touched.isEmpty();
    if (unchanged && !monitor.feedFellSilent()) {
      return Optional.empty();
    }
    news |= unchanged;
    try {
      return Optional.of(
          follower.atOneMoment(
              () ->
                  unchanged
                      ? monitor.repeat(request.orElseThrow())
                      : monitor.audit(request.orElseThrow())));
    } catch (CancellationException stoppedOrNothingNew) {
      return Optional.empty();
    }
  }

  /** The files whose last line is not whole yet. */
  List<Path> waiting() {
    return follower.waiting();
  }

  private byte[] planText() {
    try {
      return Files.readAllBytes(plan);
    } catch (IOException e) {
      // Loading it will say why.
      return new byte[0];
    }
  }

  /** Takes in the files of the newest plan too, which may be about to replace the one in use. */
  private void survey() {
    List<DatasetFiles> files =
        Stream.of(request, monitor.inUse())
            .flatMap(Optional::stream)
            .flatMap(one -> filesOf(one).stream())
            .distinct()
            .toList();
    Map<Path, FileState> now = new HashMap<>();
    files.forEach(dataset -> dataset.files().forEach(file -> now.put(file, FileState.of(file))));
    touched =
        now.keySet().stream()
            .filter(
                file ->
                    !states.containsKey(file)
                        || !now.get(file).stamp().equals(states.get(file).stamp()))
            .collect(Collectors.toSet());
    // A plan that was just replaced leaves the list shorter, which is no change of the data.
    news |= !listed.containsAll(files);
    listed = files;
    states = now;
  }

  private static List<DatasetFiles> filesOf(AuditRequest request) {
    return request.plan().plan().stream()
        .flatMap(spec -> spec.datasets().stream())
        .map(dataset -> DatasetFiles.of(dataset, request.locator()))
        .toList();
  }

  /** Gives up an audit for which there was no more than half a line. */
  private final class NewData implements DataSupply {
    @Override
    public List<DatasetData> read(List<DatasetQuery> queries, Runnable checkCancelled) {
      List<DatasetData> answers = follower.read(queries, checkCancelled);
      news |=
          follower.foundNews()
              || queries.stream()
                  .flatMap(query -> query.files().stream())
                  .anyMatch(file -> touched.contains(file) && !follower.follows(file));
      if (!news) {
        throw new CancellationException();
      }
      return answers;
    }

    @Override
    public List<DatasetData> readAgain(List<DatasetQuery> queries, Runnable checkCancelled) {
      return follower.readAgain(queries, checkCancelled);
    }

    @Override
    public void keepOnly(List<DatasetQuery> queries) {
      follower.keepOnly(queries);
    }
  }
}
