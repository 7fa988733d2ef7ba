package org.simaudit.ui.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.simaudit.ui.internal.widgets.Icon;

/** A chart's commands, as buttons and in its context menu. */
final class ChartTools {
  private final ToolBar bar;
  private final Menu menu;
  private final List<Runnable> updates = new ArrayList<>();

  ChartTools(ChartCanvas canvas) {
    bar = new ToolBar(canvas.getParent(), SWT.FLAT | SWT.VERTICAL);
    menu = new Menu(canvas);
    canvas.setMenu(menu);
    BooleanSupplier filled = () -> !canvas.charts().isEmpty();
    BooleanSupplier zoomed = () -> !canvas.zooms().isEmpty();
    add(
        Icon.ZOOM_IN,
        "Zoom &In\t+",
        "Zoom in (+). Or drag over the chart, and move it with Shift and drag.",
        filled,
        () -> canvas.zoom(Gestures.ZOOM_STEP));
    add(
        Icon.ZOOM_OUT,
        "Zoom &Out\t-",
        "Zoom out (-)",
        zoomed,
        () -> canvas.zoom(1 / Gestures.ZOOM_STEP));
    add(Icon.ZOOM_FIT, "Show &All\t0", "Show all (0)", zoomed, canvas::reset);
    new MenuItem(menu, SWT.SEPARATOR);
    add(
        Icon.SAVE_IMAGE,
        "&Save as Image...",
        "Save as image",
        filled,
        new ChartImage(canvas)::askAndSave);
    bar.getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event ->
                    event.result =
                        event.childID >= 0 && event.childID < bar.getItemCount()
                            ? bar.getItem(event.childID).getToolTipText()
                            : "Chart tools"));
  }

  ToolBar bar() {
    return bar;
  }

  /** Enables what applies now. */
  void update() {
    updates.forEach(Runnable::run);
  }

  private void add(Icon icon, String text, String tip, BooleanSupplier applies, Runnable command) {
    ToolItem button = new ToolItem(bar, SWT.PUSH);
    button.setImage(icon.image(bar));
    button.setToolTipText(tip);
    button.addListener(SWT.Selection, event -> command.run());
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(text);
    item.addListener(SWT.Selection, event -> command.run());
    updates.add(
        () -> {
          button.setEnabled(applies.getAsBoolean());
          item.setEnabled(applies.getAsBoolean());
        });
  }
}
