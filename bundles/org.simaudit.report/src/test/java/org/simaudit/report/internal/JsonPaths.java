package org.simaudit.report.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Looks values up in JSON text. */
record JsonPaths(String json) {
  /** The values at a JSON pointer, in which an asterisk stands for any index. */
  List<String> at(String pointer) throws IOException {
    List<String> values = new ArrayList<>();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      while (parser.nextToken() != null) {
        String here = parser.getParsingContext().pathAsPointer().toString();
        if (parser.currentToken().isScalarValue()
            && here.replaceAll("/\\d+", "/*").equals(pointer)) {
          values.add(parser.getText());
        }
      }
    }
    return values;
  }
}
