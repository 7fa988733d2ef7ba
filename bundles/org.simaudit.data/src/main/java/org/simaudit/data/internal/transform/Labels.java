package org.simaudit.data.internal.transform;

import org.simaudit.data.internal.query.Points;

/** Passes the text of each cell on as its code, and gives the points their texts back. */
final class Labels implements Operator {
  private final Reducer reducer;
  private final Dictionary texts = new Dictionary();

  Labels(Reducer reducer) {
    this.reducer = reducer;
  }

  void add(double axis, String text) {
    reducer.addScaled(axis, texts.code(text));
  }

  @Override
  public void add(double axis, double value) {}

  @Override
  public boolean unplacedRow() {
    return true;
  }

  @Override
  public Reduction finish(RunEnd end) {
    texts.close();
    return reducer
        .finish(end)
        .withPoints(
            own ->
                new Points(own.axis(), own.values(), own.heldUntil(), texts.decode(own.values())));
  }
}
