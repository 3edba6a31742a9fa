package org.cist.io.graphs.internal.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Parser;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Node-link JSON, as NetworkX and D3 write it: an object with {@code nodes}, and with {@code
 * links}, {@code edges} or {@code adjacency}. Objects may follow one another, or stand in an array.
 * A node without an id is known by its position.
 */
public final class NodeLinkParser implements Parser {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();
  private static final Set<String> USED =
      Set.of("id", "label", "name", "source", "target", "from", "to");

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
      JsonToken token = advance(json);
      while (token == JsonToken.START_ARRAY || token == JsonToken.END_ARRAY) {
        token = advance(json);
      }
      return token == null ? null : graph(json);
    } catch (JsonProcessingException e) {
      throw text.error(
          "the JSON is malformed or cut short: "
              + String.valueOf(e.getOriginalMessage())
                  .replaceFirst(
                      "(?s) \\((start marker|for \\w+ starting).*|: (was expecting|expected|enable)"
                          + " .*",
                      ""));
    } catch (IOException e) {
      throw text.error("the JSON is malformed: " + e.getMessage());
    }
  }

  private Draft graph(JsonParser in) throws IOException {
    Draft draft = Draft.start(text);
    DeclaredNodes nodes = new DeclaredNodes(text, draft);
    List<String> ids = null;
    String edges = null;
    boolean object = in.currentToken() == JsonToken.START_OBJECT;
    while (object && advance(in) == JsonToken.FIELD_NAME) {
      String field = in.currentName().toLowerCase(Locale.ROOT);
      JsonToken value = advance(in);
      if (field.equals("nodes") && value == JsonToken.START_ARRAY && ids == null) {
        ids = nodes(in, nodes);
      } else if (field.matches("links|edges|adjacency") && value == JsonToken.START_ARRAY) {
        if (edges != null) {
          throw text.error("the graph has both '" + edges + "' and '" + field + "'; keep one");
        }
        edges = field;
        if (!field.equals("adjacency")) {
          links(in, nodes);
        } else if (ids != null) {
          adjacency(in, ids, nodes);
        } else {
          throw text.error("'adjacency' comes before 'nodes'; write it after them");
        }
      } else {
        if (field.equals("directed") && value == JsonToken.VALUE_TRUE) {
          draft.directed();
        }
        skip(in);
      }
    }
    if (ids == null || edges == null) {
      throw text.error(
          "this JSON is no node-link graph, which is an object with the arrays 'nodes' and"
              + " 'links'");
    }
    return nodes.finish();
  }

  private List<String> nodes(JsonParser in, DeclaredNodes nodes) throws IOException {
    List<String> ids = new ArrayList<>();
    while (advance(in) != JsonToken.END_ARRAY) {
      Map<String, String> fields =
          in.currentToken() == JsonToken.START_OBJECT ? fields(in) : Map.of("id", name(in));
      String id = fields.getOrDefault("id", Integer.toString(ids.size()));
      nodes.label(
          nodes.declare(id, text.line()),
          fields.getOrDefault("label", fields.getOrDefault("name", "")));
      ids.add(id);
    }
    return ids;
  }

  private void links(JsonParser in, DeclaredNodes nodes) throws IOException {
    while (advance(in) != JsonToken.END_ARRAY) {
      Map<String, String> fields = fields(in);
      String source = fields.getOrDefault("source", fields.get("from"));
      String target = fields.getOrDefault("target", fields.get("to"));
      if (source == null || target == null) {
        throw text.error("a link needs the ids of a 'source' and a 'target'; add them");
      }
      nodes.edge(source, target, text.line());
      nodes.tree(fields.getOrDefault("tree", ""));
    }
  }

  private void adjacency(JsonParser in, List<String> ids, DeclaredNodes nodes) throws IOException {
    for (String id : ids) {
      if (advance(in) != JsonToken.START_ARRAY) {
        throw text.error(
            "'adjacency' needs an array for each node; " + Wording.quote(id) + " has none");
      }
      while (advance(in) != JsonToken.END_ARRAY) {
        Map<String, String> fields = fields(in);
        String neighbour = fields.get("id");
        if (neighbour == null) {
          throw text.error("a neighbour needs an 'id'; add one");
        }
        nodes.edge(id, neighbour, text.line());
        nodes.tree(fields.getOrDefault("tree", ""));
      }
    }
    if (advance(in) != JsonToken.END_ARRAY) {
      throw text.error("'adjacency' is longer than 'nodes'; give one array for each node");
    }
  }

  /** The fields that matter of the object that starts here. A key in lower case wins. */
  private Map<String, String> fields(JsonParser in) throws IOException {
    Map<String, String> fields = new HashMap<>();
    if (in.currentToken() != JsonToken.START_OBJECT) {
      throw text.expected("an object in { }", List.of(in.getText()));
    }
    while (advance(in) == JsonToken.FIELD_NAME) {
      String written = in.currentName();
      String key = written.toLowerCase(Locale.ROOT);
      JsonToken value = advance(in);
      boolean wanted = USED.contains(key) && (key.equals(written) || !fields.containsKey(key));
      if (wanted && value != JsonToken.START_OBJECT && value != JsonToken.VALUE_NULL) {
        fields.put(key, name(in));
      } else if (key.equals("tree") && value != null && value.isScalarValue()) {
        fields.put(key, value == JsonToken.VALUE_NULL ? "" : in.getText());
      } else {
        skip(in);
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
    while (advance(in) != JsonToken.END_ARRAY) {
      parts.add(name(in));
    }
    return "(" + String.join(", ", parts) + ")";
  }

  private void skip(JsonParser in) throws IOException {
    if (in.currentToken().isStructStart()) {
      int depth = in.getParsingContext().getNestingDepth();
      while (in.getParsingContext().getNestingDepth() >= depth) {
        advance(in);
      }
    }
  }

  private @Nullable JsonToken advance(JsonParser in) throws IOException {
    JsonToken token = in.nextToken();
    text.requireDepth(in.getParsingContext().getNestingDepth());
    return token;
  }
}
