package org.simaudit.ui.testing;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The window at the size of a small laptop, which it leaves as it was, in the light theme. */
@SuppressWarnings("restriction") // Eclipse has no API that switches the theme.
public final class Screen implements BeforeEachCallback, AfterEachCallback {
  private Rectangle before;
  private Optional<String> theme = Optional.empty();

  @Override
  public void beforeEach(ExtensionContext context) throws Exception {
    Ui.run(
        () -> {
          before = shell().getBounds();
          shell().setBounds(0, 0, 1024, 700);
        });
  }

  @Override
  public void afterEach(ExtensionContext context) throws Exception {
    Ui.run(
        () -> {
          theme.ifPresent(id -> themes().setTheme(id, false));
          shell().setBounds(before);
        });
  }

  /** Switches to the dark theme. */
  public void darken() throws Exception {
    Ui.run(
        () -> {
          theme = Optional.of(themes().getActiveTheme().getId());
          themes().setTheme("org.eclipse.e4.ui.css.theme.e4_dark", false);
        });
  }

  /** Saves a picture of the window, if the property {@code simaudit.screenshots} names a folder. */
  public void record(String name) throws Exception {
    String folder = System.getProperty("simaudit.screenshots", "");
    if (!folder.isEmpty()) {
      LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
      ImageLoader file = new ImageLoader();
      file.data = new ImageData[] {Ui.get(() -> pixels(shell(), shell().getClientArea()))};
      file.save(Path.of(folder, name + ".png").toString(), SWT.IMAGE_PNG);
    }
  }

  /**
   * WCAG's ratio between the commonest colour in a part of a control and the one most unlike it.
   */
  public static double contrast(Control control, Rectangle part) {
    ImageData image =
        pixels(control.getShell(), control.getDisplay().map(control, control.getShell(), part));
    Map<Double, Long> counts =
        IntStream.range(0, image.width * image.height)
            .mapToObj(
                i ->
                    luminance(
                            image.palette.getRGB(image.getPixel(i % image.width, i / image.width)))
                        + 0.05)
            .collect(Collectors.groupingBy(each -> each, Collectors.counting()));
    double ground = Collections.max(counts.keySet(), Comparator.comparing(counts::get));
    return Math.max(
        Collections.max(counts.keySet()) / ground, ground / Collections.min(counts.keySet()));
  }

  private static double luminance(RGB colour) {
    return 0.2126 * linear(colour.red)
        + 0.7152 * linear(colour.green)
        + 0.0722 * linear(colour.blue);
  }

  private static double linear(int channel) {
    double share = channel / 255.0;
    return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
  }

  private static ImageData pixels(Shell shell, Rectangle area) {
    Image image = new Image(Display.getCurrent(), area.width, area.height);
    GC gc = new GC(shell);
    try {
      gc.copyArea(image, area.x, area.y);
      return image.getImageData();
    } finally {
      gc.dispose();
      image.dispose();
    }
  }

  private static Shell shell() {
    return Ui.page().getWorkbenchWindow().getShell();
  }

  private static IThemeEngine themes() {
    return PlatformUI.getWorkbench().getService(IThemeEngine.class);
  }
}
