package org.cist.io.graphs.internal.formats;

import java.util.HashMap;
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

  private final Map<String, String> labelKeys = new HashMap<>();
  private final Map<String, String> meanings = new HashMap<>();
  private String namespace = "";
  private String lastKey = "";
  private final Map<String, String> nodeDefaults = new HashMap<>();
  private String lastDomain = "";
  private boolean defaultAdded;
  private boolean added;
  private String treeKey = "tree";
  private String defaultTree = "";

  GraphMlParser(Text text) {
    super(text);
  }

  @Override
  void start(Element parent, Element element, String tag, Attributes attributes) {
    String prefix = tag.substring(0, tag.indexOf(':') + 1);
    String name = element.role;
    if (parent.role.isEmpty()) {
      namespace = prefix;
    }
    Set<String> allowed = CHILDREN.get(parent.role);
    boolean foreign = !prefix.isEmpty() && !prefix.equals(namespace) && !CHILDREN.containsKey(name);
    if (allowed == null || foreign) {
      element.role = IGNORED;
      // yEd keeps a node's name and place deep inside its data.
      if (name.equals("nodelabel") && parent.node >= 0) {
        element.taker = label -> nodes.label(parent.node, label);
      } else if (name.equals("geometry") && parent.node >= 0) {
        nodes.coordinates.putBox(
            parent.node,
            value(attributes, "x"),
            value(attributes, "y"),
            value(attributes, "width"),
            value(attributes, "height"));
      } else if (parent.role.equals("key") && name.equals("default")) {
        element.taker = this::takeDefault;
      }
      return;
    }
    if (!allowed.contains(name)) {
      String message =
          parent.role.isEmpty()
              ? "XML with the root <%s> is not supported; convert it to GraphML or an edge list"
              : "<%s> is not supported inside <%s>; write the graph with <node> and <edge>";
      throw error(message, tag, parent.role);
    }
    switch (name) {
      case "key" -> readKey(attributes);
      case "data" -> element.taker = taker(parent, value(attributes, "key"));
      case "graph" -> openGraph(element, parent, attributes);
      case "node" -> node(parent, element, attributes);
      case "edge" -> {
        element.node = -1;
        edge(parent, attributes);
        draft.tree(1, defaultTree);
        added = defaultAdded;
        element.atEnd = this::endEdge;
        directedIf(attributes, "directed", "true");
      }
      default -> {}
    }
  }

  private void readKey(Attributes attributes) {
    String meaning = value(attributes, "attr.name").toLowerCase(Locale.ROOT);
    lastDomain = value(attributes, "for").toLowerCase(Locale.ROOT);
    lastKey = value(attributes, "id");
    meanings.put(lastKey, meaning.isEmpty() ? lastKey : meaning);
    if (meaning.equals("tree") && lastKeyIsFor("edge")) {
      treeKey = lastKey;
    }
    if (Set.of("label", "name").contains(meaning) && lastKeyIsFor("node")) {
      labelKeys.putIfAbsent(meaning, lastKey);
    }
  }

  private boolean lastKeyIsFor(String domain) {
    return Set.of(domain, "all", "").contains(lastDomain);
  }

  /** A label's default tells no node from another, so such nodes keep their ids as names. */
  private void takeDefault(String value) {
    if (lastKeyIsFor("node")) {
      nodeDefaults.put(meaning(lastKey), value);
    }
    if (lastKeyIsFor("edge") && lastKey.equals(treeKey)) {
      defaultTree = value;
    } else if (lastKeyIsFor("edge") && meaning(lastKey).equals(DeclaredNodes.ADDED)) {
      defaultAdded = DeclaredNodes.isMark(value);
    }
  }

  /** A key without a name goes by its id. */
  private String meaning(String key) {
    return meanings.getOrDefault(key, key);
  }

  private void endEdge() {
    if (added) {
      nodes.markAdded();
    }
  }

  private @Nullable Consumer<String> taker(Element parent, String key) {
    if (parent.role.equals("edge") && meaning(key).equals(DeclaredNodes.ADDED)) {
      return mark -> added = DeclaredNodes.isMark(mark);
    }
    if (!parent.role.equals("node")) {
      return parent.role.equals("edge") && key.equals(treeKey) ? tree -> draft.tree(1, tree) : null;
    }
    return key.equals(labelKeys.getOrDefault("label", labelKeys.getOrDefault("name", "label")))
        ? label -> nodes.label(parent.node, label)
        : value -> nodes.coordinates.put(parent.node, meaning(key), value);
  }

  private void openGraph(Element graph, Element parent, Attributes attributes) {
    graph.isList = true;
    graph.node = -1;
    if (parent.role.equals("node")) {
      nodes.group(parent.node);
    } else {
      startGraph();
    }
    directedIf(attributes, "edgedefault", "directed");
    long line = line();
    long order = Tokens.natural(value(attributes, "parse.nodes"));
    long edges = Tokens.natural(value(attributes, "parse.edges"));
    Limits.requireStorable(text.wording.where(line), order, edges);
    graph.atEnd =
        () -> {
          text.wording.requireCount(line, "node", order, graph.nodeCount);
          text.wording.requireCount(line, "edge", edges, graph.edgeCount);
          if (parent.role.equals("graphml")) {
            nodeDefaults.forEach(nodes.coordinates::putDefault);
            endGraph();
          }
        };
  }
}
