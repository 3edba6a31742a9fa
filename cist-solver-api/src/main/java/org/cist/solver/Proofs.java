package org.cist.solver;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.cist.core.refutation.CheckedRefutation;
import org.jspecify.annotations.Nullable;

/**
 * The refutation of each {@link Result.Impossible} that has one. That record's components are a
 * promise, so it cannot hold another. An entry lives as long as its result, which it knows by
 * identity: two results with one reason may be about different graphs.
 */
final class Proofs {
  private static final Map<Key, CheckedRefutation> BY_RESULT = new ConcurrentHashMap<>();
  private static final ReferenceQueue<Result> GONE = new ReferenceQueue<>();

  private Proofs() {}

  static void attach(Result result, CheckedRefutation refutation) {
    for (Object key = GONE.poll(); key != null; key = GONE.poll()) {
      BY_RESULT.remove(key);
    }
    BY_RESULT.put(new Key(result, GONE), refutation);
  }

  static Optional<CheckedRefutation> of(Result result) {
    return Optional.ofNullable(BY_RESULT.get(new Key(result, null)));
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
