package org.cist.experiments;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.io.export.GraphWriter;
import org.cist.io.graphs.Graph6Batch;
import org.cist.io.graphs.GraphNotes;
import org.cist.io.graphs.GraphReader;
import org.cist.solver.Budget;
import org.cist.solver.Problem;
import org.cist.solver.internal.words.WordSearch;
import org.jspecify.annotations.Nullable;

/**
 * One question for each graph of a stream, in bounded memory.
 *
 * <pre>{@code
 * Totals totals = Census.of(Asker.of(Solvers.discover()), 2).jobs(4).run(reader);
 * }</pre>
 *
 * <p>Set it up, and run it once. Its consumers hear of the graphs in their order, on the thread
 * that runs it. An error in the stream is thrown after the graphs before it are reported.
 */
public final class Census {
  private static final int MAX_JOBS = 1024;

  /** A graph of so many edges weighs one more as a job. */
  private static final int EDGES_PER_WEIGHT = 4000;

  private final BiFunction<Network, Budget, Answer> question;

  /** Present if the question is only whether {@code auto} finds {@link #k} trees. */
  private final @Nullable Asker plain;

  private final int k;
  private final List<Function<Answer, Runnable>> hearers = new ArrayList<>();
  private final Set<Budget> running = ConcurrentHashMap.newKeySet();
  private final AtomicLong read = new AtomicLong();
  private final AtomicBoolean begun = new AtomicBoolean();
  private Supplier<Budget> budgets = Budget::unlimited;
  private int jobs = 1;
  private @Nullable Status selected;
  private Consumer<String> selection = line -> {};
  private Consumer<Totals> progress = soFar -> {};
  private volatile Totals totals = new Totals(0, 0, 0);
  private volatile boolean stopped;

  /** Whether the reports have come to a graph that was left out. None after it is reported. */
  private boolean atGap;

  private Census(BiFunction<Network, Budget, Answer> question, @Nullable Asker plain, int k) {
    this.question = question;
    this.plain = plain;
    this.k = k;
  }

  /**
   * Which graphs have k trees. If the asker's solver is {@code auto}, small graph6 graphs are
   * decided on machine words. That is fastest where neither answers nor proofs are asked for.
   */
  public static Census of(Asker asker, int k) {
    return new Census(
        (network, budget) -> asker.answer(Problem.of(network, k), budget),
        asker.isAuto() ? asker : null,
        k);
  }

  /** Any other question. With several jobs, several threads ask it at once. */
  public static Census of(BiFunction<Network, Budget, Answer> question) {
    return new Census(question, null, 0);
  }

  /**
   * Answers so many graphs side by side. Default: 1.
   *
   * @throws InputException unless it is 1 to 1,024
   */
  public Census jobs(int count) {
    if (count < 1 || count > MAX_JOBS) {
      throw new InputException("the number of jobs must be 1 to %d, not %d", MAX_JOBS, count);
    }
    jobs = count;
    return this;
  }

  /** Makes a new budget for each graph that takes a search. Default: unlimited. */
  public Census budgets(Supplier<Budget> each) {
    budgets = each;
    return this;
  }

  /** Passes on each graph of one status, as a line of graph6 or sparse6. The last call counts. */
  public Census select(Status status, Consumer<String> lines) {
    selected = status;
    selection = lines;
    return this;
  }

  /** Adds a consumer of each answer. */
  public Census onAnswer(Consumer<Answer> consumer) {
    return onAnswer(Function.identity(), consumer);
  }

  /** Adds a consumer of what the jobs make of each answer, such as its text. */
  public <T> Census onAnswer(Function<Answer, T> inJob, Consumer<T> consumer) {
    hearers.add(
        answer -> {
          T made = inJob.apply(answer);
          return () -> consumer.accept(made);
        });
    return this;
  }

  /** Gives the totals so far after each group of graphs, which is the time to flush an output. */
  public Census onProgress(Consumer<Totals> consumer) {
    progress = consumer;
    return this;
  }

  /** Goes through a reader that has not begun, and leaves it open. */
  public Totals run(GraphReader reader) {
    if (selected != null) {
      reader.keepingLines();
    }
    return pass(
        pool ->
            reader
                .nextBatch()
                .map(batch -> job(batch, pool))
                .or(
                    () ->
                        reader.next().map(network -> job(network, reader.line(), reader.notes()))));
  }

  /** Goes through graphs of your own. */
  public Totals run(Iterable<? extends Network> graphs) {
    Iterator<? extends Network> rest = graphs.iterator();
    return pass(
        pool ->
            rest.hasNext()
                ? Optional.of(job(rest.next(), Optional.empty(), null))
                : Optional.empty());
  }

  /**
   * Ends the run early, from any thread. The searches under way give their best so far, and are
   * still reported, up to the first graph that has no answer: the reports are always an unbroken
   * start of the input. With one job, a read that waits for input is not broken off.
   */
  public void cancel() {
    stopped = true;
    running.forEach(Budget::cancel);
  }

