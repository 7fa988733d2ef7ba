package org.simaudit.model.internal.xml;

import java.io.IOException;
import java.io.StringReader;
import java.util.Locale;
import java.util.function.Consumer;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.simaudit.model.Position;
import org.simaudit.model.internal.ModelError;
import org.simaudit.model.internal.ecore.Plan;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;

/**
 * Reads text into the EMF model.
 *
 * <p>EMF's own loader reads the same files, but it opens the locations and loads the classes that a
 * file names, and drops comments and positions. This one has no means to follow anything.
 */
public final class PlanReader {
  private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";

  private PlanReader() {}

  /** Reads a plan, and reports to {@code leftOut} each part of the text that the model lacks. */
  public static Plan read(String text, Consumer<ModelError> leftOut) throws Refusal {
    if (text.isBlank()) {
      throw new Refusal(
          "empty-plan",
          "The file is empty. A plan starts with " + RootElement.EXAMPLE + ".",
          new Position(1, 0, 0));
    }
    Tags tags = new Tags(text);
    ModelBuilder builder = new ModelBuilder(tags, leftOut);
    try {
      parser(builder).parse(new InputSource(new StringReader(text)));
      return builder.finish();
    } catch (Refusal refusal) {
      throw refusal;
    } catch (SAXParseException e) {
      throw malformed(e, tags.line(e.getLineNumber()));
    } catch (SAXException | IOException e) {
      throw malformed(e, tags.line(builder.line()));
    }
  }

  private static Refusal malformed(Exception cause, Position position) {
    String reason = String.valueOf(cause.getMessage()).replaceAll("[\\p{Cc}\\p{Cf}]", "?").strip();
    if (reason.contains(NO_DOCTYPE) || reason.startsWith("Scanner State 24")) {
      return new Refusal(
          "doctype",
          "A plan may not have a DOCTYPE, which could pull in other files. Remove it.",
          position);
    }
    return new Refusal(
        "malformed-xml",
        "The plan is not well-formed XML: " + reason + " Mend this line or the one before it.",
        position);
  }

  private static XMLReader parser(ModelBuilder builder) {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      XMLReader parser = factory.newSAXParser().getXMLReader();
      parser.setFeature(NO_DOCTYPE, true);
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      // Without a doctype no entity expands, yet newer JDKs count each &amp; against these limits.
      parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
      parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
      parser.setContentHandler(builder);
      parser.setErrorHandler(builder);
      return parser;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("The JDK's XML parser cannot be set up", e);
    }
  }
}
