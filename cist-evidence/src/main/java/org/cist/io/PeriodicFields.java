package org.cist.io;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.AbstractList;
import java.util.stream.IntStream;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.PeriodicColouring;
import org.cist.core.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Reads the fields of a periodic certificate, in any order. A fault is kept until the object is
 * known to be one, since another format may have further fields of these names.
 */
final class PeriodicFields {
  static final String FORMAT = "cist-periodic/1";

  private final JsonParser json;
  private @Nullable InputException fault;
  private @Nullable Integer k;
  private int @Nullable [] columns;
  private int @Nullable [] colours;

  PeriodicFields(JsonParser json) {
    this.json = json;
  }

  /**
   * Looks at the value at hand, and says whether it has taken it.
   *
   * @param known whether the object has shown this format already
   */
  boolean read(String field, boolean known) throws IOException {
    try {
      switch (field) {
        case "k" -> k = number("\"k\" is a whole number");
        case "columns" -> columns = numbers(field);
        case "colours" -> colours = numbers(field);
        default -> {}
      }
    } catch (InputException e) {
      if (known) {
        throw e;
      }
      fault = fault == null ? e : fault;
      while (!field.equals("k") && json.getParsingContext().getNestingDepth() > 1) {
        json.nextToken();
      }
    }
    return field.equals("columns") || field.equals("colours");
  }

  private int number(String rule) throws IOException {
    if (json.currentToken() != JsonToken.VALUE_NUMBER_INT
        || json.getNumberType() != JsonParser.NumberType.INT) {
      String kind = json.currentToken() == JsonToken.VALUE_STRING ? "the string " : "";
      throw new InputException("%s below 2^31, not %s%.40s", rule, kind, json.getText());
    }
    return json.getIntValue();
  }

  private int[] numbers(String field) throws IOException {
    if (json.currentToken() != JsonToken.START_ARRAY) {
      throw new InputException("\"%s\" is an array of whole numbers", field);
    }
    String rule = "each of the \"" + field + "\" is a whole number";
    IntStream.Builder numbers = IntStream.builder();
    for (int count = 0; json.nextToken() != JsonToken.END_ARRAY; count++) {
      if (count == PeriodicColouring.MAX_SYNDROMES) {
        throw new InputException("\"%s\" is past the limit of %,d entries", field, count);
      }
      numbers.add(number(rule));
    }
    return numbers.build().toArray();
  }

  Certificate build(@Nullable Network network, int line) {
    if (fault != null) {
      throw fault;
    }
    if (network == null || k == null || columns == null || colours == null) {
      throw new InputException(
          "the field \"%s\" is missing from this periodic certificate",
          network == null ? "graph" : k == null ? "k" : columns == null ? "columns" : "colours");
    }
    return new Certificate(
        network, new Claimed(new PeriodicColouring(network, k, columns, colours)), line);
  }

  /** The trees that a colouring claims. They exist once it has been checked. */
  static final class Claimed extends AbstractList<Tree> {
    private final PeriodicColouring colouring;
    private @Nullable Cist checked;

    Claimed(PeriodicColouring colouring) {
      this.colouring = colouring;
    }

    boolean span(Network network) {
      return colouring.network().equals(network);
    }

    synchronized Cist check() {
      if (checked == null) {
        checked = colouring.check();
      }
      return checked;
    }

    @Override
    public Tree get(int index) {
      return check().trees().get(index);
    }

    @Override
    public int size() {
      return colouring.k();
    }
  }
}
