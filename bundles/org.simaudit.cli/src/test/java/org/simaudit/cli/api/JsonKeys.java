package org.simaudit.cli.api;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Set;
import java.util.TreeSet;

/** The keys of JSON output, each as its path and the type of its value, unless that is null. */
public final class JsonKeys {
  /** The keys inside these come from the data or the plan, or are recorded with their technique. */
  private static final Set<String> OPEN =
      Set.of(
          "attributes", "detected", "factors", "where", "figures", "values", "settings", "group");

  private JsonKeys() {}

  public static Set<String> of(String command, String json) throws IOException {
    Set<String> keys = new TreeSet<>();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      while (parser.nextToken() != null) {
        collect(parser, command + " ", keys);
      }
    }
    return keys;
  }

  private static void collect(JsonParser parser, String path, Set<String> keys) throws IOException {
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        collect(parser, path + "[]", keys);
      }
    } else if (parser.currentToken() == JsonToken.START_OBJECT) {
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        JsonToken value = parser.nextToken();
        if (value != JsonToken.VALUE_NULL) {
          keys.add(path + "." + name + type(value));
        }
        if (OPEN.contains(name)) {
          parser.skipChildren();
        } else {
          collect(parser, path + "." + name, keys);
        }
      }
    }
  }

  private static String type(JsonToken value) {
    return switch (value) {
      case START_ARRAY -> ": array";
      case START_OBJECT -> ": object";
      case VALUE_STRING -> ": string";
      case VALUE_TRUE, VALUE_FALSE -> ": boolean";
      default -> ": number";
    };
  }
}
