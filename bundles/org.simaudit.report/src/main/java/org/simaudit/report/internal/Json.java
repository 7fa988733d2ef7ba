package org.simaudit.report.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Writes the fields of JSON objects, with the conventions that all our output shares. */
public final class Json {
  // ASCII only, so that no name can act on a terminal and no reader has to guess the encoding.
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .build();

  /** Beyond this, not every whole number is a double. */
  private static final double EXACT_LIMIT = 0x1p53;

  private final JsonGenerator generator;

  private Json(JsonGenerator generator) {
    this.generator = generator;
  }

  /** Writes a value as the fields of an object. */
  public interface Fields<T> {
    void write(Json json, T value) throws IOException;
  }

  /** Writes one object on a line of its own. */
  public static <T> void line(Writer out, T value, Fields<T> fields) throws IOException {
    try (JsonGenerator generator = FACTORY.createGenerator(out)) {
      new Json(generator).braces(value, fields);
    }
    out.write('\n');
  }

  public <T> void object(String key, T value, Fields<T> fields) throws IOException {
    generator.writeFieldName(key);
    braces(value, fields);
  }

  public <T> void objects(String key, Collection<T> values, Fields<T> fields) throws IOException {
    generator.writeArrayFieldStart(key);
    for (T value : values) {
      braces(value, fields);
    }
    generator.writeEndArray();
  }

  private <T> void braces(T value, Fields<T> fields) throws IOException {
    generator.writeStartObject();
    fields.write(this, value);
    generator.writeEndObject();
  }

  public void text(String key, String value) throws IOException {
    generator.writeStringField(key, value);
  }

  /** Null if there is no value. */
  public void text(String key, Optional<String> value) throws IOException {
    generator.writeStringField(key, value.orElse(null));
  }

  public void texts(String key, Collection<String> values) throws IOException {
    generator.writeFieldName(key);
    generator.writeArray(values.toArray(String[]::new), 0, values.size());
  }

  /** An object, in the order of its keys. */
  public void texts(String key, Map<String, String> values) throws IOException {
    generator.writeObjectFieldStart(key);
    for (Map.Entry<String, String> entry : new TreeMap<>(values).entrySet()) {
      text(entry.getKey(), entry.getValue());
    }
    generator.writeEndObject();
  }

  /** A constant in lower case, with hyphens between its words. */
  public void word(String key, Enum<?> value) throws IOException {
    text(key, value.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  public void flag(String key, boolean value) throws IOException {
    generator.writeBooleanField(key, value);
  }

  /** Null if it is not finite, and without a fraction if it is whole. */
  public void number(String key, double value) throws IOException {
    if (!Double.isFinite(value)) {
      generator.writeNullField(key);
    } else if (value == Math.rint(value) && Math.abs(value) < EXACT_LIMIT) {
      generator.writeNumberField(key, (long) value);
    } else {
      generator.writeNumberField(key, value);
    }
  }

  /** Null if there is no value. */
  public void number(String key, Optional<BigDecimal> value) throws IOException {
    generator.writeNumberField(key, value.orElse(null));
  }

  /** The fields that every problem has. */
  public void problem(Optional<Path> file, long line, String code, String message)
      throws IOException {
    text("file", file.map(FindingLocations::of));
    number("line", line);
    text("code", code);
    text("message", message);
  }
}
