package org.airprox.scenario.internal.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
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
