package org.airprox.spark.internal;

import java.nio.file.Path;
import java.util.List;
import org.airprox.ips.internal.batch.Cluster;
import org.apache.spark.api.java.JavaSparkContext;

/** One Spark application. */
record Application(JavaSparkContext context) implements Cluster.Session {
  @Override
  public int slots() {
    try {
      return Math.max(1, context.defaultParallelism());
    } catch (IllegalStateException stopped) {
      // The next batch reports it.
      return 1;
    }
  }

  @Override
  public Cluster.Tasks ship(Path archive, List<String> classPath, String entry) {
    ShippedJob job = new ShippedJob(archive.getFileName().toString(), classPath, entry);
    try (ContextLoader ignored = ContextLoader.ofSpark()) {
      context.addFile(archive.toUri().toString());
      return new SparkTasks(context, context.broadcast(job));
    }
  }

  @Override
  public void close() {
    try (ContextLoader ignored = ContextLoader.ofSpark()) {
      context.close();
    }
  }
}
