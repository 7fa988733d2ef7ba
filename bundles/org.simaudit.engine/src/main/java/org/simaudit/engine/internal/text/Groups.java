package org.simaudit.engine.internal.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.simaudit.engine.Node;
import org.simaudit.engine.Note;
import org.simaudit.engine.Verdict;

/** The nodes that {@code by} makes of one variable, and what can be said of them together. */
public final class Groups {
  /** The months of a year are still listed one by one. */
  public static final int FEW = 12;

  /** How many of a kind are shown in full where there are more than a few groups. */
  public static final int IN_FULL = 5;

  /** A note that several groups have, as the first of them words it. */
  public record SharedNote(Note note, List<Node> nodes, boolean identical) {}

  private final List<Node> nodes;
  private final Optional<String> commonName;
  private final Map<List<Object>, SharedNote> shared = new LinkedHashMap<>();

  private Groups(List<Node> nodes) {
    this.nodes = List.copyOf(nodes);
    List<String> names = nodes.stream().map(Groups::withoutGroup).distinct().toList();
    commonName = names.size() == 1 ? Optional.of(names.get(0)) : Optional.empty();
    Map<List<Object>, List<Node>> owners = new LinkedHashMap<>();
    Map<List<Object>, List<Note>> notes = new LinkedHashMap<>();
    for (Node node : nodes) {
      Set<List<Object>> seen = new HashSet<>();
      for (Note note : node.outcome().notes()) {
        notes.computeIfAbsent(kind(note), key -> new ArrayList<>()).add(note);
        if (seen.add(kind(note))) {
          owners.computeIfAbsent(kind(note), key -> new ArrayList<>()).add(node);
        }
      }
    }
    notes.forEach(
        (kind, alike) -> {
          if (owners.get(kind).size() > 1) {
            boolean identical = alike.stream().map(Note::message).distinct().count() == 1;
            shared.put(kind, new SharedNote(alike.get(0), owners.get(kind), identical));
          }
        });
  }

  /** Those of each variable that has groups, by its id and in the order of the nodes. */
  public static Map<String, Groups> of(List<Node> nodes) {
    Map<String, List<Node>> byVariable = new LinkedHashMap<>();
    nodes.stream()
        .filter(node -> !node.group().isEmpty())
        .forEach(
            node -> byVariable.computeIfAbsent(node.variable(), id -> new ArrayList<>()).add(node));
    Map<String, Groups> all = new LinkedHashMap<>();
    byVariable.forEach((id, own) -> all.put(id, new Groups(own)));
    return all;
  }

  /** Those that a node is one of, among all that {@link #of} found. */
  public static Optional<Groups> around(Node node, Map<String, Groups> all) {
    return node.group().isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(all.get(node.variable()));
  }

  public List<Node> nodes() {
    return nodes;
  }

  public List<Node> nodes(Verdict verdict) {
    return nodes.stream().filter(node -> node.verdict() == verdict).toList();
  }

  /** Whether they are too many to read one by one. */
  public boolean areMany() {
    return nodes.size() > FEW;
  }

  /** The variable's name, or its id where a placeholder gives it several. */
  public String name() {
    return commonName.orElse(nodes.get(0).variable());
  }

  /** What tells a node from the others, such as {@code [north, a]}. */
  public String label(Node node) {
    return commonName.isPresent() ? values(node) : node.name();
  }

  public List<SharedNote> sharedNotes() {
    return List.copyOf(shared.values());
  }

  /** What is said once in place of this note, if other groups have it too. */
  public Optional<SharedNote> shared(Note note) {
    return Optional.ofNullable(shared.get(kind(note)));
  }

  /** Such as {@code Head, in 40 of 500 groups, such as [north]: } and the note. */
  public String sentence(SharedNote note) {
    List<Node> owners = note.nodes();
    boolean all = owners.size() == nodes.size();
    String which;
    if (!note.identical()) {
      which = ", such as " + label(owners.get(0));
    } else {
      which = all ? "" : " (" + Names.some(owners.stream().map(this::label).toList()) + ")";
    }
    String count = (all ? "all " : owners.size() + " of ") + nodes.size();
    return name() + ", in " + count + " groups" + which + ": " + note.note().message();
  }

  /**
   * Such as {@code 35 more of 500 groups fail}.
   *
   * @param more whether others with that verdict were listed
   */
  public String count(List<Node> alike, boolean more) {
    boolean one = alike.size() == 1;
    String verb =
        switch (alike.get(0).verdict()) {
          case PASS -> one ? "passes" : "pass";
          case FAIL -> one ? "fails" : "fail";
          case UNDECIDED -> one ? "is undecided" : "are undecided";
          case SKIPPED -> one ? "is skipped" : "are skipped";
        };
    return alike.size() + (more ? " more" : "") + " of " + nodes.size() + " groups " + verb;
  }

  /** Among many groups, notes that differ only in their numbers are one. */
  private List<Object> kind(Note note) {
    return List.of(note.code(), note.severity(), areMany() ? "" : note.message());
  }

  private static String values(Node node) {
    return "[" + String.join(", ", node.group().values()) + "]";
  }

  private static String withoutGroup(Node node) {
    String suffix = " " + values(node);
    String name = node.name();
    return name.endsWith(suffix) ? name.substring(0, name.length() - suffix.length()) : name;
  }
}
