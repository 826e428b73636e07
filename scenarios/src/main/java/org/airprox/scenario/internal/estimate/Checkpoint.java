package org.airprox.scenario.internal.estimate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import org.airprox.input.InputException;
import org.airprox.input.internal.TextFile;
import org.airprox.ips.internal.batch.BatchStore;
import org.airprox.ips.internal.batch.ResumeRefusedException;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.file.EstimateBlock;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * What a folder of saved batches belongs to. It holds the strategy, so that a run goes on as it
 * began even under a release whose pilot run would choose otherwise.
 *
 * @param scenario the scenario's fingerprint
 * @param timeLimit in seconds
 */
public record Checkpoint(
    int format,
    String scenario,
    long seed,
    EstimateBlock.@Nullable Method method,
    @Nullable Long particles,
    @Nullable Double relativeError,
    @Nullable Double timeLimit,
    Strategy strategy) {

  private static final int FORMAT = 1;
  private static final String FILE = "checkpoint.json";
  private static final JsonMapper JSON = new JsonMapper();

  static Checkpoint of(Scenario scenario, Request request, Strategy strategy) {
    Duration limit = request.timeLimit();
    return new Checkpoint(
        FORMAT,
        Fingerprint.of(scenario),
        request.seed(),
        request.method(),
        request.particles(),
        request.relativeError(),
        limit == null ? null : limit.toMillis() / 1000.0,
        strategy);
  }

  /** The folder's checkpoint; null if it has none. */
  public static @Nullable Checkpoint find(Path folder) {
    Path file = folder.resolve(FILE);
    if (!Files.exists(file)) {
      return null;
    }
    try {
      JsonNode tree = JSON.readTree(TextFile.read(file));
      if (tree.path("format").asInt(0) != FORMAT) {
        throw new InputException(
            file.toString(), "is not of format " + FORMAT + ", which this version reads");
      }
      return JSON.treeToValue(tree, Checkpoint.class);
    } catch (JacksonException e) {
      throw new InputException(file.toString(), "is damaged: " + e.getOriginalMessage(), e);
    }
  }

  /** The request that began the run. */
  public Request request(int threads) {
    return Request.of(seed, threads)
        .withMethod(method)
        .withParticles(particles)
        .withRelativeError(relativeError)
        .withTimeLimit(timeLimit == null ? null : Duration.ofMillis(Math.round(timeLimit * 1000)));
  }

  Strategy strategyFor(Scenario now, Request request) {
    if (!Fingerprint.of(now).equals(scenario)) {
      throw refusal(
          "the scenario, or a file that it reads, has changed since the saved batches were run");
    }
    if (request.seed() != seed) {
      throw refusal("the saved batches were run with the seed " + seed);
    }
    if (request.method() != null
        && request.method() != method
        && request.method() != strategy.method()) {
      throw refusal("the saved batches were run with the method " + strategy.method().key());
    }
    return strategy;
  }

  private static InputException refusal(String why) {
    return new InputException(
        "--resume", why + ". Undo the change, or start afresh with another --out");
  }

  /** Saves this in a folder, whole or not at all. */
  void save(Path folder) throws IOException {
    Files.createDirectories(folder);
    Path draft = folder.resolve(FILE + ".part");
    try {
      Files.write(draft, JSON.writeValueAsBytes(this));
      Files.move(draft, folder.resolve(FILE), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Opens the batches in a folder. */
  BatchStore open(Path folder) {
    try {
      return BatchStore.open(
          folder,
          scenario + "/" + seed + "/" + strategy.method().key() + "/" + strategy.particles());
    } catch (ResumeRefusedException e) {
      throw refusal(String.valueOf(e.getMessage()));
    }
  }
}
