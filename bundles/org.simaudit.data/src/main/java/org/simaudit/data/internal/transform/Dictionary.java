package org.simaudit.data.internal.transform;

import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;

/** Numbers texts from 0, as they first occur. Millions fit, since none is kept as an object. */
final class Dictionary {
  private static final long MIX = 0x9e37_79b9_7f4a_7c15L;

  private byte[] pool = new byte[64];

  /** Where each text starts in the pool, and then where the last one ends. */
  private int[] starts = new int[8];

  /** A hash table of codes plus 1, at most half full. */
  private int[] slots = new int[16];

  private int size;

  int code(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    int slot = find(bytes, 0, bytes.length);
    if (slots[slot] > 0) {
      return slots[slot] - 1;
    }
    append(bytes);
    slots[slot] = size;
    if (2 * size > slots.length) {
      slots = new int[2 * slots.length];
      for (int code = 0; code < size; code++) {
        slots[find(pool, starts[code], starts[code + 1])] = code + 1;
      }
    }
    return size - 1;
  }

  /** The slot that has this text, or else the one for it. */
  private int find(byte[] bytes, int from, int to) {
    long hash = 0;
    for (int i = from; i < to; i++) {
      hash = (Long.rotateLeft(hash, 5) ^ bytes[i]) * MIX;
    }
    int slot = (int) (hash >>> Integer.SIZE) & (slots.length - 1);
    while (slots[slot] > 0
        && !Arrays.equals(bytes, from, to, pool, starts[slots[slot] - 1], starts[slots[slot]])) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private void append(byte[] bytes) {
    int end = Math.addExact(starts[size], bytes.length);
    if (end > pool.length) {
      pool = Arrays.copyOf(pool, Math.addExact(end, end / 2));
    }
    if (size + 2 > starts.length) {
      starts = Arrays.copyOf(starts, size + size / 2 + 2);
    }
    System.arraycopy(bytes, 0, pool, starts[size], bytes.length);
    starts[++size] = end;
  }

  /** Frees what only {@link #code} needs. */
  void close() {
    slots = new int[0];
    pool = Arrays.copyOf(pool, starts[size]);
    starts = Arrays.copyOf(starts, size + 1);
  }

  /** A view of the texts that have these codes. */
  List<String> decode(double[] codes) {
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        int code = (int) codes[index];
        return new String(
            pool, starts[code], starts[code + 1] - starts[code], StandardCharsets.UTF_8);
      }

      @Override
      public int size() {
        return codes.length;
      }
    };
  }
}
