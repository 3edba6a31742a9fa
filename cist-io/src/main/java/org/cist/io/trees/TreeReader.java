package org.cist.io.trees;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.InvalidTreesException;
import org.cist.core.Limits;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.core.Tree;
import org.cist.core.Verifier;
import org.cist.core.refutation.Claim;
import org.cist.core.refutation.InvalidRefutationException;
import org.cist.core.refutation.Refutation;
import org.cist.core.refutation.RefutationChecker;
import org.cist.io.Certificate;
import org.cist.io.CertificateReader;
import org.cist.io.Evidence;
import org.cist.io.StoredRefutation;
import org.cist.io.graphs.internal.formats.ListedGraphs;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.EdgeRecords;
import org.cist.io.graphs.internal.text.VertexIndex;
import org.cist.io.internal.text.Peeked;

/**
 * Holds files from elsewhere against a graph, matching vertices by name. A file is a table of edges
 * or of colours; graphs, which are one tree each unless their edges have the attribute {@code
 * tree}; a certificate; or refutations.
 *
 * <pre>{@code
 * Cist cist = new TreeReader(network, System.err::println).read(file).verify(Progress.SILENT);
 * }</pre>
 *
 * <p>Reading judges nothing. So a file that is not understood gives an {@link InputException}, and
 * an {@link InvalidTreesException} always means wrong trees. A reader is for one thread.
 */
public final class TreeReader {
  private final Network network;
  private final Consumer<String> notes;
  private final VertexIndex index;
  private final List<Part> parts = new ArrayList<>();
  private final List<StoredRefutation> refutations = new ArrayList<>();
  private int count;
  private boolean coloured;
  private boolean ambiguous;

  /** Some trees. The two readings differ only for a file without names. */
  private record Part(Supplier<List<Tree>> byName, Supplier<List<Tree>> byPosition) {}

  /**
   * Starts with no trees.
   *
   * @param notes takes sentences on what was assumed
   */
  public TreeReader(Network network, Consumer<String> notes) {
    this.network = network;
    this.notes = notes;
    this.index = new VertexIndex(network);
  }

  /**
   * Adds what a file holds, and returns this reader.
   *
   * @throws InputException if it is malformed, or its trees have a vertex that the graph lacks
   */
  public TreeReader read(Path file) {
    return read(Peeked.open(file));
  }

  /** As {@link #read(Path)}, for a stream that messages call by the name. It closes the stream. */
  public TreeReader read(InputStream in, String name) {
    return read(Peeked.of(in, name));
  }

  private TreeReader read(Peeked file) {
    try (file) {
      if (file.isCertificate()) {
        readEvidence(file);
      } else {
        TreeTable.find(file.start())
            .ifPresentOrElse(table -> readTable(file, table), () -> readGraphs(file));
      }
    }
    if (!parts.isEmpty() && !refutations.isEmpty()) {
      throw new InputException("%s: trees and refutations are mixed; give them apart", file.name());
    }
    return this;
  }

  /** The number of trees that the files list. */
  public int count() {
    return count;
  }

  /** Whether some trees are only given as colours, which may have other and shorter trees too. */
  public boolean hasColours() {
    return coloured;
  }

  /** The refutations that the files hold in place of trees, not yet checked. */
  public List<StoredRefutation> refutations() {
    return List.copyOf(refutations);
  }

  /**
   * Verifies the trees of all files together, in their order.
   *
   * @throws InvalidTreesException if they are not CIST of the graph
   * @throws InputException if the files hold refutations
   */
  public Cist verify(Progress progress) {
    if (!refutations.isEmpty()) {
      throw new InputException("a refutation has no trees to verify");
    }
    try {
      return verify(parts.stream().map(Part::byName).toList(), progress);
    } catch (InvalidTreesException byName) {
      if (!ambiguous) {
        throw byName;
      }
      try {
        Cist cist = verify(parts.stream().map(Part::byPosition).toList(), progress);
        notePositions("graph6");
        return cist;
      } catch (InvalidTreesException byPosition) {
        throw byName;
      }
    }
  }

  private Cist verify(List<Supplier<List<Tree>>> readings, Progress progress) {
    List<Tree> trees = readings.stream().flatMap(part -> part.get().stream()).toList();
    return Verifier.verify(network, trees, progress);
  }

  /**
   * Checks a refutation, and gives its claim with this graph's vertex ids.
   *
   * @throws InvalidRefutationException if it is wrong, or its graph has other names or edges
   */
  public Claim check(Refutation refutation, Progress progress) {
    Claim claim = restate(refutation.claim());
    RefutationChecker.check(refutation, progress);
    return claim;
  }

  /**
   * A claim with this graph's vertex ids. It is not checked.
   *
   * @throws InvalidRefutationException if its graph has other names or edges
   */
  public Claim restate(Claim claim) {
    return new ClaimMatcher(network, index).restate(claim);
  }

  private void add(int trees, Supplier<List<Tree>> reading) {
    parts.add(new Part(reading, reading));
    count += trees;
  }

  private void add(Map<String, ListedTree> trees) {
    trees.forEach((name, tree) -> add(1, () -> List.of(tree.spanning(network, "tree " + name))));
  }

