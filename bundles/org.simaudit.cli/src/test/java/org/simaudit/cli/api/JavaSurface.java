package org.simaudit.cli.api;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.simaudit.data.Format;
import org.simaudit.engine.PlanVerdict;
import org.simaudit.engine.Remedy;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.technique.Technique;

/**
 * Spells out what a program can rely on in a class, so that any break changes or removes a line.
 */
final class JavaSurface {
  /** Other people implement these, so a new abstract method is a break. */
  private static final Set<Class<?>> IMPLEMENTED =
      Set.of(Technique.class, Format.class, Remedy.class);

  /** Programs switch over these, so a new constant is a break. */
  private static final Set<Class<?>> CLOSED = Set.of(Verdict.class, PlanVerdict.class);

  private static final Set<String> OF_EVERY_TYPE = Set.of("equals", "hashCode", "toString");

  private JavaSurface() {}

  /** The public types outside internal packages, in the jar or folder that has the given one. */
  static List<Class<?>> exportedWith(Class<?> neighbour)
      throws IOException, URISyntaxException, ClassNotFoundException {
    Path place = Path.of(neighbour.getProtectionDomain().getCodeSource().getLocation().toURI());
    if (Files.isDirectory(place)) {
      return exportedUnder(place);
    }
    try (FileSystem jar = FileSystems.newFileSystem(place)) {
      return exportedUnder(jar.getPath("/"));
    }
  }

  private static List<Class<?>> exportedUnder(Path root)
      throws IOException, ClassNotFoundException {
    List<Class<?>> types = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.toList()) {
        String name = root.relativize(file).toString().replaceAll("[/\\\\]", ".");
        if (name.endsWith(".class") && !name.contains(".internal.")) {
          types.add(Class.forName(name.substring(0, name.length() - ".class".length())));
        }
      }
    }
    return types.stream().filter(JavaSurface::isExported).toList();
  }

  private static boolean isExported(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isExported(type.getEnclosingClass()));
  }

  static List<String> of(Class<?> type) {
    List<String> lines = new ArrayList<>(List.of(kind(type) + variables(type.getTypeParameters())));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class && parent != Record.class && !type.isEnum())
        .forEach(parent -> lines.add("is a " + parent.getTypeName()));
    for (Field field : type.getDeclaredFields()) {
      if (isVisible(field.getModifiers())) {
        lines.add(
            field.getName()
                + ": "
                + modifiers(field.getModifiers())
                + field.getGenericType().getTypeName());
      }
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isVisible(constructor.getModifiers())) {
        lines.add("new" + signature(constructor));
      }
    }
    Stream.of(type.getDeclaredMethods())
        .filter(JavaSurface::isOwn)
        .map(JavaSurface::method)
        .forEach(lines::add);
    if (IMPLEMENTED.contains(type)) {
      lines.add("asks only for " + abstractMethods(type));
    }
    if (CLOSED.contains(type)) {
      lines.add("is one of " + List.of(type.getEnumConstants()));
    }
    return lines.stream()
        .map(
            line ->
                (type.getName() + " " + line).replaceAll("\\b(org\\.simaudit|java\\.lang)\\.", ""))
        .toList();
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return type.isSealed() ? "sealed interface" : "interface";
    }
    if (type.isEnum() || type.isRecord()) {
      return type.isEnum() ? "enum" : "record";
    }
    return Modifier.toString(type.getModifiers()) + " class";
  }

  private static boolean isOwn(Method method) {
    boolean ofEveryEnum =
        method.getDeclaringClass().isEnum() && method.getName().matches("values|valueOf");
    return isVisible(method.getModifiers())
        && !method.isSynthetic()
        && !ofEveryEnum
        && !OF_EVERY_TYPE.contains(method.getName());
  }

  private static String method(Method method) {
    return method.getName()
        + signature(method)
        + ": "
        + modifiers(method.getModifiers())
        + method.getGenericReturnType().getTypeName();
  }

  private static String signature(Executable code) {
    Type[] thrown = code.getGenericExceptionTypes();
    return variables(code.getTypeParameters())
        + "("
        + names(code.getGenericParameterTypes())
        + (code.isVarArgs() ? "...)" : ")")
        + (thrown.length == 0 ? "" : " throws " + names(thrown));
  }

  private static List<String> abstractMethods(Class<?> type) {
    return Stream.of(type.getMethods())
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .map(Method::getName)
        .sorted()
        .toList();
  }

  private static String variables(TypeVariable<?>[] variables) {
    return Stream.of(variables)
        .map(each -> "<" + each.getName() + " extends " + names(each.getBounds()) + ">")
        .collect(Collectors.joining())
        .replace(" extends java.lang.Object", "");
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }

  private static String modifiers(int all) {
    int telling = all & (Modifier.STATIC | Modifier.PROTECTED | Modifier.FINAL);
    return telling == 0 ? "" : Modifier.toString(telling) + " ";
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
