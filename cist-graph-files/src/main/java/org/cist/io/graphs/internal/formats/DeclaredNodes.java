package org.cist.io.graphs.internal.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cist.core.InputException;
import org.cist.core.StoredNetwork;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Names;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Wording;

/**
 * The nodes of a format that declares each one under an id, before or after its edges. A node is
 * named by its label, or else by its id. Nodes that share a label are named {@code label#id}.
 */
final class DeclaredNodes {
  /** The attribute of an edge that marks a new link. */
  static final String ADDED = "added";

  final Coordinates coordinates = new Coordinates();
  private final Text text;
  private final Draft draft;
  private final Names ids;
  private final List<String> labels = new ArrayList<>();
  private final BitSet declared = new BitSet();
  private final BitSet groups = new BitSet();
  private final BitSet ends = new BitSet();
  private final List<List<Integer>> added = new ArrayList<>();
  private int lastSource;
  private int lastTarget;
  private long[] lines = new long[64];

  DeclaredNodes(Text text, Draft draft) {
    this.text = text;
    this.draft = draft;
    this.ids = new Names(text);
  }

  /** Returns the node's number. */
  int declare(String id, long line) {
    int node = mention(id, line);
    if (declared.get(node)) {
      String message = "the node %s was declared on line %d already; give each node its own id";
      throw text.wording.at(line, message, Wording.quote(id), lines[node]);
    }
    declared.set(node);
    lines[node] = line;
    return node;
  }

  void label(int node, String label) {
    if (!label.isBlank()) {
      labels.set(node, label.strip());
    }
  }

  /** Marks a node that is only a box round others, as yEd draws them. */
  void group(int node) {
    groups.set(node);
  }

  void edge(String source, String target, long line) {
    edge(mention(source, line), mention(target, line));
  }

  /** Adds an edge between the nodes of two numbers. */
  void edge(int u, int v) {
    lastSource = u;
    lastTarget = v;
    ends.set(u);
    ends.set(v);
    draft.edge(u, v);
  }

  /** Whether a value of {@link #ADDED} is a mark. Any other, such as a date, is the user's own. */
  static boolean isMark(String value) {
    return value.strip().equals("1") || value.strip().equalsIgnoreCase("true");
  }

  /** Marks the last edge as a new link. */
  void markAdded() {
    added.add(List.of(lastSource, lastTarget));
  }

  private int mention(String id, long line) {
    int node = ids.add(id);
    if (node == labels.size()) {
      labels.add(id);
      if (node == lines.length) {
        lines = Arrays.copyOf(lines, 2 * node);
      }
      lines[node] = line;
    }
    return node;
  }

  Draft finish() {
    int missing = declared.nextClearBit(0);
    if (missing < ids.size()) {
      throw badEnd(missing, "but no node has that id; declare the node or correct the edge");
    }
    StoredNetwork whole = draft.named(names()).graph();
    StoredNetwork graph = groups.isEmpty() ? whole : withoutGroups(whole);
    return draft.replacedBy(
        graph.withHints(coordinates.places(graph, groups, draft::remark).withAdded(added)));
  }

  private InputException badEnd(int node, String why) {
    return text.wording.at(
        lines[node], "an edge ends at %s, %s", Wording.quote(labels.get(node)), why);
  }

  private List<String> names() {
    if (labels.equals(ids.list())) {
      return labels;
    }
    Names distinct = new Names(text);
    BitSet shared = new BitSet();
    for (int node = 0; node < ids.size(); node++) {
      String name = labels.get(node);
      int known = distinct.size();
      if (!groups.get(node) && distinct.add(name) < known) {
        shared.set(distinct.find(name));
      }
    }
    String example = null;
    for (int node = 0; node < labels.size(); node++) {
      if (!groups.get(node) && shared.get(distinct.find(labels.get(node)))) {
        example = labels.get(node);
        while (distinct.contains(example)) {
          example += "#" + ids.list().get(node);
        }
        distinct.add(example);
        labels.set(node, example);
      }
    }
    if (example != null) {
      draft.remark(
          "nodes that share a label are told apart by id, as in " + Wording.quote(example));
    }
    return labels;
  }

  private StoredNetwork withoutGroups(StoredNetwork graph) {
    int[] kept = new int[graph.order()];
    List<String> names = new ArrayList<>();
    for (int node = 0; node < kept.length; node++) {
      kept[node] = names.size();
      if (!groups.get(node)) {
        names.add(graph.label(node));
      } else if (ends.get(node)) {
        throw badEnd(node, "which is a group of nodes; ungroup it, or end the edge at a member");
      }
    }
    StoredNetwork.Builder flat = StoredNetwork.builder(graph.name());
    for (int u = 0; u < kept.length; u++) {
      for (int arc = graph.firstArc(u); arc < graph.firstArc(u + 1); arc++) {
        if (u < graph.head(arc)) {
          flat.edge(kept[u], kept[graph.head(arc)]);
        }
      }
    }
    draft.renumber(kept);
    added.replaceAll(link -> List.of(kept[link.get(0)], kept[link.get(1)]));
    draft.remark("opened " + Wording.count(groups.cardinality(), "group") + " of nodes");
    return flat.build(names);
  }
}
