package org.simaudit.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A file to read, with its dataset's options. Its streams throw a {@link
 * java.util.concurrent.CancellationException} once the audit is cancelled: let that pass.
 *
 * <p>Only SimAudit implements this interface, which may gain methods.
 */
public interface DataFile {
  Path path();

  /** The file's name without its extension, which names the run of a file that has only one. */
  String stem();

  /**
   * A dataset attribute, such as {@code separator}, if the plan sets it. A format cannot add
   * attributes of its own.
   */
  Optional<String> option(String name);

  /** The first bytes, read-only. */
  ByteBuffer head();

  /** The first lines as text, without a byte-order mark. The last may be cut short. */
  String headText();

  /** The content from its start. The caller closes it. */
  InputStream open() throws IOException;

  /** The content as text, without a byte-order mark. The caller closes it. */
  Reader openText() throws IOException;
}
