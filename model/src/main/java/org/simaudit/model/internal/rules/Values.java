package org.simaudit.model.internal.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.SourceSpec.Period;
import org.simaudit.model.SourceSpec.Warmup;
import org.simaudit.model.Statistic;

/** Reads the values of attributes, padding aside. A result is empty if the text is not valid. */
public final class Values {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,310}(\\.\\d{0,330})?|\\.\\d{1,330})([eE][+-]?\\d{1,3})?");
  private static final Pattern COUNT = Pattern.compile("\\d{1,18}");
  private static final Pattern TIME = Pattern.compile("(\\d{1,19}(?:\\.\\d{1,9})?) ?([a-z]+)");
  private static final Pattern MONTHS = Pattern.compile("([1-9]\\d{0,5}) ?(mo|y)");
  private static final Map<String, Long> MILLISECONDS =
      Map.of(
          "ms",
          1L,
          "s",
          1000L,
          "min",
          60_000L,
          "h",
          3_600_000L,
          "d",
          86_400_000L,
          "w",
          604_800_000L);

  private Values() {}

  /** A decimal number that a double can hold without turning it into infinity or zero. */
  public static Optional<BigDecimal> decimal(String text) {
    return Optional.of(text.strip())
        .filter(number -> NUMBER.matcher(number).matches())
        .map(BigDecimal::new)
        .filter(number -> Double.isFinite(number.doubleValue()))
        .filter(number -> number.signum() == 0 || number.doubleValue() != 0)
        .map(number -> number.signum() == 0 ? BigDecimal.ZERO : number);
  }

  /** A {@linkplain #decimal decimal} as a double. */
  public static Optional<Double> number(String text) {
    return decimal(text).map(BigDecimal::doubleValue);
  }

  /** A number, or an ISO date or date-time in seconds since 1970. No zone means UTC. */
  public static Optional<Double> axisPoint(String text) {
    return number(text).or(() -> instant(text).map(at -> at.getEpochSecond() + at.getNano() / 1e9));
  }

  /** An ISO date or date-time. No zone means UTC. */
  public static Optional<Instant> instant(String text) {
    String iso = text.strip().replace(' ', 'T');
    try {
      if (!iso.contains("T")) {
        return Optional.of(LocalDate.parse(iso).atStartOfDay().toInstant(ZoneOffset.UTC));
      }
      TemporalAccessor time =
          DateTimeFormatter.ISO_DATE_TIME.parseBest(iso, OffsetDateTime::from, LocalDateTime::from);
      return Optional.of(
          time instanceof LocalDateTime local
              ? local.toInstant(ZoneOffset.UTC)
              : Instant.from(time));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  /** Whether the text is a date that states no zone. */
  public static boolean isLocalDate(String text) {
    return instant(text).isPresent() && !text.strip().matches("(?i).*:\\d\\d(\\.\\d*)?[-+Z].*");
  }

  /** A zone such as {@code Europe/Berlin} or {@code +10:00}. */
  public static Optional<ZoneId> zone(String text) {
    try {
      return Optional.of(ZoneId.of(text.strip()));
    } catch (DateTimeException unknown) {
      return Optional.empty();
    }
  }

  /** A length on the axis or a time, of either sign. */
  public static Optional<Period> shift(String text) {
    String size = text.strip().replaceFirst("^[-+](?=\\d)", "");
    if (size.matches("0+ ?(ms|s|min|h|d|w)")) {
      return Optional.of(new SourceSpec.Length(0));
    }
    return number(text)
        .<Period>map(SourceSpec.Length::new)
        .or(
            () ->
                period(size)
                    .filter(SourceSpec.Time.class::isInstance)
                    .map(
                        time ->
                            text.strip().startsWith("-")
                                ? new SourceSpec.Time(((SourceSpec.Time) time).duration().negated())
                                : time));
  }

  /** A count of observations, or {@code auto}. */
  public static Optional<Warmup> warmup(String text) {
    if (text.strip().equals("auto")) {
      return Optional.of(new Warmup(true, 0));
    }
    return Optional.of(text.strip())
        .filter(count -> COUNT.matcher(count).matches())
        .map(count -> new Warmup(false, Long.parseLong(count)));
  }

  /** A positive length on the axis, or a positive time such as {@code 15min}. */
  public static Optional<Period> period(String text) {
    Matcher months = MONTHS.matcher(text.strip());
    if (months.matches()) {
      int count = Integer.parseInt(months.group(1));
      return Optional.of(new SourceSpec.Months(months.group(2).equals("y") ? 12 * count : count));
    }
    Matcher time = TIME.matcher(text.strip());
    if (!time.matches() || !MILLISECONDS.containsKey(time.group(2))) {
      return number(text).filter(length -> length > 0).map(SourceSpec.Length::new);
    }
    BigDecimal seconds =
        new BigDecimal(time.group(1))
            .multiply(BigDecimal.valueOf(MILLISECONDS.get(time.group(2)), 3));
    if (seconds.toBigInteger().bitLength() >= Long.SIZE - 1) {
      return Optional.empty();
    }
    long nanos =
        seconds
            .remainder(BigDecimal.ONE)
            .movePointRight(9)
            .setScale(0, RoundingMode.HALF_UP)
            .longValue();
    return Optional.of(Duration.ofSeconds(seconds.longValue(), nanos))
        .filter(duration -> !duration.isZero())
        .map(SourceSpec.Time::new);
  }

  /** A statistic such as {@code mean} or {@code p90}. */
  public static Optional<Statistic> statistic(String text) {
    return Statistic.parse(text.strip());
  }

  /** The items of a list with {@code ;} between them, each once. */
  public static List<String> list(String text) {
    return Stream.of(text.split(";"))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .distinct()
        .toList();
  }

  /** Pairs such as {@code a=3; b=x}, each name once. A value may hold further equals signs. */
  public static Optional<Map<String, String>> where(String text) {
    Map<String, String> pairs = new HashMap<>();
    for (String pair : text.split(";")) {
      String[] parts = pair.split("=", 2);
      boolean valid =
          parts.length == 2
              && parts[0].strip().matches("(?s).*[^<>!]")
              && !parts[1].isBlank()
              && !parts[1].startsWith("=");
      if (valid ? pairs.put(parts[0].strip(), parts[1].strip()) != null : !pair.isBlank()) {
        return Optional.empty();
      }
    }
    return Optional.of(pairs);
  }
}
