package dev.lockstep.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class WorkerPoolTest {
  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void whereNoThreadCanStartTheCallerDoesEveryJob() {
    Executor refusing =
        work -> {
          throw new OutOfMemoryError("unable to create native thread");
        };
    WorkerPool pool = new WorkerPool(4, refusing, () -> {});
    List<Thread> doneBy = new ArrayList<>();
    List<WorkerPool.Job> jobs =
        IntStream.range(0, 6)
            .mapToObj(job -> pool.add(() -> doneBy.add(Thread.currentThread())))
            .toList();
    pool.startNow(jobs.get(3));
    jobs.forEach(WorkerPool.Job::await);
    assertThat(doneBy).hasSize(6).containsOnly(Thread.currentThread());
  }
}
