package org.simaudit.engine.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class PlaceholdersTest {
  @Test
  void findsWhatTheRegularExpressionFinds() {
    Pattern plain = Pattern.compile("\\{([^{}]+)}");
    Map<String, String> values = Map.of("a", "{b}", "b", "$1", "ab", "");
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(12), 0, 4).forEach(at -> text.append("{}ab".charAt(at)));
      assertThat(Placeholders.in(text.toString()))
          .isEqualTo(
              plain.matcher(text).results().map(match -> match.group(1)).distinct().toList());
      assertThat(Placeholders.fill(text.toString(), values))
          .isEqualTo(
              plain
                  .matcher(text)
                  .replaceAll(
                      match ->
                          Matcher.quoteReplacement(
                              values.getOrDefault(match.group(1), match.group()))));
    }
  }
}
