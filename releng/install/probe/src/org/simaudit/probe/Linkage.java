package org.simaudit.probe;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Prints the classes, fields and methods that SimAudit's jars use and the given jars lack. Sources
 * can compile against an old Eclipse while the shipped classes are bound to a newer overload.
 */
public final class Linkage {
  private final Map<String, Optional<ClassFile>> read = new HashMap<>();
  private final ClassLoader jars;

  private Linkage(ClassLoader jars) {
    this.jars = jars;
  }

  /** Takes jars, of which the first to hold a class counts. */
  public static void main(String[] arguments) throws IOException {
    List<URL> urls = new ArrayList<>();
    List<String> ours = new ArrayList<>();
    for (String jar : arguments) {
      urls.add(Path.of(jar).toUri().toURL());
      ours.addAll(ourClasses(jar));
    }
    try (URLClassLoader jars =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      List<String> missing = ours.stream().flatMap(new Linkage(jars)::missingFor).toList();
      missing.forEach(System.out::println);
      System.exit(ours.isEmpty() || !missing.isEmpty() ? 1 : 0);
    }
  }

  private static List<String> ourClasses(String jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar)) {
      return zip.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.startsWith("org/simaudit/") && name.endsWith(".class"))
          .map(name -> name.substring(0, name.lastIndexOf('.')))
          .toList();
    }
  }

  private Stream<String> missingFor(String user) {
    ClassFile file = find(user).orElseThrow();
    Stream<String> classes =
        file.classes().stream().filter(name -> isChecked(name) && find(name).isEmpty());
    Stream<String> members =
        file.uses().stream()
            .filter(use -> isChecked(use.owner()) && !has(use.owner(), use.member()))
            .map(use -> use.owner() + "." + use.member());
    return Stream.concat(classes, members).map(missing -> user + " needs " + missing);
  }

  /** The compiler answers for arrays and for Java itself. */
  private static boolean isChecked(String name) {
    return !name.startsWith("[") && !name.startsWith("java/");
  }

  private boolean has(String owner, String member) {
    Optional<ClassFile> file = find(owner);
    if (file.isEmpty()) {
      return false;
    }
    boolean inheritable = !member.startsWith("<init>");
    return file.get().members().contains(member)
        || inheritable && file.get().parents().stream().anyMatch(parent -> has(parent, member));
  }

  private Optional<ClassFile> find(String name) {
    return read.computeIfAbsent(name, this::parse);
  }

  private Optional<ClassFile> parse(String name) {
    try (InputStream in = jars.getResourceAsStream(name + ".class")) {
      return in == null ? Optional.empty() : Optional.of(ClassFile.parse(in.readAllBytes()));
    } catch (IOException e) {
      throw new UncheckedIOException(name, e);
    }
  }
}
