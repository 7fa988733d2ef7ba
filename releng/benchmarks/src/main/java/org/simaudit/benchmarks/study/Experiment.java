package org.simaudit.benchmarks.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.simaudit.engine.internal.plan.ConfiguredTechnique;
import org.simaudit.engine.internal.plan.TechniqueCatalog;

/**
 * Runs the trials of a section. Each setting has its own seed, so the counts depend neither on the
 * number of threads nor on the other sections.
 *
 * @param trials those with a right model. A wrong model gets a quarter as many.
 */
record Experiment(TechniqueCatalog catalog, Section section, int trials) {
  private static final int CLOSER_LOOK = 5;

  List<Cell> run() {
    List<List<Cell>> bySetting =
        section.populations().stream()
            .flatMap(
                population -> section.sizes().stream().map(size -> Setting.of(population, size)))
            .toList()
            .parallelStream()
            .map(this::cells)
            .toList();
    return bySetting.stream().flatMap(List::stream).toList();
  }

  private List<Cell> cells(Setting setting) {
    UniformRandomProvider seeds = Draw.random((section.id() + setting).hashCode());
    List<Row> rows = section.rows();
    List<Tally> right = tallies(rows, setting, false, trials, seeds.nextLong());
    List<Tally> wrong = tallies(rows, setting, true, (trials + 3) / 4, seeds.nextLong());
    long fresh = seeds.nextLong();
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Cell cell = new Cell(rows.get(i), setting, right.get(i), wrong.get(i));
      if (cell.aboveTarget()) {
        // Among hundreds of cells, chance puts some above the target. New trials tell which.
        Tally closer =
            tallies(List.of(cell.row()), setting, false, CLOSER_LOOK * trials, fresh).get(0);
        cell = new Cell(cell.row(), setting, closer, cell.wrong());
      }
      cells.add(cell);
    }
    return cells;
  }

  private List<Tally> tallies(
      List<Row> rows, Setting setting, boolean wrong, int count, long seed) {
    List<ConfiguredTechnique> methods =
        rows.stream().map(row -> row.method(catalog, setting)).toList();
    Tally[] tallies = new Tally[rows.size()];
    Arrays.fill(tallies, Tally.NONE);
    UniformRandomProvider seeds = Draw.random(seed);
    for (int trial = 0; trial < count; trial++) {
      Draw draw = new Draw(setting, seeds.nextLong());
      Map<Layout, Sources> shared = new HashMap<>();
      for (int i = 0; i < rows.size(); i++) {
        Row row = rows.get(i);
        Sources sources = shared.computeIfAbsent(row.layout(), layout -> layout.of(draw, wrong));
        tallies[i] = tallies[i].plus(sources.judge(methods.get(i), draw.seed(-1)), row.rejection());
      }
    }
    return List.of(tallies);
  }
}
