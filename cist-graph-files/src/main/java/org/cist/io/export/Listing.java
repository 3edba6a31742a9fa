package org.cist.io.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.cist.core.Hints;
import org.cist.core.InputException;
import org.cist.core.Limits;
import org.cist.core.Network;
import org.cist.core.Tree;
import org.cist.io.graphs.GraphReader;

/**
 * What a file is to list: the vertices of a graph, and either its edges or those of its trees.
 *
 * @param trees none for the graph's own edges
 */
record Listing(Network network, List<Tree> trees) {
  /** Takes edges one by one. */
  @FunctionalInterface
  interface Edges {
    /** The tree counts from 1, and is 0 for an edge of the graph itself. */
    void take(int source, int target, int tree) throws IOException;
  }

  /** Writes a file. */
  @FunctionalInterface
  interface Contents {
    void write(Writer out) throws IOException;
  }

  int order() {
    return network.order();
  }

  String name(int vertex) {
    return network.label(vertex);
  }

  boolean ofTrees() {
    return !trees.isEmpty();
  }

  /** The names of the attributes that hold a place, or none if no vertex has one. */
  List<String> axes() {
    if (network.hints().places().isEmpty()) {
      return List.of();
    }
    return network.hints().isGeographic() ? List.of("Longitude", "Latitude") : List.of("x", "y");
  }

  /** The place of a vertex as attributes, in the order of the axes. */
  List<Map.Entry<String, Double>> place(int vertex) {
    Hints.Place place = network.hints().places().get(vertex);
    return place == null
        ? List.of()
        : List.of(Map.entry(axes().get(0), place.x()), Map.entry(axes().get(1), place.y()));
  }

  boolean isAdded(int u, int v) {
    return network.hints().isAdded(u, v);
  }

  /** Passes each edge once. That of a tree goes from the parent to the child. */
  void edges(Edges edges) throws IOException {
    int order = order();
    for (int v = 0; v < order && !ofTrees(); v++) {
      for (int port = 0; port < network.degree(v); port++) {
        int u = (int) network.neighbour(v, port);
        if (v < u) {
          edges.take(v, u, 0);
        }
      }
    }
    for (int i = 0; i < trees.size(); i++) {
      for (int v = 0; v < order; v++) {
        int parent = (int) trees.get(i).parent(v);
        if (parent != v) {
          edges.take(parent, v, i + 1);
        }
      }
    }
  }

  /** Whether each vertex is named by its id. */
  boolean numbered() {
    return IntStream.range(0, order()).allMatch(v -> name(v).equals(Integer.toString(v)));
  }

  /** The first name that passes a test. */
  Optional<String> firstName(Predicate<String> test) {
    return IntStream.range(0, order()).mapToObj(this::name).filter(test).findFirst();
  }

  /** Refuses a name that a format cannot hold. */
  void refuseNames(Predicate<String> unfit, String why) {
    Optional<String> name = firstName(unfit);
    if (name.isPresent()) {
      throw new InputException(
          "%s: the vertex '%s' %s; choose JSON, which holds any name",
          network.name(), name.get(), why);
    }
  }

  /** Refuses a file that the graph reader would refuse, or would give other names. */
  void requireReadBack(String format, Contents contents) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (Writer out =
        new BufferedWriter(new OutputStreamWriter(new GZIPOutputStream(packed), UTF_8))) {
      contents.write(out);
    }
    Network copy;
    try (GraphReader reader =
        GraphReader.open(
            new ByteArrayInputStream(packed.toByteArray()), format, null, note -> {})) {
      copy = reader.next().orElseThrow();
    } catch (InputException refusal) {
      throw new InputException(
          network.name()
              + " would not be read back; choose JSON, which holds any name ("
              + refusal.getMessage()
              + ")",
          refusal);
    }
    Set<String> read =
        IntStream.range(0, copy.order()).mapToObj(copy::label).collect(Collectors.toSet());
    refuseNames(
        name -> !read.contains(name), "would be read back from " + format + " under another name");
  }

  /** Refuses vertices that a file would merge. Only names that share a hash are held as text. */
  void requireDistinctNames() {
    if (numbered()) {
      return;
    }
    Limits.requireHeap("comparing the names of " + network.name(), 4L * order());
    int[] hashes = new int[order()];
    Arrays.setAll(hashes, v -> name(v).hashCode());
    Arrays.sort(hashes);
    Set<Integer> shared = new HashSet<>();
    for (int i = 1; i < hashes.length; i++) {
      if (hashes[i] == hashes[i - 1]) {
        shared.add(hashes[i]);
      }
    }
    Set<String> seen = new HashSet<>();
    Optional<String> name = firstName(each -> shared.contains(each.hashCode()) && !seen.add(each));
    if (name.isPresent()) {
      throw new InputException(
          "%s has several vertices named '%s'; give them distinct names",
          network.name(), name.get());
    }
  }
}
