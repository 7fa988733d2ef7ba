package org.simaudit.data.internal.format.modelica;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.simaudit.data.FormatException;

/** Reads the matrices of a MAT file in one pass, and never trusts a header with an allocation. */
final class MatInput {
  private static final String RUN_AGAIN = " Wait for the simulation to finish, or run it again.";

  private final InputStream in;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).limit(0);
  private long fetched;
  private Matrix matrix;
  private long index;

  MatInput(InputStream in) {
    this.in = in;
  }

  /** Passes what is left of the current matrix, and reads the header of the next. */
  Optional<Matrix> next() throws IOException {
    if (matrix != null) {
      skipTo(matrix.size());
    }
    long position = fetched - buffer.remaining();
    if (!fill(1)) {
      return Optional.empty();
    }
    if (!fill(Matrix.Shape.BYTES)) {
      throw cutShort("within the header of a matrix");
    }
    Matrix.Shape shape =
        Matrix.Shape.at(buffer)
            .orElseThrow(
                () ->
                    new FormatException(
                        0,
                        "bad-matrix",
                        "A matrix should start at byte "
                            + position
                            + ", but none does."
                            + RUN_AGAIN));
    buffer.position(buffer.position() + Matrix.Shape.BYTES).order(shape.order());
    if (!fill(shape.nameLength())) {
      throw cutShort("within the header of a matrix");
    }
    byte[] name = new byte[shape.nameLength()];
    buffer.get(name);
    matrix = new Matrix(position, new String(name, StandardCharsets.ISO_8859_1).trim(), shape);
    index = 0;
    if (shape.rows() < 0 || shape.columns() < 0 || shape.complex()) {
      throw matrix.damaged(shape.complex() ? "holds complex numbers" : "has a negative size");
    }
    return Optional.of(matrix);
  }

  /** The next element of the current matrix. */
  double read() throws IOException {
    requireElement();
    index++;
    return matrix.shape().element().read(buffer);
  }

  /** Moves on to the element of this index, from 0. */
  void skipTo(long target) throws IOException {
    int bytes = matrix.shape().element().bytes;
    while (index < target) {
      requireElement();
      int count = (int) Math.min(target - index, buffer.remaining() / bytes);
      buffer.position(buffer.position() + count * bytes);
      index += count;
    }
  }

  private void requireElement() throws IOException {
    if (!fill(matrix.shape().element().bytes)) {
      throw new FormatException(
          0,
          "half-written",
          matrix.describe()
              + " claims more than the file holds, which ends at byte "
              + fetched
              + "."
              + RUN_AGAIN);
    }
  }

  FormatException cutShort(String where) {
    return new FormatException(
        0, "half-written", "The file ends at byte " + fetched + ", " + where + "." + RUN_AGAIN);
  }

  private boolean fill(int bytes) throws IOException {
    while (buffer.remaining() < bytes) {
      buffer.compact();
      int count = in.read(buffer.array(), buffer.position(), buffer.remaining());
      buffer.position(buffer.position() + Math.max(count, 0)).flip();
      if (count < 0) {
        return false;
      }
      fetched += count;
    }
    return true;
  }
}
