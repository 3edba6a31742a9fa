package org.cist.bench.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.cist.core.InputException;
import org.cist.core.Limits;

/** A JSON value that knows where it was written. Each accessor refuses another kind of value. */
public final class Value {
  private final String place;
  private final String name;
  private final JsonToken kind;
  private final String text;
  private final List<Value> items = new ArrayList<>();
  private final Map<String, Value> fields = new LinkedHashMap<>();

  private Value(String place, String name, JsonToken kind, String text) {
    this.place = place;
    this.name = name;
    this.kind = kind;
    this.text = text;
  }

  /**
   * Reads exactly one value.
   *
   * @param what what messages call it, such as "the suite"
   * @param place words a line of the bytes, counted from 1, for a message
   */
  public static Value parse(
      JsonFactory json, byte[] bytes, String what, IntFunction<String> place) {
    try (JsonParser parser = json.createParser(bytes)) {
      if (parser.nextToken() == null) {
        throw new InputException("%s: %s is empty", place.apply(1), what);
      }
      Value value = read(parser, what, place, 0);
      if (parser.nextToken() != null) {
        throw new InputException(
            "%s: more text follows %s", place.apply(parser.currentLocation().getLineNr()), what);
      }
      return value;
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr());
      throw new InputException(place.apply(line) + ": " + what + " is not JSON: " + cause(e), e);
    } catch (IOException e) {
      throw new InputException(place.apply(1) + ": " + what + " is not text; save it as UTF-8", e);
    }
  }

  private static String cause(JsonProcessingException e) {
    String message = e.getOriginalMessage();
    if (e instanceof JsonEOFException || message.contains("end-of-input")) {
      return "it ends too early";
    }
    return message.contains("UTF-8")
        ? "it has typographic quotes or bytes that are not UTF-8; use plain quotes and save as"
            + " UTF-8"
        : message.replaceAll(
            "(?s) \\((for \\w+ starting|consider enabling|not recognized).*|: enable `.*", "");
  }

  private static Value read(JsonParser parser, String name, IntFunction<String> place, int depth)
      throws IOException {
    String where = place.apply(parser.currentTokenLocation().getLineNr());
    Value value = new Value(where, name, parser.currentToken(), parser.getText());
    if (depth > Limits.MAX_NESTING) {
      throw value.error("is nested past the limit of " + Limits.MAX_NESTING);
    }
    if (value.kind == JsonToken.START_ARRAY) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        value.items.add(read(parser, name, place, depth + 1));
      }
    } else if (value.kind == JsonToken.START_OBJECT) {
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.currentName();
        parser.nextToken();
        Value field = read(parser, '"' + key + '"', place, depth + 1);
        if (value.fields.put(key, field) != null) {
          throw field.error("is given twice");
        }
      }
    }
    return value;
  }

  /** An error whose message continues this value's name, as in "must be a list". */
  public InputException error(String predicate) {
    return new InputException(place + ": " + name + " " + predicate);
  }

  /** Runs work on this value, and puts its place before the message of an input error. */
  public <T> T blame(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw new InputException(place + ": " + e.getMessage(), e);
    }
  }

  /** Refuses an object whose "format" is not the given one, and says so if it is a newer one. */
  public void requireFormat(String format) {
    Value stated =
        optional("format").orElseThrow(() -> error("needs \"format\": \"" + format + "\""));
    String found = stated.text();
    if (!found.equals(format)) {
      boolean newer = found.matches(format.replaceAll("[0-9]+$", "") + "([2-9]|[1-9][0-9]+)");
      throw stated.error(
          "is '%s', but this cist reads %s%s"
              .formatted(found, format, newer ? "; use a newer cist" : ""));
    }
  }

  /** A field that must be there. */
  public Value field(String key) {
    return optional(key).orElseThrow(() -> error("needs \"" + key + "\""));
  }

  /** A field that may be missing or null. */
  public Optional<Value> optional(String key) {
    if (kind != JsonToken.START_OBJECT) {
      throw error("must be an object in braces");
    }
    return Optional.ofNullable(fields.get(key)).filter(v -> v.kind != JsonToken.VALUE_NULL);
  }

  /** Refuses any other field. */
  public void allowOnly(String... keys) {
    fields.forEach(
        (key, value) -> {
          if (!List.of(keys).contains(key)) {
            throw value.error("is unknown here; the fields are " + String.join(", ", keys));
          }
        });
  }

  /** The items of a list. */
  public List<Value> list() {
    if (kind != JsonToken.START_ARRAY) {
      throw error("must be a list in brackets");
    }
    return items;
  }

  /** The items of a list that is not empty, or else this value alone. */
  public List<Value> oneOrMore() {
    if (kind == JsonToken.START_ARRAY && items.isEmpty()) {
      throw error("must not be empty");
    }
    return kind == JsonToken.START_ARRAY ? items : List.of(this);
  }

  /** A string, or a number as it was written. */
  public String text() {
    if (kind != JsonToken.VALUE_STRING && !kind.isNumeric()) {
      throw error("must be a string or a number");
    }
    return text;
  }

  /** True or false. */
  public boolean truth() {
    if (!kind.isBoolean()) {
      throw error("must be true or false");
    }
    return kind == JsonToken.VALUE_TRUE;
  }

  /** Whether it is a number, and not a string of digits. */
  public boolean isNumber() {
    return kind.isNumeric();
  }

  /** A whole number within bounds. */
  public long whole(long least, long most) {
    try {
      long number = decimal().longValueExact();
      if (number >= least && number <= most) {
        return number;
      }
    } catch (ArithmeticException expected) {
      // A fraction gets the same message as a number out of bounds.
    }
    throw error("must be a whole number from " + least + " to " + most + ", not " + text);
  }

  /** A whole number from a least one up to the largest {@code int}. */
  public int atLeast(int least) {
    return (int) whole(least, Integer.MAX_VALUE);
  }

  /** A time in seconds. */
  public double seconds() {
    double number = decimal().doubleValue();
    if (number < 0 || number > 1e10) {
      throw error("must be a number of seconds, not " + text);
    }
    return number;
  }

  private BigDecimal decimal() {
    String digits = text().strip();
    if (!digits.matches("[-+]?[0-9]{1,40}(\\.[0-9]{1,40})?([eE][-+]?[0-9]{1,2})?")) {
      throw error("must be a number, not '" + text + "'");
    }
    return new BigDecimal(digits);
  }
}
