package org.airprox.ips.internal.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A folder of finished batches, one file each. A file appears whole or not at all. */
public final class BatchStore {
  private static final int FORMAT = 1;
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .build();

  record Saved(int format, String fingerprint, Batch batch) {}

  private final Path folder;
  private final String fingerprint;
  private final Map<Integer, Batch> batches = new HashMap<>();

  private BatchStore(Path folder, String fingerprint) {
    this.folder = folder;
    this.fingerprint = fingerprint;
  }

  /**
   * Reads the batches that the folder holds, if it exists. A torn file is passed over, so its batch
   * is run again.
   *
   * @param fingerprint stands for everything that decides a batch besides its index
   * @throws ResumeRefusedException if a batch has another fingerprint or format
   * @throws UncheckedIOException if the folder cannot be listed
   */
  public static BatchStore open(Path folder, String fingerprint) {
    BatchStore store = new BatchStore(folder, fingerprint);
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "batch-*.json")) {
        for (Path file : files) {
          store.read(file).ifPresent(batch -> store.batches.put(batch.index(), batch));
        }
      } catch (IOException e) {
        throw new UncheckedIOException("cannot list the saved batches in " + folder, e);
      }
    }
    return store;
  }

  public Optional<Batch> find(int index) {
    return Optional.ofNullable(batches.get(index));
  }

  public void save(Batch batch) throws IOException {
    Files.createDirectories(folder);
    String name = String.format(Locale.ROOT, "batch-%06d.json", batch.index());
    Path draft = folder.resolve(name + ".part");
    try {
      Files.write(draft, JSON.writeValueAsBytes(new Saved(FORMAT, fingerprint, batch)));
      Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    batches.put(batch.index(), batch);
  }

  private Optional<Batch> read(Path file) {
    try {
      JsonNode saved = JSON.readTree(Files.readAllBytes(file));
      if (!saved.path("format").isInt()) {
        return Optional.empty();
      }
      if (saved.path("format").intValue() != FORMAT) {
        throw new ResumeRefusedException(
            file
                + " has format "
                + saved.path("format")
                + ", and this version reads format "
                + FORMAT);
      }
      Saved content = JSON.treeToValue(saved, Saved.class);
      if (!content.fingerprint().equals(fingerprint)) {
        throw new ResumeRefusedException(
            "the batches in " + folder + " were made with other input, options or version");
      }
      return Optional.of(content.batch());
    } catch (IOException | JacksonException torn) {
      return Optional.empty();
    }
  }
}
