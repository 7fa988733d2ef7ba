package org.simaudit.engine.internal.score;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.engine.internal.read.FoundSeries;
import org.simaudit.engine.internal.read.PlanData;
import org.simaudit.engine.internal.read.SeriesLookup;
import org.simaudit.engine.internal.read.SourceRequest;
import org.simaudit.engine.internal.transform.NodeData;
import org.simaudit.engine.technique.UndecidedException;

/**
 * Reads again, for the checks and for the columns of keys and groups. The first node that asks has
 * the same read for all nodes of its technique, so that a thousand cost one pass over the files.
 */
final class Rereads {
  private record Question(String dataset, Selection selection) {
    Question(SourceRequest request) {
      this(request.dataset(), request.selection());
    }
  }

  private final PlanData data;
  private final Runnable checkCancelled;
  private final List<Leaf> leaves = new ArrayList<>();
  private final Map<Question, PlanData> answers = new HashMap<>();

  Rereads(PlanData data, Runnable checkCancelled) {
    this.data = data;
    this.checkCancelled = checkCancelled;
  }

  void add(Leaf leaf) {
    leaves.add(leaf);
  }

  /** Reads what has not been read yet. */
  void read(List<SourceRequest> requests) {
    List<SourceRequest> fresh =
        requests.stream().filter(request -> !answers.containsKey(new Question(request))).toList();
    if (!fresh.isEmpty()) {
      PlanData again = data.again(fresh, checkCancelled);
      fresh.forEach(request -> answers.put(new Question(request), again));
    }
  }

  /** The text of a column, unless some run lacks it. */
  Optional<FoundSeries> labels(SourceRequest request) {
    read(List.of(request));
    try {
      return Optional.of(
          new SeriesLookup(request, Map.of(), answers.get(new Question(request))).find());
    } catch (UndecidedException noSuchColumn) {
      return Optional.empty();
    }
  }

  /** The series that a node asks for, which it finds in its own way. */
  List<FoundSeries> read(Leaf asker, NodeData node, Function<NodeData, List<SourceRequest>> wish) {
    List<SourceRequest> own = wish.apply(node);
    if (!own.stream().map(Question::new).allMatch(answers::containsKey)) {
      List<SourceRequest> all = new ArrayList<>(own);
      for (Leaf leaf : leaves) {
        if (leaf != asker && leaf.variable().technique().equals(asker.variable().technique())) {
          all.addAll(wishOf(leaf, wish));
        }
      }
      read(all);
    }
    return own.stream()
        .flatMap(
            request ->
                request.selection().transform().takesLabels()
                    ? labels(request).stream()
                    : Stream.of(asker.find(request, answers.get(new Question(request)))))
        .toList();
  }

  private static List<SourceRequest> wishOf(
      Leaf leaf, Function<NodeData, List<SourceRequest>> wish) {
    try {
      return leaf.variable().method().isPresent() ? wish.apply(leaf.data()) : List.of();
    } catch (UndecidedException reportedByThatLeaf) {
      return List.of();
    }
  }
}
