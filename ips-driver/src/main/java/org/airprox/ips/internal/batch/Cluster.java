package org.airprox.ips.internal.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/**
 * Other machines that run batches, found by {@link java.util.ServiceLoader}. Only JDK types cross
 * this interface, so that the cluster's libraries and ours never meet.
 */
public interface Cluster {
  /**
   * Connects, which may take a while.
   *
   * @param name what the cluster calls this run
   * @param settings the cluster's own, in its own terms
   */
  Session connect(String master, String name, Map<String, String> settings);

  /** One connection. */
  interface Session extends AutoCloseable {
    /** How many batches can run at once. It changes as machines come and go. */
    int slots();

    /**
     * Sends a job to the machines. Each unpacks it once, and makes one {@code entry}.
     *
     * @param archive a zip file, which must stay until the session is closed
     * @param classPath the jars within the archive; nothing else but the JDK is visible to them
     * @param entry a class with a public constructor that takes the {@link Path} of the unpacked
     *     archive; it is a {@code BiFunction<Integer, BooleanSupplier, byte[]>} from a batch's
     *     index and a flag of cancellation to an answer
     */
    Tasks ship(Path archive, List<String> classPath, String entry);

    @Override
    void close();
  }

  /** The tasks of one job. */
  interface Tasks extends AutoCloseable {
    /** Runs a batch, and runs it again elsewhere if its machine is lost. */
    CompletableFuture<byte[]> submit(int index);

    /** Cancels whatever is still running. */
    @Override
    void close();
  }
}
