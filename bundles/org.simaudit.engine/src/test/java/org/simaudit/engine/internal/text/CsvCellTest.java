package org.simaudit.engine.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvCellTest {
  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1+1", "@SUM(A1)", " =1", "\t=1", "\r\n=1", "＝1"})
  void aFormulaBecomesText(String text) {
    assertThat(CsvCell.of(text)).isEqualTo("\"'" + text + "\"");
  }

  @Test
  void otherTextIsOnlyQuoted() {
    assertThat(CsvCell.of("load=0.8, \"b\"")).isEqualTo("\"load=0.8, \"\"b\"\"\"");
    assertThat(CsvCell.of("")).isEqualTo("\"\"");
  }
}
