package org.simaudit.data.internal.format.sumo;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.simaudit.data.internal.text.Numbers;

/** What SUMO's attributes mean. One that is not listed here is a number with no unit. */
final class SumoAttributes {
  private static final Pattern CLOCK =
      Pattern.compile("(-)?(?:(\\d{1,9}):)?(\\d{1,9}):([0-5]\\d):([0-5]\\d(?:\\.\\d+)?)");

  private static final Set<String> LABELS =
      words(
          "id begin end time departLane arrivalLane devices vType vtype type vaporized vehicle actType");
  private static final Set<String> OF_VEHICLES =
      words("speed speedRelative traveltime overlapTraveltime noise");
  private static final Set<String> AMOUNTS =
      words(
          "sampledSeconds density overlapDensity laneDensity occupancy waitingTime timeLoss flow distance departed arrived entered left laneChangedFrom laneChangedTo vaporized teleported");
  private static final Map<String, String> UNITS =
      units(
          Map.of(
              "s",
              "depart departDelay arrival duration waitingTime stopTime timeLoss traveltime overlapTraveltime sampledSeconds meanWaitingTime meanTravelTime meanOverlapTravelTime meanTimeLoss meanHaltingDuration maxHaltingDuration",
              "m",
              "departPos arrivalPos routeLength length distance maxJamLengthInMeters meanMaxJamLengthInMeters",
              "m/s",
              "departSpeed arrivalSpeed speed harmonicMeanSpeed meanSpeed maxSpeed",
              "%",
              "occupancy meanOccupancy maxOccupancy",
              "veh/h",
              "flow",
              "veh/km",
              "density laneDensity overlapDensity",
              "mg",
              "CO_abs CO2_abs HC_abs PMx_abs NOx_abs"));

  private SumoAttributes() {}

  /** Reads a number, or a time as [days:]hours:minutes:seconds. Anything else is NaN. */
  static double parse(String text) {
    if (text.indexOf(':') < 0) {
      return Numbers.parse(text);
    }
    Matcher clock = CLOCK.matcher(text);
    if (!clock.matches()) {
      return Double.NaN;
    }
    long days = clock.group(2) == null ? 0 : Long.parseLong(clock.group(2));
    long minutes =
        (days * 24 + Long.parseLong(clock.group(3))) * 60 + Long.parseLong(clock.group(4));
    double seconds = minutes * 60 + Double.parseDouble(clock.group(5));
    return clock.group(1) == null ? seconds : -seconds;
  }

  /** Whether the attribute names or places its element, and so is no series. */
  static boolean isLabel(String element, String attribute) {
    return LABELS.contains(attribute)
        && (element.equals("tripinfo") || !attribute.equals("vaporized"));
  }

  /** Whether the value is SUMO's mark for "none", which it is unless -1 can be measured. */
  static boolean isNone(String attribute, double value) {
    return value == -1
        && !attribute.startsWith("electricity")
        && !attribute.contains("Energy")
        && !attribute.endsWith("PosLat");
  }

  /** Whether a value on an empty road is only a default, such as the speed limit. */
  static boolean needsVehicles(String attribute) {
    return OF_VEHICLES.contains(attribute) || attribute.endsWith("_perVeh");
  }

  /** The value on an empty road: there is no traffic, and so it has no speed. */
  static double whenEmpty(String attribute) {
    boolean amount =
        AMOUNTS.contains(attribute) || attribute.endsWith("_abs") || attribute.endsWith("_normed");
    return amount ? 0 : Double.NaN;
  }

  static String unit(String element, String attribute) {
    boolean computingTime = element.equals("step") && attribute.equals("duration");
    return computingTime ? "ms" : UNITS.getOrDefault(attribute, "");
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }

  private static Map<String, String> units(Map<String, String> attributesByUnit) {
    Map<String, String> units = new HashMap<>();
    attributesByUnit.forEach((unit, all) -> words(all).forEach(name -> units.put(name, unit)));
    return Map.copyOf(units);
  }
}
