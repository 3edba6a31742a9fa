package org.cist.io.trees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.InvalidTreesException;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.core.Tree;
import org.cist.io.Certificate;
import org.cist.io.CertificateReader;
import org.cist.io.graphs.GraphReader;
import org.cist.io.internal.text.Peeked;

/**
 * Gathers trees of a graph from files that other programs wrote: a table of edges or of colours,
 * graphs that are one tree each, or a certificate. Vertices are matched by name. All files are read
 * before any tree is judged, so a malformed file is never reported as a wrong tree.
 */
public final class TreeReader {
  private final Network network;
  private final Consumer<String> notes;
  private final VertexIndex index;
  private final List<Supplier<List<Tree>>> parts = new ArrayList<>();
  private int count;

  /** Starts with no trees. */
  public TreeReader(Network network, Consumer<String> notes) {
    this.network = network;
    this.notes = notes;
    this.index = new VertexIndex(network);
  }

  /**
   * Adds the trees of a file.
   *
   * @throws InputException if it is malformed, or names a vertex that the graph lacks
   */
  public void read(Peeked file) {
    Optional<TreeTable> table = TreeTable.under(file.firstLine());
    if (file.isCertificate()) {
      readCertificate(file);
    } else if (table.isPresent()) {
      readTable(file, table.get());
    } else {
      readGraphs(file);
    }
  }

  /** The number of trees that the files list. */
  public int count() {
    return count;
  }

  /**
   * Spanning trees in the order of the files, still to be verified together.
   *
   * @throws InvalidTreesException if what is listed for one is no spanning tree of the graph
   */
  public List<Tree> trees() {
    return parts.stream().flatMap(part -> part.get().stream()).toList();
  }

  private void add(ListedTree tree, String name) {
    parts.add(() -> List.of(tree.spanning(network, name)));
    count++;
  }

  private void readTable(Peeked file, TreeTable table) {
    Map<String, ListedTree> listed = table.read(file, index);
    List<String> names = List.copyOf(listed.keySet());
    int first = count + 1;
    if (IntStream.range(0, names.size())
        .anyMatch(i -> !names.get(i).equals(Integer.toString(first + i)))) {
      notes.accept(
          "%s: its trees are numbered from %s, in this order: %s"
              .formatted(file.name(), Integer.toString(first), String.join(", ", names)));
    }
    if (table.isColouring()) {
      parts.add(() -> new ListedPartition(network, colours(listed), names, file.name()).trees());
      count += names.size();
    } else {
      listed.forEach((name, tree) -> add(tree, "tree " + name));
    }
  }

  private int[] colours(Map<String, ListedTree> listed) {
    int[] colours = new int[network.order()];
    Arrays.fill(colours, ListedPartition.NONE);
    int colour = 0;
    for (ListedTree members : listed.values()) {
      for (int row = 0; row < members.size(); row++) {
        int v = members.source(row);
        if (colours[v] != ListedPartition.NONE) {
          throw new InvalidTreesException(
              members.place(row) + ": vertex " + network.label(v) + " is coloured twice");
        }
        colours[v] = colour;
      }
      colour++;
    }
    return colours;
  }

  private void readGraphs(Peeked file) {
    try (GraphReader reader = GraphReader.open(file.in(), file.name(), null, notes)) {
      int firstPart = parts.size();
      for (Optional<Network> next = reader.next(); next.isPresent(); next = reader.next()) {
        Network graph = next.get();
        int[] vertices = vertices(graph, graph.name());
        ListedTree tree = new ListedTree(graph.name());
        for (int v = 0; v < vertices.length; v++) {
          for (int port = 0; port < graph.degree(v); port++) {
            if (v < graph.neighbour(v, port)) {
              tree.add(vertices[v], vertices[(int) graph.neighbour(v, port)], 0);
            }
          }
        }
        if (tree.size() >= 2L * (network.order() - 1) && network.order() > 1) {
          parts.add(
              invalid(
                  graph.name()
                      + " has the edges of several trees, but counts as one; list several as CSV"
                      + " under the header source,target,tree"));
        }
        add(tree, "tree " + (count + 1));
      }
      if (reader.droppedEdges() > 0) {
        parts.add(
            firstPart, invalid(file.name() + " has a loop or a repeated edge; a tree has none"));
      }
    }
  }

  private static Supplier<List<Tree>> invalid(String fault) {
    return () -> {
      throw new InvalidTreesException(fault);
    };
  }

  /** A certificate has a graph of its own, whose vertices may come in another order. */
  private void readCertificate(Peeked file) {
    Certificate certificate = only(file);
    int[] vertices = vertices(certificate.network(), file.name());
    count += certificate.trees().size();
    parts.add(
        () -> {
          Cist own = certificate.verify(Progress.SILENT);
          List<Tree> trees = new ArrayList<>();
          for (Tree parents : own.trees()) {
            ListedTree tree = new ListedTree(file.name());
            for (int v = 0; v < vertices.length; v++) {
              if (parents.parent(v) != v) {
                tree.add(vertices[v], vertices[(int) parents.parent(v)], 0);
              }
            }
            trees.add(tree.spanning(network, "tree " + (trees.size() + 1)));
          }
          return trees;
        });
  }

  /**
   * The certificate of a file that holds just one.
   *
   * @throws InputException if it holds none, or several
   */
  public static Certificate only(Peeked file) {
    try (CertificateReader reader = CertificateReader.open(file.in(), file.name())) {
      Certificate first = reader.next().orElseThrow();
      if (reader.next().isPresent()) {
        throw new InputException(
            "%s holds several certificates; give a file with just one of its lines", file.name());
      }
      return first;
    }
  }

  private int[] vertices(Network other, String place) {
    return IntStream.range(0, other.order())
        .map(v -> index.vertex(other.label(v), place))
        .toArray();
  }
}
