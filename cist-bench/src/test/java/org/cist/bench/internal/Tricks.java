package org.cist.bench.internal;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.cist.core.Cist;
import org.cist.core.Families;
import org.cist.core.Tree;
import org.cist.core.Verifier;
import org.cist.io.files.AtomicFile;
import org.cist.solver.Availability;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.SolverPlugin;

/**
 * Solvers that misbehave, each in the way that its seed picks. They are on the class path of child
 * JVMs only, so that no other test discovers them.
 */
public final class Tricks extends SolverPlugin {
  static final int HONEST = 0;

  static final int HANGS = 1;
  static final int FILLS_HEAP = 2;
  static final int FILLS_NATIVE_MEMORY = 3;
  static final int SAYS_IMPOSSIBLE = 4;

  static final int THROWS = 5;
  static final int FINDS_THEN_DIES = 6;

  /** From this seed on, a run writes its pid beside the file {@link #GATE} and waits for that. */
  static final int WAITS = 100;

  static final String GATE = "CIST_TEST_GATE";

  /** The tests' class path with this plugin, whose entry has a space in it. */
  static String classPath(Path folder) throws IOException {
    Path plugin = folder.resolve("trick plugin");
    Path services = Files.createDirectories(plugin.resolve("META-INF/services"));
    Files.writeString(services.resolve(SolverPlugin.class.getName()), Tricks.class.getName());
    return System.getProperty("java.class.path") + File.pathSeparator + plugin;
  }

  @Override
  protected void configure() {
    addCistSolver("trick", Trick.class);
    addCistSolver("absent", Absent.class);
    addCistSolver("busy", Busy.class);
  }

  /** Makes the solver {@code busy} of {@link #classPath} refuse the next to ask, and no other. */
  static void occupy(Path folder) throws IOException {
    Files.createFile(folder.resolve("trick plugin").resolve("occupied"));
  }

  public static final class Busy implements CistSolver {
    @Override
    public Availability availability() {
      URL mark = Busy.class.getResource("/occupied");
      return mark != null && new File(URI.create(mark.toString())).delete()
          ? Availability.unavailable("Busy 1", "its licence is in use")
          : Availability.ready("Busy 1");
    }

    @Override
    public Result solve(Problem problem, Budget budget) {
      return new Trick().solve(problem, budget.withSeed(HONEST));
    }
  }

  public static final class Absent implements CistSolver {
    @Override
    public Availability availability() {
      return Availability.unavailable("Absent 1", "it has no licence");
    }

    @Override
    public Result solve(Problem problem, Budget budget) {
      throw new AssertionError("an unavailable solver was called");
    }
  }

  /** Knows two CIST of K_4. */
  public static final class Trick implements CistSolver {
    @Override
    public Availability availability() {
      return Availability.ready("Trick 1");
    }

    @Override
    public Result solve(Problem problem, Budget budget) {
      Cist cist =
          Verifier.verify(
              Families.graph("complete:4"),
              List.of(Tree.of(new int[] {0, 0, 0, 1}), Tree.of(new int[] {3, 2, 2, 2})));
      switch ((int) budget.seed()) {
        case HONEST -> {}

        case HANGS -> waitUntil(() -> false);
        case FILLS_HEAP -> Stream.generate(() -> new long[1 << 28]).limit(64).toList();
        case FILLS_NATIVE_MEMORY -> fillNativeMemory();
        case SAYS_IMPOSSIBLE -> {
          return new Result.Impossible("it says so");
        }
        case THROWS -> throw new IllegalStateException("a bug");
        case FINDS_THEN_DIES -> {
          budget.listener().improved(cist);
          Path state = Path.of(System.getProperty("java.io.tmpdir"), "state");
          long before = state.toFile().length();
          waitUntil(() -> state.toFile().length() > before);
          Runtime.getRuntime().halt(43);
        }
        default -> waitAtGate(budget.seed());
      }
      return new Result.Found(cist, problem.objective(), 1);
    }

    private static void fillNativeMemory() {
      try {
        Field field = Class.forName("sun.misc.Unsafe").getDeclaredField("theUnsafe");
        field.setAccessible(true);
        Object unsafe = field.get(null);
        long bytes = 300L << 20;
        Object address =
            unsafe.getClass().getMethod("allocateMemory", long.class).invoke(unsafe, bytes);
        unsafe
            .getClass()
            .getMethod("setMemory", long.class, long.class, byte.class)
            .invoke(unsafe, address, bytes, (byte) 1);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(e.toString(), e);
      }
      waitUntil(() -> false);
    }

    private static void waitAtGate(long seed) {
      Path gate = Path.of(System.getenv(GATE));
      AtomicFile.write(
          gate.resolveSibling("pid" + seed),
          out -> out.write(String.valueOf(ProcessHandle.current().pid())));
      waitUntil(() -> Files.exists(gate));
    }
  }

  static void waitUntil(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      if (Thread.interrupted()) {
        throw new AssertionError("the wait was given up");
      }
      LockSupport.parkNanos(20_000_000);
    }
  }
}
