package org.cist.solver;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cist.core.refutation.CheckedRefutation;
import org.cist.core.refutation.Claim;
import org.jspecify.annotations.Nullable;

/**
 * What each {@link Result} has proved. Those records' components are a promise, so they cannot hold
 * more. An entry lives as long as its result, which it knows by identity: two equal results may be
 * about different graphs.
 */
final class Proofs {
  private static final Map<Key, Proved> BY_RESULT = new ConcurrentHashMap<>();
  private static final ReferenceQueue<Result> GONE = new ReferenceQueue<>();

  /**
   * A result's evidence.
   *
   * @param bound on the diameter, for a result that has no component for it
   * @param refutation of the problem if it is impossible, and otherwise of short trees
   * @param word what it denies, where that may rest on a solver's word, as the gate saw it asked
   */
  record Proved(int bound, @Nullable CheckedRefutation refutation, @Nullable Claim word) {
    static final Proved NOTHING = new Proved(0, null, null);
  }

  private Proofs() {}

  /** Gives a result a refutation. It keeps what else it has. */
  static <R extends Result> R with(R result, CheckedRefutation refutation) {
    Proved known = of(result);
    return with(result, new Proved(known.bound(), refutation, known.word()));
  }

  /** Gives a new result its evidence. */
  static <R extends Result> R with(R result, Proved proved) {
    if (proved.refutation() != null || proved.word() != null) {
      for (Object key = GONE.poll(); key != null; key = GONE.poll()) {
        BY_RESULT.remove(key);
      }
      BY_RESULT.put(new Key(result, GONE), proved);
    }
    return result;
  }

  static Proved of(Result result) {
    return BY_RESULT.getOrDefault(new Key(result, null), Proved.NOTHING);
  }

  /** The largest diameter that a refutation rules out; -1 without one. */
  static int refuted(@Nullable CheckedRefutation proof) {
    return proof == null ? -1 : proof.claim().maxDiameter().orElse(Integer.MAX_VALUE);
  }

  private static final class Key extends WeakReference<Result> {
    private final int hash;

    Key(Result result, @Nullable ReferenceQueue<Result> queue) {
      super(result, queue);
      hash = System.identityHashCode(result);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      Result result = get();
      return this == other || (result != null && other instanceof Key key && key.refersTo(result));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
