package org.cist.io.graphs.internal.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.EdgeRecords;
import org.cist.io.graphs.internal.text.Names;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;
import org.cist.io.graphs.internal.text.Wording;

/**
 * The nodes and links of node-link JSON, which come in either order. A link gives its ends by id,
 * by name where nodes have no id, or by position, as D3 and NetworkX 1 do. The way that fits every
 * link is taken.
 */
final class NodeLinkGraph {
  private final Text text;
  private final Draft draft;
  private final DeclaredNodes nodes;
  private final Map<String, Integer> keys = new HashMap<>();
  private final Names ends;
  private final List<Long> lines = new ArrayList<>();
  private final EdgeRecords links = new EdgeRecords();
  private final BitSet added = new BitSet();
  private boolean ids;
  private int order;
  private int rows;

  NodeLinkGraph(Text text) {
    this.text = text;
    this.draft = Draft.start(text);
    this.nodes = new DeclaredNodes(text, draft);
    this.ends = new Names(text);
  }

  void node(Map<String, String> fields) {
    String id = fields.getOrDefault("id", Integer.toString(order));
    String label = fields.getOrDefault("label", fields.getOrDefault("name", ""));
    int node = nodes.declare(id, text.line());
    nodes.label(node, label);
    fields.forEach((key, value) -> nodes.coordinates.put(node, key, value));
    ids |= fields.containsKey("id");
    keys.merge(ids ? id : fields.getOrDefault("name", label), order++, (one, other) -> -1);
  }

  void link(Map<String, String> fields) {
    add(end(fields, "source", "from"), end(fields, "target", "to"), fields);
  }

  void neighbour(Map<String, String> fields) {
    add(rows, end(fields, "id", "name"), fields);
  }

  void endRow() {
    rows++;
  }

  private void add(int source, int target, Map<String, String> fields) {
    Draft.requireSize(text, 0, links.size() + 1L);
    links.add(source, target);
    links.assign(links.size() - 1, fields.getOrDefault("tree", ""));
    added.set(links.size() - 1, DeclaredNodes.isMark(fields.getOrDefault(DeclaredNodes.ADDED, "")));
  }

  private int end(Map<String, String> fields, String key, String otherKey) {
    String name = fields.getOrDefault(key, fields.get(otherKey));
    if (name == null) {
      throw text.error("this link has no '%s'; add one", key);
    }
    int end = ends.add(name);
    if (end == lines.size()) {
      lines.add(text.line());
    }
    return end;
  }

  /** The properties are the other fields of the graph, each with its first token. */
  Draft finish(boolean adjacency, Map<String, String> properties) {
    if (adjacency && rows != order) {
      throw text.error("'adjacency' has %d rows; give an array for each node", rows);
    }
    if ("true".equals(properties.get("directed"))) {
      draft.directed();
    } else if (adjacency) {
      draft.listedAtBothEnds();
    }
    int[] node = resolve(adjacency, properties);
    for (int i = 0; i < links.size(); i++) {
      nodes.edge(adjacency ? links.source(i) : node[links.source(i)], node[links.target(i)]);
      draft.tree(1, links.tree(i));
      if (added.get(i)) {
        nodes.markAdded();
      }
    }
    return nodes.finish();
  }

  /** The node of each end. */
  private int[] resolve(boolean adjacency, Map<String, String> properties) {
    int[] byKey = ends.list().stream().mapToInt(end -> keys.getOrDefault(end, -1)).toArray();
    int[] byPosition =
        ends.list().stream()
            .mapToLong(Tokens::natural)
            .mapToInt(v -> v < order ? (int) v : -1)
            .toArray();
    int missing = Arrays.stream(byKey).boxed().toList().indexOf(-1);
    if (IntStream.of(byPosition).anyMatch(v -> v < 0) || (adjacency && ids)) {
      if (missing >= 0) {
        String end = Wording.quote(ends.list().get(missing));
        throw text.wording.at(
            lines.get(missing), "a link ends at %s, but no node has that id", end);
      }
      return byKey;
    }
    // Only NetworkX writes 'multigraph', and only its version 1 an array as 'graph'.
    boolean networkX = properties.containsKey("multigraph");
    boolean keyed = ids ? !(networkX && "[".equals(properties.get("graph"))) : networkX;
    boolean positional = missing >= 0 || !keyed;
    boolean sure = ids ? !positional && !networkX : missing >= 0;
    if (!sure && !Arrays.equals(byKey, byPosition)) {
      String way = positional ? "positions" : ids ? "ids" : "names";
      draft.remark("took the ends of links as the " + way + " of nodes");
    }
    return positional ? byPosition : byKey;
  }
}
