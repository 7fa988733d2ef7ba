package org.simaudit.data.internal.format.xlsx;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.text.GuardedXml;
import org.simaudit.data.internal.text.Limits;

/** Walks one XML part of a workbook. */
final class Part implements Closeable {

  private final Reader content;
  private final GuardedXml events;
  private final XMLStreamReader xml;

  Part(InputStream bytes) throws IOException {
    content = decode(bytes);
    events = new GuardedXml(content, true, new Faults());
    xml = events.current();
  }

  /** Left to decode bytes itself, the parser prints its complaints to the console. */
  private static Reader decode(InputStream bytes) throws IOException {
    PushbackInputStream in = new PushbackInputStream(bytes, 3);
    byte[] start = in.readNBytes(3);
    int first = start.length == 0 ? 0 : start[0] & 0xff;
    if (first != 0xef) {
      in.unread(start);
    }
    return new InputStreamReader(
        in, first >= 0xfe ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
  }

  /** That of the current element, the root's being 1. */
  int depth() {
    return events.depth();
  }

  /** Moves to the next element at any level inside the one at this depth; false at its end. */
  boolean nextIn(int outer) throws IOException {
    while (depth() >= outer && xml.getEventType() != XMLStreamConstants.END_DOCUMENT) {
      if (events.next() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  boolean is(String name) {
    return xml.getLocalName().equals(name);
  }

  /** Empty if the element has no such attribute. */
  String attribute(String name) {
    String value = xml.getAttributeValue(null, name);
    return value == null ? "" : value;
  }

  /** The text in the current element, which this moves past. */
  String text() throws IOException {
    String first = "";
    StringBuilder more = null;
    for (int own = depth(); depth() >= own; ) {
      int event = events.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        throw Archive.damaged();
      } else if (xml.isCharacters() && first.isEmpty()) {
        first = xml.getText();
      } else if (xml.isCharacters()) {
        more = (more == null ? new StringBuilder(first) : more).append(xml.getText());
        if (more.length() > Limits.LINE_LENGTH) {
          throw Limits.lineTooLong(0);
        }
      }
    }
    return more == null ? first : more.toString();
  }

  /** The text of a string, which may come in styled runs, without its phonetic guides. */
  String richText() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int own = depth(); nextIn(own); ) {
      if (is("rPh")) {
        skip();
      } else if (is("t") && text.append(text()).length() > Limits.LINE_LENGTH) {
        throw Limits.lineTooLong(0);
      }
    }
    return text.toString();
  }

  private void skip() throws IOException {
    for (int own = depth(); depth() >= own; ) {
      events.next();
    }
  }

  @Override
  public void close() throws IOException {
    content.close();
  }

  /** The lines of a part mean nothing to the user. */
  private static final class Faults implements GuardedXml.Faults {
    @Override
    public FormatException tooLong() {
      return Limits.lineTooLong(0);
    }

    @Override
    public FormatException tooManyNames() {
      return Archive.damaged();
    }

    @Override
    public FormatException tooDeep() {
      return Limits.tooDeep(0);
    }

    @Override
    public FormatException malformed(int line) {
      return Archive.damaged();
    }
  }
}
