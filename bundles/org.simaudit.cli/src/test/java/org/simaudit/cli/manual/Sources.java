package org.simaudit.cli.manual;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;

/** The Java and XML files of the repository, from which the manual quotes. */
record Sources(List<Path> files) {
  static Sources ofRepository() throws IOException {
    List<Path> files = new ArrayList<>();
    Files.walkFileTree(
        Page.ROOT,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return folder.endsWith("target") || folder.endsWith(".git")
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            files.add(file);
            return FileVisitResult.CONTINUE;
          }
        });
    return new Sources(files);
  }

  /** Whether a file has the block. Java counts only if it gets by with the public API. */
  boolean have(Block block) throws IOException {
    for (Path file : files) {
      if (file.toString().endsWith("." + block.language())) {
        String text = Files.readString(file);
        boolean internal = block.language().equals("java") && text.contains(".internal");
        if (!internal && block.isExcerptOf(text)) {
          return true;
        }
      }
    }
    return false;
  }
}
