package org.simaudit.ui.internal.editor.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.simaudit.data.internal.unit.Conversion;
import org.simaudit.model.internal.rules.ValueKind;

class CompletionsTest {
  private static final List<String> NAMES =
      List.of("mean wait", "load", "waiting", "wait", "depth (m)", "and");

  /** A bar marks the caret. */
  private static List<String> complete(ValueKind kind, String typed, boolean asked) {
    return Completions.of(kind, typed.replace("|", ""), typed.indexOf('|'), NAMES, asked).stream()
        .map(each -> new StringBuilder(each.text()).insert(each.caret(), '|').toString())
        .toList();
  }

  @Test
  void theNearestNamesComeFirstAndTheOthersOnlyOnRequest() {
    assertThat(complete(ValueKind.SERIES, "wiat|", false)).containsExactly("wait|");
    assertThat(complete(ValueKind.SERIES, "wait|", false))
        .containsExactly("wait|", "waiting|", "mean wait|");
    assertThat(complete(ValueKind.SERIES, "wait|", true)).startsWith("wait|").hasSameSizeAs(NAMES);
    assertThat(complete(ValueKind.SERIES, "xyz|", false)).isEmpty();
    assertThat(complete(ValueKind.SERIES, "xyz|", true)).hasSameSizeAs(NAMES);
  }

  @Test
  void aListCompletesTheItemAtTheCaretWithANameThatItLacks() {
    assertThat(complete(ValueKind.COLUMNS, "wait;wai|", true))
        .containsExactly("wait; waiting|", "wait; mean wait|");
    assertThat(complete(ValueKind.GROUPS, "lo|; wait", true)).containsExactly("load|; wait");
    assertThat(complete(ValueKind.CHECKS, "load; |", true)).hasSize(NAMES.size() - 1);
  }

  @Test
  void anExpressionGetsBackticksWhereItNeedsThem() {
    assertThat(complete(ValueKind.EXPRESSION, "2*dep| + 1", true))
        .containsExactly("2*`depth (m)`| + 1");
    assertThat(complete(ValueKind.EXPRESSION, "`depth (|` > lo", true))
        .containsExactly("`depth (m)`| > lo");
    assertThat(complete(ValueKind.EXPRESSION, "`dep| - `a b`", true))
        .containsExactly("`depth (m)`| - `a b`");
    assertThat(complete(ValueKind.EXPRESSION, "`a b` - loa|", true))
        .containsExactly("`a b` - load|");
    assertThat(complete(ValueKind.EXPRESSION, "and|", false)).containsExactly("`and`|");
    assertThat(complete(ValueKind.EXPRESSION, "flag == 'lo|", true)).isEmpty();
  }

  @Test
  void anyTextAndCaretGiveCompletions() {
    Random random = new Random(13);
    for (int i = 0; i < 2000; i++) {
      String text =
          random
              .ints(random.nextInt(9), 0, 7)
              .mapToObj(at -> "`'; al(".substring(at, at + 1))
              .collect(Collectors.joining());
      int caret = random.nextInt(text.length() + 1);
      for (ValueKind kind : List.of(ValueKind.GROUPS, ValueKind.EXPRESSION)) {
        assertThat(Completions.of(kind, text, caret, NAMES, true))
            .allMatch(each -> each.text().substring(0, each.caret()).contains(each.name()));
      }
    }
  }

  @Test
  void everyUnitOnOfferIsKnown() {
    assertThat(Offers.COMMON_UNITS).allMatch(unit -> Conversion.incompatible(unit, "mol"));
  }
}
