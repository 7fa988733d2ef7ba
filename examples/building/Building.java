import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Random;

/** Writes the model's year and the synthetic measurements. Run it with: java Building.java */
public final class Building {
  private static final LocalDateTime NEW_YEAR = LocalDateTime.of(2023, 1, 1, 0, 0);
  private static final ZoneOffset STANDARD_TIME = ZoneOffset.ofHours(-6);
  private static final ZoneId LOCAL_TIME = ZoneId.of("America/Chicago");
  private static final double KWH_IN_THERM = 29.3071;

  private Building() {}

  public static void main(String[] arguments) throws IOException {
    StringBuilder model = new StringBuilder("time,Gas (kWh),Electricity (kWh)\n");
    for (int hour = 0; hour < 8760; hour++) {
      model.append(row("%s,%.0f,%.0f", NEW_YEAR.plusHours(hour + 1), gas(hour), power(hour)));
    }
    write("results/hourly.csv", model);
    Random random = new Random(14);
    write("observed/bills.csv", bills(random));
    write("observed/meter.csv", meter(random));
  }

  private static boolean isOpen(int hour) {
    LocalDateTime time = NEW_YEAR.plusHours(hour);
    return time.getDayOfWeek().getValue() <= 5 && time.getHour() >= 7 && time.getHour() < 18;
  }

  private static double gas(int hour) {
    double outside =
        11 - 14 * Math.cos((hour - 480) * Math.PI / 4380) - 4 * Math.cos((hour - 4) * Math.PI / 12);
    return 5 + 3 * Math.max(0, (isOpen(hour) ? 20 : 15) - outside);
  }

  private static double power(int hour) {
    return isOpen(hour) ? 60 + 10 * Math.sin((hour % 24 - 7) * Math.PI / 11) : 18;
  }

  private static StringBuilder bills(Random random) {
    StringBuilder bills = new StringBuilder("Start,End,Gas (therms)\n");
    LocalDate first = NEW_YEAR.toLocalDate();
    for (int bill = 0, day = 4; bill < 12; bill++) {
      int next = day + 28 + random.nextInt(4);
      double used = 0;
      for (int hour = 24 * day; hour < 24 * next; hour++) {
        used += gas(hour) / KWH_IN_THERM;
      }
      used *= 1.02 + 0.06 * random.nextGaussian();
      bills.append(row("%s,%s,%.0f", first.plusDays(day), first.plusDays(next - 1), used));
      day = next;
    }
    return bills;
  }

  private static StringBuilder meter(Random random) {
    StringBuilder meter = new StringBuilder("time,Reading (kWh)\n");
    double reading = 481_230;
    for (int hour = 24 * 64; hour <= 24 * 78; hour++) {
      var time = NEW_YEAR.plusHours(hour).toInstant(STANDARD_TIME);
      meter.append(row("%s,%.1f", LocalDateTime.ofInstant(time, LOCAL_TIME), reading));
      reading += power(hour) * (0.97 + 0.12 * random.nextGaussian());
    }
    return meter;
  }

  private static String row(String format, Object... cells) {
    return String.format(Locale.ROOT, format, cells) + "\n";
  }

  private static void write(String name, CharSequence text) throws IOException {
    Files.createDirectories(Path.of(name).getParent());
    Files.writeString(Path.of(name), text);
  }
}
