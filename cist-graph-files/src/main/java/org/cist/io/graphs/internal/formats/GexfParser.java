package org.cist.io.graphs.internal.formats;

import java.util.HashMap;
import java.util.Map;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;
import org.xml.sax.Attributes;

/** GEXF, Gephi's format. A node that holds others is a group. Times are ignored. */
final class GexfParser extends XmlParser {
  /** The title of each attribute of nodes, by its id. */
  private final Map<String, String> titles = new HashMap<>();

  private String lastTitle = "";

  GexfParser(Text text) {
    super(text);
  }

  @Override
  void start(Element parent, Element element, String tag, Attributes attributes) {
    switch (parent.role + ">" + element.role) {
      case ">gexf" -> {}
      case "gexf>graph" -> {
        startGraph();
        element.atEnd = this::endGraph;
        directedIf(attributes, "defaultedgetype", "directed");
        if (value(attributes, "mode").equalsIgnoreCase("dynamic")) {
          draft.remark("took the nodes and edges of all times together");
        }
      }
      case "graph>nodes", "graph>edges", "node>nodes", "node>edges" -> {
        long declared = Tokens.natural(value(attributes, "count"));
        String noun = element.role.substring(0, 4);
        Draft.requireSize(text, noun.equals("node") ? declared : 0, declared);
        element.isList = true;
        element.atEnd =
            () ->
                text.wording.requireCount(
                    line(), noun, declared, element.nodeCount + element.edgeCount);
      }
      case "nodes>node" -> {
        if (parent.node >= 0) {
          nodes.group(parent.node);
        }
        if (!value(attributes, "pid").isEmpty()) {
          throw error("a hierarchy by 'pid' is not supported; remove the groups");
        }
        node(parent, element, attributes);
        nodes.label(element.node, value(attributes, "label"));
      }
      case "node>position" -> {
        nodes.coordinates.put(parent.node, "x", value(attributes, "x"));
        nodes.coordinates.put(parent.node, "y", value(attributes, "y"));
        element.role = IGNORED;
      }
      case "graph>attributes" -> {
        if (value(attributes, "class").equalsIgnoreCase("edge")) {
          element.role = IGNORED;
        }
      }
      case "attributes>attribute" -> {
        lastTitle = value(attributes, "title");
        titles.put(value(attributes, "id"), lastTitle);
      }
      case "attribute>default" ->
          element.taker = value -> nodes.coordinates.putDefault(lastTitle, value);
      case "node>attvalues" -> {}
      case "attvalues>attvalue" -> {
        // GEXF 1.0 has 'id' where later versions have 'for'.
        String key = value(attributes, value(attributes, "for").isEmpty() ? "id" : "for");
        nodes.coordinates.put(
            parent.node, titles.getOrDefault(key, key), value(attributes, "value"));
        element.role = IGNORED;
      }
      case "edges>edge" -> {
        edge(parent, attributes);
        directedIf(attributes, "type", "directed");
      }
      default -> passOver(parent, element, "(node|edge)s?|graph");
    }
  }
}
