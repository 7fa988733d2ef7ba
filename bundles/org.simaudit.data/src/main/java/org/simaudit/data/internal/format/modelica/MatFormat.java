package org.simaudit.data.internal.format.modelica;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.simaudit.data.DataFile;
import org.simaudit.data.DataSink;
import org.simaudit.data.Format;
import org.simaudit.data.FormatException;

/** The result file of Dymola and OpenModelica: a MAT file of version 4. */
public final class MatFormat implements Format {
  private static final Pattern LATER_VERSION = Pattern.compile("MATLAB \\d\\.\\d MAT-file");
  private static final int BANNER_BYTES = 19;

  @Override
  public String id() {
    return "modelica-mat";
  }

  @Override
  public Fit detect(DataFile file) {
    return Matrix.Shape.at(file.head()).isPresent() || isLaterVersion(file)
        ? Fit.CERTAIN
        : Fit.NONE;
  }

  private static boolean isLaterVersion(DataFile file) {
    ByteBuffer head = file.head();
    head.limit(Math.min(head.limit(), BANNER_BYTES));
    return LATER_VERSION.matcher(StandardCharsets.ISO_8859_1.decode(head)).matches();
  }

  @Override
  public void read(DataFile file, DataSink sink) throws IOException {
    if (isLaterVersion(file)) {
      throw new FormatException(
          0,
          "unsupported-version",
          "This MAT file is of version 5 or later, and only Modelica results of version 4 can be read. Use the file that the simulator wrote, or export the data as CSV.");
    }
    try (InputStream in = file.open()) {
      new Trajectories(new MatInput(in), sink, file.stem()).read();
    }
  }
}
