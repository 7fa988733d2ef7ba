package org.simaudit.cli.internal.call;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.simaudit.data.internal.query.DatasetQuery;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.model.internal.rules.Attribute;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The attributes of a plan's dataset that say how to read its files, as options. */
@Command
public final class DatasetOptions {
  private AttributeFlags flags;

  @Spec(Spec.Target.MIXEE)
  void addTo(CommandSpec command) {
    flags =
        AttributeFlags.add(command, Attribute.in(Attribute.Group.READING, Attribute.OF_DATASET));
  }

  /** The options by their names in a plan, once the reader has accepted them. */
  public Map<String, String> checked() {
    return Map.copyOf(flags.values());
  }

  public DatasetQuery query(List<Path> files, Set<Selection> selections) {
    return new DatasetQuery(files, checked(), Map.of(), selections);
  }
}
