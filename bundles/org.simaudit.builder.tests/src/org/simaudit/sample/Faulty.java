package org.simaudit.sample;

import org.simaudit.data.DataFile;
import org.simaudit.data.DataSink;
import org.simaudit.data.Format;

/** Formats that go wrong, each in its own way. All fail to judge a file. */
public abstract class Faulty implements Format {
  private final String id;

  Faulty(String id) {
    this.id = id;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public Fit detect(DataFile file) {
    throw new IllegalStateException("no judgement");
  }

  @Override
  public void read(DataFile file, DataSink sink) {
    throw new NoClassDefFoundError("a library");
  }

  /** Takes the id of a built-in format. */
  public static final class Usurper extends Faulty {
    public Usurper() {
      super("CSV");
    }
  }

  /** Takes the id of another contribution. */
  public static final class Rival extends Faulty {
    public Rival() {
      super("sample.tally");
    }
  }

  /** Loads, and fails later. */
  public static final class Late extends Faulty {
    public Late() {
      super("sample.late");
    }
  }

  /** Cannot be made. */
  public static final class Early extends Faulty {
    public Early() {
      super("sample.early");
      throw new IllegalStateException("no licence");
    }
  }

  /** Trips over its own assertions. */
  public static final class Asserting extends Faulty {
    public Asserting() {
      super("sample.asserting");
    }

    @Override
    public Fit detect(DataFile file) {
      throw new AssertionError("no judgement");
    }

    @Override
    public void read(DataFile file, DataSink sink) {
      throw new AssertionError("unreachable");
    }
  }
}
