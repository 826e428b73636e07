package org.airprox.app.internal.cluster;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import org.airprox.ips.internal.batch.Batch;
import org.airprox.ips.internal.batch.BatchExecutor;
import org.airprox.ips.internal.batch.Cluster;
import org.airprox.scenario.internal.estimate.Strategy;

/** A run's connection to Spark. */
public final class Connection implements AutoCloseable {
  private static final long POLL_MILLIS = 50;

  private final Cluster.Session session;
  private final Path archive;

  private Connection(Cluster.Session session, Path archive) {
    this.session = session;
    this.archive = archive;
  }

  /**
   * Connects.
   *
   * @param folder where the shipment lies until the connection is closed
   * @throws CancellationException if the flag holds before the master has answered
   */
  public static Connection open(
      SparkInstallation spark,
      String master,
      String name,
      Path folder,
      BooleanSupplier interrupted) {
    List<InetSocketAddress> addresses = Masters.addresses(master);
    FutureTask<Cluster.Session> connecting =
        new FutureTask<>(
            () -> {
              Masters.requireOneListening(addresses);
              return spark.cluster().connect(master, "airprox " + name, spark.settings());
            });
    Thread thread = new Thread(connecting, "airprox-spark");
    thread.setDaemon(true);
    thread.setContextClassLoader(spark.loader());
    thread.start();
    try {
      while (!connecting.isDone() && !interrupted.getAsBoolean()) {
        thread.join(POLL_MILLIS);
      }
      if (interrupted.getAsBoolean()) {
        throw new CancellationException("Spark had not started");
      }
      return new Connection(
          connecting.get(), folder.resolve("spark-shipment.zip").toAbsolutePath());
    } catch (ExecutionException e) {
      throw new ClusterException(
          "cannot start on the Spark master " + master,
          Objects.requireNonNullElse(e.getCause(), e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Spark had not started");
    }
  }

  /** Runs batches on the cluster, which makes its own copy of the job from a shipment. */
  public BatchExecutor executor(RemoteRun run, Strategy strategy) {
    return job -> {
      try {
        Shipment.pack(archive, SparkInstallation.ownCode(), run, strategy);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      try {
        return new Workers(
            session, session.ship(archive, List.of(Shipment.CODE), RemoteJob.class.getName()));
      } catch (Exception e) {
        // Scala throws checked exceptions without declaring them.
        throw new ClusterException("cannot send the scenario to Spark", e);
      }
    };
  }

  private record Workers(Cluster.Session session, Cluster.Tasks tasks)
      implements BatchExecutor.Workers {
    @Override
    public int slots() {
      return session.slots();
    }

    @Override
    public CompletableFuture<Batch> submit(int index) {
      return tasks
          .submit(index)
          .exceptionally(
              failure -> {
                throw new ClusterException("Spark gave up on batch " + index, failure);
              })
          .thenApply(RemoteJob::batchIn);
    }

    @Override
    public void close() {
      tasks.close();
    }
  }

  @Override
  public void close() {
    // Cancelled tasks may still be fetching the archive, so it goes last.
    try (Closeable ignored = () -> Files.deleteIfExists(archive)) {
      session.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
