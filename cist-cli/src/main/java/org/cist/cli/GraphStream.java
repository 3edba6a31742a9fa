package org.cist.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.cist.core.Network;
import org.cist.experiments.Answer;
import org.cist.experiments.Status;
import org.cist.io.export.GraphWriter;
import org.cist.io.graphs.Graph6Batch;
import org.cist.solver.internal.words.WordSearch;
import org.jspecify.annotations.Nullable;

/**
 * One pass of {@code solve} over its graphs. Small graph6 graphs come in batches, and those that
 * take microseconds are answered and printed together. Any other graph is a job of its own.
 */
final class GraphStream {
  /** A graph of so many edges weighs one more as a job. */
  private static final int EDGES_PER_WEIGHT = 4000;

  private final Main main;
  private final Questions questions;
  private final StreamOptions options;
  private final OutputOptions.Answers answers;
  private final @Nullable Status selected;
  private final Totals totals = new Totals();
  private final long start = System.nanoTime();
  private final AtomicLong read = new AtomicLong();

  /** What is asked of each graph. Any thread may ask. */
  interface Questions {
    /** The answer, within the user's limits. */
    Answer answer(Network network);

    /** The answer, if it takes no search to speak of. */
    Optional<Answer> quickAnswer(Network network);

    /** The number of trees, if the question is only whether the default solver finds so many. */
    OptionalInt plainTreeCount();
  }

  GraphStream(
      Main main, Questions questions, StreamOptions options, OutputOptions.Answers answers) {
    this.main = main;
    this.questions = questions;
    this.options = options;
    this.answers = answers;
    this.selected = options.selected().orElse(null);
  }

  /** Answers the graphs until they end or a signal comes. */
  void run(GraphSource source) {
    if (selected != null) {
      source.keepLines();
    }
    if (options.counts()) {
      main.interrupts.beforeExit(() -> main.terminal.note("interrupted after " + totals));
    }
    try (OrderedJobs jobs = new OrderedJobs(options.jobs())) {
      jobs.run(() -> next(source, jobs), main.interrupts::requested);
    } finally {
      main.interrupts.cancelAll();
    }
    if (options.counts()) {
      main.terminal.result(answers.json() ? totals.json() : totals.toString());
    }
    if (totals.anyUnknown()) {
      answers.unknown();
    }
  }

  /** Whether just one graph was read, and that was answered. */
  boolean answeredJustOne() {
    return read.get() == 1 && totals.graphs() == 1;
  }

  private Optional<OrderedJobs.Job> next(GraphSource source, OrderedJobs jobs) {
    Optional<Graph6Batch> batch = source.nextBatch();
    if (batch.isPresent()) {
      read.addAndGet(batch.get().size());
      return Optional.of(
          new OrderedJobs.Job(OrderedJobs.HEAVIEST / 4, () -> batch(batch.get(), jobs)));
    }
    Optional<Network> network = source.next();
    if (network.isEmpty()) {
      return Optional.empty();
    }
    read.incrementAndGet();
    Optional<String> line = source.line();
    double weight = 1 + network.get().edgeCount().doubleValue() / EDGES_PER_WEIGHT;
    return Optional.of(
        new OrderedJobs.Job(
            (int) Math.min(OrderedJobs.HEAVIEST, weight), () -> single(network.get(), line)));
  }

  private Runnable single(Network network, Optional<String> line) {
    if (main.interrupts.requested()) {
      return () -> {};
    }
    Report report = new Report();
    report.add(questions.answer(network), () -> line.orElseGet(() -> GraphWriter.line(network)));
    return report;
  }

  private Runnable batch(Graph6Batch batch, OrderedJobs jobs) {
    OptionalInt k = questions.plainTreeCount();
    // Where only the status is wanted, a graph need never become an object.
    WordSearch words =
        options.printsAnswers() || answers.writesFiles() || !WordSearch.takes(k.orElse(0))
            ? null
            : new WordSearch(k.getAsInt());
    int[] neighbours = new int[Graph6Batch.MAX_ORDER];
    Report report = new Report();
    List<Runnable> reports = new ArrayList<>(List.of(report));
    for (int i = 0; i < batch.size() && !main.interrupts.requested(); i++) {
      WordSearch.Outcome outcome =
          words == null
              ? WordSearch.Outcome.UNDECIDED
              : words.decide(neighbours, batch.decode(i, neighbours));
      if (outcome != WordSearch.Outcome.UNDECIDED) {
        if (report.count(outcome == WordSearch.Outcome.FOUND ? Status.FOUND : Status.IMPOSSIBLE)) {
          report.print(batch.line(i));
        }
        continue;
      }
      int index = i;
      Network network = batch.network(i);
      Optional<Answer> quick = words == null ? questions.quickAnswer(network) : Optional.empty();
      if (quick.isPresent()) {
        report.add(quick.get(), () -> batch.line(index));
      } else {
        reports.add(jobs.start(() -> single(network, Optional.of(batch.line(index)))));
        report = new Report();
        reports.add(report);
      }
    }
    return () -> reports.forEach(Runnable::run);
  }

  /** The answers of consecutive graphs, which are gathered on any thread and written at once. */
  private final class Report implements Runnable {
    private final Totals counts = new Totals();
    private final StringJoiner lines = new StringJoiner("\n");
    private final List<Answer> toStore = new ArrayList<>();

    /** Returns whether such a graph is selected. */
    boolean count(Status status) {
      counts.add(status);
      return status == selected;
    }

    void print(String line) {
      lines.add(line);
    }

    void add(Answer answer, Supplier<String> graph) {
      if (count(Status.of(answer.result()))) {
        print(graph.get());
      } else if (options.printsAnswers()) {
        print(answers.line(answer));
      }
      if (answers.writesFiles()) {
        toStore.add(answer);
      }
    }

    @Override
    public void run() {
      toStore.forEach(answers::store);
      if (lines.length() > 0) {
        main.terminal.result(lines.toString());
      }
      totals.add(counts);
      if (totals.graphs() > 1) {
        double seconds = (System.nanoTime() - start) / 1e9;
        main.terminal.status(
            seconds,
            () ->
                String.format(
                    Locale.ROOT,
                    "%,d graphs, %,.0f a second",
                    totals.graphs(),
                    totals.graphs() / seconds));
      }
    }
  }
}
