package org.simaudit.data.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Cuts a stream into blocks, and gives them in order. While a core is idle, it scans the blocks
 * ahead. A scan depends on its block alone, so the count of threads changes no result.
 */
final class LineBlocks implements Closeable {
  /** The first block is never scanned, so it is small. */
  private static final int FIRST_BYTES = 1 << 13;

  private static final int MAX_BYTES = 1 << 17;
  private static final int AHEAD = 8;
  private static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final AtomicInteger OPEN = new AtomicInteger();

  private final InputStream in;
  private final Deque<FutureTask<LineBlock>> ahead = new ArrayDeque<>();
  private final Deque<LineBlock> spare = new ArrayDeque<>();
  private Optional<LineScanner> scanner = Optional.empty();
  private byte[] rest = {};
  private int capacity = FIRST_BYTES;
  private boolean ended;
  private boolean closed;

  LineBlocks(InputStream in) {
    this.in = in;
    OPEN.incrementAndGet();
  }

  void scanWith(LineScanner lines) {
    scanner = Optional.of(lines);
  }

  /** Takes back a block, and gives the next, which is empty at the end. */
  LineBlock after(LineBlock used) throws IOException {
    if (used.bytes.length == MAX_BYTES) {
      spare.push(used);
    }
    while (scanner.isPresent() && capacity == MAX_BYTES && hasRoomAhead()) {
      LineBlock block = read();
      FutureTask<LineBlock> task = new FutureTask<>(() -> scanned(block));
      ahead.add(task);
      ForkJoinPool.commonPool().execute(task);
    }
    return ahead.isEmpty() ? scanned(read()) : await(ahead.remove());
  }

  private boolean hasRoomAhead() {
    return !ended && ahead.size() < AHEAD && OPEN.get() < CORES;
  }

  private LineBlock scanned(LineBlock block) {
    if (scanner.isPresent()) {
      block.scan(scanner.get());
    }
    return block;
  }

  /**
   * Running a task that another thread has begun does nothing, so this works instead of waiting.
   */
  private LineBlock await(FutureTask<LineBlock> task) {
    task.run();
    for (FutureTask<LineBlock> later : ahead) {
      if (!task.isDone()) {
        later.run();
      }
    }
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e.getCause());
    }
  }

  private LineBlock read() throws IOException {
    LineBlock block = spare.isEmpty() ? new LineBlock(capacity) : spare.pop();
    byte[] bytes = block.bytes;
    System.arraycopy(rest, 0, bytes, 0, rest.length);
    int filled =
        rest.length + (ended ? 0 : in.readNBytes(bytes, rest.length, bytes.length - rest.length));
    ended |= filled < bytes.length;
    int cut = filled;
    while (cut > 0 && bytes[cut - 1] != '\n') {
      cut--;
    }
    block.length = cut == 0 ? filled : cut;
    block.lines = 0;
    rest = Arrays.copyOfRange(bytes, block.length, filled);
    capacity = ended ? rest.length : Math.min(4 * capacity, MAX_BYTES);
    return block;
  }

  @Override
  public void close() throws IOException {
    if (!closed) {
      closed = true;
      OPEN.decrementAndGet();
      ahead.forEach(task -> task.cancel(false));
      in.close();
    }
  }
}
