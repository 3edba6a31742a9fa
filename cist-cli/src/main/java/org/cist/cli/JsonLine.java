package org.cist.cli;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.cist.core.Network;

/** One JSON object on one line, with its fields in the order given. */
final class JsonLine {
  private final StringBuilder text = new StringBuilder(256).append('{');

  /** Starts with the fields that describe a graph. */
  static JsonLine about(Network network) {
    return new JsonLine()
        .with("graph", network.name())
        .with("vertices", network.vertexCount())
        .with("edges", network.edgeCount());
  }

  /**
   * Adds a new field, whose name needs no escape: a string, a finite number, a boolean, or a list
   * or a map of such values.
   */
  JsonLine with(String name, Object value) {
    text.append(text.length() > 1 ? "," : "");
    text.append('"').append(name).append("\":");
    write(value);
    return this;
  }

  @Override
  public String toString() {
    return text + "}";
  }

  /**
   * A census writes millions of these lines, and a generator for each would take a fifth of its
   * time. Lists come late, since testing for an interface is slow.
   */
  private void write(Object value) {
    if (value instanceof String plain && needsNoEscape(plain)) {
      text.append('"').append(plain).append('"');
    } else if (value instanceof Boolean truth) {
      text.append(truth.booleanValue());
    } else if (value instanceof Integer
        || value instanceof Long
        || (value instanceof BigInteger number && number.bitLength() < Long.SIZE)) {
      text.append(((Number) value).longValue());
    } else if (value instanceof Number) {
      text.append(value);
    } else if (value instanceof List<?> list) {
      text.append('[');
      for (int i = 0; i < list.size(); i++) {
        text.append(i > 0 ? "," : "");
        write(list.get(i));
      }
      text.append(']');
    } else if (value instanceof Map<?, ?> map) {
      JsonLine inner = new JsonLine();
      map.forEach((name, each) -> inner.with(name.toString(), each));
      text.append(inner);
    } else {
      JsonStringEncoder.getInstance().quoteAsString(value.toString(), text.append('"'));
      text.append('"');
    }
  }

  private static boolean needsNoEscape(String value) {
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c < ' ' || c == '"' || c == '\\') {
        return false;
      }
    }
    return true;
  }
}
