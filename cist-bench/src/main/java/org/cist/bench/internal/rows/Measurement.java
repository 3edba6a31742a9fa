package org.cist.bench.internal.rows;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a run gave.
 *
 * @param status how it ended
 * @param reason why, unless trees were found
 * @param checked whether it is an "impossible" with a refutation that the checker accepted
 * @param seconds from the start of model building to the end
 * @param trees the best verified trees, which a run that broke off may have too
 * @param model the linear models that went to an engine
 * @param peakMiB the JVM's peak resident memory, where the system tells it
 * @param solverVersion the engine's name and version, or empty if it never started
 */
public record Measurement(
    RunStatus status,
    String reason,
    boolean checked,
    double seconds,
    @Nullable Trees trees,
    @Nullable ModelSize model,
    @Nullable Integer peakMiB,
    String solverVersion)
    implements Serializable {

  /**
   * Verified trees.
   *
   * @param firstSeconds when the run had its first trees
   * @param diameters those of its best trees
   * @param diameterBound the solver's proved lower bound on the largest diameter, or 0
   */
  public record Trees(double firstSeconds, List<Integer> diameters, int diameterBound)
      implements Serializable {
    /** The largest diameter. */
    public int diameter() {
      return Collections.max(diameters);
    }
  }

  /**
   * The largest of a run's linear models, by non-zeros.
   *
   * @param count how many models the run built
   * @param variables its variables
   * @param constraints its constraints
   * @param nonZeros its non-zero coefficients
   */
  public record ModelSize(int count, int variables, int constraints, long nonZeros)
      implements Serializable {}

  /** A run that measured nothing. */
  public static Measurement of(RunStatus status, String reason, String solverVersion) {
    return new Measurement(status, reason, false, 0, null, null, null, solverVersion);
  }

  /** The same figures for a run that ended in another way. */
  public Measurement endedBy(RunStatus end, String why, double time, @Nullable Integer peak) {
    return new Measurement(end, why, false, time, trees, model, peak, solverVersion);
  }

  /** A run whose trees or refutation were refused. */
  public Measurement refused(String why) {
    return new Measurement(
        RunStatus.INVALID, why, false, seconds, null, model, peakMiB, solverVersion);
  }
}
