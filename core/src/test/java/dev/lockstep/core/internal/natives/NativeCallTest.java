package dev.lockstep.core.internal.natives;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class NativeCallTest {
  @Test
  @SuppressWarnings("LockOnNonEnclosingClassLiteral")
  void aCallThatIsGivenUpDuringTheLoadingNeverBegins() throws Exception {
    Thread waiter = Thread.currentThread();
    CompletableFuture<Thread> worker = new CompletableFuture<>();
    AtomicBoolean begun = new AtomicBoolean();
    // Holding the loader's lock draws the loading out. Only the waiter sees the interrupt.
    synchronized (OrTools.class) {
      assertThat(
              NativeCall.run(
                  () -> {
                    boolean waiting = Thread.currentThread().equals(waiter);
                    if (!waiting) {
                      worker.complete(Thread.currentThread());
                    }
                    return waiting;
                  },
                  () -> begun.getAndSet(true),
                  () -> {}))
          .isEmpty();
    }
    worker.get().join();
    assertThat(begun).isFalse();
  }
}
