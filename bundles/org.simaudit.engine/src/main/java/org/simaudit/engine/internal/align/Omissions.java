package org.simaudit.engine.internal.align;

import org.simaudit.engine.Note;

/** How loudly to speak of data that a comparison left out. */
final class Omissions {
  private static final double HARMLESS_SHARE = 0.1;

  private Omissions() {}

  /** The sentence as advice, or as a warning if much was left out. */
  static Note note(String code, long omitted, long all, String sentence) {
    return omitted > HARMLESS_SHARE * all
        ? Note.warning(code, sentence + " The verdict holds only for the rest.")
        : Note.info(code, sentence);
  }
}
