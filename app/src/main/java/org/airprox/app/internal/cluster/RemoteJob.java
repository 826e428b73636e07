package org.airprox.app.internal.cluster;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.airprox.input.InputException;
import org.airprox.ips.internal.batch.Batch;
import org.airprox.scenario.internal.estimate.Job;
import org.jspecify.annotations.Nullable;

/** The far end of a run: assembles a shipped scenario once, and answers with batches. */
public final class RemoteJob implements BiFunction<Integer, BooleanSupplier, byte[]> {
  private final Path root;
  private @Nullable Job job;

  /** Takes the folder in which the shipment was unpacked. */
  public RemoteJob(Path root) {
    this.root = root;
  }

  /** The class of a plugin's exception is unknown at the other end, so only text and trace go. */
  private static RuntimeException portable(RuntimeException failure) {
    if (failure instanceof InputException mistake) {
      return new InputException(mistake.place(), mistake.problem());
    }
    Throwable cause = failure.getCause();
    RuntimeException copy =
        new IllegalStateException(failure + (cause == null ? "" : ", caused by " + cause));
    copy.setStackTrace(failure.getStackTrace());
    return copy;
  }

  /** A failure that would recur on any machine is an answer too, so that it is not tried again. */
  @Override
  public byte[] apply(Integer index, BooleanSupplier cancelled) {
    try {
      Serializable answer;
      try {
        answer = job().run(index, cancelled);
      } catch (CancellationException | UncheckedIOException ofThisMachine) {
        throw ofThisMachine;
      } catch (RuntimeException e) {
        answer = portable(e);
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(answer);
      }
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The batch in an answer. Throws the failure, if that is what the answer holds. */
  static Batch batchIn(byte[] answer) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(answer))) {
      Object content = in.readObject();
      if (content instanceof RuntimeException failure) {
        throw failure;
      }
      return (Batch) content;
    } catch (IOException | ClassNotFoundException e) {
      throw new ClusterException("an executor's answer cannot be read", e);
    }
  }

  private synchronized Job job() throws IOException {
    if (job == null) {
      // As on the command line: libraries format numbers and fold case in the default locale.
      Locale.setDefault(Locale.ROOT);
      job = Shipment.job(root);
    }
    return job;
  }
}
