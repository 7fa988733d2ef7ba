package org.simaudit.model.internal.xml;

import static org.simaudit.model.internal.ModelError.quote;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.simaudit.model.Position;
import org.simaudit.model.internal.ModelError;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.PlanFactory;
import org.simaudit.model.internal.ecore.PlanPackage;
import org.simaudit.model.internal.ecore.RemodelCondition;
import org.simaudit.model.internal.xml.Tags.Tag;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.helpers.DefaultHandler;

/** Builds the model from the parser's elements, noting how each was written. */
final class ModelBuilder extends DefaultHandler {
  private final Plan plan = PlanFactory.eINSTANCE.createPlan();
  private final Deque<EObject> open = new ArrayDeque<>();
  private final Tags tags;
  private final Consumer<ModelError> leftOut;
  private final AttributeReader attributeReader;
  private Optional<Locator> locator = Optional.empty();
  private Optional<SourceMarkup> justClosed = Optional.empty();
  private boolean inEmptyTag;
  private int unknownDepth;

  ModelBuilder(Tags tags, Consumer<ModelError> leftOut) {
    this.tags = tags;
    this.leftOut = leftOut;
    attributeReader = new AttributeReader(leftOut);
  }

  @Override
  public void setDocumentLocator(Locator documentLocator) {
    locator = Optional.of(documentLocator);
  }

  int line() {
    return locator.map(Locator::getLineNumber).orElse(1);
  }

  @Override
  public void startElement(String namespace, String name, String written, Attributes attributes)
      throws Refusal {
    Tag tag = nextTag();
    inEmptyTag = tag.text().endsWith("/>");
    if (unknownDepth > 0) {
      unknownDepth++;
    } else if (open.isEmpty()) {
      RootElement.check(namespace, name, tag.position());
      enter(plan, tag, attributes);
    } else if (!namespace.equals(PlanPackage.eNS_URI)) {
      String message = "The element " + quote(written) + " is in another namespace. Remove it.";
      skip(finding("foreign-namespace", message, tag.position()));
    } else {
      startChild(name, tag, attributes);
    }
  }

  @Override
  public void endElement(String namespace, String name, String written) {
    Optional<Tag> endTag = inEmptyTag ? Optional.empty() : Optional.of(nextTag());
    inEmptyTag = false;
    if (unknownDepth > 0) {
      unknownDepth--;
      return;
    }
    SourceMarkup markup = SourceMarkup.of(open.pop()).orElseThrow();
    markup.beforeEndTag = endTag.map(this::ownGap).orElse("");
    markup.endTag = endTag.map(Tag::text).orElse("");
    justClosed = Optional.of(markup);
  }

  Plan finish() {
    SourceMarkup.of(plan).orElseThrow().after = tags.rest();
    attributeReader.resolveReferences();
    return plan;
  }

  private void startChild(String name, Tag tag, Attributes attributes) {
    EObject parent = open.element();
    EReference list = Vocabulary.of(parent).children().get(name);
    if (list == null) {
      skip(unknownElement(name, parent, tag.position()));
      return;
    }
    EObject child = EcoreUtil.create(list.getEReferenceType());
    addNew((InternalEList<?>) parent.eGet(list), child);
    SourceMarkup.of(parent).orElseThrow().childOrder.add(list);
    enter(child, tag, attributes);
  }

  @SuppressWarnings("unchecked") // The child was created as the type of this very list.
  private static void addNew(InternalEList<?> list, EObject child) {
    ((InternalEList<EObject>) list).addUnique(child);
  }

  private void enter(EObject element, Tag tag, Attributes attributes) {
    SourceMarkup markup = new SourceMarkup(tag.position(), tag.text());
    markup.before = ownGap(tag);
    for (int i = 0; i < attributes.getLength(); i++) {
      attributeReader.read(attributes.getQName(i), attributes.getValue(i), element, markup);
    }
    element.eAdapters().add(markup);
    open.push(element);
  }

  /** The gap before a tag, less a comment on the previous element's line, which goes to that. */
  private String ownGap(Tag tag) {
    String gap = tag.gap();
    String firstLine = gap.lines().findFirst().orElse("").strip();
    int cut = 0;
    if (justClosed.isPresent() && firstLine.startsWith("<!--")) {
      cut = gap.indexOf("-->", gap.indexOf("<!--") + 4) + 3;
      justClosed.get().after = gap.substring(0, cut);
    }
    justClosed = Optional.empty();
    return gap.substring(cut);
  }

  private Tag nextTag() {
    Tag tag = tags.next();
    if (tag.stray() >= 0 && unknownDepth == 0 && !open.isEmpty()) {
      int gapStart = tag.position().start() - tag.gap().length();
      String text = tag.gap().substring(tag.stray() - gapStart).lines().findFirst().orElse("");
      String message =
          "The text "
              + quote(text.strip())
              + " has no meaning here. Move it to an attribute, such"
              + " as notes, or to a comment.";
      Position position = tags.position(tag.stray(), tag.stray() + text.stripTrailing().length());
      leftOut.accept(finding("stray-text", message, position));
    }
    return tag;
  }

  private ModelError unknownElement(String name, EObject parent, Position position) {
    Set<String> known = Vocabulary.of(parent).children().keySet();
    String message = "<" + Vocabulary.tag(parent) + "> takes no element " + quote(name) + ".";
    String wayOut = known.isEmpty() ? "Remove it." : "It takes: " + String.join(", ", known) + ".";
    return finding("unknown-element", message, position).suggesting(name, known, wayOut);
  }

  private void skip(ModelError finding) {
    leftOut.accept(finding);
    unknownDepth = 1;
  }

  /** What stands between the variables of a condition leaves those variables sound. */
  private ModelError finding(String code, String message, Position position) {
    EObject subject = open.element() instanceof RemodelCondition ? plan : open.element();
    return new ModelError(code, message, subject, "", position, Optional.empty());
  }
}
