package org.airprox.spark.internal;

import java.util.Map;
import org.airprox.ips.internal.batch.Cluster;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** Connects to Spark. Settings from {@code spark-submit} or {@code -D} come before the given. */
public final class SparkCluster implements Cluster {
  /** How the id begins that Spark makes up when no master has given one. */
  private static final String OWN_ID = "spark-application-";

  @Override
  public Session connect(String master, String name, Map<String, String> settings) {
    SparkConf conf = new SparkConf().setMaster(master);
    settings.forEach(conf::setIfMissing);
    if (conf.get("spark.app.name", Submit.class.getName()).equals(Submit.class.getName())) {
      conf.setAppName(name);
    }
    conf.setIfMissing("spark.ui.enabled", "false");
    conf.setIfMissing("spark.ui.showConsoleProgress", "false");
    if (master.startsWith("local")) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1");
    }
    if (Submit.class.getResource("/log4j2.properties") == null) {
      // Spark's default logs a dozen lines for each batch.
      conf.setIfMissing("spark.log.level", "WARN");
    }
    JavaSparkContext context = new JavaSparkContext(conf);
    if (context.sc().isStopped() || isUnregistered(context, master)) {
      throw new IllegalStateException("the master did not answer, or refused the application");
    }
    if (!conf.get("spark.jars", "").contains(Submit.ownJar().getFileName().toString())) {
      context.addJar(Submit.ownJar().toUri().toString());
    }
    return new Application(context);
  }

  /** Spark gives up on a master by stopping in another thread, which may not have happened yet. */
  private static boolean isUnregistered(JavaSparkContext context, String master) {
    return master.startsWith("spark://") && context.sc().applicationId().startsWith(OWN_ID);
  }
}
