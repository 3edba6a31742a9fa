package org.cist.bench.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.cist.core.Families;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.experiments.Answer;
import org.cist.experiments.Asker;
import org.cist.experiments.Status;
import org.cist.experiments.Totals;
import org.cist.experiments.work.FolderSolver;
import org.cist.io.CertificateWriter;
import org.cist.io.files.AtomicFile;
import org.cist.io.graphs.GraphReader;
import org.cist.solver.Budget;
import org.cist.solver.Headway;
import org.cist.solver.Problem;
import org.cist.solver.SolveListener;
import org.cist.solver.Solvers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cist solve} for a census or a work folder, with the same results and exit status. */
@Command(
    name = "spark-submit ... cist-bench-spark.jar solve",
    sortOptions = false,
    description = "Take a census, or search the open parts of a work folder, on Spark.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  ... solve all10.g6.gz --count --json",
      "  ... solve - --select impossible --max-diameter 5 --solver sat --seed 1",
      "  ... solve cartesian:complete:7+cycle:6 -k 4 --work k7c6",
      "  ... solve network.gml -k 5 --work parts --time-limit 2h -o trees.json"
    })
final class SparkSolve implements Callable<Integer>, SolveListener {
  private static final int UNKNOWN = 3;
  private static final String COUNTING = "backtrack";
  private static final double MOST_QUIET_SECONDS = 600;

  @Parameters(
      paramLabel = "GRAPH",
      description =
          "A file on the driver's machine. For a census also - for standard input, and with --work"
              + " a family.")
  private String graph = "";

  @Option(names = "-k", paramLabel = "K", description = "The number of trees. Default: 2.")
  private int k = 2;

  @Option(names = "--count", description = "Print how many graphs have each status.")
  private boolean count;

  @Option(
      names = "--select",
      paramLabel = "found|impossible|unknown",
      description = "Print the graphs with this status, one a line, in their order.")
  private @Nullable Status select;

  @Option(
      names = "--work",
      paramLabel = "DIR",
      description = "Keep the counting search's parts in this folder, and go on from them.")
  private @Nullable Path work;

  @Option(
      names = "--max-diameter",
      paramLabel = "D",
      description = "In a census, bound the diameter of every tree.")
  private @Nullable Integer maxDiameter;

  @Option(
      names = "--solver",
      paramLabel = "ID",
      description = "Default: auto. With --work, auto or backtrack.")
  private String solver = Solvers.AUTO;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "For each graph. Default: 60s in a census, none with --work.")
  private @Nullable String timeLimit;

  @Option(names = "--seed", paramLabel = "S", description = "Default: 0.")
  private long seed;

  @Option(names = "--json", description = "Print the counts or the answer as a JSON line.")
  private boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "With --work, write a certificate if there are trees.")
  private @Nullable Path output;

  private final Budget stopwatch = Budget.unlimited();
  private double nextNote;

  @Override
  public Integer call() throws InterruptedException, ExecutionException, JsonProcessingException {
    if ((count ? 1 : 0) + (select == null ? 0 : 1) + (work == null ? 0 : 1) != 1) {
      throw new InputException("give one of --count, --select and --work");
    }
    return work == null ? census() : search(work);
  }

  private int census() throws InterruptedException, ExecutionException, JsonProcessingException {
    if (output != null || (json && !count)) {
      throw new InputException("-o goes with --work only, and --json with --work or --count");
    }
    CensusTask task = new CensusTask(k, maxDiameter, solver, limit("60s"), seed, select);
    boolean piped = graph.equals("-");
    Totals totals;
    try (GraphReader reader =
        piped
            ? GraphReader.open(System.in, "stdin", null, this::note)
            : GraphReader.open(Path.of(graph), null, this::note)) {
      totals =
          new SparkCensus(task, SparkSolve::print, this::soFar)
              .run(new Portions(reader, piped ? "stdin" : graph));
    }
    if (count) {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("graphs", totals.graphs());
      fields.put("found", totals.found());
      fields.put("impossible", totals.impossible());
      fields.put("unknown", totals.unknown());
      print(fields, totals.toString());
    }
    return totals.unknown() > 0 ? UNKNOWN : 0;
  }

  private int search(Path folder) throws JsonProcessingException {
    boolean auto = solver.equals(Solvers.AUTO);
    if (maxDiameter != null || !(auto || solver.equals(COUNTING))) {
      throw new InputException(
          "--work keeps the parts of the solver backtrack; give no other solver, and no"
              + " --max-diameter");
    }
    Solvers solvers = Solvers.onDemand(this::note);
    FolderSolver parts = FolderSolver.in(folder).on(new SparkParts());
    Asker asker = Asker.of(solvers, solver, auto ? parts.after(solvers.solver("search")) : parts);
    Problem problem = Problem.of(network(), k);
    // The output is opened first, so that one that cannot be written costs no search.
    try (CertificateWriter certificate = output == null ? null : CertificateWriter.open(output)) {
      Budget budget =
          Budget.of(limit("none"))
              .withSeed(seed)
              .withThreads(Runtime.getRuntime().availableProcessors())
              .withListener(this);
      Answer answer = asker.answer(problem, budget);
      if (certificate != null && answer.trees().isPresent()) {
        certificate.add(answer.trees().get(), Progress.SILENT);
        certificate.commit();
      }
      Map<String, Object> fields = new LinkedHashMap<>();
      answer.fields(fields::put);
      print(fields, answer.text());
      return answer.status() == Status.UNKNOWN ? UNKNOWN : 0;
    }
  }

  /** A file wins over a family of its name. */
  private Network network() {
    return Families.looksLikeName(graph) && !new File(graph).isFile()
        ? Families.graph(
            graph,
            operand -> Optional.of(operand).filter(f -> new File(f).isFile()).map(this::read))
        : read(graph);
  }

  private Network read(String name) {
    Path file = Path.of(name);
    if (output != null) {
      AtomicFile.requireDistinct(file, output);
    }
    try (GraphReader reader = GraphReader.open(file, null, this::note)) {
      Network first = reader.next().orElseThrow();
      if (reader.next().isPresent()) {
        throw new InputException("%s holds several graphs; --work is for one", name);
      }
      return first;
    }
  }

  private Duration limit(String otherwise) {
    return Budget.parseTimeLimit(timeLimit == null ? otherwise : timeLimit);
  }

  private void print(Map<String, Object> fields, String text) throws JsonProcessingException {
    print((json ? new ObjectMapper().writeValueAsString(fields) : text) + "\n");
  }

  private static void print(String lines) {
    System.out.writeBytes(lines.getBytes(UTF_8));
    if (System.out.checkError()) {
      throw new InputException("cannot write to standard output: it is closed or full");
    }
  }

  @Override
  public void covered(Headway headway) {
    soFar(headway);
  }

  /** Notes come ever further apart. */
  private void soFar(Object done) {
    double seconds = stopwatch.elapsedSeconds();
    if (seconds >= nextNote) {
      nextNote = Math.min(2 * seconds, seconds + MOST_QUIET_SECONDS);
      note(String.format(Locale.ROOT, "after %.0f s, %s", seconds, done));
    }
  }

  @Override
  public void note(String message) {
    SparkBench.tell(message);
  }
}