  /** In rising order if all names are numbers, and otherwise as they first appear. */
  private Map<String, ListedTree> ordered(Map<String, ListedTree> trees, String file) {
    List<String> names = new ArrayList<>(trees.keySet());
    if (names.stream().allMatch(name -> name.matches("[0-9]{1,9}"))) {
      names.sort(Comparator.comparingInt(Integer::parseInt));
    }
    if (IntStream.range(0, names.size())
        .anyMatch(i -> !names.get(i).equals(Integer.toString(count + 1 + i)))) {
      notes.accept(
          "%s: its trees are numbered from %s, in this order: %s"
              .formatted(file, Integer.toString(count + 1), String.join(", ", names)));
    }
    Map<String, ListedTree> ordered = new LinkedHashMap<>();
    names.forEach(name -> ordered.put(name, trees.get(name)));
    return ordered;
  }

  private void readTable(Peeked file, TreeTable table) {
    Map<String, ListedTree> rows = table.read(file, index);
    TreeNames.require(rows, table.isColouring() ? 1 : network.lastVertex());
    Map<String, ListedTree> listed = ordered(rows, file.name());
    if (table.isColouring()) {
      coloured = true;
      add(listed.size(), () -> ListedPartition.of(network, listed, file.name()).trees());
    } else {
      add(listed);
    }
  }

  private void readGraphs(Peeked file) {
    ListedGraphs listed = ListedGraphs.read(file.in(), file.name(), notes);
    List<Draft> graphs = listed.drafts();
    int order = network.order();
    boolean positional =
        listed.graph6() && graphs.stream().allMatch(each -> each.graph().order() == order);
    boolean named = !positional || IntStream.range(0, order).allMatch(v -> index.has("" + v));
    if (!named) {
      notePositions(file.name());
    }
    for (Draft each : graphs) {
      Network graph = each.graph();
      int[] vertices = named ? vertices(graph, graph.name()) : null;
      addGraph(graph, each.listed(), vertices == null ? v -> v : v -> vertices[v]);
      if (positional && vertices != null) {
        ambiguous |= IntStream.range(0, order).anyMatch(v -> vertices[v] != v);
        addPositions(graph, each.listed());
      }
    }
  }

  /** Gives the last tree its reading by position. */
  private void addPositions(Network graph, EdgeRecords edges) {
    Part last = parts.remove(parts.size() - 1);
    String name = "tree " + count;
    parts.add(
        new Part(
            last.byName(), () -> List.of(whole(graph, edges, v -> v).spanning(network, name))));
  }

  private void notePositions(String file) {
    notes.accept(
        "%s holds no names, so its vertices are those of %s in their order: 0 is '%s'"
            .formatted(file, network.name(), network.label(0)));
  }

  private static ListedTree whole(Network graph, EdgeRecords edges, IntUnaryOperator vertex) {
    ListedTree tree = ListedTree.ofGraph(graph.name());
    for (int i = 0; i < edges.size(); i++) {
      tree.add(vertex.applyAsInt(edges.source(i)), vertex.applyAsInt(edges.target(i)), 0);
    }
    return tree;
  }

  private void addGraph(Network graph, EdgeRecords edges, IntUnaryOperator vertex) {
    Map<String, ListedTree> trees = new LinkedHashMap<>();
    for (int i = 0; i < edges.size(); i++) {
      trees
          .computeIfAbsent(edges.tree(i), name -> ListedTree.ofGraph(graph.name()))
          .add(vertex.applyAsInt(edges.source(i)), vertex.applyAsInt(edges.target(i)), 0);
    }
    ListedTree rest =
        Optional.ofNullable(trees.remove("")).orElse(ListedTree.ofGraph(graph.name()));
    if (!trees.isEmpty()) {
      TreeNames.require(trees, network.lastVertex());
      if (rest.size() > 0) {
        notes.accept(graph.name() + ": left out the edges that have no attribute 'tree'");
      }
      add(ordered(trees, graph.name()));
    } else if (graph.edgeCount().longValue() >= Math.max(1, 2 * network.lastVertex())) {
      throw new InputException(
          "%s has the edges of several trees, and does not say which is in which; give each edge"
              + " the attribute 'tree', or list them as CSV under the header source,target,tree",
          graph.name());
    } else {
      add(Map.of(Integer.toString(count + 1), rest));
    }
  }

  private void readEvidence(Peeked file) {
    try (CertificateReader reader = CertificateReader.open(file.in(), file.name())) {
      int before = parts.size();
      for (Optional<Evidence> next = reader.nextEvidence();
          next.isPresent();
          next = reader.nextEvidence()) {
        if (next.get() instanceof StoredRefutation refutation) {
          refutations.add(refutation);
        } else if (parts.size() == before) {
          addCertificate((Certificate) next.get(), file.name());
        } else {
          throw new InputException(
              "%s holds several certificates; give a file with just one of its lines", file.name());
        }
      }
    }
  }

  /** A certificate has a graph of its own, whose vertices may come in another order. */
  private void addCertificate(Certificate certificate, String file) {
    Network own = certificate.network();
    // A few bytes can name a huge family, whose vertices wait until the trees have them all.
    index.vertex(own.label(own.lastVertex()), file);
    int[] early = own.order() <= Limits.MAX_VERTICES ? vertices(own, file) : null;
    add(
        certificate.trees().size(),
        () -> {
          Cist cist = certificate.verify(Progress.SILENT);
          int[] vertices = early != null ? early : vertices(own, file);
          List<Tree> trees = new ArrayList<>();
          for (Tree parents : cist.trees()) {
            ListedTree tree = ListedTree.ofTable(file);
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

  private int[] vertices(Network other, String place) {
    return IntStream.range(0, other.order())
        .map(v -> index.vertex(other.label(v), place))
        .toArray();
  }
}
