package org.cist.io.graphs.internal.formats;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Names;
import org.cist.io.graphs.internal.text.Parser;
import org.cist.io.graphs.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The DOT language, read as Graphviz reads it. A vertex is named by its id, since a label is a
 * drawing instruction. JGraphT's importer reads only the first graph of a file, and forgets the
 * members of a subgraph that is opened again.
 */
public final class DotParser implements Parser {
  /** A subgraph, which may be opened again under its name and keeps its members. */
  private static final class Subgraph {
    private final Map<String, Subgraph> children = new HashMap<>();
    private final Set<Integer> members = new LinkedHashSet<>();

    /** The attribute {@code tree} of edges that have none of their own. */
    private String tree = "";
  }

  private final Text text;
  private final DotTokens tokens;
  private Draft draft;
  private Names names;

  public DotParser(Text text) {
    this.text = text;
    this.tokens = new DotTokens(text);
    this.draft = Draft.start(text);
    this.names = new Names(text);
  }

  @Override
  public @Nullable Draft next() {
    if (tokens.atEnd()) {
      return null;
    }
    draft = Draft.start(text);
    names = new Names(text);
    tokens.skip("strict");
    tokens.expect(tokens.skip("graph") || tokens.skip("digraph"), "'graph' or 'digraph'");
    if (tokens.atName()) {
      tokens.name();
    }
    readBody(new Subgraph(), 1);
    tokens.skip(";");
    boolean another = tokens.at("strict") || tokens.at("graph") || tokens.at("digraph");
    tokens.expect(tokens.atEnd() || another, "nothing after the '}' that closes the graph");
    return draft.named(names.list());
  }

  private void readBody(Subgraph scope, int depth) {
    text.requireDepth(depth);
    long start = text.line();
    tokens.expect(tokens.skip("{"), "'{'");
    while (!tokens.skip("}")) {
      if (tokens.atEnd()) {
        throw text.wording.unclosed("'{'", start);
      }
      boolean ofEdges = tokens.skip("edge");
      long edges = 0;
      if (ofEdges || tokens.skip("graph") || tokens.skip("node")) {
        tokens.expect(tokens.at("["), "'[' after a keyword (quote it, if it names a node)");
      } else if (!tokens.skip(";")) {
        edges = readStatement(scope, depth);
      }
      String tree = readAttributes(scope.tree);
      scope.tree = ofEdges ? tree : scope.tree;
      draft.tree(edges, tree);
    }
  }

  /** An assignment, or a chain of one or more operands. Returns how many edges the chain makes. */
  private long readStatement(Subgraph scope, int depth) {
    String name = tokens.atName() ? tokens.name() : null;
    if (name != null && tokens.skip("=")) {
      tokens.name();
      return 0;
    }
    List<Collection<Integer>> chain = new ArrayList<>();
    chain.add(name != null ? nodes(name, scope, depth) : subgraph(scope, depth));
    while (tokens.at("--") || tokens.at("->")) {
      if (!tokens.skip("--") && tokens.skip("->")) {
        draft.directed();
      }
      chain.add(tokens.atName() ? nodes(tokens.name(), scope, depth) : subgraph(scope, depth));
    }
    long before = draft.records();
    for (int i = 1; i < chain.size(); i++) {
      Draft.requireSize(text, 0, (long) chain.get(i - 1).size() * chain.get(i).size());
      for (int u : chain.get(i - 1)) {
        for (int v : chain.get(i)) {
          draft.edge(u, v);
        }
      }
    }
    return draft.records() - before;
  }

  /** Nodes separated by commas, each with its ports, after the first name. */
  private List<Integer> nodes(String firstName, Subgraph scope, int depth) {
    List<Integer> nodes = new ArrayList<>(1);
    for (String name = firstName; name != null; name = tokens.skip(",") ? tokens.name() : null) {
      nodes.add(names.add(name));
      for (int part = 0; part < 2 && tokens.skip(":"); part++) {
        tokens.name();
      }
    }
    if (depth > 1) {
      scope.members.addAll(nodes);
    }
    return nodes;
  }

  private Set<Integer> subgraph(Subgraph scope, int depth) {
    tokens.expect(tokens.at("{") || tokens.skip("subgraph"), "a node or a subgraph");
    Subgraph inner =
        tokens.atName()
            ? scope.children.computeIfAbsent(tokens.name(), name -> new Subgraph())
            : new Subgraph();
    inner.tree = inner.tree.isEmpty() ? scope.tree : inner.tree;
    readBody(inner, depth + 1);
    if (depth > 1) {
      scope.members.addAll(inner.members);
    }
    return inner.members;
  }

  /** Passes any lists of attributes, and returns the value of {@code tree}. */
  private String readAttributes(String inherited) {
    String tree = inherited;
    while (tokens.skip("[")) {
      while (!tokens.skip("]")) {
        tokens.expect(tokens.atName(), "an attribute or ']'");
        String key = tokens.name();
        if (tokens.skip("=")) {
          String value = tokens.name();
          tree = key.equalsIgnoreCase("tree") ? value : tree;
        }
        if (!tokens.skip(",")) {
          tokens.skip(";");
        }
      }
    }
    return tree;
  }
}
