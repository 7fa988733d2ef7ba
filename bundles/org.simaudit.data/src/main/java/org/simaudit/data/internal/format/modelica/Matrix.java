package org.simaudit.data.internal.format.modelica;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.text.Excerpt;

/**
 * The header of one matrix in a MAT file of version 4. Its elements follow column by column.
 *
 * @param position of the header, in bytes from 0
 */
record Matrix(long position, String name, Shape shape) {
  /** The number types, in the order of their codes. */
  enum Element {
    FLOAT64(8),
    FLOAT32(4),
    INT32(4),
    INT16(2),
    UINT16(2),
    UINT8(1);

    final int bytes;

    Element(int bytes) {
      this.bytes = bytes;
    }

    double read(ByteBuffer from) {
      return switch (this) {
        case FLOAT64 -> from.getDouble();
        case FLOAT32 -> from.getFloat();
        case INT32 -> from.getInt();
        case INT16 -> from.getShort();
        case UINT16 -> from.getChar();
        case UINT8 -> from.get() & 0xff;
      };
    }
  }

  /** The five integers before the name. */
  record Shape(
      ByteOrder order, Element element, int rows, int columns, boolean complex, int nameLength) {
    static final int BYTES = 20;
    private static final int MAX_NAME = 256;

    /** The shape at the buffer's position, which stays; empty if these bytes are none. */
    static Optional<Shape> at(ByteBuffer bytes) {
      return bytes.remaining() < BYTES
          ? Optional.empty()
          : at(bytes, ByteOrder.LITTLE_ENDIAN, 0).or(() -> at(bytes, ByteOrder.BIG_ENDIAN, 1000));
    }

    private static Optional<Shape> at(ByteBuffer bytes, ByteOrder order, int orderCode) {
      ByteBuffer in = bytes.duplicate().order(order);
      int type = in.getInt() - orderCode;
      int rows = in.getInt();
      int columns = in.getInt();
      int complex = in.getInt();
      int nameLength = in.getInt();
      boolean valid =
          type >= 0
              && type / 10 < Element.values().length
              && type % 10 <= 1
              && (complex == 0 || complex == 1)
              && nameLength > 0
              && nameLength <= MAX_NAME;
      return valid
          ? Optional.of(
              new Shape(
                  order, Element.values()[type / 10], rows, columns, complex == 1, nameLength))
          : Optional.empty();
    }
  }

  int rows() {
    return shape.rows();
  }

  int columns() {
    return shape.columns();
  }

  long size() {
    return (long) rows() * columns();
  }

  String describe() {
    return "The matrix "
        + Excerpt.of(name)
        + " at byte "
        + position
        + " ("
        + rows()
        + " by "
        + columns()
        + ")";
  }

  FormatException damaged(String fault) {
    return new FormatException(
        0, "bad-matrix", describe() + " " + fault + ". Run the simulation again.");
  }

  /** Refuses a size before any memory is spent on it. */
  void limit(long size, long limit, String what) throws FormatException {
    if (size > limit) {
      throw new FormatException(
          0,
          "too-large",
          describe()
              + " claims more than "
              + limit
              + " "
              + what
              + ". If the file is damaged, run the simulation again; otherwise store less in it.");
    }
  }
}
