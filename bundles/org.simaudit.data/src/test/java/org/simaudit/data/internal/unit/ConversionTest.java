package org.simaudit.data.internal.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConversionTest {
  // scipy.constants: foot**3, psi, Btu, mile, convert_temperature(0, "F", "C")
  @ParameterizedTest
  @CsvSource({
    "W, J/s, 1, 0",
    "L, m3, 1000, 0",
    "Pa, N/m2, 1, 0",
    "kPa, hPa, 0.1, 0",
    "m/s2, cm s-2, 0.01, 0",
    "kg/m3, g/L, 1, 0",
    "kg m⁻³, g/cm³, 1000, 0",
    "veh/h, veh/min, 60, 0",
    "veh/km, veh mi-1, 0.621371192237334, 0",
    "m3/s, cfs, 0.028316846592, 0",
    "m3, ccf, 2.8316846592, 0",
    "J, therms, 105505585, 0",
    "J, kBtu, 1055055.85262, 0",
    "kBtu, MMBtu, 1000, 0",
    "Pa, psi, 6894.757293168361, 0",
    "Deg C, °F, 0.5555555555555556, -17.77777777777778",
    "℃, K, 1, -273.15",
    "C, °C, 1, 0",
    "K/h, °C/min, 60, 0",
    "W/m2-K, kW/(m² K), 1000, 0",
    "J, kW·h, 3600000, 0",
    "m2, sq ft, 0.09290304, 0",
    "Hz, 1/ms, 1000, 0",
    "s, µs, 1e-6, 0",
    "t/h, t/min, 60, 0",
    "-, 1, 1, 0"
  })
  void unitsOfOneDimensionConvert(String system, String model, double scale, double offset) {
    Conversion conversion = Conversion.between(system, model).orElseThrow();
    assertThat(conversion.scale()).isCloseTo(scale, within(scale * 1e-12));
    assertThat(conversion.offset()).isCloseTo(offset, within(1e-10));
    assertThat(Conversion.incompatible(system, model)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "kg, m, true",
    "m, s, true",
    "ccf, therms, true",
    "kW, kWh, true",
    "m/s, m/s2, true",
    "%, °C, true",
    "m, min, false",
    "A, B, false",
    "kg, t, false",
    "%, -, false",
    "km, nm, false",
    "hPa, mb, false",
    "L, gal, false",
    "Btu, MBtu, false",
    "S, mS, false",
    "veh/h, m, false",
    "mg N/L, mg/L, false",
    "acre ft, acre m, false",
    "m3, 1000 m3, false"
  })
  void othersDoNotAndOnlyTheKnownAreIncompatible(
      String system, String model, boolean incompatible) {
    assertThat(Conversion.between(system, model)).isEmpty();
    assertThat(Conversion.between(model, system)).isEmpty();
    assertThat(Conversion.incompatible(system, model)).isEqualTo(incompatible);
  }

  @Test
  void aNameEndsWithAUnitOnlyIfThatIsCommon() {
    for (String unit :
        List.of(
            "cfs", "therms", "°F", "Deg C", "deg C", "deg", "°", "kg/m3", "veh/h", "1/s", "dBm",
            "%", "count", "nm", "cm-1")) {
      assertThat(Units.inName("x (" + unit + ")")).isEqualTo(unit);
    }
    for (String word :
        List.of("1", "12", "b", "north", "model", "ratio", "A1", "N2", "run 1", "A B", "-")) {
      assertThat(Units.inName("x (" + word + ")")).as(word).isEmpty();
    }
  }

  @Property(seed = "9", tries = 2000)
  void anyTwoTextsGiveAnAnswerThatHoldsBothWays(@ForAll long seed) {
    Random random = new Random(seed);
    String[] parts = "m,km,s,h,TW,ng,K,°F,veh,/,/, ,-,9,2,1,^,%,(,.".split(",");
    String[] units = new String[2];
    Arrays.setAll(
        units,
        any ->
            random
                .ints(1 + random.nextInt(5), 0, parts.length)
                .mapToObj(i -> parts[i])
                .collect(Collectors.joining()));
    Optional<Conversion> there = Conversion.between(units[0], units[1]);
    Optional<Conversion> back = Conversion.between(units[1], units[0]);
    assertThat(there.isPresent()).isEqualTo(back.isPresent());
    there.ifPresent(
        by -> assertThat(by.scale() * back.orElseThrow().scale()).isCloseTo(1, within(1e-9)));
  }

  @Test
  void aSizeBeyondADoubleDoesNotConvert() {
    assertThat(Conversion.between("TW9 TW9 TW9", "W9 W9 W9")).isEmpty();
  }
}
