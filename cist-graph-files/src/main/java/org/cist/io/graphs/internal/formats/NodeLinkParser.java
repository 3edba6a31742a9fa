package org.cist.io.graphs.internal.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.cist.core.Limits;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Parser;
import org.cist.io.graphs.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Node-link JSON, as NetworkX and D3 write it: an object with {@code nodes}, and with {@code
 * links}, {@code edges} or {@code adjacency}. Objects may follow one another, or stand in an array.
 */
public final class NodeLinkParser implements Parser {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(Limits.MAX_NESTING).build())
          .build();
  private static final Set<String> USED =
      Set.of("id", "label", "name", "source", "target", "from", "to", "tree");
  private static final Pattern ADVICE =
      Pattern.compile(
          "(?s) \\((start marker|for \\w+ starting).*|: (was expecting|expected|enable) .*");

  private final Text text;
  private @Nullable JsonParser json;

  public NodeLinkParser(Text text) {
    this.text = text;
  }

  @Override
  public @Nullable Draft next() {
    try {
      if (json == null) {
        json = JSON.createParser(text.asReader());
      }
      JsonToken token = json.nextToken();
      while (token == JsonToken.START_ARRAY || token == JsonToken.END_ARRAY) {
        token = json.nextToken();
      }
      return token == null ? null : graph(json);
    } catch (JsonProcessingException e) {
      text.requireDepth(json == null ? 0 : json.getParsingContext().getNestingDepth());
      String fault = ADVICE.matcher(String.valueOf(e.getOriginalMessage())).replaceFirst("");
      throw text.error("the JSON is malformed or cut short: " + fault);
    } catch (IOException e) {
      throw text.error("the JSON is malformed: " + e.getMessage());
    }
  }

  private Draft graph(JsonParser in) throws IOException {
    NodeLinkGraph graph = new NodeLinkGraph(text);
    Map<String, String> firstTokens = new HashMap<>();
    boolean nodes = false;
    String edges = null;
    boolean object = in.currentToken() == JsonToken.START_OBJECT;
    while (object && in.nextToken() == JsonToken.FIELD_NAME) {
      String field = in.currentName().toLowerCase(Locale.ROOT);
      boolean array = in.nextToken() == JsonToken.START_ARRAY;
      if (array && field.equals("nodes") && !nodes) {
        nodes = true;
        while (in.nextToken() != JsonToken.END_ARRAY) {
          graph.node(in.isExpectedStartObjectToken() ? fields(in) : Map.of("id", name(in)));
        }
      } else if (array && field.matches("links|edges|adjacency")) {
        if (edges != null) {
          throw text.error("the graph has both '" + edges + "' and '" + field + "'; keep one");
        }
        edges = field;
        links(in, field.equals("adjacency"), graph);
      } else {
        firstTokens.put(field, in.getText());
        in.skipChildren();
      }
    }
    if (!nodes || edges == null) {
      throw text.error("this JSON is no node-link graph, with the arrays 'nodes' and 'links'");
    }
    return graph.finish(edges.equals("adjacency"), firstTokens);
  }

  private void links(JsonParser in, boolean rows, NodeLinkGraph graph) throws IOException {
    while (in.nextToken() != JsonToken.END_ARRAY) {
      if (!rows) {
        graph.link(fields(in));
      } else if (in.isExpectedStartArrayToken()) {
        while (in.nextToken() != JsonToken.END_ARRAY) {
          graph.neighbour(fields(in));
        }
        graph.endRow();
      } else {
        throw text.expected("an array for each node in 'adjacency'", List.of(in.getText()));
      }
    }
  }

  /** The fields that matter of the object that starts here. A key in lower case wins. */
  private Map<String, String> fields(JsonParser in) throws IOException {
    Map<String, String> fields = new HashMap<>();
    if (in.currentToken() != JsonToken.START_OBJECT) {
      throw text.expected("an object in { }", List.of(in.getText()));
    }
    while (in.nextToken() == JsonToken.FIELD_NAME) {
      String written = in.currentName();
      String key = written.toLowerCase(Locale.ROOT);
      JsonToken value = in.nextToken();
      boolean wanted = USED.contains(key) && (key.equals(written) || !fields.containsKey(key));
      // An array is a vertex's name as a tuple. Under "tree" it is the user's own data.
      boolean data =
          value == JsonToken.START_OBJECT || (value == JsonToken.START_ARRAY && key.equals("tree"));
      if (wanted && !data && value != JsonToken.VALUE_NULL) {
        fields.put(key, name(in));
      } else if (value.isScalarValue()
          && (Coordinates.KEYS.contains(key) || key.equals(DeclaredNodes.ADDED))) {
        fields.put(key, in.getText());
      } else {
        in.skipChildren();
      }
    }
    return fields;
  }

  /** A scalar, or an array of them, which is how NetworkX writes a tuple. */
  private String name(JsonParser in) throws IOException {
    if (in.currentToken() == JsonToken.START_OBJECT) {
      throw text.error("a name cannot hold an object; give a string or a number");
    }
    if (in.currentToken() != JsonToken.START_ARRAY) {
      return in.getText();
    }
    List<String> parts = new ArrayList<>();
    while (in.nextToken() != JsonToken.END_ARRAY) {
      parts.add(name(in));
    }
    return "(" + String.join(", ", parts) + ")";
  }
}
