package org.simaudit.cli.internal.call;

import picocli.CommandLine.Option;

/** The option of all commands that give a verdict. */
public final class StrictOption {
  @Option(
      names = "--strict",
      description = "Be undecided where the model is valid only with warnings or on weak evidence.")
  private boolean strict;

  public boolean isSet() {
    return strict;
  }
}
