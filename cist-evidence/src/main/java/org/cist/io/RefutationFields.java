package org.cist.io;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.refutation.Argument;
import org.cist.core.refutation.Claim;
import org.cist.core.refutation.Lemmas;
import org.cist.core.refutation.Refutation;
import org.cist.core.refutation.Steps;
import org.jspecify.annotations.Nullable;

/**
 * Reads the fields of a refutation, in any order, token by token into packed arrays. A fault is
 * kept until the object is known to be a refutation, since a certificate may have any further
 * fields.
 */
final class RefutationFields {
  private final JsonCursor in;
  private final JsonParser json;
  private @Nullable InputException fault;
  private long size;

  private @Nullable String kind;
  private @Nullable Integer k;
  private OptionalInt maxDiameter = OptionalInt.empty();
  private List<List<Long>> inner = List.of();
  private @Nullable Long vertex;
  private OptionalLong side = OptionalLong.empty();
  private int @Nullable [] vertices;
  private int @Nullable [] parts;
  private @Nullable Long links;
  private int @Nullable [] order;
  private @Nullable List<int[]> cuts;
  private @Nullable List<int[]> cycles;
  private @Nullable List<int[]> symmetries;
  private @Nullable Lemmas lemmas;
  private @Nullable List<Argument.Case> cases;
  private @Nullable Boolean lightest;
  private @Nullable Steps steps;

  @FunctionalInterface
  private interface Item<T> {
    T read() throws IOException;
  }

  RefutationFields(JsonCursor in) {
    this.in = in;
    this.json = in.json();
  }

  /** Reads the value at hand, or skips it if the field is unknown. */
  void read(String field) throws IOException {
    String rule = "\"" + field + "\" holds whole numbers, nested as the format says";
    try {
      switch (field) {
        case "kind" -> {
          in.expect(JsonToken.VALUE_STRING, "\"kind\" is a string");
          kind = json.getText();
        }
        case "k" -> k = number(rule);
        case "maxDiameter" -> maxDiameter = OptionalInt.of(number(rule));
        case "inner" -> inner = list(rule, () -> list(rule, () -> id(rule)));
        case "vertex" -> vertex = id(rule);
        case "side" -> side = OptionalLong.of(id(rule));
        case "vertices" -> vertices = numbers(rule);
        case "parts" -> parts = numbers(rule);
        case "links" -> links = id(rule);
        case "order" -> order = numbers(rule);
        case "cuts" -> cuts = list(rule, () -> numbers(rule));
        case "cycles" -> cycles = list(rule, () -> numbers(rule));
        case "symmetries" -> symmetries = list(rule, () -> numbers(rule));
        case "lemmas" -> lemmas = lemmas(rule);
        case "cases" -> cases = list(rule, () -> oneCase(rule));
        case "lightest" -> {
          if (json.currentToken() != JsonToken.VALUE_FALSE) {
            in.expect(JsonToken.VALUE_TRUE, "\"lightest\" is true or false");
          }
          lightest = json.getBooleanValue();
        }
        case "steps" -> steps = steps();
        default -> json.skipChildren();
      }
    } catch (InputException e) {
      fault = fault == null ? e : fault;
      while (json.getParsingContext().getNestingDepth() > 1) {
        json.nextToken();
      }
    }
  }

  Refutation build(@Nullable Network network) {
    if (fault != null) {
      throw fault;
    }
    Claim claim = new Claim(needed(network, "graph"), needed(k, "k"), inner, maxDiameter);
    String named = needed(kind, "kind");
    if (named.equals("clauses") && claim.requiresInner()) {
      throw new InputException(
          "the kind \"clauses\" has no required vertices; that is the kind \"required\"");
    }
    return new Refutation(
        claim,
        switch (named) {
          case "edges" -> new Argument.Edges();
          case "partition" ->
              new Argument.Partition(needed(parts, "parts"), needed(links, "links"));
          case "degree" -> new Argument.Degree(needed(vertex, "vertex"));
          case "required-twice" -> new Argument.RequiredTwice(needed(vertex, "vertex"));
          case "cut" -> new Argument.Cut(needed(vertices, "vertices"));
          case "count" -> new Argument.Count(side);
          case "stars" -> new Argument.Stars();
          case "radius" -> new Argument.Radius();
          case "distance" -> new Argument.Distance(needed(vertices, "vertices"));
          case "clauses" ->
              new Argument.Clauses(
                  needed(order, "order"),
                  needed(cuts, "cuts"),
                  List.of(),
                  needed(lemmas, "lemmas"));
          case "required" ->
              new Argument.Clauses(
                  new int[0],
                  needed(cuts, "cuts"),
                  needed(cycles, "cycles"),
                  needed(lemmas, "lemmas"));
          case "layers" ->
              new Argument.Layers(needed(symmetries, "symmetries"), needed(cases, "cases"));
          case "cases" -> new Argument.Cases(needed(lightest, "lightest"), needed(steps, "steps"));
          default ->
              throw new InputException(
                  "this version knows no refutation of the kind '%.40s'", named);
        });
  }

