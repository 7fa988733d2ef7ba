package org.simaudit.report.internal.baseline;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.simaudit.data.internal.text.Excerpt;
import org.simaudit.engine.PlanVerdict;
import org.simaudit.engine.Verdict;

/** Reads JSON results, one after another or in an array, and passes over keys it does not know. */
final class BaselineReader {
  private final Path file;
  private JsonParser parser;

  BaselineReader(Path file) {
    this.file = file;
  }

  List<PlanSnapshot> read() throws BaselineException {
    // From bytes, Jackson detects UTF-8, UTF-16 and UTF-32, with or without a byte-order mark.
    try (InputStream in = Files.newInputStream(file);
        JsonParser opened = new JsonFactory().createParser(in)) {
      parser = opened;
      return plans();
    } catch (JsonEOFException e) {
      throw new BaselineException(file, line(e), "ends in the middle of a result");
    } catch (JsonProcessingException e) {
      String cause =
          e.getOriginalMessage().contains("UTF-8") ? "is not in UTF-8 or UTF-16" : "is not JSON";
      throw new BaselineException(file, line(e), cause);
    } catch (CharConversionException e) {
      throw new BaselineException(file, 0, "is not JSON");
    } catch (NoSuchFileException e) {
      throw new BaselineException(file, 0, "does not exist");
    } catch (IOException e) {
      String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new BaselineException(file, 0, "cannot be read (" + cause + ")");
    }
  }

  private List<PlanSnapshot> plans() throws IOException, BaselineException {
    List<PlanSnapshot> plans = new ArrayList<>();
    while (parser.nextToken() != null) {
      if (parser.currentToken() == JsonToken.START_ARRAY) {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          plans.add(plan());
        }
      } else {
        plans.add(plan());
      }
    }
    if (plans.isEmpty()) {
      // The usual cause: the shell empties the file of "> FILE" before the command starts.
      throw new BaselineException(file, 0, "is empty, as it is after a redirection to it with '>'");
    }
    return plans;
  }

  private PlanSnapshot plan() throws IOException, BaselineException {
    Fields fields = fields("a result");
    Optional<List<NodeSnapshot>> nodes = Optional.empty();
    for (String key = nextKey(); !key.isEmpty(); key = nextKey()) {
      if (key.equals("variables")) {
        nodes = Optional.of(nodes());
      } else {
        fields.take(key);
      }
    }
    return new PlanSnapshot(
        fields.required("plan"),
        fields.optional("file"),
        fields.verdict(PlanVerdict.values()),
        fields.optional("threshold"),
        fields.optional("strict").equals("true"),
        nodes.orElseThrow(() -> fields.lacks("variables")));
  }

  private List<NodeSnapshot> nodes() throws IOException, BaselineException {
    expect(JsonToken.START_ARRAY, "the list 'variables'");
    List<NodeSnapshot> nodes = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      nodes.add(node());
    }
    return nodes;
  }

  private NodeSnapshot node() throws IOException, BaselineException {
    Fields fields = fields("a variable");
    Map<String, Double> figures = Map.of();
    Optional<Map<String, String>> settings = Optional.empty();
    for (String key = nextKey(); !key.isEmpty(); key = nextKey()) {
      switch (key) {
        case "figures" -> figures = figures();
        case "settings" -> settings = Optional.of(settings());
        default -> fields.take(key);
      }
    }
    return new NodeSnapshot(
        fields.required("id"),
        fields.required("name"),
        fields.optional("variable"),
        fields.optional("type"),
        fields.optional("weight"),
        fields.required("technique"),
        fields.optional("chosen"),
        fields.verdict(Verdict.values()),
        figures,
        settings);
  }

  private Map<String, Double> figures() throws IOException, BaselineException {
    expect(JsonToken.START_OBJECT, "the object 'figures'");
    Map<String, Double> figures = new HashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      if (parser.nextToken().isNumeric()) {
        figures.put(key, parser.getDoubleValue());
      } else {
        expect(JsonToken.VALUE_NULL, "the number '" + key + "'");
      }
    }
    figures.values().removeIf(figure -> !Double.isFinite(figure));
    return figures;
  }

  private Map<String, String> settings() throws IOException, BaselineException {
    Fields fields = fields("the object 'settings'");
    for (String key = nextKey(); !key.isEmpty(); key = nextKey()) {
      fields.take(key);
    }
    return fields.values;
  }

  /** Moves on to the next key's value. Empty at the end of the object. */
  private String nextKey() throws IOException {
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      parser.nextToken();
      if (!key.isEmpty()) {
        return key;
      }
      parser.skipChildren();
    }
    return "";
  }

  private Fields fields(String what) throws IOException, BaselineException {
    expect(JsonToken.START_OBJECT, what);
    return new Fields(what, line());
  }

  private void expect(JsonToken token, String what) throws IOException, BaselineException {
    if (parser.currentToken() != token) {
      String found = Excerpt.of(parser.getText());
      throw new BaselineException(file, line(), "has " + found + " in place of " + what);
    }
  }

  private int line() {
    return parser.currentTokenLocation().getLineNr();
  }

  private int line(JsonProcessingException e) {
    return e.getLocation() == null ? 0 : e.getLocation().getLineNr();
  }

  /** The plain values of one object, as text. */
  private final class Fields {
    private final String what;
    private final int start;
    private final Map<String, String> values = new HashMap<>();
    private int verdictLine;

    Fields(String what, int start) {
      this.what = what;
      this.start = start;
    }

    void take(String key) throws IOException {
      if (parser.currentToken().isStructStart()) {
        parser.skipChildren();
      } else if (parser.currentToken() != JsonToken.VALUE_NULL) {
        values.put(key, parser.getText());
        verdictLine = key.equals("verdict") ? line() : verdictLine;
      }
    }

    String optional(String key) {
      return values.getOrDefault(key, "");
    }

    String required(String key) throws BaselineException {
      return Optional.ofNullable(values.get(key)).orElseThrow(() -> lacks(key));
    }

    <T extends Enum<T>> T verdict(T[] known) throws BaselineException {
      String word = required("verdict");
      for (T verdict : known) {
        if (Settings.word(verdict).equals(word)) {
          return verdict;
        }
      }
      throw new BaselineException(
          file, verdictLine, "has " + what + " with the unknown verdict " + Excerpt.of(word));
    }

    BaselineException lacks(String key) {
      return new BaselineException(file, start, "has " + what + " without '" + key + "'");
    }
  }
}
