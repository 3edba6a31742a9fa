package org.cist.io.graphs.internal.formats;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;
import org.xml.sax.Attributes;

/** GEXF, Gephi's format. A node that holds others is a group. Times are ignored. */
final class GexfParser extends XmlPathParser {
  /** An open list of nodes or edges: what it declares, and has so far. */
  private static final class Count {
    private long declared;
    private long found;
  }

  private final Deque<Count> lists = new ArrayDeque<>();
  private final Deque<Integer> openNodes = new ArrayDeque<>();

  GexfParser(Text text) {
    super(text);
  }

  @Override
  boolean start(String parent, String name, Attributes attributes) {
    switch (parent + ">" + name) {
      case ">gexf" -> {}
      case "gexf>graph" -> {
        startGraph();
        if (value(attributes, "defaultedgetype").equalsIgnoreCase("directed")) {
          draft.directed();
        }
        if (value(attributes, "mode").equalsIgnoreCase("dynamic")) {
          draft.remark("took the nodes and edges of all times together");
        }
      }
      case "graph>nodes", "graph>edges", "node>nodes", "node>edges" -> {
        Count list = new Count();
        list.declared = Tokens.natural(value(attributes, "count"));
        Draft.requireSize(text, name.equals("nodes") ? list.declared : 0, list.declared);
        lists.push(list);
      }
      case "nodes>node" -> {
        lists.element().found++;
        if (!openNodes.isEmpty()) {
          nodes.group(openNodes.element());
        }
        if (!value(attributes, "pid").isEmpty()) {
          throw text.wording.at(line(), "a hierarchy by 'pid' is not supported; remove the groups");
        }
        openNodes.push(nodes.declare(required(attributes, "id", name), line()));
        nodes.label(openNodes.element(), value(attributes, "label"));
      }
      case "node>position" -> {
        nodes.attribute(openNodes.element(), "x", value(attributes, "x"));
        nodes.attribute(openNodes.element(), "y", value(attributes, "y"));
        return false;
      }
      case "edges>edge" -> {
        lists.element().found++;
        edge(attributes);
        if (value(attributes, "type").equalsIgnoreCase("directed")) {
          draft.directed();
        }
      }
      default -> {
        if (Set.of("nodes", "edges").contains(parent) || name.matches("(node|edge)s?|graph")) {
          throw misplaced(parent, name);
        }
        return false;
      }
    }
    return true;
  }

  @Override
  void end(String name, String content) {
    switch (name) {
      case "node" -> openNodes.pop();
      case "nodes", "edges" -> {
        Count list = lists.pop();
        text.wording.requireCount(line(), name.substring(0, 4), list.declared, list.found);
      }
      case "graph" -> endGraph();
      default -> {}
    }
  }
}
