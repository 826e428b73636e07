package org.airprox.spark.internal;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The entry point for {@code spark-submit}. It starts the ordinary command line where Spark's
 * versions of our libraries are out of sight.
 */
public final class Submit {
  private Submit() {}

  /** Takes the arguments of {@code airprox}, the first of which is {@code run}. */
  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    String master = System.getProperty("spark.master");
    String named = System.getenv("AIRPROX_JAR");
    Path jar = named == null ? ownJar().resolveSibling("airprox.jar") : Path.of(named);
    if (master == null || args.length == 0 || !args[0].equals("run")) {
      refuse("the call is: spark-submit --master MASTER airprox-spark.jar run SCENARIO [OPTIONS]");
    } else if (System.getProperty("spark.submit.deployMode", "client").equals("cluster")) {
      refuse("--deploy-mode cluster is not supported, since results go to the driver's disk");
    } else if (!Files.isRegularFile(jar)) {
      refuse(jar + " is missing. Put airprox.jar there, or point AIRPROX_JAR at it.");
    } else {
      List<String> call = new ArrayList<>(List.of(args));
      call.add(1, "--spark=" + master);
      System.setProperty("airprox.spark.jar", ownJar().toString());
      ClassLoader loader =
          new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
      Thread.currentThread().setContextClassLoader(loader);
      loader
          .loadClass("org.airprox.app.Main")
          .getMethod("main", String[].class)
          .invoke(null, (Object) call.toArray(String[]::new));
    }
  }

  static Path ownJar() {
    try {
      return Path.of(Submit.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("cannot tell where airprox-spark.jar is", e);
    }
  }

  private static void refuse(String problem) {
    System.err.println("airprox: " + problem);
    System.exit(2);
  }
}
