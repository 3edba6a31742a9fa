package org.cist.io;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.cist.core.Families;
import org.cist.core.Hints;
import org.cist.core.InputException;
import org.cist.core.Limits;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;

/**
 * The field {@code graph} of a certificate or a refutation: a family's name, or the graph itself.
 */
final class GraphField {
  private final JsonCursor in;
  private final JsonParser json;

  GraphField(JsonCursor in) {
    this.in = in;
    this.json = in.json();
  }

  static boolean isNamed(Network network) {
    return network.family().filter(Certificate.NAMED_FAMILIES::contains).isPresent();
  }

  static void write(Network network, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("graph");
    if (isNamed(network)) {
      json.writeStringField("family", network.name());
    } else {
      json.writeArrayFieldStart("vertices");
      for (int v = 0; v < network.order(); v++) {
        json.writeString(network.label(v));
      }
      json.writeEndArray();
      Hints hints = network.hints();
      List<int[]> added = new ArrayList<>();
      json.writeArrayFieldStart("edges");
      for (int v = 0; v < network.order(); v++) {
        for (int port = 0; port < network.degree(v); port++) {
          int u = (int) network.neighbour(v, port);
          if (v < u) {
            json.writeArray(new int[] {v, u}, 0, 2);
            if (hints.isAdded(v, u)) {
              added.add(new int[] {v, u});
            }
          }
        }
      }
      json.writeEndArray();
      HintFields.write(network, added, json);
    }
    json.writeEndObject();
  }

  Network read(String where) throws IOException {
    in.expect(JsonToken.START_OBJECT, "\"graph\" is an object");
    String family = null;
    List<String> labels = null;
    StoredNetwork.Builder edges = null;
    Hints hints = Hints.NONE;
    boolean geographic = false;
    while (in.nextField()) {
      switch (json.currentName()) {
        case "family" -> {
          in.expect(JsonToken.VALUE_STRING, "\"family\" is a string");
          family = json.getText();
        }
        case "vertices" -> labels = labels();
        case "edges" -> edges = edges(where);
        case "coordinates" -> hints = hints.withPlaces(HintFields.pairs(json));
        case "geographic" -> geographic = HintFields.isTrue(json);
        case "added" -> hints = hints.withAdded(HintFields.added(json));
        default -> json.skipChildren();
      }
    }
    if (family != null && (edges != null || labels != null)) {
      throw new InputException(
          "\"graph\" names a family and also lists a graph; keep \"family\", or \"vertices\" and"
              + " \"edges\"");
    }
    if (edges != null && labels != null) {
      return edges
          .build(labels)
          .withHints(geographic ? hints.withGeographicPlaces(hints.places()) : hints);
    }
    if (family == null) {
      throw new InputException("\"graph\" needs \"family\", or both \"vertices\" and \"edges\"");
    }
    if (!Certificate.NAMED_FAMILIES.contains(family.replaceAll(":.*", ""))) {
      throw new InputException(
          "the family '%s' is not one that is stored by name: dualcube, hypercube, complete",
          family);
    }
    return Families.graph(family);
  }

  private List<String> labels() throws IOException {
    in.expect(JsonToken.START_ARRAY, "\"vertices\" is an array");
    List<String> labels = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (!json.currentToken().isNumeric()) {
        in.expect(JsonToken.VALUE_STRING, "a vertex's name is a string");
      }
      Limits.requireStorable("the graph", labels.size() + 1L, 0);
      labels.add(json.getText());
    }
    return labels;
  }

  private StoredNetwork.Builder edges(String where) throws IOException {
    String rule = "\"edges\" is an array of pairs of vertex ids";
    in.expect(JsonToken.START_ARRAY, rule);
    StoredNetwork.Builder builder = StoredNetwork.builder("the graph of " + where);
    while (json.nextToken() != JsonToken.END_ARRAY) {
      in.expect(JsonToken.START_ARRAY, rule);
      json.nextToken();
      int u = in.id(rule);
      json.nextToken();
      builder.edge(u, in.id(rule));
      json.nextToken();
      in.expect(JsonToken.END_ARRAY, rule);
    }
    return builder;
  }
}
