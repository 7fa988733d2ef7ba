package org.simaudit.data.internal.format.sumo;

import java.io.IOException;
import java.io.Reader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.text.GuardedXml;
import org.simaudit.data.internal.text.Limits;

/** Streams the start tags of an XML file. */
final class ElementStream {
  /** Takes one element after the other. */
  interface Visitor {
    void accept(Element element) throws FormatException;
  }

  private final XmlText text;
  private final GuardedXml xml;

  /** The line of the file on which the last event ended. */
  private long reached;

  ElementStream(Reader content) throws IOException {
    text = new XmlText(content);
    reached = text.line(1);
    xml = new GuardedXml(text, false, new Faults());
  }

  Optional<String> seed() {
    return text.seed();
  }

  /** The first element. Call it once, before {@link #forEach}. */
  Element root() throws IOException {
    return next().orElseThrow(() -> XmlText.halfWritten(text.line(1)));
  }

  void forEach(Visitor visitor) throws IOException {
    for (Optional<Element> next = next(); next.isPresent(); next = next()) {
      visitor.accept(next.get());
    }
  }

  private Optional<Element> next() throws IOException {
    while (xml.current().getEventType() != XMLStreamConstants.END_DOCUMENT) {
      int event = xml.next();
      reached = line();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return Optional.of(element());
      }
    }
    return Optional.empty();
  }

  private long line() {
    return text.line(xml.current().getLocation().getLineNumber());
  }

  private Element element() {
    XMLStreamReader tag = xml.current();
    Map<String, String> attributes = new LinkedHashMap<>(2 * tag.getAttributeCount());
    for (int i = 0; i < tag.getAttributeCount(); i++) {
      attributes.put(xml.attributeName(i), tag.getAttributeValue(i));
    }
    return new Element(tag.getLocalName(), xml.depth() - 1, reached, attributes);
  }

  private final class Faults implements GuardedXml.Faults {
    @Override
    public FormatException tooLong() {
      return XmlText.tooLong(reached);
    }

    @Override
    public FormatException tooManyNames() {
      return new FormatException(
          line(),
          "too-many-names",
          "The file has more than the limit of "
              + GuardedXml.MAX_NAMES
              + " different element and attribute names. Check that it is SUMO's output.");
    }

    @Override
    public FormatException tooDeep() {
      return Limits.tooDeep(line());
    }

    @Override
    public FormatException malformed(int line) {
      return text.ended()
          ? XmlText.halfWritten(text.line(line))
          : new FormatException(
              text.line(line),
              "bad-xml",
              "The XML is not well-formed here. Correct it, or have SUMO write the file again, and give runs that work at the same time different file names.");
    }
  }
}
