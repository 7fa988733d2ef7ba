package org.simaudit.help;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Writes the README, and the pages that its table lists, as HTML with a table of contents for
 * Eclipse. The folders stay as they are in the repository, so that relative links hold.
 */
public final class HelpWriter {
  private HelpWriter() {}

  /** Takes the root of the repository, and the folder {@code help} of the bundle. */
  public static void main(String[] args) throws IOException {
    write(Path.of(args[0]), Path.of(args[1]));
  }

  static void write(Path root, Path help) throws IOException {
    Page front = Page.read(root, Page.FRONT);
    List<Page> pages = new ArrayList<>(List.of(front));
    for (Path listed : front.pagesInTables()) {
      pages.add(Page.read(root, listed));
    }
    Set<Path> held = pages.stream().map(Page::path).collect(Collectors.toSet());
    for (Page page : pages) {
      Files.writeString(place(help, Path.of(Html.name(page.path()))), Html.of(page, held));
      for (Path image : page.images()) {
        Files.copy(root.resolve(image), place(help, image), StandardCopyOption.REPLACE_EXISTING);
      }
    }
    Files.writeString(help.resolve("toc.xml"), Contents.of(front, pages.subList(1, pages.size())));
    try (InputStream style = HelpWriter.class.getResourceAsStream(Html.STYLE)) {
      Files.write(help.resolve(Html.STYLE), style.readAllBytes());
    }
  }

  private static Path place(Path help, Path file) throws IOException {
    Path place = help.resolve(file);
    Files.createDirectories(place.getParent());
    return place;
  }
}
