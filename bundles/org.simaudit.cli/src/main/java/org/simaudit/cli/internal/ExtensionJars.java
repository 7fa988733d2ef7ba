package org.simaudit.cli.internal;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import org.simaudit.cli.internal.call.Console;
import org.simaudit.data.internal.extension.Extensions;
import org.simaudit.data.internal.extension.Services;

/** Adds the techniques and formats of the jars that the environment names. */
final class ExtensionJars {
  private static final String VARIABLE = "SIMAUDIT_EXTENSIONS";

  private ExtensionJars() {}

  static void install(Console console) {
    List<URL> jars = new ArrayList<>();
    for (String name : console.variable(VARIABLE).split(File.pathSeparator)) {
      if (!name.isEmpty()) {
        try {
          // A class loader would pass over a missing or damaged jar in silence.
          new JarFile(name).close();
          jars.add(new File(name).toURI().toURL());
        } catch (IOException | IllegalArgumentException e) {
          console.error(
              "'"
                  + name
                  + "' is left out, as it is no jar that can be read. Correct "
                  + VARIABLE
                  + ".");
        }
      }
    }
    ClassLoader own = ExtensionJars.class.getClassLoader();
    ClassLoader loader = jars.isEmpty() ? own : new URLClassLoader(jars.toArray(URL[]::new), own);
    Extensions.use(new Services(loader, console::error));
  }
}
