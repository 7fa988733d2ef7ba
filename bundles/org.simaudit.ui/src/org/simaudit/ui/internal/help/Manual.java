package org.simaudit.ui.internal.help;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.statushandlers.StatusManager;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Shows the manual in the desktop's browser, for a workbench that has no help window. */
public final class Manual {
  static final Bundle BUNDLE = FrameworkUtil.getBundle(Manual.class);

  /** How the help system's address of each page starts. */
  static final String PAGES = "/org.simaudit.ui/help/";

  public static final String FRONT_PAGE = PAGES + "README.html";

  private Manual() {}

  /** Opens the page with this address in the help system, or the front page if it is not ours. */
  public static void browse(String address) {
    try {
      Path door = doorTo(address.startsWith(PAGES) ? address : FRONT_PAGE);
      if (!Program.launch(door.toString())) {
        throw new IOException("No browser could be started. Open " + door + " in one.");
      }
    } catch (IOException e) {
      StatusManager.getManager()
          .handle(
              Status.error("The manual cannot be shown.", e),
              StatusManager.SHOW | StatusManager.LOG);
    }
  }

  /** A page that forwards to the address, since a desktop drops the anchor of a file's URL. */
  static Path doorTo(String address) throws IOException {
    String url = extracted().toUri() + address.substring(PAGES.length());
    return Files.writeString(
        Platform.getStateLocation(BUNDLE).append("manual.html").toFile().toPath(),
        "<!DOCTYPE html><meta http-equiv=\"refresh\" content=\"0;url=%s\">"
            .formatted(url.replace("&", "&amp;")));
  }

  /** The folder of all pages and images, taken out of the bundle's jar. */
  static Path extracted() throws IOException {
    URL folder = BUNDLE.getEntry("/help/");
    if (folder == null) {
      throw new FileNotFoundException("This build has no pages: only the Maven build writes them.");
    }
    // Eclipse leaves such a URL unencoded, so it may be no URI.
    return new File(FileLocator.toFileURL(folder).getPath()).toPath();
  }
}
