package org.simaudit.ui.internal.widgets;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Section;

/** Small things that many pages, views and dialogs do with their widgets. */
public final class Widgets {
  private Widgets() {}

  /** Adds a titled section to a grid, and returns its body, a grid of so many columns. */
  public static Composite section(
      FormToolkit toolkit, Composite parent, String title, int columns, boolean tall) {
    Section section = toolkit.createSection(parent, ExpandableComposite.TITLE_BAR);
    section.setText(title);
    GridDataFactory.fillDefaults().grab(true, tall).applyTo(section);
    Composite body = toolkit.createComposite(section);
    GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(body);
    section.setClient(body);
    return body;
  }

  /**
   * Divides a sash of two sides by its width, until the user moves it.
   *
   * @param percent gives the first side's share of so many characters
   */
  public static void share(SashForm sash, IntUnaryOperator percent) {
    int character = new PixelConverter(sash).convertWidthInCharsToPixels(1);
    int[] given = {50};
    sash.addListener(
        SWT.Resize,
        event -> {
          int[] now = sash.getWeights();
          if (Math.round(100.0 * now[0] / (now[0] + now[1])) == given[0]) {
            given[0] = percent.applyAsInt(Math.max(1, sash.getSize().x / character));
            sash.setWeights(given[0], 100 - given[0]);
          }
        });
  }

  /** A label that wraps to the width of its cell. */
  public static Label paragraph(FormToolkit toolkit, Composite parent) {
    Label label = toolkit.createLabel(parent, "", SWT.WRAP);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  /** Shows a text that may quote the user's. */
  public static void say(Label label, String text) {
    label.setText(LegacyActionTools.escapeMnemonics(text));
  }

  /** The colour of an error's words. The themes' own stay below a contrast of 4.5 to 1. */
  public static Color errorColor(Control control) {
    boolean dark = control.getParent().getBackground().getRGB().getHSB()[2] < 0.5;
    return dark ? new Color(255, 140, 150) : new Color(200, 0, 0);
  }

  /** Shows a control, or takes it out of its grid. */
  public static void reveal(Control control, boolean shown) {
    control.setVisible(shown);
    ((GridData) control.getLayoutData()).exclude = !shown;
  }

  /** Names a control that has no label for screen readers. */
  public static void name(Control control, Supplier<String> name) {
    control
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = name.get()));
  }

  /** One of the workbench's images, by its key in {@code ISharedImages}. */
  public static Image sharedImage(String key) {
    return PlatformUI.getWorkbench().getSharedImages().getImage(key);
  }

  /** The first few names, and how many more there are. */
  public static String few(List<String> names) {
    int shown = names.size() > 4 ? 3 : names.size();
    String rest = shown < names.size() ? " and " + (names.size() - shown) + " more" : "";
    return String.join(", ", names.subList(0, shown)) + rest;
  }
}
