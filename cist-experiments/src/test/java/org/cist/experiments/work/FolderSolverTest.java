package org.cist.experiments.work;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.cist.core.Cist;
import org.cist.core.Families;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.core.StoredNetwork;
import org.cist.core.refutation.Argument;
import org.cist.core.refutation.Claim;
import org.cist.core.refutation.InvalidRefutationException;
import org.cist.core.refutation.Refutation;
import org.cist.core.refutation.RefutationChecker;
import org.cist.core.refutation.Steps;
import org.cist.core.testing.PartitionOracle;
import org.cist.core.testing.SmallGraphs;
import org.cist.io.FolderCheck;
import org.cist.io.PartFolder;
import org.cist.solver.Budget;
import org.cist.solver.Objective;
import org.cist.solver.Problem;
import org.cist.solver.QuickReasons;
import org.cist.solver.Result;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderSolverTest {
  /** K_4 x K_4 has no three trees, by some hundreds of steps. */
  private static final Problem ROOK = Problem.of(rook(), 3);

  @TempDir Path temporary;

  private static Network rook() {
    StoredNetwork.Builder graph = StoredNetwork.builder("rook");
    for (int v = 0; v < 16; v++) {
      for (int u = 0; u < v; u++) {
        if (u / 4 == v / 4 || u % 4 == v % 4) {
          graph.edge(u, v);
        }
      }
    }
    return graph.build(16);
  }

  /** As a cluster works, with the shortest slices, and with each outcome given twice. */
  private static Optional<Result> elsewhere(WorkFolder folder, Budget budget) {
    while (!folder.open().isEmpty()) {
      List<SearchedPart> outcomes =
          folder.tasks(1).stream()
              .map(
                  task ->
                      sent(
                          sent(task, PartTask.class).search(budget.withEffort(1e-9)),
                          SearchedPart.class))
              .flatMap(outcome -> Stream.of(outcome, outcome))
              .toList();
      Optional<Cist> trees = folder.store(outcomes);
      if (trees.isPresent()) {
        return Optional.of(new Result.Found(trees.get(), Objective.NONE, 0));
      }
    }
    return Optional.empty();
  }

  private static <T extends Serializable> T sent(T value, Class<T> type) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(value);
      }
      return type.cast(
          new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  private static Result solve(Path folder, Problem problem) {
    return FolderSolver.in(folder).on(FolderSolverTest::elsewhere).solve(problem);
  }

  private static FolderCheck.Verdict verdict(Path path) {
    PartFolder folder = new PartFolder(path);
    return FolderCheck.of(folder, folder.head().refutation(), Progress.SILENT);
  }

  private static List<Path> parts(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".json.gz")).sorted().toList();
    }
  }

  private static Map<Path, String> contents(Path folder) throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        contents.put(file, Arrays.toString(Files.readAllBytes(file)));
      }
    }
    return contents;
  }

  private static String text(Path part) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(part))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static void write(Path part, String text) throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(part))) {
      out.write(text.getBytes(UTF_8));
    }
  }

  @Test
  void shortRunsAddUpToOneProofAndSearchNothingTwice() throws IOException {
    Budget turn = Budget.unlimited().withEffort(1e-9).withThreads(2);
    Result result = FolderSolver.in(temporary).solve(ROOK, turn);
    assertThat(((Result.Unknown) result).reason()).contains(" steps", " open in " + temporary);
    assertThat(verdict(temporary).open()).isNotEmpty();
    Map<Path, String> early = contents(temporary);
    early.keySet().retainAll(parts(temporary));
    for (int runs = 1; result instanceof Result.Unknown; runs++) {
      assertThat(runs).isLessThan(500);
      if (runs % 3 == 0) {
        Files.writeString(temporary.resolve("search.state"), "spoilt");
      }
      result = FolderSolver.in(temporary).solve(ROOK, turn);
    }
    assertThat(contents(temporary)).containsAllEntriesOf(early);
    Refutation whole = result.refutation().orElseThrow().refutation();
    assertThat(RefutationChecker.check(whole, Progress.SILENT).claim()).isEqualTo(ROOK.denial());
    assertThat(verdict(temporary).proof()).isPresent();
  }

  @Test
  void eachKindOfDamageIsNamedAndMended() throws IOException {
    Path folder = temporary.resolve("work");
    assertThat(solve(folder, ROOK).refutation()).isPresent();
    Map<Path, String> whole = contents(folder);
    Path part = parts(folder).get(1);
    String name = part.getFileName().toString().replace(".json.gz", "");
    String sound = text(part);
    Path outside = Files.copy(part, temporary.resolve("outside.json.gz"));
    List<String> texts =
        List.of(
            "[]",
            "",
            "{}",
            "[[0,",
            sound + "[]",
            "[\"../outside\"]",
            "[\"a\",\"b\"]",
            "[\"" + name + "\"]");
    for (int kind = -3; kind < texts.size(); kind++) {
      switch (kind) {
        case -3 -> Files.write(part, new byte[0]);
        case -2 ->
            Files.write(part, Arrays.copyOf(Files.readAllBytes(part), (int) Files.size(part) - 1));
        case -1 ->
            Files.move(
                Files.createSymbolicLink(folder.resolve("x"), outside), part, REPLACE_EXISTING);
        default -> write(part, texts.get(kind));
      }
      FolderCheck.Verdict verdict = verdict(folder);
      assertThat(verdict.proof()).isEmpty();
      assertThat(verdict.damaged()).as("kind %d", kind).hasSize(1);
      assertThat(verdict.damaged().get(0).fault()).hasMessageContaining(name);
      assertThat(solve(folder, ROOK).refutation()).isPresent();
      assertThat(parts(folder)).allSatisfy(file -> assertThat(whole).containsKey(file));
      assertThat(text(part)).isEqualTo(sound);
    }
    assertThat(Files.isSymbolicLink(part)).isFalse();
  }

  /** The parts are sound for the graph without one of its edges, so they come as near as any. */
  @Test
  @Tag("slow")
  void noFolderWithAPartMissingSwappedOrSpoiltIsAcceptedForAGraphWithTrees() throws IOException {
    Random random = new Random(11);
    int trial = 0;
    for (int pairs = 0; pairs < 4; ) {
      Network graph = SmallGraphs.random(11, 0.38, random);
      Network more = withEdge(graph, random.nextInt(5), 5 + random.nextInt(6));
      Problem problem = Problem.of(graph, 2);
      Path folder = temporary.resolve("f" + trial++);
      if (QuickReasons.find(problem).isPresent()
          || !(solve(folder, problem) instanceof Result.Impossible)
          || parts(folder).size() < 3
          || !PartitionOracle.hasTrees(more, 2, IntStream.range(0, 11).map(v -> -1).toArray())) {
        continue;
      }
      pairs++;
      PartFolder sound = new PartFolder(folder);
      Steps first = ((Argument.Cases) sound.head().refutation().argument()).steps();
      for (int mutation = 0; mutation < 16; mutation++) {
        PartFolder copy = new PartFolder(Files.createDirectory(temporary.resolve("f" + trial++)));
        for (Path part : parts(folder)) {
          Files.copy(part, copy.path().resolve(part.getFileName()));
        }
        for (int i = 0; i < mutation % 4; i++) {
          spoil(parts(copy.path()), random);
        }
        Refutation head =
            new Refutation(Claim.of(more, 2), new Argument.Cases(mutation < 12, first));
        Files.write(copy.headFile(), PartFolder.content(head));
        assertThat(accepted(copy.path())).isFalse();
        if (mutation % 4 == 3) {
          assertThat(solve(copy.path(), Problem.of(more, 2))).isInstanceOf(Result.Found.class);
        }
      }
    }
  }

  private static boolean accepted(Path folder) {
    try {
      return verdict(folder).proof().isPresent();
    } catch (InvalidRefutationException e) {
      return false;
    }
  }

  private static Network withEdge(Network graph, int a, int b) {
    StoredNetwork.Builder more = StoredNetwork.builder("more").edge(a, b);
    int[][] neighbours = PartTask.neighbours(graph);
    for (int v = 0; v < neighbours.length; v++) {
      for (int u : neighbours[v]) {
        more.edge(v, u);
      }
    }
    return more.build(neighbours.length);
  }

  private static void spoil(List<Path> parts, Random random) throws IOException {
    Path one = parts.get(random.nextInt(parts.size()));
    Path other = parts.get(random.nextInt(parts.size()));
    String text = text(one);
    switch (random.nextInt(6)) {
      case 0 -> Files.delete(one);
      case 1 -> {
        write(one, text(other));
        write(other, text);
      }
      case 2 -> write(one, "[]");
      case 3 -> write(one, text.replaceAll(",?\"\\w+\"", ""));
      case 4 -> write(one, "[\"" + other.getFileName().toString().replace(".json.gz", "\"]"));
      default -> write(one, text.replaceFirst("\\[\\d+,", "[" + random.nextInt(11) + ","));
    }
  }

  @Test
  void aFolderOfAnotherProblemIsLeftAsItIs() throws IOException {
    solve(temporary, ROOK);
    Files.delete(temporary.resolve("search.lock"));
    Map<Path, String> before = contents(temporary);
    assertThatThrownBy(() -> solve(temporary, ROOK.withTrees(4)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("another claim, that there are no 3 CIST");
    assertThatThrownBy(() -> solve(temporary, Problem.of(withEdge(rook(), 0, 5), 3)))
        .hasMessageContaining("another graph");
    assertThatThrownBy(() -> solve(temporary, ROOK.withMaxDiameter(5)))
        .hasMessageContaining("leave out");
    assertThat(contents(temporary)).isEqualTo(before);
  }

  @Test
  void aFolderInUseIsRefused() {
    FolderSolver.Workers intruding =
        (folder, budget) -> {
          assertThatThrownBy(() -> solve(temporary, ROOK)).hasMessageContaining("is using");
          return elsewhere(folder, budget);
        };
    assertThat(FolderSolver.in(temporary).on(intruding).solve(ROOK).refutation()).isPresent();
  }

  @Test
  void aPartThatCannotBeWrittenStaysOpen() {
    FolderSolver.Workers blocked =
        (folder, budget) -> {
          assertThat(temporary.resolve(".cist-draft-1").toFile().mkdir()).isTrue();
          return elsewhere(folder, budget);
        };
    assertThatThrownBy(() -> FolderSolver.in(temporary).on(blocked).solve(ROOK))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot write");
    assertThat(verdict(temporary).open()).hasSize(1);
    assertThat(solve(temporary, ROOK).refutation()).isPresent();
  }

  @Test
  void theWordOfTheWorkersProvesNothing() {
    Result result =
        FolderSolver.in(temporary)
            .on((folder, budget) -> Optional.of(new Result.Impossible("trust me")))
            .solve(Problem.of(Families.graph("complete:6"), 3));
    assertThat(result).isInstanceOf(Result.Unknown.class);
  }

  @Test
  void treesAndQuickReasonsAreAnswersToo() {
    Problem six = Problem.of(Families.graph("complete:6"), 3);
    assertThat(FolderSolver.in(temporary.resolve("a")).solve(six).orElseThrow().k()).isEqualTo(3);
    assertThat(solve(temporary.resolve("b"), six.withTrees(4)).refutation()).isPresent();
    assertThat(verdict(temporary.resolve("b")).proof()).isPresent();
  }
}
