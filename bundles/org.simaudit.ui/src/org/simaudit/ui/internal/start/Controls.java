package org.simaudit.ui.internal.start;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.simaudit.ui.internal.widgets.Widgets;

/** The plain controls of the wizard and the dialog. */
final class Controls {
  private Controls() {}

  static Button button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).applyTo(button);
    return button;
  }

  static Text field(Composite parent, String label) {
    new Label(parent, SWT.NONE).setText(label);
    Text text = new Text(parent, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(new PixelConverter(parent).convertWidthInCharsToPixels(30), SWT.DEFAULT)
        .applyTo(text);
    return text;
  }

  /** Text to read, which scrolls and which the keyboard can reach. */
  static Text report(Composite parent, String name, int lines, int columns) {
    Text text = new Text(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    text.setBackground(parent.getBackground());
    PixelConverter pixels = new PixelConverter(parent);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(columns, 1)
        .hint(pixels.convertWidthInCharsToPixels(60), pixels.convertHeightInCharsToPixels(lines))
        .applyTo(text);
    Widgets.name(text, () -> name);
    return text;
  }
}
