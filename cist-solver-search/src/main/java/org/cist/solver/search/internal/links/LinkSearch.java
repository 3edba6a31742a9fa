package org.cist.solver.search.internal.links;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.cist.core.StoredNetwork;
import org.cist.solver.Problem;
import org.cist.solver.search.internal.annealing.Annealer;
import org.cist.solver.search.internal.annealing.Metropolis;
import org.cist.solver.search.internal.annealing.SideCondition;
import org.cist.solver.search.internal.partition.Colouring;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Work;

/** Holds the best colouring so far, and looks for one with fewer faults or shorter links. */
public final class LinkSearch {
  /** The arcs with no gain after which a search may give up, on any but a tiny or large graph. */
  private static final long PATIENCE = 60_000_000;

  /** The least and the most passes with no gain. */
  private static final long FEWEST_PASSES = 1_000;

  private static final long MOST_PASSES = 100_000;

  /** Passes at one temperature. */
  private static final long SLICE = 2_000;

  /** The arcs that shortening may take in all, and its most moves for each vertex. */
  private static final long SHORTENING_ARCS = 40_000_000;

  private static final int SHORTENING_MOVES = 100;

  private final Instance graph;
  private final SplittableRandom random;
  private final Work work;
  private Mending best;

  /** Starts at a greedy colouring, in about linear time. The graph has at least 2k vertices. */
  public LinkSearch(Instance graph, SplittableRandom random, Work work) {
    this.graph = graph;
    this.random = random;
    this.work = work;
    best = new Mending(graph, GreedyColours.complete(graph, graph.required, work), work);
  }

  /** The fewest links so far, and of those the shortest. */
  public Mending best() {
    return best;
  }

  /**
   * Anneals the 2-core, until the links meet a lower bound or the work is over.
   *
   * @param patient whether to go on although there has long been no gain
   * @param gains hears each new number of links
   */
  public void reduce(long bound, boolean patient, LongConsumer gains) {
    long fewest = best.links().size();
    if (fewest <= bound || work.over()) {
      return;
    }
    int[] core = core();
    if (core.length == 0) {
      return;
    }
    Instance inner = induced(core);
    int[] colours = best.colours();
    Colouring state = new Colouring(inner, Arrays.stream(core).map(v -> colours[v]).toArray());
    Annealer annealer = new Annealer(state, SideCondition.NONE, random, work);
    long pass = inner.scanArcs();
    long patience = Math.max(FEWEST_PASSES * pass, Math.min(MOST_PASSES * pass, PATIENCE));
    // The faults are the wasted edges less the spare ones, and all waste is in the core.
    long outside = inner.spareEdges() - graph.spareEdges();
    int[] chosen = colours;
    double temperature = 0;
    for (long lastGain = work.done(), sliceEnd = 0;
        fewest > bound && !work.over() && (patient || work.done() - lastGain < patience); ) {
      if (work.done() >= sliceEnd) {
        sliceEnd = work.done() + SLICE * pass;
        temperature = Metropolis.temperature(inner.order, random);
      }
      annealer.run(pass + 1, temperature);
      work.add(pass);
      if (Slots.of(inner, state.colour).faults() + outside < fewest) {
        int[] whole = extended(core, state.colour);
        long faults = Slots.of(graph, whole).faults();
        if (faults < fewest) {
          fewest = faults;
          chosen = whole;
          lastGain = work.done();
          gains.accept(faults);
        }
      }
    }
    if (fewest < best.links().size()) {
      best = new Mending(graph, chosen, work);
    }
  }

  private int[] extended(int[] core, int[] ofCore) {
    int[] given = graph.required.clone();
    for (int i = 0; i < core.length; i++) {
      given[core[i]] = ofCore[i];
    }
    return GreedyColours.complete(graph, given, work);
  }

  /** What is left when vertices with at most one neighbour are removed, again and again. */
  private int[] core() {
    int[] degree = new int[graph.order];
    Arrays.setAll(degree, graph.graph::degree);
    int[] peeled = new int[graph.order];
    int size = 0;
    for (int v = 0; v < graph.order; v++) {
      if (degree[v] < 2) {
        peeled[size++] = v;
      }
    }
    for (int next = 0; next < size; next++) {
      for (int arc = graph.first[peeled[next]]; arc < graph.first[peeled[next] + 1]; arc++) {
        if (--degree[graph.heads[arc]] == 1) {
          peeled[size++] = graph.heads[arc];
        }
      }
    }
    return IntStream.range(0, graph.order).filter(v -> degree[v] >= 2).toArray();
  }

  private Instance induced(int[] vertices) {
    StoredNetwork.Builder builder = StoredNetwork.builder(graph.graph.name());
    for (int i = 0; i < vertices.length; i++) {
      for (int arc = graph.first[vertices[i]]; arc < graph.first[vertices[i] + 1]; arc++) {
        int j = Arrays.binarySearch(vertices, graph.heads[arc]);
        if (j > i) {
          builder.edge(i, j);
        }
      }
    }
    return new Instance(Problem.of(builder.build(vertices.length), graph.k));
  }

  /** Changes colours near long links, and keeps each change that makes the links no worse. */
  public void shorten() {
    long end = work.done() + SHORTENING_ARCS;
    for (long moves = (long) SHORTENING_MOVES * graph.order;
        moves > 0 && work.done() < end && !work.over();
        moves--) {
      List<Mending.Link> links = best.links();
      if (best.length() == (long) Mending.SHORTEST * links.size()) {
        return;
      }
      int[] colours = best.colours();
      move(colours, nearLongLink(links));
      work.add(graph.scanArcs());
      long faults = hasSmallColour(colours) ? Long.MAX_VALUE : Slots.of(graph, colours).faults();
      if (faults <= links.size()) {
        Mending other = new Mending(graph, colours, work);
        best = faults < links.size() || other.length() <= best.length() ? other : best;
      }
    }
  }

  private int nearLongLink(List<Mending.Link> links) {
    List<Mending.Link> far = links.stream().filter(l -> l.length() > Mending.SHORTEST).toList();
    Mending.Link link = far.get(random.nextInt(far.size()));
    int v = random.nextBoolean() ? link.from() : link.to();
    while (random.nextInt(3) > 0) {
      v = step(v);
    }
    return v;
  }

  /** Exchanges two colours along a short walk. */
  private void move(int[] colours, int start) {
    int own = colours[start];
    int other = (own + 1 + random.nextInt(Math.max(1, graph.k - 1))) % graph.k;
    int v = start;
    do {
      colours[v] = colours[v] == own ? other : colours[v] == other ? own : colours[v];
      v = step(v);
    } while (random.nextBoolean());
  }

  private int step(int v) {
    return graph.graph.degree(v) == 0 ? random.nextInt(graph.order) : graph.neighbour(v, random);
  }

  private boolean hasSmallColour(int[] colours) {
    int[] size = new int[graph.k];
    for (int colour : colours) {
      size[colour]++;
    }
    return Arrays.stream(size).anyMatch(count -> count < 2);
  }
}
