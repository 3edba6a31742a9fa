package org.cist.bench.internal.rows;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One cell of a suite.
 *
 * @param title what the report calls the instance; it is no part of the {@link #id}
 * @param instance the problem
 * @param contender who solves it
 * @param seed the solver's seed
 * @param allowance the limits
 * @param expected the answer that the suite expects; it is no part of the {@link #id} either
 */
public record Run(
    String title,
    SuiteInstance instance,
    Contender contender,
    long seed,
    Allowance allowance,
    @Nullable Expectation expected)
    implements Serializable {

  /** Equal for two runs exactly if one makes the other needless. */
  public String id() {
    return Digest.of(
        instance.graph(),
        instance.graphHash(),
        instance.k(),
        instance.inner(),
        String.valueOf(instance.maxDiameter()),
        instance.minimize(),
        contender.solver(),
        contender.model(),
        seed,
        allowance.millis(),
        allowance.threads(),
        allowance.memoryMiB());
  }

  /** The run in words. */
  public String describe() {
    return contender.name() + " on " + title + " (seed " + seed + ")";
  }
}
