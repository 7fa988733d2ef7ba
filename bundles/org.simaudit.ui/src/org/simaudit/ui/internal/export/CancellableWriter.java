package org.simaudit.ui.internal.export;

import java.io.IOException;
import java.io.Writer;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;

/** Lets the user stop a long report while its charts are drawn. */
final class CancellableWriter extends Writer {
  private final Writer out;
  private final IProgressMonitor monitor;

  CancellableWriter(Writer out, IProgressMonitor monitor) {
    this.out = out;
    this.monitor = monitor;
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    if (monitor.isCanceled()) {
      throw new CancellationException();
    }
    out.write(text, offset, length);
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
