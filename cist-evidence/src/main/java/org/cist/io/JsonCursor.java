package org.cist.io;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import org.cist.core.InputException;

/**
 * Steps through the tokens of a certificate or a refutation. A wrong one is an {@link
 * InputException}.
 */
record JsonCursor(JsonParser json) {
  int id(String rule) throws IOException {
    expect(JsonToken.VALUE_NUMBER_INT, rule);
    if (json.getNumberType() != JsonParser.NumberType.INT) {
      throw new InputException("%s is past the limit for a vertex id", json.getText());
    }
    return json.getIntValue();
  }

  /** Moves to the value of the object's next field, if there is one. */
  boolean nextField() throws IOException {
    return json.nextToken() != JsonToken.END_OBJECT && json.nextToken() != null;
  }

  void expect(JsonToken token, String rule) throws IOException {
    if (json.currentToken() != token) {
      String kind = json.currentToken() == JsonToken.VALUE_STRING ? "the string " : "";
      throw new InputException("%s, but here is %s'%.40s'", rule, kind, json.getText());
    }
  }
}
