package org.cist.bench.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.cist.bench.internal.rows.Allowance;
import org.cist.bench.internal.rows.Machine;
import org.cist.bench.internal.rows.Measurement;
import org.cist.bench.internal.rows.Outcome;
import org.cist.bench.internal.rows.Row;
import org.cist.bench.internal.rows.RunStatus;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.InvalidTreesException;
import org.cist.core.Progress;
import org.cist.core.refutation.InvalidRefutationException;
import org.cist.core.refutation.RefutationChecker;
import org.cist.io.CertificateReader;
import org.cist.io.StoredRefutation;
import org.cist.io.files.FileErrors;
import org.cist.solver.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Does each job in a fresh JVM, so that no run warms up, starves or kills another, and verifies the
 * trees and refutations that come back. It is safe to share between threads.
 */
public final class Runner {
  /** What a child may take past its time limit, besides a hundredth of that limit. */
  public static final Duration GRACE = Duration.ofSeconds(15);

  private static final int STARTUP_SECONDS = 300;
  private static final int POLL_MILLIS = 100;
  private static final int SIGNAL_MILLIS = 1000;
  private static final int LOG_BYTES = 1 << 15;

  private final String classPath;
  private final Machine machine;
  private final Duration grace;

  /** The way a child ended, should it have left no last state. */
  private record End(RunStatus status, String reason, double seconds, @Nullable Integer peakMiB) {}

  /**
   * Starts nothing yet.
   *
   * @param classPath that of the children
   * @param sideBySide how many runs share this machine, for the rows
   * @param grace usually {@link #GRACE}
   */
  public Runner(String classPath, int sideBySide, Duration grace) {
    this.classPath = classPath;
    this.machine = Host.machine(sideBySide);
    this.grace = grace;
  }

  /**
   * Does one run.
   *
   * @return nothing if it was cancelled, since that says nothing about the solver
   * @throws InputException if this machine cannot start a child at all
   */
  public Optional<Outcome> run(Job job, BooleanSupplier cancelled) throws InterruptedException {
    End end;
    Scratch.State state;
    String log;
    try (Scratch scratch = Scratch.create()) {
      scratch.put(job);
      Process child = start(job.run().allowance(), scratch);
      try {
        end = watch(child, job.run().allowance(), scratch, cancelled);
        state = scratch.state();
        log = log(scratch);
      } finally {
        // This JVM may be about to exit, and a child that is killed cannot clean up for it.
        scratch.close();
        child.descendants().forEach(ProcessHandle::destroyForcibly);
        child.destroyForcibly().onExit().join();
      }
    } catch (IOException e) {
      throw FileErrors.cannot("run a child JVM in", System.getProperty("java.io.tmpdir"), e);
    }
    if (state.last()) {
      RunStatus status = state.measured().status();
      boolean faulty = status == RunStatus.CRASHED || status == RunStatus.INVALID;
      return Optional.of(outcome(job, state.measured(), state.evidence(), faulty ? log : ""));
    }
    // Ctrl-C and Slurm signal the harness and its children at once, and a child may go first.
    for (int waited = 0; !cancelled.getAsBoolean(); waited += POLL_MILLIS) {
      if (waited >= SIGNAL_MILLIS || end.status() != RunStatus.CRASHED) {
        Measurement measured =
            state.measured().endedBy(end.status(), end.reason(), end.seconds(), end.peakMiB());
        return Optional.of(outcome(job, measured, state.evidence(), log));
      }
      Thread.sleep(POLL_MILLIS);
    }
    return Optional.empty();
  }

