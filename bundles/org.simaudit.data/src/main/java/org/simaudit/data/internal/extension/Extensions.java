package org.simaudit.data.internal.extension;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The techniques and formats that are installed beside the built-in ones. They are the same for the
 * whole process, so that every command and view gives a plan one meaning.
 */
public final class Extensions {
  private static final Map<Class<?>, List<?>> LOADED = new HashMap<>();

  private static volatile Contributors contributors =
      new Services(
          Thread.currentThread().getContextClassLoader(),
          message -> System.getLogger("org.simaudit").log(System.Logger.Level.WARNING, message));

  private record Candidate<T>(String origin, String id, T instance) {}

  private Extensions() {}

  /** Replaces the class path as the place to look. Call it before the first audit. */
  public static synchronized void use(Contributors others) {
    contributors = others;
    LOADED.clear();
  }

  /** Tells the user of a contribution that does not work. */
  static void report(String message) {
    contributors.report(message);
  }

  /**
   * The built-in ones, and then the sound contributions. Each of the others is reported once.
   *
   * @param guard wraps a contribution, so that its defects cost no more than its own results
   */
  public static synchronized <T> List<T> addTo(
      List<T> builtIn, Class<T> kind, Function<T, String> id, UnaryOperator<T> guard) {
    // The empty list ends the recursion, should a contribution make an auditor as it loads.
    if (LOADED.putIfAbsent(kind, List.of()) == null) {
      LOADED.put(kind, withoutClashes(load(kind, id, guard), builtIn, id));
    }
    List<?> added = LOADED.get(kind);
    return added.isEmpty()
        ? builtIn
        : Stream.concat(builtIn.stream(), added.stream().map(kind::cast)).toList();
  }

  private static <T> List<Candidate<T>> load(
      Class<T> kind, Function<T, String> id, UnaryOperator<T> guard) {
    List<Candidate<T>> candidates = new ArrayList<>();
    for (Contributors.Offer<T> offer : contributors.offers(kind)) {
      try {
        T instance = guard.apply(offer.factory().call());
        String name = id.apply(instance);
        if (name != null && name.matches("[\\p{L}\\p{N}._-]+")) {
          candidates.add(new Candidate<>(offer.origin(), name, instance));
        } else {
          leaveOut(offer.origin(), "its id is not made of letters, digits, '.', '_' and '-'");
        }
      } catch (Exception
          | LinkageError
          | AssertionError
          | StackOverflowError
          | ServiceConfigurationError e) {
        Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
        leaveOut(offer.origin(), "it does not load (" + cause + ")");
      }
    }
    return candidates;
  }

  /** Neither of two rivals wins, or a verdict would depend on the order of installation. */
  private static <T> List<T> withoutClashes(
      List<Candidate<T>> candidates, List<T> builtIn, Function<T, String> id) {
    Map<String, List<Candidate<T>>> byId = new LinkedHashMap<>();
    for (Candidate<T> candidate : candidates) {
      String key = candidate.id().toLowerCase(Locale.ROOT);
      byId.computeIfAbsent(key, absent -> new ArrayList<>()).add(candidate);
    }
    List<T> sound = new ArrayList<>();
    for (List<Candidate<T>> rivals : byId.values()) {
      for (Candidate<T> one : rivals) {
        if (builtIn.stream().map(id).anyMatch(one.id()::equalsIgnoreCase)) {
          leaveOut(one.origin(), "its id '" + one.id() + "' is that of a built-in one");
        } else if (rivals.size() > 1) {
          leaveOut(one.origin(), "another extension also has the id '" + one.id() + "'");
        } else {
          sound.add(one.instance());
        }
      }
    }
    return sound;
  }

  private static void leaveOut(String origin, String cause) {
    report("The extension " + origin + " is left out, as " + cause + ". Mend or remove it.");
  }
}
