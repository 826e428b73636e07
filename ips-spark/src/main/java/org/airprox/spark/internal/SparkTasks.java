package org.airprox.spark.internal;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.airprox.ips.internal.batch.Cluster;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.rdd.AsyncRDDActions;
import scala.concurrent.ExecutionContext;

/** Runs each batch as a Spark job of one task, so that each can be saved as it arrives. */
final class SparkTasks implements Cluster.Tasks {
  private final JavaSparkContext context;
  private final Broadcast<ShippedJob> job;

  SparkTasks(JavaSparkContext context, Broadcast<ShippedJob> job) {
    this.context = context;
    this.job = job;
  }

  private static final class RunBatch implements Function<Integer, byte[]> {
    private static final long serialVersionUID = 1;

    private final Broadcast<ShippedJob> job;

    RunBatch(Broadcast<ShippedJob> job) {
      this.job = job;
    }

    @Override
    public byte[] call(Integer index) throws IOException, ReflectiveOperationException {
      return job.value().run(index, TaskContext.get()::isInterrupted);
    }
  }

  @Override
  public CompletableFuture<byte[]> submit(int index) {
    CompletableFuture<byte[]> answer = new CompletableFuture<>();
    try (ContextLoader ignored = ContextLoader.ofSpark()) {
      context.setJobDescription("batch " + index);
      JavaRDD<byte[]> task = context.parallelize(List.of(index), 1).map(new RunBatch(job));
      new AsyncRDDActions<>(task.rdd(), task.classTag())
          .collectAsync()
          .onComplete(
              result ->
                  result.isSuccess()
                      ? answer.complete(result.get().head())
                      : fail(answer, result.failed().get()),
              ExecutionContext.fromExecutor(Runnable::run));
    } catch (RuntimeException e) {
      fail(answer, e);
    }
    return answer;
  }

  /** On Ctrl-C, Spark stops itself and fails its jobs. Those batches are unfinished, not wrong. */
  private static boolean fail(CompletableFuture<byte[]> answer, Throwable failure) {
    return !isExiting() && answer.completeExceptionally(failure);
  }

  private static boolean isExiting() {
    try {
      Runtime.getRuntime().removeShutdownHook(new Thread());
      return false;
    } catch (IllegalStateException exiting) {
      return true;
    }
  }

  @Override
  public void close() {
    if (!context.sc().isStopped()) {
      if (context.getConf().get("spark.log.level", "").equals("WARN")) {
        // Spark would report each cancelled task as lost or failed, with a stack trace.
        context.setLogLevel("OFF");
      }
      context.sc().dagScheduler().cancelAllJobs();
    }
  }
}
