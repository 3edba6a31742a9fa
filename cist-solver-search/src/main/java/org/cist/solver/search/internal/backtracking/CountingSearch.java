package org.cist.solver.search.internal.backtracking;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.cist.core.refutation.Argument;
import org.cist.core.refutation.Lemmas;
import org.cist.core.refutation.Steps;
import org.cist.solver.Budget;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Threads;
import org.cist.solver.search.internal.partition.Work;
import org.jspecify.annotations.Nullable;

/**
 * Goes through the colourings with no fault, up to symmetry, by counting the edges that a partial
 * one wastes. It needs k of at least 2 and no degree below k. It keeps the open cases, which
 * threads take one by one, and the proof.
 */
public final class CountingSearch {
  /** The heap that a number of the proof takes, in its log, its copy and their spare room. */
  private static final int BYTES_PER_NUMBER = 24;

  private final BitGraph graph;
  private final Deque<OpenCase> open = new ArrayDeque<>();
  private final List<CaseSearch> searches = new ArrayList<>();
  private final List<Work> works = new ArrayList<>();
  private @Nullable CaseLog proof;
  private long room;
  private long done;
  private int running;
  private boolean solved;

  /** With a proof, if no vertex is required and it has up to so many numbers and lists. */
  public CountingSearch(Instance instance, long proofLimit) {
    graph = new BitGraph(instance);
    room = Math.min(proofLimit, Runtime.getRuntime().maxMemory() / BYTES_PER_NUMBER);
    CaseLog log = new CaseLog(graph.lightest && room > 0);
    proof = graph.lightest && room > 0 ? log : null;
    int[] required = instance.required;
    open.add(
        new OpenCase(
            Arrays.stream(required).mapToLong(c -> c == Instance.FREE ? -1 : 1L << c).toArray(),
            Arrays.stream(required).map(c -> c == Instance.FREE ? 0 : c + 1).toArray(),
            0,
            log));
  }

  /** With a proof up to the limit of the format. */
  public CountingSearch(Instance instance) {
    // The rest is for the graph's edges.
    this(instance, Lemmas.MAX_SIZE - 3L * instance.heads.length);
  }

  /**
   * Goes on until the budget ends, or a solution is enough.
   *
   * @param enough takes each solution, from one thread at a time, and says whether to stop
   * @return whether no case is left
   */
  public boolean run(Budget budget, Predicate<int[]> enough) {
    Budget shared = budget.child();
    Predicate<int[]> solution =
        colours -> {
          synchronized (this) {
            solved = true;
            proof = null;
            if (shared.exhausted() || enough.test(colours)) {
              shared.cancel();
              return true;
            }
            return false;
          }
        };
    List<Runnable> tasks = new ArrayList<>();
    for (int i = 0; i < budget.threads(); i++) {
      if (i == searches.size()) {
        works.add(new Work(shared));
        searches.add(new CaseSearch(graph, works.get(i)));
      }
      CaseSearch search = searches.get(i);
      Work work = works.get(i);
      work.renew(shared);
      tasks.add(() -> work(search, work, shared, solution));
    }
    Threads.runAll(tasks);
    return open.isEmpty();
  }

  private void work(CaseSearch search, Work work, Budget shared, Predicate<int[]> solution) {
    for (OpenCase next = take(work, shared); next != null; next = take(work, shared)) {
      // If the slice fails, its case stays open.
      List<OpenCase> left = List.of(next);
      try {
        left = search.slice(next, solution);
      } catch (RuntimeException | Error e) {
        shared.cancel();
        throw e;
      } finally {
        handBack(next, left, shared);
      }
    }
  }

  private synchronized @Nullable OpenCase take(Work work, Budget shared) {
    while (open.isEmpty() && running > 0 && !shared.exhausted()) {
      try {
        wait();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        shared.cancel();
      }
    }
    if (open.isEmpty() || shared.exhausted() || work.over()) {
      return null;
    }
    running++;
    OpenCase next = open.pop();
    return proof != null
        ? next
        : new OpenCase(next.colours(), next.assumed(), next.asymmetric(), new CaseLog(false));
  }

  private synchronized void handBack(OpenCase worked, List<OpenCase> left, Budget shared) {
    for (int i = left.size() - 1; i >= 0; i--) {
      open.push(left.get(i));
    }
    room -= worked.log().numbers();
    proof = room < 0 ? null : proof;
    running--;
    done++;
    notifyAll();
    shared.listener().advance("cases", done, done + open.size() + running);
  }

  /** The graph and the required vertices. */
  public Instance instance() {
    return graph.instance;
  }

  /** Whether some colouring had no fault. If not, and no case is left, there are no trees. */
  public boolean solved() {
    return solved;
  }

  /** The nodes of the search so far. */
  public long nodes() {
    return searches.stream().mapToLong(search -> search.nodes).sum();
  }

  /** The proof, if no case is left and it was kept. It is not checked yet. */
  public Optional<Argument.Cases> proof() {
    if (proof == null || !open.isEmpty()) {
      return Optional.empty();
    }
    Steps.Builder steps = Steps.builder();
    proof.copyTo(steps);
    return Optional.of(new Argument.Cases(graph.lightest, steps.build()));
  }
}
