package org.simaudit.engine.testing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Auditor;
import org.simaudit.engine.Node;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.internal.techniques.StandardTechniques;
import org.simaudit.engine.technique.Technique;

/** One variable, audited from files through the whole engine. */
public final class Trial {
  /** A source: its files' texts, each with a column v, and the attributes of its element. */
  private record Source(
      String role, List<String> files, StringBuilder attributes, StringBuilder ofDataset) {}

  private static final Auditor STANDARD = Auditor.standard();

  private final String technique;
  private final Auditor auditor;
  private final List<Source> sources = new ArrayList<>();
  private final Map<String, Object> parameters = new LinkedHashMap<>();

  private String variableAttributes = "";

  private Trial(String technique, Auditor auditor) {
    this.technique = technique;
    this.auditor = auditor;
  }

  /** A trial of a built-in technique. */
  public static Trial of(String technique) {
    return new Trial(technique, STANDARD);
  }

  /** A trial of a technique made for the test. */
  public static Trial of(Technique technique) {
    return new Trial(technique.declaration().id(), STANDARD.withTechnique(technique));
  }

  /** Adds a system source with one run for each array. */
  public Trial system(double[]... runs) {
    return source("system", runs);
  }

  /** Adds a model source with one run for each array. */
  public Trial model(double[]... runs) {
    return source("model", runs);
  }

  /** Adds a system source that is an exact value. */
  public Trial systemValue(double value) {
    return files("system").with("value", value);
  }

  /** Adds a model source that is an exact value. */
  public Trial modelValue(double value) {
    return files("model").with("value", value);
  }

  /** Adds a system source with a time axis. */
  public Trial systemCurve(double[] at, double[] values) {
    return files("system", curve(at, values));
  }

  /** Adds a model source with a time axis. */
  public Trial modelCurve(double[] at, double[] values) {
    return files("model", curve(at, values));
  }

  /** Adds a source in any role, with one run for each array. */
  public Trial source(String role, double[]... runs) {
    String[] files = new String[runs.length];
    for (int i = 0; i < runs.length; i++) {
      StringBuilder text = new StringBuilder("v\n");
      for (double value : runs[i]) {
        text.append(value).append('\n');
      }
      files[i] = text.toString();
    }
    return files(role, files);
  }

  /** Adds a source from the texts of its files. It reads their column v. */
  public Trial files(String role, String... texts) {
    sources.add(new Source(role, List.of(texts), new StringBuilder(), new StringBuilder()));
    return this;
  }

  /** Sets an attribute of the source that was added last. */
  public Trial with(String attribute, Object value) {
    sources.get(sources.size() - 1).attributes().append(" " + attribute + "='" + value + "'");
    return this;
  }

  /** Sets an attribute of the dataset of the source that was added last. */
  public Trial onDataset(String attribute, Object value) {
    sources.get(sources.size() - 1).ofDataset().append(" " + attribute + "='" + value + "'");
    return this;
  }

  /** Splits the files of the source that was added last into runs, by their column run. */
  public Trial inRuns() {
    sources.get(sources.size() - 1).ofDataset().append(" run='run'");
    return this;
  }

  /** Waives checks on the variable. */
  public Trial allow(String codes) {
    variableAttributes = " allow='" + codes + "'";
    return this;
  }

  /** Sets a parameter of the technique. */
  public Trial parameter(String name, Object value) {
    parameters.put(name, value);
    return this;
  }

  /** The outcome of the variable, in a plan that must have no error. */
  public Outcome outcome() {
    AuditResult result = result();
    if (result.planIsBroken()) {
      throw new AssertionError("The plan has errors: " + result.problems());
    }
    return result.nodes().get(0).outcome();
  }

  /** The result of the whole plan. */
  public AuditResult result() {
    try (Scratch scratch = new Scratch()) {
      StringBuilder plan = new StringBuilder();
      StringBuilder variable = new StringBuilder();
      for (int i = 0; i < sources.size(); i++) {
        Source source = sources.get(i);
        String id = source.role() + i;
        for (int run = 0; run < source.files().size(); run++) {
          scratch.write(id + "/run" + (run + 1) + ".csv", source.files().get(run));
        }
        boolean exact = source.files().isEmpty();
        plan.append(
            exact
                ? ""
                : "<dataset id='"
                    + id
                    + "' files='"
                    + id
                    + "/*.csv'"
                    + source.ofDataset()
                    + "/>\n");
        variable.append(
            "<"
                + source.role()
                + (exact ? "" : " dataset='" + id + "' series='v'")
                + source.attributes()
                + "/>\n");
      }
      plan.append("<comparison id='c' technique='" + technique + "'>\n");
      parameters.forEach(
          (name, value) -> plan.append("<parameter name='" + name + "' value='" + value + "'/>\n"));
      plan.append(
          "</comparison>\n<condition name='C' type='OR'>\n<variable id='v' name='V' comparison='c'"
              + variableAttributes
              + ">\n");
      return withFiguresDeclared(
          auditor.audit(
              scratch.plan("", plan + variable.toString() + "</variable>\n</condition>\n")));
    }
  }

  /** So every test of a built-in technique also holds it to its declaration. */
  private static AuditResult withFiguresDeclared(AuditResult result) {
    for (Node node : result.nodes()) {
      if (StandardTechniques.all().stream()
          .anyMatch(one -> one.declaration().id().equals(node.technique()))) {
        for (String name : node.outcome().figures().keySet()) {
          if (node.outcome().technique().flatMap(judge -> judge.figure(name)).isEmpty()) {
            throw new AssertionError(
                node.technique() + " gives the figure '" + name + "'. Declare it.");
          }
        }
      }
    }
    return result;
  }

  /** The text of a table with the columns time and v. */
  public static String curve(double[] at, double[] values) {
    StringBuilder text = new StringBuilder("time,v\n");
    for (int i = 0; i < at.length; i++) {
      text.append(at[i]).append(',').append(values[i]).append('\n');
    }
    return text.toString();
  }
}
