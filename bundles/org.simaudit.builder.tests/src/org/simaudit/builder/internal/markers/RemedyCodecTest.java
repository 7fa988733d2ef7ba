package org.simaudit.builder.internal.markers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.simaudit.engine.Remedy;

class RemedyCodecTest {
  @Test
  void everyKindSurvivesWithAwkwardText() {
    List<Remedy> remedies =
        List.of(
            new Remedy.UseSeries(1, "a b\n100% + µ"),
            new Remedy.UseTechnique("welch", Map.of("alpha", "0.1", "note", "")),
            new Remedy.UseTechnique("value", Map.of()),
            new Remedy.Rescale(1, 1 / 3.6, -273.15),
            new Remedy.SetAttributes(
                "Treat -9999 as missing",
                List.of(
                    new Remedy.Assignment(Remedy.Target.DATASET, 1, "missing", "-9999; n a"),
                    new Remedy.Assignment(Remedy.Target.SOURCE, 0, "to", ""))),
            new Remedy.Respell("", "meant"),
            new Remedy.OpenFile(Path.of("my results", "run 1.csv"), 5_000_000_000L));
    assertThat(RemedyCodec.decode(RemedyCodec.encode(remedies))).isEqualTo(remedies);
  }

  @Test
  void unreadableLinesAreLeftOut() {
    assertThat(RemedyCodec.decode("teleport x\nseries one a\nrespell %\nopen\nrespell a b\n"))
        .containsExactly(new Remedy.Respell("a", "b"));
  }

  @Test
  void aRemedyTooLongForAMarkerIsLeftOut() {
    Remedy small = new Remedy.Respell("a", "b");
    String text = RemedyCodec.encode(List.of(new Remedy.UseSeries(0, "µ".repeat(20_000)), small));
    assertThat(RemedyCodec.decode(text)).containsExactly(small);
  }
}
