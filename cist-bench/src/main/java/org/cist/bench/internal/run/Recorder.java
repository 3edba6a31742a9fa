package org.cist.bench.internal.run;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.cist.bench.internal.rows.Measurement;
import org.cist.bench.internal.rows.Measurement.ModelSize;
import org.cist.bench.internal.rows.Measurement.Trees;
import org.cist.bench.internal.rows.RunStatus;
import org.cist.core.Cist;
import org.cist.core.Progress;
import org.cist.core.refutation.Argument;
import org.cist.core.refutation.CheckedRefutation;
import org.cist.io.CertificateWriter;
import org.cist.io.RefutationWriter;
import org.cist.io.files.QuickGzip;
import org.cist.solver.Result;
import org.cist.solver.SolveListener;
import org.jspecify.annotations.Nullable;

/** The child's stopwatch. It only takes notes while the solver runs, and writes nothing. */
final class Recorder implements SolveListener {
  /** Evidence travels in memory, so a refutation of more steps, ten bytes each, is gzipped. */
  private static final long PLAIN_STEPS = 5_000_000;

  /** A gzipped step takes about a byte, and a runner has a few copies. */
  private static final long MOST_STEPS =
      Math.min(100_000_000, Runtime.getRuntime().maxMemory() / 8);

  private final long start = System.nanoTime();
  private final String version;
  private @Nullable Cist best;
  private @Nullable CheckedRefutation refutation;
  private double firstSeconds;
  private int bound;
  private @Nullable ModelSize model;
  private int changes;

  Recorder(String version) {
    this.version = version;
  }

  /** The time since a {@link System#nanoTime}, to a tenth of a millisecond. */
  static double secondsSince(long nanos) {
    return Math.round((System.nanoTime() - nanos) / 1e5) / 1e4;
  }

  @Override
  public synchronized void improved(Cist cist) {
    if (best == null) {
      firstSeconds = secondsSince(start);
    }
    best = cist;
    changes++;
  }

  @Override
  public synchronized void modelBuilt(int variables, int constraints, long nonZeros) {
    int count = model == null ? 1 : model.count() + 1;
    model =
        model == null || nonZeros > model.nonZeros()
            ? new ModelSize(count, variables, constraints, nonZeros)
            : new ModelSize(count, model.variables(), model.constraints(), model.nonZeros());
    changes++;
  }

  /** Grows whenever there is something new to save. */
  synchronized int changes() {
    return changes;
  }

  /** What to keep should the JVM die now. */
  Scratch.State checkpoint() throws IOException {
    return state(RunStatus.UNKNOWN, "", false);
  }

  synchronized Scratch.State end(Result result) throws IOException {
    if (result instanceof Result.Found found) {
      improved(found.cist());
      bound = found.diameterBound();
      return state(RunStatus.FOUND, "", true);
    }
    if (result instanceof Result.Impossible impossible) {
      refutation = impossible.refutation().orElse(null);
      if (refutation != null && steps(refutation) > MOST_STEPS) {
        refutation = null;
        return end(
            RunStatus.IMPOSSIBLE,
            impossible.reason() + "; its refutation is too long to be kept with a row");
      }
      return end(RunStatus.IMPOSSIBLE, impossible.reason());
    }
    return end(RunStatus.UNKNOWN, ((Result.Unknown) result).reason());
  }

  Scratch.State end(RunStatus status, String reason) throws IOException {
    return state(status, reason, true);
  }

  private Scratch.State state(RunStatus status, String reason, boolean last) throws IOException {
    Cist cist;
    CheckedRefutation proof;
    Measurement measured;
    synchronized (this) {
      double seconds = secondsSince(start);
      cist = best;
      proof = status == RunStatus.IMPOSSIBLE ? refutation : null;
      Trees trees = cist == null ? null : new Trees(firstSeconds, cist.diameters(), bound);
      Integer peak = Host.peakMiB(ProcessHandle.current().pid()).orElse(null);
      measured =
          new Measurement(status, reason, proof != null, seconds, trees, model, peak, version);
    }
    ByteArrayOutputStream evidence = new ByteArrayOutputStream();
    if (cist != null) {
      CertificateWriter.write(cist, evidence, Progress.SILENT);
    } else if (proof != null) {
      try (OutputStream out = steps(proof) > PLAIN_STEPS ? new QuickGzip(evidence) : evidence) {
        RefutationWriter.write(proof, out);
      }
    }
    return new Scratch.State(measured, evidence.toByteArray(), last);
  }

  private static long steps(CheckedRefutation proof) {
    return proof.refutation().argument() instanceof Argument.Cases cases
        ? cases.steps().total()
        : 0;
  }
}