  /** Whether some graph is being searched, so that {@link #cancel} has work to save. */
  public boolean searching() {
    return !running.isEmpty();
  }

  /** The graphs that are reported so far. Any thread may ask. */
  public Totals totals() {
    return totals;
  }

  /** How many graphs were read and are not reported. */
  public long unanswered() {
    return read.get() - totals.graphs();
  }

  private Totals pass(Function<OrderedJobs, Optional<OrderedJobs.Job>> next) {
    if (begun.getAndSet(true)) {
      throw new IllegalStateException("a census runs once; make another");
    }
    try (OrderedJobs pool = new OrderedJobs(jobs)) {
      pool.run(() -> next.apply(pool), () -> stopped);
    } finally {
      cancel();
    }
    return totals;
  }

  private OrderedJobs.Job job(Graph6Batch batch, OrderedJobs pool) {
    read.addAndGet(batch.size());
    return new OrderedJobs.Job(OrderedJobs.HEAVIEST / 4, () -> batch(batch, pool));
  }

  private OrderedJobs.Job job(Network network, Optional<String> line, @Nullable GraphNotes notes) {
    read.incrementAndGet();
    double weight = 1 + network.edgeCount().doubleValue() / EDGES_PER_WEIGHT;
    Function<Answer, Runnable> report =
        answer ->
            new Group().add(answer, notes, () -> line.orElseGet(() -> GraphWriter.line(network)));
    return new OrderedJobs.Job(
        (int) Math.min(OrderedJobs.HEAVIEST, weight),
        () -> quick(network).map(report).orElseGet(() -> search(network, report)));
  }

  /** The answer for a tiny graph, if it takes no search to speak of. */
  private Optional<Answer> quick(Network network) {
    return plain != null
            && !stopped
            && network.lastVertex() < WordSearch.MAX_ORDER
            && network.family().isEmpty()
        ? plain.opening(Problem.of(network, k))
        : Optional.empty();
  }

  private Runnable search(Network network, Function<Answer, Runnable> report) {
    Budget budget = budgets.get();
    running.add(budget);
    try {
      return stopped ? this::gap : report.apply(question.apply(network, budget));
    } finally {
      running.remove(budget);
    }
  }

  private void gap() {
    atGap = true;
  }

  /** Graphs that take microseconds are answered together. Any other is a job of its own. */
  private Runnable batch(Graph6Batch batch, OrderedJobs pool) {
    // Where only the status is wanted, a graph need never become an object.
    WordSearch words =
        plain != null && !plain.proves() && hearers.isEmpty() && WordSearch.takes(k)
            ? new WordSearch(k)
            : null;
    int[] neighbours = new int[Graph6Batch.MAX_ORDER];
    Group group = new Group();
    List<Runnable> reports = new ArrayList<>(List.of(group));
    for (int i = 0; i < batch.size(); i++) {
      if (stopped) {
        reports.add(this::gap);
        break;
      }
      WordSearch.Outcome outcome =
          words == null
              ? WordSearch.Outcome.UNDECIDED
              : words.decide(neighbours, batch.decode(i, neighbours));
      if (outcome != WordSearch.Outcome.UNDECIDED) {
        if (group.count(outcome == WordSearch.Outcome.FOUND ? Status.FOUND : Status.IMPOSSIBLE)) {
          group.select(batch.line(i));
        }
        continue;
      }
      int index = i;
      Network network = batch.network(i);
      Optional<Answer> quick = words == null ? quick(network) : Optional.empty();
      Supplier<String> line = () -> batch.line(index);
      if (quick.isPresent()) {
        group.add(quick.get(), GraphNotes.NONE, line);
      } else {
        reports.add(
            pool.start(
                () -> search(network, answer -> new Group().add(answer, GraphNotes.NONE, line))));
        group = new Group();
        reports.add(group);
      }
    }
    return () -> reports.forEach(Runnable::run);
  }

  /** The answers of consecutive graphs, which are gathered on any thread and reported at once. */
  private final class Group implements Runnable {
    private final List<Runnable> news = new ArrayList<>();
    private int found;
    private int impossible;
    private int unknown;

    /** Returns whether such a graph is selected. */
    boolean count(Status status) {
      switch (status) {
        case FOUND -> found++;
        case IMPOSSIBLE -> impossible++;
        case UNKNOWN -> unknown++;
      }
      return status == selected;
    }

    void select(String line) {
      news.add(() -> selection.accept(line));
    }

    Group add(Answer bare, @Nullable GraphNotes notes, Supplier<String> line) {
      Answer answer = notes == null ? bare : bare.withNotes(notes);
      if (count(answer.status())) {
        select(line.get());
      }
      for (Function<Answer, Runnable> hearer : hearers) {
        news.add(hearer.apply(answer));
      }
      return this;
    }

    @Override
    public void run() {
      if (atGap) {
        return;
      }
      news.forEach(Runnable::run);
      Totals before = totals;
      totals =
          new Totals(
              before.found() + found, before.impossible() + impossible, before.unknown() + unknown);
      progress.accept(totals);
    }
  }
}
