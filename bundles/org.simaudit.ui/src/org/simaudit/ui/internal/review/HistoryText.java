package org.simaudit.ui.internal.review;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.simaudit.builder.internal.HistoryEntry;
import org.simaudit.ui.internal.widgets.Verdicts;

/** Says when a stretch of audits was, and what they found. */
final class HistoryText {
  private HistoryText() {}

  static String of(HistoryEntry stretch) {
    String first = clock(stretch.first());
    String last = clock(stretch.last());
    String text =
        (first.equals(last) ? first : first + " to " + last)
            + (stretch.audits() > 1 ? ", " + stretch.audits() + " audits" : "")
            + ": "
            + Verdicts.of(stretch.verdict())
            + (stretch.structural() ? ", with a structural change. " : ". ")
            + stretch.findings();
    return text.replaceAll("\\p{Cc}+", " ").strip();
  }

  private static String clock(Instant instant) {
    ZonedDateTime time = instant.atZone(ZoneId.systemDefault());
    boolean today = time.toLocalDate().equals(LocalDate.now(time.getZone()));
    return DateTimeFormatter.ofPattern(today ? "HH:mm:ss" : "yyyy-MM-dd HH:mm:ss", Locale.ROOT)
        .format(time);
  }
}
