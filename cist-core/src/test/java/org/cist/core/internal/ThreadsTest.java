package org.cist.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.cist.core.InputException;
import org.junit.jupiter.api.Test;

class ThreadsTest {
  @Test
  void aFailureArrivesAsItWasThrownAndTheLastTaskRunsOnTheCaller() {
    InputException refusal = new InputException("no room");
    Runnable failing =
        () -> {
          throw refusal;
        };
    AtomicReference<Thread> last = new AtomicReference<>();
    assertThatThrownBy(
            () -> Threads.runAll(List.of(failing, () -> last.set(Thread.currentThread()))))
        .isSameAs(refusal);
    assertThat(last).hasValue(Thread.currentThread());
  }
}
