package org.simaudit.data.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.NumericChars;
import net.jqwik.api.constraints.StringLength;

/** The JDK's formatters write the spellings, and so are the oracle. */
class SpellingPropertiesTest {
  @Property(seed = "1", tries = 300)
  void numbersOfManyCountriesReadBack(@ForAll long digits, @ForAll @IntRange(max = 8) int scale) {
    BigDecimal number = BigDecimal.valueOf(digits, scale);
    for (String tag : List.of("en-US", "de-DE", "de-CH", "fr-FR", "sv-SE", "ru-RU")) {
      DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(Locale.forLanguageTag(tag));
      String text = new DecimalFormat("#,##0.########", symbols).format(number);
      assertThat(Numerals.parse(text, symbols.getDecimalSeparator()))
          .as(text)
          .isEqualTo(Double.parseDouble(number.toString()));
    }
  }

  @Property(seed = "2", tries = 300)
  void datesReadBack(
      @ForAll @LongRange(max = 3_000_000_000L) long seconds,
      @ForAll @IntRange(min = -48, max = 56) int quarters) {
    Instant moment = Instant.ofEpochSecond(seconds);
    for (String pattern :
        List.of(
            "yyyy-MM-dd'T'HH:mm:ssXXX",
            "yyyyMMdd'T'HHmmssX",
            "d.M.yyyy H:mm:ss xx",
            "M/d/yy h:mm:ss a O",
            "EEE, dd MMM yyyy HH:mm:ss Z",
            "MMMM d, yyyy hh:mm:ss.SSS a xxx")) {
      String text =
          DateTimeFormatter.ofPattern(pattern, Locale.US)
              .format(moment.atOffset(ZoneOffset.ofTotalSeconds(quarters * 900)));
      DateOrder order = pattern.startsWith("M") ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST;
      assertThat(DateSpellings.parse(text, order)).as(text).isEqualTo(seconds);
    }
  }

  @Property(seed = "3", tries = 3000)
  void aNumberDependsOnTheMarkOnlyWhereThatIsKnown(
      @ForAll @NumericChars @Chars({'.', ',', '-', ' ', 'e', ':', '/'}) @StringLength(max = 9)
          String text) {
    double point = Numerals.parse(text, '.');
    double comma = Numerals.parse(text, ',');
    boolean differ = !Double.isNaN(point) && !Double.isNaN(comma) && point != comma;
    assertThat(differ && !Numerals.readsEitherWay(text)).as(text).isFalse();
    assertThat(Numerals.isOne(text) && (DateSpellings.isOne(text) || ClockTimes.isOne(text)))
        .as(text)
        .isFalse();
  }
}
