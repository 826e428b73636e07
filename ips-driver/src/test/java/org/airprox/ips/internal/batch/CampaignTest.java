package org.airprox.ips.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.ips.internal.splitting.Climb;
import org.airprox.ips.internal.splitting.Splitting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class CampaignTest {
  private static final BatchJob JOB =
      (index, cancelled) ->
          Batch.of(index, "all", Splitting.run(new Climb(5), index, 50, cancelled));
  private static final ToDoubleFunction<Batch> HIT = batch -> batch.part("all").mean("hit");
  private static final StopRule PRECISE = StopRule.relativeError(0.15, List.of(HIT), 10, 5, 1000);

  @TempDir Path folder;

  private static Campaign campaign(BatchJob job, StopRule rule, int threads) {
    return new Campaign(job, 42, rule, BatchExecutor.local(threads));
  }

  private static Batch hang(BooleanSupplier cancelled) {
    while (!cancelled.getAsBoolean()) {
      LockSupport.parkNanos(1_000_000);
    }
    throw new CancellationException();
  }

  private static Batch fail() {
    throw new IllegalStateException("broken");
  }

  @Test
  void stopsAtTheFirstPrecisePrefixWhateverTheThreads() {
    Campaign.Result one = campaign(JOB, PRECISE, 1).run();
    assertThat(campaign(JOB, PRECISE, 5).run()).isEqualTo(one);
    assertThat(one.reason()).isEqualTo(StopReason.PRECISION);
    double[] values = one.values(HIT);
    assertThat(Interval.ofMean(values).relativeHalfWidth()).isLessThanOrEqualTo(0.15);
    assertThat(Interval.ofMean(Arrays.copyOf(values, values.length - 1)).relativeHalfWidth())
        .isGreaterThan(0.15);
  }

  @Test
  void aFigureWithoutHitsRunsToTheCap() {
    Campaign.Result result =
        campaign(JOB, StopRule.relativeError(0.5, List.of(HIT, batch -> 0), 2, 1, 30), 2).run();
    assertThat(result.reason()).isEqualTo(StopReason.EFFORT_CAP);
    assertThat(result.batches()).hasSize(30);
  }

  @Test
  void resumingAfterAnInterruptAndATornFileEqualsAnUnbrokenRun() throws IOException {
    AtomicBoolean stop = new AtomicBoolean();
    Campaign.Result first =
        campaign((i, c) -> i < 6 ? JOB.run(i, c) : hang(c), PRECISE, 2)
            .store(BatchStore.open(folder, "a"))
            .onProgress(prefix -> stop.set(prefix.size() == 6))
            .interruptedBy(stop::get)
            .run();
    assertThat(first.reason()).isEqualTo(StopReason.INTERRUPTED);
    Path torn = folder.resolve("batch-000002.json");
    Files.write(torn, Arrays.copyOf(Files.readAllBytes(torn), 200));
    Files.write(folder.resolve("batch-000004.json"), new byte[0]);

    Campaign.Result resumed = campaign(JOB, PRECISE, 3).store(BatchStore.open(folder, "a")).run();
    assertThat(resumed.resumed()).isEqualTo(4);
    assertThat(resumed.batches()).isEqualTo(campaign(JOB, PRECISE, 1).run().batches());
  }

  @Test
  void anotherFingerprintOrFormatIsRefused() throws IOException {
    campaign(JOB, StopRule.fixed(1), 1).store(BatchStore.open(folder, "a")).run();
    assertThatThrownBy(() -> BatchStore.open(folder, "b"))
        .isInstanceOf(ResumeRefusedException.class);
    Files.writeString(folder.resolve("batch-000000.json"), "{\"format\": 2}");
    assertThatThrownBy(() -> BatchStore.open(folder, "a")).hasMessageContaining("format 2");
  }

  @Test
  void aFailingDiskIsReportedAndLosesNothing() throws IOException {
    Path blocked = Files.createFile(folder.resolve("file")).resolve("batches");
    Campaign.Result result =
        campaign(JOB, StopRule.fixed(4), 2).store(BatchStore.open(blocked, "a")).run();
    assertThat(result.batches()).hasSize(4);
    assertThat(result.warnings()).singleElement().asString().contains("could not be saved");
  }

  @Test
  void aThrowingBatchEndsTheRunWithoutWaitingAndKeepsTheFinished() {
    BatchJob job = (i, c) -> i == 0 ? hang(c) : i == 3 ? fail() : JOB.run(i, c);
    assertThatThrownBy(
            () -> campaign(job, StopRule.fixed(100), 2).store(BatchStore.open(folder, "a")).run())
        .isInstanceOf(BatchFailedException.class)
        .hasMessageContainingAll("batch 3", "seed 42", "broken");
    assertThat(BatchStore.open(folder, "a").find(2)).contains(JOB.run(2, () -> false));
  }

  @Test
  void aFailureBeyondTheStoppingPointChangesNothing() {
    Campaign.Result clean = campaign(JOB, PRECISE, 1).run();
    BatchJob job = (i, c) -> i < clean.batches().size() ? JOB.run(i, c) : fail();
    assertThat(campaign(job, PRECISE, 4).run()).isEqualTo(clean);
  }

  @Test
  void aTimeLimitCountsNoBatchBeyondAGap() {
    Campaign.Result result =
        campaign((i, c) -> i == 0 ? hang(c) : JOB.run(i, c), StopRule.fixed(9), 2)
            .timeLimit(Duration.ofMillis(100))
            .run();
    assertThat(result.reason()).isEqualTo(StopReason.TIME_LIMIT);
    assertThat(result.batches()).isEmpty();
  }
}
