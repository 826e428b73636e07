package org.airprox.scenario.internal.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.airprox.ips.internal.batch.StopReason;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.examples.Examples;
import org.airprox.scenario.internal.result.Json;
import org.airprox.scenario.internal.result.ResultJson;
import org.airprox.scenario.internal.settings.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResumeTest {
  @TempDir Path folder;

  private final Document lanes = Examples.document("crossing-lanes");
  private final Request request = Request.of(3, 2).withRelativeError(0.1).withBudget(3e5);

  private Estimation saving(Document document, Request asked) {
    return new Estimation(Assembly.of(document), asked).savingTo(folder);
  }

  private Estimate interruptedRun() {
    AtomicBoolean stop = new AtomicBoolean();
    Estimation.Progress stopper =
        new Estimation.Progress() {
          @Override
          public void advanced(double shareDone, Supplier<Estimate> soFar) {
            stop.set(true);
          }
        };
    return saving(lanes, request).interruptedBy(stop::get).reportingTo(stopper).run();
  }

  @Test
  void resumingGivesTheBytesOfAnUnbrokenRun() {
    Estimate unbroken = new Estimation(Assembly.of(lanes), request).run();
    assertThat(unbroken.stopped()).isEqualTo(StopReason.PRECISION);
    assertThat(unbroken.event("collision").pairsPerFrame().relativeHalfWidth())
        .isLessThanOrEqualTo(0.1);
    assertThat(interruptedRun().batches()).hasSizeLessThan(unbroken.batches().size());
    assertThat(Json.text(ResultJson.of(saving(lanes, request).run())))
        .isEqualTo(Json.text(ResultJson.of(unbroken)));
  }

  /** Makes the next writing of the checkpoint fail, for any user on any system. */
  private void blockTheCheckpoint() throws IOException {
    Files.createDirectory(folder.resolve("checkpoint.json.part"));
  }

  @Test
  void aCheckpointThatCannotBeSavedCostsNoResult() throws IOException {
    Request brief = request.withRelativeError(null);
    blockTheCheckpoint();
    Estimate estimate = saving(lanes, brief).run();
    assertThat(estimate.troubles()).singleElement().asString().contains("could not be saved");
    assertThat(estimate.event("collision").pairsPerFrame())
        .isEqualTo(
            new Estimation(Assembly.of(lanes), brief).run().event("collision").pairsPerFrame());
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void savedBatchesAreUsedEvenIfTheCheckpointCannotBeRenewed() throws IOException {
    Request brief = request.withRelativeError(null);
    Estimate first = saving(lanes, brief).run();
    Path batch = folder.resolve("batch-000000.json");
    Files.setLastModifiedTime(batch, FileTime.fromMillis(0));
    Files.delete(folder.resolve("batch-000001.json"));
    blockTheCheckpoint();
    Estimate second = saving(lanes, brief).run();
    assertThat(second.troubles()).singleElement().asString().contains("earlier effort");
    assertThat(second.batches()).hasSameSizeAs(first.batches());
    assertThat(Files.getLastModifiedTime(batch).toMillis()).isZero();
    assertThat(folder.resolve("batch-000001.json")).exists();
  }

  @Test
  void resumingSomethingElseIsRefused() {
    interruptedRun();
    assertThatThrownBy(saving(lanes.with("duration", "11 h"), request)::run)
        .hasMessageContaining("has changed");
    assertThatThrownBy(saving(lanes, Request.of(4, 2))::run).hasMessageContaining("seed 3");
    assertThatThrownBy(saving(lanes, request.withMethod(Runs.MC))::run)
        .hasMessageContaining("method pair");
  }
}
