package org.cist.bench.internal.suite;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cist.bench.internal.json.Value;
import org.cist.bench.internal.rows.Allowance;
import org.cist.bench.internal.rows.Contender;
import org.cist.bench.internal.rows.Expectation;
import org.cist.bench.internal.rows.Run;
import org.cist.bench.internal.rows.SuiteInstance;
import org.cist.bench.internal.run.Job;
import org.cist.core.InputException;
import org.cist.core.Progress;
import org.cist.io.files.FileErrors;
import org.cist.solver.Budget;
import org.cist.solver.Formulation;
import org.cist.solver.Solvers;

/** Reads a suite, in the format {@code cist-suite/1}, into its jobs. */
public final class Suite {
  /** The suites that ship with cist. */
  public static final List<String> NAMES =
      List.of("quick", "paper", "frontier", "standard", "literature", "dense", "symmetric");

  static final int MAX_RUNS = 1_000_000;

  private static final String FORMAT = "cist-suite/1";
  private static final int MAX_BYTES = 1 << 24;
  private static final int MIN_MEMORY = 128;
  private static final Duration LONGEST = Duration.ofDays(3650);
  private static final Pattern MEMORY =
      Pattern.compile("(?i)([0-9]{1,6}(?:\\.[0-9]{1,3})?) ?([mg])(?:i?b)?");
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private final List<Contender> contenders;
  private final List<Long> seeds;
  private final Allowance allowance;
  private final GraphList graphs;
  private final Map<SuiteInstance, Optional<Expectation>> instances = new HashMap<>();
  private final List<Job> jobs = new ArrayList<>();

  private Suite(Value json, Solvers solvers, GraphList graphs) {
    json.requireFormat(FORMAT);
    json.allowOnly(
        "format", "solvers", "models", "seeds", "timeLimit", "threads", "memory", "instances");
    this.contenders = contenders(json, solvers);
    this.seeds =
        json.optional("seeds")
            .map(value -> Numbers.of(value, Long.MIN_VALUE, Long.MAX_VALUE))
            .orElse(List.of(0L));
    this.allowance =
        new Allowance(
            millis(json.field("timeLimit")),
            json.optional("threads").map(value -> (int) value.whole(1, 1024)).orElse(1),
            json.optional("memory").map(Suite::mebibytes).orElse(4096));
    this.graphs = graphs;
    json.field("instances").oneOrMore().forEach(this::addGroup);
  }

  /**
   * The jobs of a file, or else of a shipped suite. Every graph is read now, so that a mistake
   * shows before the first run.
   */
  public static List<Job> jobs(String nameOrFile, Solvers solvers, Progress progress) {
    return jobs(nameOrFile, solvers, progress, input -> {});
  }

  /** Also passes on the path of the suite and of each graph file, before it is read. */
  public static List<Job> jobs(
      String nameOrFile, Solvers solvers, Progress progress, Consumer<Path> onInput) {
    Path file = Path.of(nameOrFile);
    onInput.accept(file);
    boolean shipped = NAMES.contains(nameOrFile) && !Files.isRegularFile(file);
    if (!shipped && !Files.exists(file)) {
      throw new InputException(
          "there is no suite %s; give a file, or one of %s", nameOrFile, String.join(", ", NAMES));
    }
    try (InputStream in =
        shipped
            ? Objects.requireNonNull(Suite.class.getResourceAsStream(nameOrFile + ".json"))
            : Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new InputException("%s is past the limit of 16 MiB for a suite", file);
      }
      Value json = Value.parse(JSON, bytes, "the suite", line -> nameOrFile + ", line " + line);
      Path base = Objects.requireNonNullElse(file.getParent(), Path.of("."));
      return new Suite(json, solvers, new GraphList(base, progress, onInput)).jobs;
    } catch (IOException e) {
      throw FileErrors.cannot("read", file, e);
    }
  }

  private static List<Contender> contenders(Value json, Solvers solvers) {
    List<String> models =
        json.optional("models")
            .map(list -> list.oneOrMore().stream().map(value -> model(value, solvers)).toList())
            .orElse(List.of(Formulation.PAPER.id(), Formulation.LAYERED.id()));
    Set<Contender> contenders = new LinkedHashSet<>();
    for (Value value : json.field("solvers").oneOrMore()) {
      String id = value.text().strip();
      if (!solvers.ids().contains(id)) {
        throw value.error(
            "has the unknown '" + id + "'; the solvers are " + String.join(", ", solvers.ids()));
      }
      for (String model : models) {
        contenders.add(new Contender(id, solvers.isLinear(id) ? model : ""));
      }
    }
    return List.copyOf(contenders);
  }

  private static String model(Value value, Solvers solvers) {
    String id = value.text().strip();
    return value.blame(() -> solvers.formulationId(id));
  }

  private static long millis(Value value) {
    String text =
        value.isNumber()
            ? BigDecimal.valueOf(value.seconds()).toPlainString()
            : value.text().strip();
    Duration limit = value.blame(() -> Budget.parseTimeLimit(text));
    if (limit.isZero() || limit.compareTo(LONGEST) > 0) {
      throw value.error("must be from 1ms to 3650d, since scores are multiples of it");
    }
    return limit.toMillis();
  }

  private static int mebibytes(Value value) {
    Matcher parts = MEMORY.matcher(value.text().strip());
    int unit = parts.matches() && parts.group(2).equalsIgnoreCase("g") ? 1024 : 1;
    int size = parts.matches() ? (int) (Double.parseDouble(parts.group(1)) * unit) : 0;
    if (size < MIN_MEMORY) {
      throw value.error("must be a size such as 512m or 8g, and at least " + MIN_MEMORY + "m");
    }
    return size;
  }

  private void addGroup(Value json) {
    Value list = json.field("graphs");
    json.allowOnly("name", "graphs", "k", "inner", "maxDiameter", "minimize", "expect", "source");
    Group group = Group.read(json);
    Optional<Expectation> expected = Expectation.of(json);
    if (expected.isEmpty() && json.optional("source").isPresent()) {
      throw json.field("source").error("says who expects an answer, so it needs \"expect\"");
    }
    for (Value entry : list.oneOrMore()) {
      String text = entry.text();
      entry.blame(
          () -> {
            graphs.forEach(
                text.strip(), graph -> group.forEach(graph, member -> add(member, expected)));
            return text;
          });
    }
  }

  /** Contenders are innermost, so that a benchmark that is cut short is still a fair one. */
  private void add(Group.Member member, Optional<Expectation> expected) {
    Optional<Expectation> earlier = instances.putIfAbsent(member.instance(), expected);
    if (earlier != null) {
      if (expected.isPresent() && !expected.equals(earlier)) {
        throw new InputException(
            "%s stands earlier without this \"expect\" and \"source\"; list it once",
            member.title());
      }
      return;
    }
    if (jobs.size() + (long) seeds.size() * contenders.size() > MAX_RUNS) {
      throw new InputException("the suite has more than %d runs, which is the limit", MAX_RUNS);
    }
    for (long seed : seeds) {
      for (Contender contender : contenders) {
        Run run =
            new Run(
                member.title(),
                member.instance(),
                contender,
                seed,
                allowance,
                expected.orElse(null));
        jobs.add(new Job(run, member.source()));
      }
    }
  }
}
