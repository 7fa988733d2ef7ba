package org.simaudit.data.internal.text;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.HashSet;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.simaudit.data.FormatException;

/** Steps through XML in bounded memory, and with no access to other files. */
public final class GuardedXml {
  /** The parser keeps every name that it has met. A real file has a few hundred. */
  public static final int MAX_NAMES = 10_000;

  /** Words each refusal for one format. */
  public interface Faults {
    /** A tag or a comment is longer than {@link Limits#LINE_LENGTH}. */
    FormatException tooLong();

    FormatException tooManyNames();

    FormatException tooDeep();

    /** Takes the line of the text, from 1. */
    FormatException malformed(int line);
  }

  private final Faults faults;
  private final XMLStreamReader xml;
  private final Set<String> names = new HashSet<>();
  private int depth;
  private int sinceEvent;

  /** Takes whether prefixes have to be declared, and are then no part of a name. */
  public GuardedXml(Reader text, boolean namespaces, Faults faults) throws IOException {
    this.faults = faults;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, namespaces);
    try {
      xml = factory.createXMLStreamReader(new Bounded(text));
    } catch (XMLStreamException e) {
      throw explain(e);
    }
  }

  /** The current event. Only {@link #next} may move on from it. */
  public XMLStreamReader current() {
    return xml;
  }

  /** The count of open elements. */
  public int depth() {
    return depth;
  }

  /** Moves to the next event, and gives its type. */
  public int next() throws IOException {
    int event;
    try {
      event = xml.next();
    } catch (XMLStreamException e) {
      throw explain(e);
    }
    sinceEvent = 0;
    if (event == XMLStreamConstants.START_ELEMENT) {
      enter();
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
      meet(xml.getPITarget());
    } else if (event == XMLStreamConstants.DTD) {
      throw faults.malformed(xml.getLocation().getLineNumber());
    }
    return event;
  }

  /** The name of one of the current element's attributes, as it is written. */
  public String attributeName(int index) {
    return written(xml.getAttributePrefix(index), xml.getAttributeLocalName(index));
  }

  private static String written(String prefix, String name) {
    return prefix == null || prefix.isEmpty() ? name : prefix + ":" + name;
  }

  private void enter() throws FormatException {
    if (++depth > Limits.DEPTH) {
      throw faults.tooDeep();
    }
    meet(written(xml.getPrefix(), xml.getLocalName()));
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      meet(attributeName(i));
    }
    for (int i = 0; i < xml.getNamespaceCount(); i++) {
      meet(xml.getNamespacePrefix(i) + xml.getNamespaceURI(i));
    }
  }

  private void meet(String name) throws FormatException {
    if (names.add(name) && names.size() > MAX_NAMES) {
      throw faults.tooManyNames();
    }
  }

  private IOException explain(XMLStreamException e) {
    return e.getNestedException() instanceof IOException cause
        ? cause
        : faults.malformed(e.getLocation() == null ? 1 : e.getLocation().getLineNumber());
  }

  /** The parser would hold a tag or a comment of any length. */
  private final class Bounded extends FilterReader {
    Bounded(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      sinceEvent += Math.max(0, count);
      if (sinceEvent > Limits.LINE_LENGTH) {
        throw faults.tooLong();
      }
      return count;
    }
  }
}
