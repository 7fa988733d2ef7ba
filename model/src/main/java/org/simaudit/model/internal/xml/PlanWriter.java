package org.simaudit.model.internal.xml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.simaudit.model.Position;
import org.simaudit.model.internal.ecore.Plan;

/** Writes a plan: what was read comes out as it went in, and what is new gets a line of its own. */
public final class PlanWriter {
  private final StringBuilder out = new StringBuilder();
  private final SourceMarkup root;
  private final String lineBreak;
  private final String indent;
  private final String prefix;

  private PlanWriter(Plan plan) {
    root = SourceMarkup.of(plan).orElseGet(PlanWriter::newRoot);
    lineBreak = (root.before + root.beforeEndTag + root.after).contains("\r\n") ? "\r\n" : "\n";
    indent = indentOf(plan).orElse("  ");
    prefix = StartTag.prefix(root.startTag);
  }

  /** The text of a plan, to be saved as UTF-8. */
  public static String write(Plan plan) {
    PlanWriter writer = new PlanWriter(plan);
    writer.element(plan, writer.root, 0);
    return PlanText.declaringUtf8(writer.out.toString());
  }

  private static SourceMarkup newRoot() {
    SourceMarkup markup =
        new SourceMarkup(Position.NONE, "<plan " + RootElement.DECLARATION + "/>");
    markup.before = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    markup.after = "\n";
    return markup;
  }

  private static Optional<String> indentOf(Plan plan) {
    return plan.eContents().stream()
        .flatMap(child -> SourceMarkup.of(child).stream())
        .map(markup -> markup.before.substring(markup.before.lastIndexOf('\n') + 1))
        .filter(space -> !space.isEmpty() && space.chars().allMatch(c -> c == ' ' || c == '\t'))
        .findFirst();
  }

  private SourceMarkup newMarkup(int depth) {
    SourceMarkup markup = new SourceMarkup(Position.NONE, "<" + prefix + "new/>");
    markup.before = newLine(depth);
    return markup;
  }

  private String newLine(int depth) {
    return lineBreak + indent.repeat(depth);
  }

  private void element(EObject element, SourceMarkup markup, int depth) {
    String name = StartTag.prefix(markup.startTag) + Vocabulary.tag(element);
    List<EObject> children = children(element, markup);
    out.append(markup.before).append('<').append(name).append(StartTag.attributes(element, markup));
    if (children.isEmpty() && markup.endTag.isEmpty()) {
      out.append("/>");
    } else {
      out.append('>');
      for (EObject child : children) {
        element(child, SourceMarkup.of(child).orElseGet(() -> newMarkup(depth + 1)), depth + 1);
      }
      boolean firstChildren = markup.childOrder.isEmpty() && !children.isEmpty();
      out.append(
          firstChildren && markup.beforeEndTag.isEmpty() ? newLine(depth) : markup.beforeEndTag);
      // The name is written anew because a source changes its tag with its role.
      String space = markup.endTag.replaceAll("\\S", "");
      out.append("</").append(name).append(space).append('>');
    }
    out.append(markup.after);
  }

  /** Each kind of child takes the places that its kind had in the file, and more after those. */
  private static List<EObject> children(EObject element, SourceMarkup markup) {
    List<EReference> kinds = List.copyOf(Vocabulary.of(element).children().values());
    List<EReference> places = new ArrayList<>(markup.childOrder);
    Map<EReference, Deque<EObject>> waiting = new HashMap<>();
    int previousEnd = 0;
    for (EReference kind : kinds) {
      List<EObject> members = Vocabulary.childrenOf(element, kind);
      waiting.put(kind, new ArrayDeque<>(members));
      int end = places.contains(kind) ? places.lastIndexOf(kind) + 1 : previousEnd;
      // Enough places for all: those left over stay empty.
      members.forEach(member -> places.add(end, kind));
      previousEnd = end + members.size();
    }
    return places.stream()
        .flatMap(kind -> Optional.ofNullable(waiting.get(kind).poll()).stream())
        .toList();
  }
}
