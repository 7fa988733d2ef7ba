package org.simaudit.engine.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.DatasetQuery;
import org.simaudit.data.internal.query.Derivation;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.SeriesPattern;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.data.internal.read.DataReader;
import org.simaudit.engine.Note;
import org.simaudit.engine.chart.Meaning;
import org.simaudit.engine.internal.techniques.inputs.FitRanking;
import org.simaudit.engine.internal.techniques.inputs.InputSample;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Sample;
import org.simaudit.stats.internal.fitting.Misfit;

/**
 * Data files to fit distributions to, without a plan.
 *
 * @param options a dataset's attributes that say how to read
 */
public record FitSource(List<Path> files, Map<String, String> options, Map<String, String> where) {
  private static final int NAMED = 12;

  /** The data cannot be read as asked. The message has the cause and the way out. */
  public static final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unreadable(String message) {
      super(message);
    }
  }

  /** The series that hold numbers, with the axis last. */
  public List<String> series(Runnable checkCancelled) {
    return read(new Selection(SeriesPattern.all(), Transform.NONE, Keep.SUMMARY), checkCancelled)
        .stream()
        .sorted(Comparator.comparing(FitSource::isAxis))
        .map(SeriesData::name)
        .toList();
  }

  /** The only series there is, apart from the axis. */
  public String onlySeries(Runnable checkCancelled) {
    List<SeriesData> all =
        read(new Selection(SeriesPattern.all(), Transform.NONE, Keep.SUMMARY), checkCancelled);
    List<SeriesData> others =
        all.size() == 1 ? all : all.stream().filter(one -> !isAxis(one)).toList();
    if (others.size() != 1) {
      throw new Unreadable("Name the series to fit. " + choices(checkCancelled));
    }
    return others.get(0).name();
  }

  /** Ranks the distributions on the values of a series in all runs. */
  public FitRanking rank(
      String series, Optional<Derivation> derivation, Misfit test, Runnable checkCancelled) {
    Transform transform =
        new Transform(
            1,
            0,
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            0,
            Optional.empty(),
            derivation);
    SeriesData data =
        read(new Selection(SeriesPattern.exact(series), transform, Keep.POINTS), checkCancelled)
            .stream()
            .findFirst()
            .orElseThrow(
                () ->
                    new Unreadable(
                        "There is no series '" + series + "'. " + choices(checkCancelled)));
    refuse(data.problems());
    if (!data.obstacles().isEmpty()) {
      throw new Unreadable("'" + series + "' cannot be used: " + data.obstacles().get(0));
    }
    double[] values = Arrays.stream(pooled(data, series)).filter(Double::isFinite).toArray();
    if (values.length == 0) {
      throw new Unreadable("'" + series + "' has no values. Choose another series.");
    }
    Sample sample =
        new Sample(
            values,
            Sample.Basis.OBSERVATIONS,
            Numbers.count(values.length, "value")
                + " of "
                + Numbers.count(data.traces().size(), "run"));
    InputSample input =
        InputSample.of(sample, data.traces().get(0).series().unit(), Meaning.SYSTEM);
    return FitRanking.of(
        data.name(),
        input,
        Stream.concat(input.notes().stream(), omissions(data)).toList(),
        test,
        checkCancelled);
  }

  private static double[] pooled(SeriesData data, String series) {
    return data.traces().stream()
        .flatMapToDouble(
            trace ->
                Arrays.stream(
                    trace
                        .points()
                        .orElseThrow(
                            () ->
                                new Unreadable(
                                    "Run '"
                                        + trace.run()
                                        + "' holds only a summary of '"
                                        + series
                                        + "'. Record its values."))
                        .values()))
        .toArray();
  }

  private static Stream<Note> omissions(SeriesData data) {
    List<Note> notes = new ArrayList<>();
    long missing = data.traces().stream().mapToLong(trace -> trace.summary().missing()).sum();
    if (missing > 0) {
      notes.add(
          Note.warning(
              "missing-values", "Left out: " + Numbers.count(missing, "missing value") + "."));
    }
    if (!data.absentFrom().isEmpty()) {
      notes.add(
          Note.warning(
              "missing-values",
              "Left out: "
                  + Numbers.count(data.absentFrom().size(), "run")
                  + " without this series."));
    }
    return notes.stream();
  }

  private String choices(Runnable checkCancelled) {
    List<String> names = series(checkCancelled);
    return names.isEmpty()
        ? "No column holds numbers: check the separator and the decimal mark."
        : names.stream()
            .limit(NAMED)
            .collect(
                Collectors.joining(
                    "', '", "The data have '", names.size() > NAMED ? "' and more." : "'."));
  }

  private static boolean isAxis(SeriesData series) {
    return series.traces().stream()
        .anyMatch(trace -> trace.series().axis().name().equals(series.name()));
  }

  private List<SeriesData> read(Selection selection, Runnable checkCancelled) {
    DatasetData data =
        DataReader.standard()
            .read(
                List.of(new DatasetQuery(files, options, where, Set.of(selection))), checkCancelled)
            .get(0);
    refuse(data.problems());
    return data.series().get(selection);
  }

  private static void refuse(List<DataProblem> problems) {
    if (!problems.isEmpty()) {
      DataProblem first = problems.get(0);
      throw new Unreadable(
          first.file() + (first.line() > 0 ? ":" + first.line() : "") + ": " + first.message());
    }
  }
}
