package org.simaudit.ui.internal.editor.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class OptionFieldsTest {
  private static final List<String> CODES = List.of("coverage", "same-data", "trend");

  @Test
  void completionKeepsTheItemsBeforeTheLast() {
    assertThat(OptionFields.completions("", CODES)).isEqualTo(CODES);
    assertThat(OptionFields.completions("trend; data", CODES))
        .containsExactly("trend; same-data", "trend; coverage");
    assertThat(OptionFields.completions("trend", CODES))
        .containsExactly("trend; coverage", "trend; same-data");
  }
}
