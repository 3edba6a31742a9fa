package org.cist.io.graphs.internal.formats;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.cist.core.Limits;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** GraphML. JGraphT's importer passes over hyperedges. */
final class GraphMlParser extends XmlParser {
  /** The elements that each structural element may hold. */
  private static final Map<String, Set<String>> CHILDREN =
      Map.of(
          "", Set.of("graphml"),
          "graphml", Set.of("desc", "key", "data", "graph"),
          "graph", Set.of("desc", "data", "node", "edge"),
          "node", Set.of("desc", "data", "port", "graph"),
          "edge", Set.of("desc", "data"));

  /** An open element: its role, its node, and for a graph what it declares and has so far. */
  private static final class Open {
    private final String role;

    /** What takes its text, if that matters. */
    private @Nullable Consumer<String> taker;

    private int node = -1;
    private long line;
    private long declaredNodes = -1;
    private long declaredEdges = -1;
    private long nodes;
    private long edges;

    Open(String role) {
      this.role = role;
    }
  }

  private final Deque<Open> open = new ArrayDeque<>(List.of(new Open("")));
  private final Map<String, String> labelKeys = new HashMap<>();
  private final Map<String, String> meanings = new HashMap<>();
  private final StringBuilder content = new StringBuilder();
  private String namespace = "";
  private String lastKey = "";
  private String treeKey = "tree";
  private String defaultTree = "";

  GraphMlParser(Text text) {
    super(text);
  }

  @Override
  public void startElement(String uri, String local, String tag, Attributes attributes) {
    text.requireDepth(open.size());
    Open parent = open.element();
    String prefix = tag.substring(0, tag.indexOf(':') + 1);
    String name = tag.substring(prefix.length()).toLowerCase(Locale.ROOT);
    if (parent.role.isEmpty()) {
      namespace = prefix;
    }
    Set<String> allowed = CHILDREN.get(parent.role);
    boolean foreign = !prefix.isEmpty() && !prefix.equals(namespace) && !CHILDREN.containsKey(name);
    Open element = new Open(allowed == null || foreign ? "#ignored" : name);
    element.node = parent.node;
    open.push(element);
    if (allowed == null || foreign) {
      // yEd keeps a node's name and place deep inside its data.
      if (name.equals("nodelabel") && parent.node >= 0) {
        element.taker = label -> nodes.label(parent.node, label);
      } else if (name.equals("geometry") && parent.node >= 0) {
        nodes.attribute(parent.node, "screen x", value(attributes, "x"));
        nodes.attribute(parent.node, "screen y", value(attributes, "y"));
      } else if (parent.role.equals("key") && name.equals("default") && lastKey.equals(treeKey)) {
        element.taker = tree -> defaultTree = tree;
      }
      return;
    }
    if (!allowed.contains(name)) {
      String message =
          parent.role.isEmpty()
              ? "XML with the root <%s> is not supported; convert it to GraphML or an edge list"
              : "<%s> is not supported inside <%s>; write the graph with <node> and <edge>";
      throw text.wording.at(line(), message, tag, parent.role);
    }
    switch (name) {
      case "key" -> readKey(attributes);
      case "data" -> element.taker = taker(parent, value(attributes, "key"));
      case "graph" -> openGraph(element, parent, attributes);
      case "node" -> {
        parent.nodes++;
        element.node = nodes.declare(required(attributes, "id", name), line());
      }
      case "edge" -> {
        parent.edges++;
        element.node = -1;
        edge(attributes);
        nodes.tree(defaultTree);
        if (value(attributes, "directed").equalsIgnoreCase("true")) {
          draft.directed();
        }
      }
      default -> {}
    }
  }

  private void readKey(Attributes attributes) {
    String meaning = value(attributes, "attr.name").toLowerCase(Locale.ROOT);
    String domain = value(attributes, "for").toLowerCase(Locale.ROOT);
    lastKey = value(attributes, "id");
    meanings.put(lastKey, meaning);
    if (meaning.equals("tree") && Set.of("edge", "all", "").contains(domain)) {
      treeKey = lastKey;
    }
    if (Set.of("label", "name").contains(meaning) && Set.of("node", "all", "").contains(domain)) {
      labelKeys.putIfAbsent(meaning, value(attributes, "id"));
    }
  }

  private @Nullable Consumer<String> taker(Open parent, String key) {
    if (!parent.role.equals("node")) {
      return parent.role.equals("edge") && key.equals(treeKey) ? nodes::tree : null;
    }
    return key.equals(labelKeys.getOrDefault("label", labelKeys.getOrDefault("name", "label")))
        ? label -> nodes.label(parent.node, label)
        : value -> nodes.attribute(parent.node, meanings.getOrDefault(key, key), value);
  }

  private void openGraph(Open graph, Open parent, Attributes attributes) {
    graph.line = line();
    graph.node = -1;
    if (parent.role.equals("node")) {
      nodes.group(parent.node);
    } else {
      startGraph();
    }
    if (value(attributes, "edgedefault").equalsIgnoreCase("directed")) {
      draft.directed();
    }
    graph.declaredNodes = Tokens.natural(value(attributes, "parse.nodes"));
    graph.declaredEdges = Tokens.natural(value(attributes, "parse.edges"));
    Limits.requireStorable(text.wording.where(line()), graph.declaredNodes, graph.declaredEdges);
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    if (open.element().taker != null) {
      content.append(characters, start, length);
    } else if (open.element().role.equals("graph")
        && !new String(characters, start, length).isBlank()) {
      throw text.wording.at(line(), "there is loose text inside <graph>; is a '<' missing?");
    }
  }

  @Override
  public void endElement(String uri, String local, String tag) {
    Open element = open.pop();
    if (element.taker != null) {
      element.taker.accept(content.toString());
      content.setLength(0);
    } else if (element.role.equals("graph")) {
      text.wording.requireCount(element.line, "node", element.declaredNodes, element.nodes);
      text.wording.requireCount(element.line, "edge", element.declaredEdges, element.edges);
      if (open.element().role.equals("graphml")) {
        endGraph();
      }
    }
  }
}
