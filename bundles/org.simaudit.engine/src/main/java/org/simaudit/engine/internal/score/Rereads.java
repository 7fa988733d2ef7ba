package org.simaudit.engine.internal.score;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.engine.internal.read.FoundSeries;
import org.simaudit.engine.internal.read.PlanData;
import org.simaudit.engine.internal.read.SeriesLookup;
import org.simaudit.engine.internal.read.SourceRequest;
import org.simaudit.engine.internal.transform.NodeData;
import org.simaudit.engine.technique.UndecidedException;

/**
 * Reads again for the checks. The first node that asks has the same read for all nodes of its
 * technique, so that a thousand of them cost one pass over the files.
 */
final class Rereads {
  private record Key(String dataset, Selection selection) {
    Key(SourceRequest request) {
      this(request.dataset(), request.selection());
    }
  }

  private final PlanData data;
  private final Runnable checkCancelled;
  private final List<Leaf> leaves = new ArrayList<>();
  private final Map<Key, PlanData> answers = new HashMap<>();

  Rereads(PlanData data, Runnable checkCancelled) {
    this.data = data;
    this.checkCancelled = checkCancelled;
  }

  void add(Leaf leaf) {
    leaves.add(leaf);
  }

  PlanData data() {
    return data;
  }

  NodeData.Rereader of(Leaf asker) {
    return new NodeData.Rereader() {
      @Override
      public List<FoundSeries> read(NodeData node, Function<NodeData, List<SourceRequest>> wish) {
        List<SourceRequest> own = wish.apply(node);
        if (!own.stream().map(Key::new).allMatch(answers::containsKey)) {
          readFor(asker, own, wish);
        }
        return own.stream().flatMap(request -> find(request).stream()).toList();
      }

      @Override
      public void checkCancelled() {
        checkCancelled.run();
      }
    };
  }

  /** A column of names that some run lacks says nothing. Any other series has to be there again. */
  private Optional<FoundSeries> find(SourceRequest request) {
    try {
      return Optional.of(new SeriesLookup(request, Map.of(), answers.get(new Key(request))).find());
    } catch (UndecidedException e) {
      if (request.selection().transform().takesLabels()) {
        return Optional.empty();
      }
      throw e;
    }
  }

  private void readFor(
      Leaf asker, List<SourceRequest> own, Function<NodeData, List<SourceRequest>> wish) {
    List<SourceRequest> all = new ArrayList<>(own);
    for (Leaf leaf : leaves) {
      if (leaf != asker && leaf.variable().technique().equals(asker.variable().technique())) {
        all.addAll(wishOf(leaf, wish));
      }
    }
    all.removeIf(request -> answers.containsKey(new Key(request)));
    PlanData again = data.again(all, checkCancelled);
    all.forEach(request -> answers.put(new Key(request), again));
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
