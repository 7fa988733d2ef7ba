package org.simaudit.ui.internal.editor.datasets;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** The last few things that were read from files. Its slots are handed out on the UI thread. */
final class ContentsCache<K, V> {
  private static final int SIZE = 8;

  private final Map<K, Slot<V>> slots = new LinkedHashMap<>(SIZE, 0.75f, true);

  Slot<V> slot(K key) {
    Slot<V> slot = slots.computeIfAbsent(key, absent -> new Slot<>());
    if (slots.size() > SIZE) {
      slots.remove(slots.keySet().iterator().next());
    }
    return slot;
  }

  /** One value, read once for all who want it, and given up once nobody does. */
  static final class Slot<V> {
    private record Version<V>(Listing listing, V value) {}

    private final AtomicInteger wanted = new AtomicInteger();
    private Optional<Version<V>> last = Optional.empty();

    void want() {
      wanted.incrementAndGet();
    }

    void release() {
      wanted.decrementAndGet();
    }

    /** The value for the files as listed. The reader is given a check that throws to cancel it. */
    synchronized V get(Listing listing, Function<Runnable, V> reader) {
      if (last.filter(version -> version.listing().equals(listing)).isEmpty()) {
        checkWanted();
        last = Optional.of(new Version<>(listing, reader.apply(this::checkWanted)));
      }
      return last.orElseThrow().value();
    }

    private void checkWanted() {
      if (wanted.get() == 0) {
        throw new CancellationException();
      }
    }
  }
}
