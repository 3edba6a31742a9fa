package org.cist.cli;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.cist.experiments.Census;
import org.cist.solver.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Turns Ctrl-C, SIGTERM and a hang-up into the cancellation of the running solves, so that their
 * best trees are still reported and written. With no solve running, or if the user insists, the
 * process ends.
 */
final class Interrupts {
  private static final int INTERRUPTED = 130;
  private static final String HANG_UP = "HUP";
  private static final long ECHO_NANOS = 500_000_000;

  private final Set<Budget> running = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean exiting = new AtomicBoolean();
  private volatile boolean requested;
  private volatile @Nullable Census census;
  private OptionalLong firstSignal = OptionalLong.empty();
  private final List<Runnable> rescues = new CopyOnWriteArrayList<>();

  /**
   * A shutdown hook could not choose the exit status, except by halting, which would leave
   * OR-Tools' unpacked library behind. {@code sun.misc.Signal} is the JDK's supported way, but
   * naming it is a compiler warning that cannot be suppressed; hence the reflection. A signal that
   * the process was started to ignore, as under {@code nohup}, stays ignored.
   */
  void install(Terminal terminal) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      // Windows has no hang-up, so that comes last.
      for (String name : List.of("INT", "TERM", HANG_UP)) {
        Object handler =
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {handlerType},
                (proxy, method, arguments) -> {
                  terminal.mayBeGone();
                  if (!isEcho(name, System.nanoTime())) {
                    interrupt();
                  }
                  return null;
                });
        signal
            .getMethod("handle", signal, handlerType)
            .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
      }
    } catch (ReflectiveOperationException expected) {
      // On a JVM without it, or under -Xrs, Ctrl-C just ends the process.
    }
  }

  /**
   * Whether a signal only repeats an earlier one, with nobody insisting. A lost terminal sends a
   * hang-up through both the shell and the kernel, and {@code timeout} signals twice at once.
   */
  synchronized boolean isEcho(String name, long nanos) {
    if (firstSignal.isEmpty()) {
      firstSignal = OptionalLong.of(nanos);
      return false;
    }
    return name.equals(HANG_UP) || nanos - firstSignal.getAsLong() < ECHO_NANOS;
  }

  private void interrupt() {
    Census watched = census;
    if (requested || (running.isEmpty() && (watched == null || !watched.searching()))) {
      try {
        // A further signal must end the process even if a rescue hangs.
        if (!exiting.getAndSet(true)) {
          rescues.forEach(Runnable::run);
        }
      } finally {
        System.exit(INTERRUPTED);
      }
    } else {
      requested = true;
      running.forEach(Budget::cancel);
      if (watched != null) {
        watched.cancel();
      }
    }
  }

  /** Treats the searches of a census as running solves. */
  void watch(Census searches) {
    census = searches;
  }

  /** From here on, a signal cancels this budget and does not end the process. */
  Budget watch(Budget budget) {
    running.add(budget);
    if (requested) {
      budget.cancel();
    }
    return budget;
  }

  /** Runs work that stops when its budget is cancelled. */
  <T> T guard(Budget budget, Supplier<T> work) {
    watch(budget);
    try {
      return work.get();
    } finally {
      running.remove(budget);
    }
  }

  /** Adds a way to save work, for when a signal ends the process. */
  void beforeExit(Runnable rescue) {
    rescues.add(rescue);
  }

  boolean requested() {
    return requested;
  }
}
