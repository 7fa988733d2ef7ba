package org.simaudit.ui.internal.fit;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.simaudit.data.internal.query.Derivation;
import org.simaudit.data.internal.query.SeriesPattern;
import org.simaudit.engine.internal.read.FitSource;
import org.simaudit.stats.internal.fitting.Misfit;
import org.simaudit.ui.internal.widgets.LatestJob;

/** Ranks the distributions for a series, in the background, beside whatever else is open. */
public final class FitDialog extends Dialog {
  private static final List<String> TAKES =
      List.of("Its values", "Gaps between its time stamps", "Gaps on its axis");

  private final FitSource source;
  private final Optional<String> first;
  private Combo series;
  private Combo take;
  private FitPanel panel;
  private LatestJob<Runnable> fitting;

  /** Starts with the given series, or else the first. */
  public FitDialog(Shell parent, FitSource source, Optional<String> first) {
    super(parent);
    this.source = source;
    this.first = first;
    setShellStyle(SWT.SHELL_TRIM);
    setBlockOnOpen(false);
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(
        "Fit Distributions"
            + (source.files().size() == 1 ? " - " + source.files().get(0).getFileName() : ""));
  }

  @Override
  protected Point getInitialSize() {
    return new Point(convertWidthInCharsToPixels(135), convertHeightInCharsToPixels(46));
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Composite choices = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).applyTo(choices);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(choices);
    series = combo(choices, "&Series:");
    take = combo(choices, "&Fit:");
    panel = new FitPanel(area);
    fitting = new LatestJob<>(area, "Fitting distributions", panel::say);
    inBackground(source::series, this::offer);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, true);
  }

  private Combo combo(Composite parent, String label) {
    new Label(parent, SWT.NONE).setText(label);
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(combo);
    combo.addListener(SWT.Selection, event -> rank());
    return combo;
  }

  private void offer(List<String> names) {
    series.setItems(names.toArray(String[]::new));
    series.select(Math.max(0, first.map(names::indexOf).orElse(0)));
    take.setItems(
        Stream.concat(TAKES.stream(), names.stream().map(name -> "Its values minus '" + name + "'"))
            .toArray(String[]::new));
    take.select(0);
    rank();
  }

  private void rank() {
    if (series.getSelectionIndex() < 0) {
      panel.say(
          "No column holds numbers. To say how the file is read, add it to a plan as a dataset.");
      return;
    }
    String name = series.getText();
    int index = take.getSelectionIndex();
    Optional<Derivation> derivation =
        index <= 0
            ? Optional.empty()
            : Optional.of(
                index < TAKES.size()
                    ? new Derivation.GapsOf(index == 2)
                    : new Derivation.Minus(
                        SeriesPattern.exact(series.getItem(index - TAKES.size()))));
    inBackground(
        check -> FitPanel.Content.of(source.rank(name, derivation, Misfit.KS, check)), panel::show);
  }

  private <T> void inBackground(Function<Runnable, T> work, Consumer<T> then) {
    panel.say("Reading and fitting…");
    fitting.start(
        check -> {
          try {
            T result = work.apply(check);
            return () -> then.accept(result);
          } catch (FitSource.Unreadable e) {
            return () -> panel.say(e.getMessage());
          }
        },
        Runnable::run);
  }
}
