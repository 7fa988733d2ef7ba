package org.simaudit.ui.internal.editor.datasets;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Control;
import org.simaudit.builder.internal.inputs.Locations;
import org.simaudit.ui.internal.editor.form.PlanSession;

/** Lets the user choose data, and works out the globs for it in the background. */
record DataBrowser(PlanSession session, Supplier<Chooser> chooser) {
  /** Chosen data, and a name that suits it. */
  record Choice(String globs, String name) {}

  void files(Control owner, Consumer<Choice> then) {
    List<Path> files = chooser.get().files(owner.getShell(), start());
    if (!files.isEmpty()) {
      Path first = files.get(0);
      String name =
          files.size() == 1 ? name(first).replaceFirst("\\.[^.]*$", "") : name(first.getParent());
      work(owner, folder -> new Choice(Globs.ofFiles(folder, files), name), then);
    }
  }

  void folder(Control owner, Consumer<Choice> then) {
    chooser
        .get()
        .folder(owner.getShell(), start())
        .ifPresent(
            chosen ->
                work(
                    owner,
                    folder -> new Choice(Globs.ofFolder(folder, chosen), name(chosen)),
                    then));
  }

  private void work(Control owner, Function<Path, Choice> choice, Consumer<Choice> then) {
    Function<String, Path> locator = session.locator();
    BackgroundQuery.ask(
        owner, "choice", List.of(), () -> choice.apply(locator.apply("").normalize()), then);
  }

  private Path start() {
    return session.file().map(IFile::getParent).flatMap(Locations::of).orElse(Path.of(""));
  }

  private static String name(Path path) {
    return Objects.toString(path.getFileName(), "data");
  }
}
