package org.simaudit.data.internal.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
  private static final Map<String, Double> VALUES = Map.of("a", 2.0, "b", -3.0, "depth (m)", 0.5);

  private static double value(Expression expression) {
    return expression.evaluate(
        new Expression.Row() {
          @Override
          public double number(int name) {
            return VALUES.getOrDefault(expression.names().get(name), Double.NaN);
          }

          @Override
          public String text(int name) {
            return "it's";
          }
        });
  }

  /** The values are Python's, with ** for ^ and % for mod. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          a - b - 1 | 4
          a / b / 2 * 3 | -1
          -a^2 | -4
          a^b^2 | 512
          a^-1 * 4 | 2
          a - `depth (m)` * 1e1 | -3
          sqrt(a) + exp(b) + ln(a) + log10(a) | 2.4581778069648852
          atan2(b, a) | -0.982793723247329
          mod(b, 360) + floor(-0.5) + abs(b) | 359
          min(a, b, 0) * max(a, b) | -6
          a > 1 or b > 0 and a < 0 | 1
          not a > 1 or b <= -3 | 1
          not (a >= 2 and b != 0) | 0
          flag == 'it''s' and '' != flag | 1
          if(a == 2, b, gap) | -3
          gap > 0 and a < 0 | 0
          gap > 0 or a > 0 | 1
          missing(gap) + missing(a) | 1
          """)
  void evaluates(String text, double expected) {
    assertThat(value(Expression.parse(text))).isCloseTo(expected, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gap + 1",
        "gap ^ 0",
        "gap != 1",
        "not gap > 1",
        "gap > 0 and a > 0",
        "max(gap, 1)",
        "if(gap > 0, 1, 1)",
        "1 / (1 / 0)"
      })
  void whatIsMissingStaysSo(String text) {
    assertThat(value(Expression.parse(text))).isNaN();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          a + | 3 | ends where it needs a name
          flag = 'A' | 5 | Compare with ==
          a > 0 && b > 0 | 6 | and, or and not
          0 < a < 5 | 6 | Join two comparisons
          a - depth (m) | 4 | backticks
          a * 'b' | 4 | needs a number
          a and b > 0 | 2 | not a condition
          min(a) | 0 | 2 or more
          a + `b | 4 | never ends
          `` + 1 | 0 | empty name
          """)
  void aMistakeHasItsPlaceAndWayOut(String text, int offset, String words) {
    assertThatThrownBy(() -> Expression.parse(text))
        .hasMessageContaining(words)
        .isInstanceOfSatisfying(
            ExpressionException.class, e -> assertThat(e.offset()).isEqualTo(offset));
  }

  @Test
  void limitsRefuse() {
    assertThat(value(Expression.parse("(".repeat(50) + "a" + ")".repeat(50)))).isEqualTo(2);
    assertThat(value(Expression.parse("a+".repeat(499) + "a"))).isEqualTo(1000);
    for (String step : List.of("(", "-(", "not ", "abs(", "a^")) {
      assertThatThrownBy(() -> Expression.parse(step.repeat(51) + "a"))
          .hasMessageContaining("over 50 deep");
    }
    assertThatThrownBy(() -> Expression.parse("(".repeat(10_000_000)))
        .hasMessageContaining("over 1000 characters");
  }

  @Test
  void namesAreListedAndRenamed() {
    Expression expression = Expression.parse("max(max, `a``b`) > max and flag == 'max'");
    assertThat(expression.names()).containsExactly("max", "a`b", "flag");
    assertThat(expression.isCondition()).isTrue();
    assertThat(expression.usesText(2) && !expression.usesNumber(2)).isTrue();
    assertThat(expression.renamed(name -> name.replace("max", "top (m)")).text())
        .isEqualTo("max(`top (m)`, `a``b`) > `top (m)` and flag == 'max'");
  }

  @Test
  void inAnEquationQuotesAndKeywordsAreLabels() {
    assertThat(Expression.parseEquation("not - and = 'in flow' * or + max").get(0).names())
        .containsExactly("not", "and", "in flow", "or", "max");
    assertThat(value(Expression.parseEquation("b=" + "-".repeat(996) + "a").get(1))).isEqualTo(2);
    String deep = "(".repeat(400) + "a" + ")".repeat(400);
    assertThat(value(Expression.parseEquation(deep + "=b").get(0))).isEqualTo(2);
  }

  @Test
  void anyTextGivesAResultOrAClearError() {
    String[] pieces =
        "a|b|gap|1|2.5e3|1e999|.|(|)|(|)|+|-|*|/|^|,|<|>=|==|!=|=| and | or |not |if(|min(|ln(|'|'x'|`|`a`|%s|\0|\ud83d| "
            .split("\\|");
    Random random = new Random(13);
    int parsed = 0;
    for (int i = 0; i < 100_000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(9), 0, pieces.length).forEach(at -> text.append(pieces[at]));
      try {
        Expression expression =
            i % 4 == 0
                ? Expression.parseEquation("a=" + text).get(1)
                : Expression.parse(text.toString());
        double value = value(expression);
        if (expression.isCondition() && !Double.isNaN(value)) {
          assertThat(value).isIn(0.0, 1.0);
        }
        parsed++;
      } catch (ExpressionException e) {
        assertThat(e.offset()).isBetween(0, text.length() + 2);
        assertThat(e.getMessage()).contains(". ").endsWith(".");
      }
    }
    assertThat(parsed).isGreaterThan(1000);
  }
}
