package org.airprox.spark.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;

/** A job as an executor sees it. It is broadcast, so all tasks of one executor share it. */
final class ShippedJob implements Serializable {
  private static final long serialVersionUID = 1;

  private final String archive;
  private final String[] classPath;
  private final String entry;
  private transient @Nullable BiFunction<Integer, BooleanSupplier, byte[]> opened;

  ShippedJob(String archive, List<String> classPath, String entry) {
    this.archive = archive;
    this.classPath = classPath.toArray(String[]::new);
    this.entry = entry;
  }

  byte[] run(int index, BooleanSupplier cancelled)
      throws IOException, ReflectiveOperationException {
    BiFunction<Integer, BooleanSupplier, byte[]> job = opened();
    try (ContextLoader ignored = ContextLoader.of(job.getClass())) {
      return job.apply(index, cancelled);
    }
  }

  @SuppressWarnings("unchecked") // Cluster.Session#ship states the entry's type.
  private synchronized BiFunction<Integer, BooleanSupplier, byte[]> opened()
      throws IOException, ReflectiveOperationException {
    if (opened == null) {
      Path folder = unpack();
      List<URL> jars = new ArrayList<>();
      for (String jar : classPath) {
        jars.add(folder.resolve(jar).toUri().toURL());
      }
      // Spark has other versions of our libraries, which must stay out of sight.
      ClassLoader loader =
          new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
      opened =
          (BiFunction<Integer, BooleanSupplier, byte[]>)
              loader.loadClass(entry).getConstructor(Path.class).newInstance(folder);
    }
    return opened;
  }

  private Path unpack() throws IOException {
    Path home = Path.of(SparkFiles.getRootDirectory()).toAbsolutePath().normalize();
    Path folder = Files.createTempDirectory(home, "airprox-");
    try (ZipFile zip = new ZipFile(SparkFiles.get(archive))) {
      for (ZipEntry each : Collections.list(zip.entries())) {
        Path file = folder.resolve(each.getName()).normalize();
        if (!file.startsWith(folder)) {
          throw new IOException(each.getName() + " lies outside the archive");
        }
        Files.createDirectories(each.isDirectory() ? file : file.resolveSibling(""));
        if (!each.isDirectory()) {
          try (InputStream in = zip.getInputStream(each)) {
            Files.copy(in, file);
          }
        }
      }
    }
    return folder;
  }
}
