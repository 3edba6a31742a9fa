package org.cist.bench.internal.run;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.cist.core.Families;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;

/** A graph in a form that travels, so that no child and no cluster node reads the user's files. */
public sealed interface PortableGraph extends Serializable {
  /** Builds the graph. */
  Network network();

  /**
   * A member of a family, which keeps its symmetries.
   *
   * @param name such as {@code torus:8x8}
   */
  record Named(String name) implements PortableGraph {
    @Override
    public Network network() {
      return Families.graph(name);
    }
  }

  /**
   * A graph of a file.
   *
   * @param name what the suite calls it
   * @param labels the vertices' names
   * @param ends the two ends of each edge, one after the other
   */
  record Listed(String name, List<String> labels, int[] ends) implements PortableGraph {
    /** Copies a graph. */
    public static Listed of(String name, Network network) {
      IntStream.Builder ends = IntStream.builder();
      for (int v = 0; v < network.order(); v++) {
        for (int port = 0; port < network.degree(v); port++) {
          int u = (int) network.neighbour(v, port);
          if (v < u) {
            ends.add(v).add(u);
          }
        }
      }
      List<String> labels = IntStream.range(0, network.order()).mapToObj(network::label).toList();
      return new Listed(name, labels, ends.build().toArray());
    }

    @Override
    public Network network() {
      StoredNetwork.Builder builder = StoredNetwork.builder(name);
      for (int i = 0; i < ends.length; i += 2) {
        builder.edge(ends[i], ends[i + 1]);
      }
      return builder.build(labels);
    }
  }
}
