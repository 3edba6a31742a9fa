package org.cist.bench.internal.run;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.cist.bench.internal.rows.Contender;
import org.cist.bench.internal.rows.Measurement;
import org.cist.bench.internal.rows.Run;
import org.cist.bench.internal.rows.RunStatus;
import org.cist.core.InputException;
import org.cist.core.InvalidTreesException;
import org.cist.core.Limit;
import org.cist.core.refutation.InvalidRefutationException;
import org.cist.solver.Availability;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Problem;
import org.cist.solver.SolverException;
import org.cist.solver.Solvers;

/** The JVM that does one run. Its argument is the {@link Scratch} folder. */
@SuppressWarnings("CatchAndPrintStackTrace") // Standard error becomes the run's log.
public final class Child {
  private static final int CHECKPOINT_SECONDS = 2;

  private final Scratch scratch;
  private int saved;

  private Child(Scratch scratch) {
    this.scratch = scratch;
  }

  /** Solves the job, and ends whatever threads an engine has left running. */
  public static void main(String[] args) {
    Child child = new Child(new Scratch(Path.of(args[0])));
    Optional<ProcessHandle> parent = ProcessHandle.current().parent();
    int status = 1;
    try {
      child.dieWithParent();
      child.run();
      status = 0;
      if (ProcessHandle.current().parent().equals(parent)) {
        // Unlike a halt, this lets an engine give its licence back.
        System.exit(status);
      }
    } catch (IOException | RuntimeException | Error e) {
      e.printStackTrace();
    } finally {
      child.exit(status, !ProcessHandle.current().parent().equals(parent));
    }
  }

  /**
   * An orphan deletes the folder itself, and the lock keeps other threads from cutting that short.
   */
  private synchronized void exit(int status, boolean orphan) {
    try {
      if (orphan) {
        scratch.close();
      }
    } finally {
      Runtime.getRuntime().halt(status);
    }
  }

  /** The parent holds the other end of standard input, which closes however the parent dies. */
  private void dieWithParent() {
    Thread watcher =
        new Thread(
            () -> {
              try (InputStream parent = new FileInputStream(FileDescriptor.in)) {
                parent.transferTo(OutputStream.nullOutputStream());
              } catch (IOException expected) {
                // A broken pipe says the same.
              } finally {
                exit(1, true);
              }
            },
            "parent-watcher");
    watcher.setDaemon(true);
    watcher.start();
  }

  private void run() throws IOException {
    Job job = scratch.job();
    Run run = job.run();
    Contender contender = run.contender();
    Solvers solvers = Solvers.discover();
    // This loads native code, which is thus not timed.
    Availability availability =
        solvers.ids().contains(contender.solver())
            ? solvers.availability(contender.solver())
            : Availability.unavailable("", "no plugin on this machine has it");
    Optional<String> obstacle = availability.obstacle();
    if (obstacle.isPresent()) {
      Measurement none =
          Measurement.of(RunStatus.UNAVAILABLE, obstacle.get(), availability.version());
      scratch.put(new Scratch.State(none, new byte[0], true));
      return;
    }
    CistSolver solver =
        contender.model().isEmpty()
            ? solvers.solver(contender.solver())
            : solvers.solverWithModel(contender.solver(), contender.model());
    Problem problem = job.problem();
    ScheduledExecutorService saver = Executors.newSingleThreadScheduledExecutor();
    scratch.put(new Recorder(availability.version()).checkpoint());

    Recorder recorder = new Recorder(availability.version());
    Budget budget =
        Budget.of(Duration.ofMillis(run.allowance().millis()))
            .withSeed(run.seed())
            .withThreads(run.allowance().threads())
            .withListener(recorder);
    Future<?> saving =
        saver.scheduleWithFixedDelay(
            () -> save(recorder), CHECKPOINT_SECONDS, CHECKPOINT_SECONDS, TimeUnit.SECONDS);
    Scratch.State last = solve(solver, problem, budget, recorder);
    saving.cancel(false);
    synchronized (this) {
      saved = Integer.MAX_VALUE;
      scratch.put(last);
    }
  }

  /** A run that crashes after hours still has its best trees. */
  private synchronized void save(Recorder recorder) {
    int changes = recorder.changes();
    try {
      if (changes > saved) {
        scratch.put(recorder.checkpoint());
        saved = changes;
      }
    } catch (IOException e) {
      e.printStackTrace();
    }
  }

  private static Scratch.State solve(
      CistSolver solver, Problem problem, Budget budget, Recorder recorder) throws IOException {
    try {
      return recorder.end(solver.solve(problem, budget));
    } catch (RuntimeException | Error e) {
      e.printStackTrace();
      boolean worded = e instanceof InputException || e instanceof SolverException;
      return recorder.end(status(e), worded ? String.valueOf(e.getMessage()) : e.toString());
    }
  }

  private static RunStatus status(Throwable thrown) {
    if (thrown instanceof InvalidTreesException
        || thrown.getCause() instanceof InvalidTreesException
        || thrown.getCause() instanceof InvalidRefutationException) {
      return RunStatus.INVALID;
    }
    if (thrown instanceof InputException refusal) {
      boolean heap = refusal.limit().equals(Optional.of(Limit.HEAP));
      return heap ? RunStatus.OUT_OF_MEMORY : RunStatus.UNSUPPORTED;
    }
    return thrown instanceof OutOfMemoryError ? RunStatus.OUT_OF_MEMORY : RunStatus.CRASHED;
  }
}
