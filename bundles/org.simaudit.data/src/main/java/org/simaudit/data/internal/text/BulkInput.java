package org.simaudit.data.internal.text;

import java.io.IOException;
import java.io.InputStream;

/** A stream that is written for reading many bytes at once. */
public abstract class BulkInput extends InputStream {
  protected BulkInput() {}

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public abstract int read(byte[] buffer, int offset, int length) throws IOException;
}
