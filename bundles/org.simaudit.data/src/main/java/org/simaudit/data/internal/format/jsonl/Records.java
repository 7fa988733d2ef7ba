package org.simaudit.data.internal.format.jsonl;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.format.table.TypedFile;
import org.simaudit.data.internal.text.Limits;

/** Streams JSON objects as flat fields, in which nested keys are joined by points. */
final class Records {
  /** Takes the fields of a record, and may ask for the {@link #value} of each. */
  interface Fields {
    void accept(String name) throws IOException;
  }

  /** Python writes NaN and Infinity, which JSON does not have. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(Limits.DEPTH).build())
          .build();

  private final JsonParser json;
  private final char decimalMark;
  private boolean ended;
  private long line = 1;

  Records(Reader text, char decimalMark) throws IOException {
    this.decimalMark = decimalMark;
    json =
        FACTORY.createParser(
            new FilterReader(text) {
              @Override
              public int read(char[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                ended = count < 0;
                return count;
              }
            });
  }

  /** That on which the last record starts. */
  long line() {
    return line;
  }

  /** Reads the next record; false at the end. */
  boolean next(Fields fields) throws IOException {
    try {
      JsonToken token = json.nextToken();
      while (token == JsonToken.END_ARRAY
          || (token == JsonToken.START_ARRAY && json.getParsingContext().getParent().inRoot())) {
        token = json.nextToken();
      }
      if (token == null) {
        return false;
      }
      line = json.currentTokenLocation().getLineNr();
      if (token != JsonToken.START_OBJECT) {
        throw new FormatException(
            line,
            "bad-json",
            "This value is not a JSON object. Write each record as {\"name\": value, ...}.");
      }
      flatten("", fields);
      return true;
    } catch (JsonProcessingException e) {
      throw explain(e);
    }
  }

  private void flatten(String prefix, Fields fields) throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = prefix.isEmpty() ? json.currentName() : prefix + json.currentName();
      if (json.nextToken() == JsonToken.START_OBJECT) {
        flatten(name + ".", fields);
      } else {
        fields.accept(name);
        json.skipChildren();
      }
    }
  }

  /** The current field as a table's cell. A list is no single value, and becomes a word. */
  String value() throws IOException {
    return switch (json.currentToken()) {
      case VALUE_NULL -> "";
      case START_ARRAY -> "[...]";
      case VALUE_NUMBER_FLOAT -> TypedFile.cell(json.getText(), decimalMark);
      default -> json.getText();
    };
  }

  private FormatException explain(JsonProcessingException e) {
    long at = json.currentLocation().getLineNr();
    if (e instanceof StreamConstraintsException
        && json.getParsingContext().getNestingDepth() >= Limits.DEPTH) {
      return Limits.tooDeep(at);
    }
    boolean inRecord = json.getParsingContext().inObject();
    if (ended) {
      return new FormatException(
          inRecord ? line : at,
          "half-written",
          "The file ends before its JSON does. If it is still being written, wait for it; otherwise complete or delete the last record.");
    }
    return new FormatException(
        at,
        "bad-json",
        "The JSON is not valid here"
            + (inRecord && line < at ? ", in the record that starts on line " + line : "")
            + ". Correct the record, or delete it.");
  }
}
