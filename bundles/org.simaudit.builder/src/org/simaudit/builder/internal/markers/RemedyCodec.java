package org.simaudit.builder.internal.markers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.simaudit.engine.Remedy;

/** Writes remedies as text that outlasts a restart: one a line, its kind first. */
final class RemedyCodec {
  /** An attribute holds 65,535 bytes. */
  private static final int MAX_LENGTH = 60_000;

  private RemedyCodec() {}

  static String encode(List<Remedy> remedies) {
    StringBuilder text = new StringBuilder();
    for (Remedy remedy : remedies) {
      String line = AttributeCodec.join(fieldsOf(remedy));
      if (!line.isEmpty() && text.length() + line.length() < MAX_LENGTH) {
        text.append(line).append('\n');
      }
    }
    return text.toString();
  }

  /** Leaves out what it cannot read, which another version may have written. */
  static List<Remedy> decode(String text) {
    return text.lines().flatMap(line -> decodeLine(line).stream()).toList();
  }

  private static List<String> fieldsOf(Remedy remedy) {
    if (remedy instanceof Remedy.UseSeries use) {
      return List.of("series", Integer.toString(use.source()), use.series());
    }
    if (remedy instanceof Remedy.Rescale by) {
      return List.of(
          "rescale",
          Integer.toString(by.source()),
          Double.toString(by.scale()),
          Double.toString(by.offset()));
    }
    if (remedy instanceof Remedy.Respell respell) {
      return List.of("respell", respell.written(), respell.meant());
    }
    if (remedy instanceof Remedy.OpenFile open) {
      return List.of("open", open.file().toString(), Long.toString(open.line()));
    }
    if (remedy instanceof Remedy.UseTechnique use) {
      List<String> fields = new ArrayList<>(List.of("technique", use.technique()));
      new TreeMap<>(use.parameters()).forEach((name, value) -> fields.addAll(List.of(name, value)));
      return fields;
    }
    if (remedy instanceof Remedy.SetAttributes set) {
      List<String> fields = new ArrayList<>(List.of("set", set.title()));
      for (Remedy.Assignment one : set.assignments()) {
        fields.addAll(
            List.of(
                one.target().name(), Integer.toString(one.source()), one.attribute(), one.value()));
      }
      return fields;
    }
    return List.of();
  }

  private static Optional<Remedy> decodeLine(String line) {
    try {
      List<String> fields = AttributeCodec.split(line);
      String first = fields.get(1);
      return switch (fields.get(0)) {
        case "series" -> Optional.of(new Remedy.UseSeries(Integer.parseInt(first), fields.get(2)));
        case "rescale" ->
            Optional.of(
                new Remedy.Rescale(
                    Integer.parseInt(first),
                    Double.parseDouble(fields.get(2)),
                    Double.parseDouble(fields.get(3))));
        case "respell" -> Optional.of(new Remedy.Respell(first, fields.get(2)));
        case "open" ->
            Optional.of(new Remedy.OpenFile(Path.of(first), Long.parseLong(fields.get(2))));
        case "technique" -> Optional.of(new Remedy.UseTechnique(first, parameters(fields)));
        case "set" -> Optional.of(new Remedy.SetAttributes(first, assignments(fields)));
        default -> Optional.empty();
      };
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      return Optional.empty();
    }
  }

  private static Map<String, String> parameters(List<String> fields) {
    Map<String, String> parameters = new HashMap<>();
    for (int i = 2; i < fields.size(); i += 2) {
      parameters.put(fields.get(i), fields.get(i + 1));
    }
    return parameters;
  }

  private static List<Remedy.Assignment> assignments(List<String> fields) {
    List<Remedy.Assignment> assignments = new ArrayList<>();
    for (int i = 2; i < fields.size(); i += 4) {
      assignments.add(
          new Remedy.Assignment(
              Remedy.Target.valueOf(fields.get(i)),
              Integer.parseInt(fields.get(i + 1)),
              fields.get(i + 2),
              fields.get(i + 3)));
    }
    return assignments;
  }
}
