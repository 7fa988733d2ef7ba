package org.simaudit.data.internal.pushed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.DataSupply;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.DatasetQuery;

/**
 * Observations that a program hands over. Any thread may {@link #post}, and never waits for an
 * audit. All else is for one thread at a time, which sees the data as of its last {@link #collect}.
 */
public final class PushedData implements DataSupply {
  private static final Axis TIME = new Axis(Axis.Kind.NUMBER, "time", "");

  /** A change of one dataset. */
  public sealed interface Message {
    String dataset();
  }

  /** One more value. */
  public record Observation(
      String dataset, String run, String series, Kind kind, double time, double value)
      implements Message {}

  /** The end of one run, or of all. */
  public record Removal(String dataset, Optional<String> run) implements Message {}

  /** What a value stands for. */
  public enum Kind {
    EVENT,
    STATE,
    SCALAR;

    Axis axis() {
      return this == SCALAR ? Axis.ROWS : TIME;
    }

    boolean held() {
      return this == STATE;
    }
  }

  private final DataSupply files;
  private final Map<String, PushedDataset> datasets = new HashMap<>();
  private final Object inboxLock = new Object();
  private List<Message> inbox = new ArrayList<>();
  private double window = Double.POSITIVE_INFINITY;
  private long audit;

  /** Data that leave the datasets with no pushes to another supply. */
  public PushedData(DataSupply files) {
    this.files = files;
  }

  public void post(Message message) {
    synchronized (inboxLock) {
      inbox.add(message);
    }
  }

  /** Takes in all that was posted, at the start of an audit. */
  public void collect() {
    List<Message> posted;
    synchronized (inboxLock) {
      posted = inbox;
      inbox = new ArrayList<>();
    }
    audit++;
    for (Message message : posted) {
      if (message instanceof Observation seen) {
        datasets.computeIfAbsent(seen.dataset(), id -> new PushedDataset()).add(seen);
      } else if (message instanceof Removal removal) {
        if (removal.run().isEmpty()) {
          datasets.put(removal.dataset(), new PushedDataset());
        } else if (holds(removal.dataset())) {
          datasets.get(removal.dataset()).remove(removal.run().get());
        }
      }
    }
  }

  /** How much to keep of the series that the plan does not use. */
  public void setWindow(double length) {
    window = length;
  }

  @Override
  public boolean holds(String dataset) {
    return datasets.containsKey(dataset);
  }

  @Override
  public List<DatasetData> read(List<DatasetQuery> queries, Runnable checkCancelled) {
    return answer(queries, files::read, checkCancelled);
  }

  @Override
  public List<DatasetData> readAgain(List<DatasetQuery> queries, Runnable checkCancelled) {
    return answer(queries, files::readAgain, checkCancelled);
  }

  private List<DatasetData> answer(
      List<DatasetQuery> queries, DataSupply others, Runnable checkCancelled) {
    List<DatasetQuery> ofFiles = queries.stream().filter(query -> query.held().isEmpty()).toList();
    Iterator<DatasetData> read =
        (ofFiles.isEmpty() ? List.<DatasetData>of() : others.read(ofFiles, checkCancelled))
            .iterator();
    List<DatasetData> answers = new ArrayList<>();
    for (DatasetQuery query : queries) {
      answers.add(
          query
              .held()
              .map(id -> datasets.get(id).answer(query, audit, checkCancelled))
              .orElseGet(read::next));
    }
    return answers;
  }

  @Override
  public void keepOnly(List<DatasetQuery> queries) {
    Map<String, DatasetQuery> asked = new HashMap<>();
    queries.forEach(query -> query.held().ifPresent(id -> asked.put(id, query)));
    datasets.forEach(
        (id, dataset) ->
            dataset.keepOnly(
                asked.containsKey(id) ? asked.get(id).selections() : List.of(), window));
  }
}