  private Process start(Allowance allowance, Scratch scratch) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.matches("(?s)-Xss.*|-Djava\\.library\\.path=.*"))
        .forEach(command::add);
    command.addAll(
        List.of(
            "-Xms32m",
            "-Xmx" + allowance.memoryMiB() * 3L / 4 + "m",
            "-XX:ActiveProcessorCount=" + allowance.threads(),
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:-CreateCoredumpOnCrash",
            "-XX:-UsePerfData",
            // Without these two, recent JDKs begin each log with warnings about the engines.
            "--enable-native-access=ALL-UNNAMED",
            "-Dsun.misc.unsafe.memory.access=allow",
            "-XX:ErrorFile=" + scratch.crashReport(),
            "-Djava.io.tmpdir=" + scratch.path(),
            Child.class.getName(),
            scratch.path().toString()));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(scratch.output().toFile());
    builder.environment().put("CLASSPATH", classPath);
    return builder.start();
  }

  private End watch(Process child, Allowance allowance, Scratch scratch, BooleanSupplier cancelled)
      throws InterruptedException, IOException {
    long start = System.nanoTime();
    boolean started = false;
    double patience = STARTUP_SECONDS;
    Integer peak = null;
    while (!child.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS) && !cancelled.getAsBoolean()) {
      if (!started && scratch.started()) {
        started = true;
        start = System.nanoTime();
        patience = allowance.seconds() * 1.01 + grace.toMillis() / 1e3;
      }
      double seconds = Recorder.secondsSince(start);
      peak = Host.peakMiB(child.pid()).orElse(peak);
      if (peak != null && peak > allowance.memoryMiB()) {
        String reason = "it passed the memory limit of " + allowance.memoryMiB() + " MiB";
        return new End(RunStatus.OUT_OF_MEMORY, reason, started ? seconds : 0, peak);
      }
      if (seconds > patience) {
        String reason = started ? "it ignored the time limit" : "its JVM never got ready";
        return new End(RunStatus.HUNG, reason, started ? seconds : 0, peak);
      }
    }
    double seconds = started ? Recorder.secondsSince(start) : 0;
    if (child.isAlive()) {
      return new End(RunStatus.CRASHED, "cancelled", seconds, peak);
    }
    String output = excerpt(scratch.output(), true);
    if (output.contains("java.lang.OutOfMemoryError") || output.contains("std::bad_alloc")) {
      String reason = "it ran out of its " + allowance.memoryMiB() + " MiB";
      return new End(RunStatus.OUT_OF_MEMORY, reason, seconds, peak);
    }
    return new End(RunStatus.CRASHED, death(child.exitValue(), output), seconds, peak);
  }

  private static String death(int exit, String output) {
    String how =
        exit > 128 && exit < 160
            ? "its JVM was ended by signal " + (exit - 128)
            : "its JVM exited with status " + exit;
    return output
        .lines()
        .filter(line -> line.matches("#  (SIG|EXCEPTION).*|(Error|java\\.|org\\.).*"))
        .findFirst()
        .map(line -> how + ": " + line.replaceFirst("^# +", ""))
        .orElse(how);
  }

  private static String log(Scratch scratch) throws IOException {
    return excerpt(scratch.output(), true) + excerpt(scratch.crashReport(), false);
  }

  private static String excerpt(Path path, boolean ofEnd) throws IOException {
    if (!Files.exists(path)) {
      return "";
    }
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      byte[] bytes = new byte[(int) Math.min(LOG_BYTES, file.length())];
      file.seek(ofEnd ? file.length() - bytes.length : 0);
      file.readFully(bytes);
      return new String(bytes, UTF_8);
    }
  }

  private Outcome outcome(Job job, Measurement measured, byte[] evidence, String log) {
    Optional<String> fault = fault(job, measured, evidence);
    String now = Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();
    Row row = new Row(job.run(), fault.map(measured::refused).orElse(measured), machine, now);
    return new Outcome(row, evidence, log);
  }

  /** The child ran a plugin's code, so its evidence is checked here, on this side's own graph. */
  private static Optional<String> fault(Job job, Measurement measured, byte[] evidence) {
    Measurement.Trees claimed = measured.trees();
    if (claimed == null && !measured.checked()) {
      return Optional.empty();
    }
    Problem problem = job.problem();
    try (CertificateReader reader =
        CertificateReader.open(new ByteArrayInputStream(evidence), "its evidence")) {
      if (claimed == null) {
        return reader.nextEvidence().orElseThrow() instanceof StoredRefutation stored
                && RefutationChecker.check(stored.refutation(), Progress.SILENT)
                    .claim()
                    .implies(problem.denial())
            ? Optional.empty()
            : Optional.of("its evidence does not refute the problem");
      }
      Cist stored = reader.next().orElseThrow().verify(Progress.SILENT);
      return stored.diameters().equals(claimed.diameters())
          ? problem.fault(stored)
          : Optional.of("its trees have the diameters " + stored.diameters());
    } catch (InvalidTreesException | InvalidRefutationException | InputException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}
