package org.simaudit.engine.internal.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.unit.Conversion;
import org.simaudit.engine.Note;
import org.simaudit.engine.Remedy;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.Statistic;

/** Holds the units that the files declare against each other. */
public final class UnitCheck {
  /** A scale that was typed with three digits, such as 0.0167, counts as right. */
  private static final double ROUNDING = 0.005;

  private UnitCheck() {}

  /**
   * A warning for each model source whose unit is not that of its system source.
   *
   * @param series the data of each source, by its index
   * @throws UndecidedException if the runs of one source differ in their units
   */
  public static List<Note> notes(List<SourceRequest> sources, Map<Integer, SeriesData> series) {
    if (!anyDeclared(series.values())) {
      return List.of();
    }
    List<SourceRequest> systems = inRole(sources, Role.SYSTEM);
    List<SourceRequest> models = inRole(sources, Role.MODEL);
    List<Note> notes = new ArrayList<>();
    boolean matched = systems.size() == 1 || systems.size() == models.size();
    for (int i = 0; i < models.size(); i++) {
      String modelUnit = unitOf(models.get(i), series);
      if (matched) {
        SourceRequest system = systems.get(Math.min(i, systems.size() - 1));
        note(system.source(), unitOf(system, series), models.get(i), modelUnit)
            .ifPresent(notes::add);
      }
    }
    systems.forEach(system -> unitOf(system, series));
    return notes;
  }

  private static boolean anyDeclared(Collection<SeriesData> all) {
    for (SeriesData series : all) {
      for (Trace run : series.traces()) {
        if (!run.series().unit().isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<SourceRequest> inRole(List<SourceRequest> sources, Role role) {
    return sources.stream().filter(source -> source.source().role() == role).toList();
  }

  private static String unitOf(SourceRequest source, Map<Integer, SeriesData> series) {
    if (takes(source.source(), Statistic.Kind.COUNT)) {
      return "";
    }
    SeriesData data = series.get(source.index());
    List<Trace> declared =
        data.traces().stream().filter(run -> !run.series().unit().isEmpty()).toList();
    String unit = declared.isEmpty() ? "" : declared.get(0).series().unit();
    for (Trace run : declared) {
      String other = run.series().unit();
      if (!other.equals(unit)
          && !Conversion.between(unit, other).equals(Optional.of(Conversion.NONE))) {
        throw new UndecidedException(
            "'"
                + data.name()
                + "' is in '"
                + unit
                + "' in run "
                + declared.get(0).run()
                + ", but in '"
                + other
                + "' in run "
                + run.run()
                + ". Write all runs of a dataset in one unit.");
      }
    }
    return unit;
  }

  private static Optional<Note> note(
      SourceSpec system, String systemUnit, SourceRequest wanted, String modelUnit) {
    SourceSpec model = wanted.source();
    String differ = "The system is in '" + systemUnit + "' and the model in '" + modelUnit + "'";
    Optional<Conversion> known = Conversion.between(systemUnit, modelUnit);
    if (known.isEmpty()) {
      return rescaled(system) || rescaled(model)
          ? Optional.empty()
          : Optional.of(
              Note.warning(
                  "different-units",
                  differ
                      + ", and no conversion is known. Check that they measure the same thing, and set the model's scale if they need one."));
    }
    // The zero of a temperature scale drops out of a difference and of a spread.
    boolean relative =
        model.minus().isPresent() || model.derive().isPresent() || takes(model, Statistic.Kind.SD);
    Conversion needed =
        new Conversion(
            known.get().scale() * system.scale(),
            (relative ? 0 : known.get().offset()) * system.scale() + system.offset());
    boolean right = near(model.scale(), needed.scale()) && near(model.offset(), needed.offset());
    return right || known.get().equals(Conversion.NONE)
        ? Optional.empty()
        : Optional.of(
            Note.warning(
                "different-units",
                differ
                    + ", so the verdict compares unlike numbers. Set "
                    + settings(model, needed)
                    + " on the model's source.",
                new Remedy.Rescale(wanted.index(), needed.scale(), needed.offset())));
  }

  private static String settings(SourceSpec model, Conversion needed) {
    Map<String, String> attributes = needed.attributes();
    Map<String, String> present = new Conversion(model.scale(), model.offset()).attributes();
    Map<String, String> defaults = Map.of("scale", "1", "offset", "0");
    return Stream.of("scale", "offset")
        .filter(name -> !attributes.get(name).equals(present.get(name)))
        .map(
            name ->
                name
                    + "=\""
                    + (attributes.get(name).isEmpty() ? defaults : attributes).get(name)
                    + "\"")
        .collect(Collectors.joining(" and "));
  }

  private static boolean takes(SourceSpec source, Statistic.Kind kind) {
    return source.statistic().filter(statistic -> statistic.kind() == kind).isPresent();
  }

  private static boolean rescaled(SourceSpec source) {
    return source.scale() != 1 || source.offset() != 0;
  }

  private static boolean near(double given, double needed) {
    return Math.abs(given - needed) <= ROUNDING * Math.abs(needed);
  }
}
