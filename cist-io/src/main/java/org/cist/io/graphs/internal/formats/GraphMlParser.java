package org.cist.io.graphs.internal.formats;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cist.core.Limits;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;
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

  private static final String LABEL = "#label";
  private static final String TREE = "#tree";
  private static final String DEFAULT_TREE = "#default";
  private static final String IGNORED = "#ignored";

  /** An open element: its role, its node, and for a graph what it declares and has so far. */
  private static final class Open {
    private final String role;
    private String attribute = "";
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
  private final StringBuilder label = new StringBuilder();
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
    if (allowed == null || foreign) {
      // yEd keeps a node's name deep inside its data.
      boolean ofTrees =
          parent.role.equals("key") && name.equals("default") && lastKey.equals(treeKey);
      String other = ofTrees ? DEFAULT_TREE : IGNORED;
      Open inner = new Open(name.equals("nodelabel") && parent.node >= 0 ? LABEL : other);
      inner.node = parent.node;
      if (name.equals("geometry") && parent.node >= 0) {
        nodes().attribute(parent.node, "screen x", value(attributes, "x"));
        nodes().attribute(parent.node, "screen y", value(attributes, "y"));
      }
      open.push(inner);
      return;
    }
    if (!allowed.contains(name)) {
      String message =
          parent.role.isEmpty()
              ? "XML with the root <%s> is not supported; convert it to GraphML or an edge list"
              : "<%s> is not supported inside <%s>; write the graph with <node> and <edge>";
      throw text.wording.at(line(), message, tag, parent.role);
    }
    boolean names = name.equals("data") && parent.role.equals("node") && namesNode(attributes);
    boolean tree = parent.role.equals("edge") && value(attributes, "key").equals(treeKey);
    Open element = new Open(names ? LABEL : tree ? TREE : name);
    element.node = parent.node;
    switch (name) {
      case "key" -> readKey(attributes);
      case "data" -> {
        String key = value(attributes, "key");
        String meaning = meanings.getOrDefault(key, key);
        if (element.role.equals("data")
            && parent.role.equals("node")
            && Coordinates.KEYS.contains(meaning)) {
          element.attribute = meaning;
        }
      }
      case "graph" -> openGraph(element, parent, attributes);
      case "node" -> {
        parent.nodes++;
        element.node = nodes().declare(required(attributes, "id", name), line());
      }
      case "edge" -> {
        parent.edges++;
        element.node = -1;
        nodes()
            .edge(
                required(attributes, "source", name), required(attributes, "target", name), line());
        nodes().tree(defaultTree);
        if (value(attributes, "directed").equalsIgnoreCase("true")) {
          draft().directed();
        }
      }
      default -> {}
    }
    open.push(element);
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

  private boolean namesNode(Attributes attributes) {
    String key = labelKeys.getOrDefault("label", labelKeys.getOrDefault("name", "label"));
    return value(attributes, "key").equals(key);
  }

  private void openGraph(Open graph, Open parent, Attributes attributes) {
    graph.line = line();
    graph.node = -1;
    if (parent.role.equals("node")) {
      nodes().group(parent.node);
    } else {
      startGraph();
    }
    if (value(attributes, "edgedefault").equalsIgnoreCase("directed")) {
      draft().directed();
    }
    graph.declaredNodes = Tokens.natural(value(attributes, "parse.nodes"));
    graph.declaredEdges = Tokens.natural(value(attributes, "parse.edges"));
    Limits.requireStorable(text.wording.where(line()), graph.declaredNodes, graph.declaredEdges);
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    String role = open.element().role;
    if (role.equals(LABEL)
        || role.equals(TREE)
        || role.equals(DEFAULT_TREE)
        || !open.element().attribute.isEmpty()) {
      label.append(characters, start, length);
    } else if (role.equals("graph") && !new String(characters, start, length).isBlank()) {
      throw text.wording.at(line(), "there is loose text inside <graph>; is a '<' missing?");
    }
  }

  @Override
  public void endElement(String uri, String local, String tag) {
    Open element = open.pop();
    if (element.role.equals(LABEL)) {
      nodes().label(element.node, label.toString());
      label.setLength(0);
    } else if (element.role.equals(TREE)) {
      nodes().tree(label.toString());
      label.setLength(0);
    } else if (!element.attribute.isEmpty()) {
      nodes().attribute(element.node, element.attribute, label.toString());
      label.setLength(0);
    } else if (element.role.equals(DEFAULT_TREE)) {
      defaultTree = label.toString();
      label.setLength(0);
    } else if (element.role.equals("graph")) {
      text.wording.requireCount(element.line, "node", element.declaredNodes, element.nodes);
      text.wording.requireCount(element.line, "edge", element.declaredEdges, element.edges);
      if (open.element().role.equals("graphml")) {
        endGraph();
      }
    }
  }
}
