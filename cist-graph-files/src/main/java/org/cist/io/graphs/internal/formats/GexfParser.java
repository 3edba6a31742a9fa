package org.cist.io.graphs.internal.formats;

import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;
import org.xml.sax.Attributes;

/** GEXF, Gephi's format. A node that holds others is a group. Times are ignored. */
final class GexfParser extends XmlParser {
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
        nodes.attribute(parent.node, "x", value(attributes, "x"));
        nodes.attribute(parent.node, "y", value(attributes, "y"));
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
