package org.cist.solver.search.internal.backtracking;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cist.core.internal.Threads;
import org.cist.core.refutation.OpenPart;
import org.cist.core.refutation.Steps;
import org.cist.solver.Budget;
import org.cist.solver.Headway;
import org.cist.solver.Slice;
import org.cist.solver.SliceObserver;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Work;
import org.jspecify.annotations.Nullable;

/**
 * Goes through the colourings with no fault, up to symmetry, by counting the edges that a partial
 * one wastes. It needs k of at least 2 and no degree below k. It keeps only the open parts, which
 * threads take one by one; the steps go to its observers, a slice at a time.
 */
public final class CountingSearch {
  /** The recursion is as deep as the graph has vertices. */
  public static final int MAX_ORDER = 1_000;

  /** The passes of narrowing in a slice: some tens of milliseconds on a small graph. */
  private static final long SLICE = 50_000;

  private final BitGraph graph;
  private final long length;
  private final List<SliceObserver> observers;
  private final Forecast forecast;
  private final Deque<OpenPart> open;
  private final List<OpenPart> running = new ArrayList<>();
  private final List<CaseSearch> searches = new ArrayList<>();
  private final List<Work> works = new ArrayList<>();
  private long done;
  private volatile boolean solved;

  /**
   * What is searched.
   *
   * @param lightest whether colour 0 is taken to be one of least share
   * @param open the parts, the first to be taken first
   * @param done the steps of the parts that were searched before
   * @param length of a slice, in passes of narrowing
   */
  public record Start(
      Instance instance, boolean lightest, List<OpenPart> open, long done, long length) {
    /** The whole of a problem. Required vertices forbid renumbering the trees. */
    public static Start of(Instance instance) {
      BitSet lost = new BitSet();
      BitSet assumed = new BitSet();
      for (int v = 0; v < instance.order; v++) {
        if (instance.required[v] != Instance.FREE) {
          assumed.set(v * instance.k + instance.required[v]);
          lost.set(v * instance.k, (v + 1) * instance.k);
        }
      }
      lost.andNot(assumed);
      OpenPart whole = new OpenPart("whole", lost, assumed);
      return new Start(instance, assumed.isEmpty(), List.of(whole), 0, SLICE);
    }
  }

  /** With no observer, the steps are only counted. */
  public CountingSearch(Start start, List<SliceObserver> observers) {
    this.graph = new BitGraph(start.instance(), start.lightest());
    this.length = start.length();
    this.observers = observers;
    this.open = new ArrayDeque<>(start.open());
    this.done = start.done();
    this.forecast = new Forecast(graph, done);
  }

  /** One slice of the first part, on this thread. It gives nothing if it meets a solution. */
  public static Optional<Slice> slice(Start start, Budget budget, Predicate<int[]> solution) {
    OpenPart part = start.open().get(0);
    boolean[] met = {false};
    Steps.Builder steps = Steps.builder();
    List<OpenPart> left =
        new CaseSearch(new BitGraph(start.instance(), start.lightest()), new Work(budget))
            .slice(
                part,
                start.length(),
                steps,
                colours -> {
                  met[0] = true;
                  return solution.test(colours);
                });
    return met[0] ? Optional.empty() : Optional.of(new Slice(part.name(), steps.build(), left));
  }

  /**
   * Goes on until the budget ends, or a solution is enough. Once there is a solution, the observers
   * hear no more.
   *
   * @param enough takes each solution, from one thread at a time, and says whether to stop
   * @return whether no part is left
   */
  public boolean run(Budget budget, Predicate<int[]> enough) {
    Budget shared = budget.child();
    Predicate<int[]> solution =
        colours -> {
          synchronized (this) {
            solved = true;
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
    forecast.resume();
    try {
      Threads.runAll(tasks);
    } finally {
      forecast.pause();
    }
    return open.isEmpty();
  }

  private void work(CaseSearch search, Work work, Budget shared, Predicate<int[]> solution) {
    for (OpenPart next = take(work, shared); next != null; next = take(work, shared)) {
      // If the slice fails, its part stays open.
      List<OpenPart> left = List.of(next);
      long steps = 0;
      try {
        if (observers.isEmpty() || solved) {
          StepCounter counter = new StepCounter();
          left = search.slice(next, length, counter, solution);
          steps = counter.total;
        } else {
          Steps.Builder list = Steps.builder();
          List<OpenPart> named = search.slice(next, length, list, solution);
          Slice slice = new Slice(next.name(), list.build(), named);
          left = tell(slice, shared);
          steps = slice.steps().total();
        }
      } catch (RuntimeException | Error e) {
        shared.cancel();
        throw e;
      } finally {
        handBack(next, left, steps);
      }
      report(shared);
    }
  }

  /** Gives the slice's parts that are still wanted. */
  private List<OpenPart> tell(Slice slice, Budget shared) {
    if (solved) {
      return slice.left();
    }
    observers.forEach(observer -> observer.searched(slice, shared));
    return slice.left().stream()
        .filter(part -> !observers.stream().allMatch(observer -> observer.has(part)))
        .toList();
  }

  private synchronized @Nullable OpenPart take(Work work, Budget shared) {
    while (open.isEmpty() && !running.isEmpty() && !shared.exhausted()) {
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
    OpenPart next = open.pop();
    running.add(next);
    return next;
  }

  private synchronized void handBack(OpenPart worked, List<OpenPart> left, long steps) {
    for (int i = left.size() - 1; i >= 0; i--) {
      open.push(left.get(i));
    }
    running.remove(worked);
    done += steps;
    notifyAll();
  }

  private void report(Budget shared) {
    if (solved) {
      return;
    }
    List<OpenPart> parts;
    long steps;
    synchronized (this) {
      parts = Stream.concat(running.stream(), open.stream()).toList();
      steps = done;
    }
    forecast.sampleIfDue(parts, steps, shared);
    synchronized (this) {
      shared.listener().covered(headway());
    }
  }

  /** How far it has come. */
  public synchronized Headway headway() {
    return forecast.at(done);
  }

  /** Whether some colouring had no fault. If not, and no part is left, there are no trees. */
  public boolean solved() {
    return solved;
  }
}
