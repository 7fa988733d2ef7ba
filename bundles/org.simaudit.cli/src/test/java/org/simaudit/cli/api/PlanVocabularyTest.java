package org.simaudit.cli.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simaudit.data.internal.read.DataReader;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.Auditor;
import org.simaudit.engine.Node;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.model.ComparisonSpec;
import org.simaudit.model.ConditionSpec;
import org.simaudit.model.DatasetSpec;
import org.simaudit.model.PlanSpec;
import org.simaudit.model.Role;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.VariableSpec;

/** What saved plans rely on: the ids of formats and techniques, their parameters and defaults. */
class PlanVocabularyTest {
  private static final List<String> DATASETS = List.of("one", "many", "short");
  private static final List<String> SERIES = List.of("before", "after", "other", "last");

  @TempDir private Path folder;

  @Test
  void formatsAndTechniquesAreAsRecorded() throws IOException {
    write("one", 1, 400);
    write("many", 40, 200);
    write("short", 30, 1);
    List<String> lines = new ArrayList<>();
    DataReader.standardFormats().forEach(format -> lines.add("format " + format.id()));
    for (Declaration technique : Auditor.standard().techniques()) {
      List<String> facts = declared(technique);
      for (String dataset : DATASETS) {
        facts.addAll(figures(technique, dataset, dataset));
      }
      facts.addAll(figures(technique, "one", "many"));
      facts.forEach(fact -> lines.add(technique.id() + " " + fact));
    }
    // The checks of one side need data with a design or a law in them.
    for (Node node :
        Auditor.standard().audit(Path.of("../../examples/factory/factory.simaudit")).nodes()) {
      node.outcome()
          .figures()
          .keySet()
          .forEach(key -> lines.add(node.technique() + " figure " + key));
    }
    ApiRecord.named("techniques.txt").holds(lines);
  }

  /** Some figures appear only on rare data, so their names are also taken from the source. */
  @Test
  void noFigureLosesItsName() throws IOException {
    Pattern figure =
        Pattern.compile("withFigure\\(\\s*(?:[^,\"]*\\? )?\"(\\w+)\"(?: : \"(\\w+)\")?");
    List<String> names = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("../org.simaudit.engine/src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        figure
            .matcher(Files.readString(file))
            .results()
            .flatMap(found -> Stream.of(found.group(1), found.group(2)))
            .filter(Objects::nonNull)
            .forEach(names::add);
      }
    }
    ApiRecord.named("figures.txt").holds(names);
  }

  private static List<String> declared(Declaration technique) {
    List<String> facts = new ArrayList<>();
    facts.add(
        "needs "
            + technique.parameters().stream()
                .filter(Parameter::required)
                .map(Parameter::name)
                .toList());
    for (Input input : technique.inputs()) {
      String most = input.max() == Integer.MAX_VALUE ? "" : Integer.toString(input.max());
      facts.add("takes " + input.role() + " " + input.min() + ".." + most);
      if (input.takesValue()) {
        facts.add("takes a value as " + input.role());
      }
    }
    for (Parameter<?> parameter : technique.parameters()) {
      String name = "parameter " + parameter.name();
      facts.add(name + parameter.defaultText().map(value -> " = " + value).orElse(""));
      parameter.domain().choices().forEach(choice -> facts.add(name + " may be " + choice));
    }
    return facts;
  }

  /** The keys of the figures on these synthetic data, which are none if the data do not suit. */
  private List<String> figures(Declaration technique, String system, String model) {
    List<SourceSpec> sources = new ArrayList<>();
    for (Input input : technique.inputs()) {
      for (int i = 0; i < input.min(); i++) {
        String dataset = input.role() == Role.SYSTEM ? system : model;
        sources.add(
            SourceSpec.of(
                input.role(),
                new SourceSpec.Series(
                    dataset, input.min() == 2 ? SERIES.get(i) : SERIES.get(sources.size()))));
      }
    }
    Map<String, String> parameters = new HashMap<>();
    technique.parameters().stream()
        .filter(parameter -> parameter.required() || parameter.name().equals("relative"))
        .forEach(
            each ->
                parameters.put(
                    each.name(), each.domain().choices().stream().findFirst().orElse("0.3")));
    PlanSpec plan =
        PlanSpec.of(
            "Figures",
            DATASETS.stream().map(id -> DatasetSpec.of(id, id + "-*.csv")).toList(),
            List.of(ComparisonSpec.of("c", technique.id(), parameters)),
            List.of(
                ConditionSpec.or(
                    "All", VariableSpec.of("v", "V", "c", sources.toArray(SourceSpec[]::new)))));
    return Auditor.standard()
        .audit(AuditRequest.of(plan, folder))
        .nodes()
        .get(0)
        .outcome()
        .figures()
        .keySet()
        .stream()
        .map(key -> "figure " + key)
        .toList();
  }

  private void write(String dataset, int runs, int rows) throws IOException {
    Random random = new Random(runs + rows);
    for (int run = 0; run < runs; run++) {
      StringBuilder table = new StringBuilder("time,before,after,other,last\n");
      for (int row = 0; row < rows; row++) {
        table.append(row);
        random.doubles(4, 10, 12).forEach(value -> table.append(',').append(value));
        table.append('\n');
      }
      Files.writeString(folder.resolve(dataset + "-" + run + ".csv"), table);
    }
  }
}