  private static <T> T needed(@Nullable T value, String field) {
    if (value == null) {
      throw new InputException("the field \"%s\" is missing from this refutation", field);
    }
    return value;
  }

  private Argument.Case oneCase(String rule) throws IOException {
    in.expect(JsonToken.START_OBJECT, "a case is an object");
    List<int[]> roots = null;
    Lemmas own = null;
    while (in.nextField()) {
      switch (json.currentName()) {
        case "roots" -> roots = list(rule, () -> numbers(rule));
        case "lemmas" -> own = lemmas(rule);
        default -> json.skipChildren();
      }
    }
    return new Argument.Case(needed(roots, "roots"), needed(own, "lemmas"));
  }

  /**
   * Each turn of the loop enters a step's list of steps, or leaves one. There may be any number of
   * steps, so each has the limit on size to itself.
   */
  Steps steps() throws IOException {
    String rule = "a step is [vertex, colour, [steps...], symmetry...]";
    Steps.Builder builder = Steps.builder();
    long before = size;
    open(rule);
    for (int depth = 0; ; size = before) {
      if (more() && !endsWithName(builder)) {
        open(rule);
        more();
        int assumed = number(rule);
        more();
        builder.assume(assumed, number(rule));
        more();
        open(rule);
        depth++;
      } else if (depth-- == 0) {
        return builder.build();
      } else {
        List<int[]> own = new ArrayList<>();
        while (more()) {
          own.add(numbers(rule));
        }
        builder.close(own);
      }
    }
  }

  private boolean endsWithName(Steps.Builder builder) throws IOException {
    if (json.currentToken() != JsonToken.VALUE_STRING) {
      return false;
    }
    builder.putOff(StepsField.requireName(json.getText()));
    if (more()) {
      throw new InputException("the name of a part must be the last element of its list");
    }
    return true;
  }

  private Lemmas lemmas(String rule) throws IOException {
    Lemmas.Builder builder = Lemmas.builder();
    for (open(rule); more(); builder.close()) {
      for (open(rule); more(); ) {
        builder.literal(number(rule));
      }
    }
    return builder.build();
  }

  private int[] numbers(String rule) throws IOException {
    IntStream.Builder numbers = IntStream.builder();
    for (open(rule); more(); ) {
      numbers.add(number(rule));
    }
    return numbers.build().toArray();
  }

  private <T> List<T> list(String rule, Item<T> item) throws IOException {
    List<T> items = new ArrayList<>();
    for (open(rule); more(); ) {
      items.add(item.read());
    }
    return items;
  }

  private void open(String rule) throws IOException {
    in.expect(JsonToken.START_ARRAY, rule);
  }

  /** Moves to the array's next item, which counts towards the limit. */
  private boolean more() throws IOException {
    if (json.nextToken() == JsonToken.END_ARRAY) {
      return false;
    }
    Lemmas.requireSize(++size);
    return true;
  }

  private int number(String rule) throws IOException {
    long number = id(rule);
    if (number != (int) number) {
      throw new InputException("%s, but %d is past the limit for one", rule, number);
    }
    return (int) number;
  }

  private long id(String rule) throws IOException {
    in.expect(JsonToken.VALUE_NUMBER_INT, rule);
    if (json.getNumberType() == JsonParser.NumberType.BIG_INTEGER) {
      throw new InputException("%s, but %.40s is past the limit for one", rule, json.getText());
    }
    return json.getLongValue();
  }
}
