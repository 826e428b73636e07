package org.airprox.scenario.internal.assembly;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.airprox.input.InputException;
import org.airprox.plugin.Plugin;

/** Finds plugins on the class path and in the jars that the user names. */
public final class Plugins {
  private Plugins() {}

  /** In order of class name, so that the order of the jars changes no result. */
  public static List<Plugin> load(List<Path> jars) {
    ClassLoader own = Plugin.class.getClassLoader();
    Map<String, Plugin> plugins = new TreeMap<>();
    find(own, "the class path").forEach(plugin -> plugins.put(plugin.getClass().getName(), plugin));
    for (Path jar : jars) {
      if (!Files.isRegularFile(jar)) {
        throw new InputException(jar.toString(), "no such file");
      }
      // The loader stays open: its classes are needed for as long as the scenario is.
      ClassLoader loader = new URLClassLoader(new URL[] {url(jar)}, own);
      List<Plugin> found =
          find(loader, jar.toString()).stream()
              .filter(each -> each.getClass().getClassLoader() == loader)
              .toList();
      if (found.isEmpty()) {
        throw new InputException(
            jar.toString(),
            "holds no plugin: it must name one in META-INF/services/" + Plugin.class.getName());
      }
      found.forEach(plugin -> plugins.put(plugin.getClass().getName(), plugin));
    }
    return List.copyOf(plugins.values());
  }

  /** With one more, which replaces any of its class. The order is that of {@link #load}. */
  public static List<Plugin> adding(List<Plugin> plugins, Plugin added) {
    return Stream.concat(
            plugins.stream().filter(each -> each.getClass() != added.getClass()), Stream.of(added))
        .sorted(Comparator.comparing(each -> each.getClass().getName()))
        .toList();
  }

  private static List<Plugin> find(ClassLoader loader, String place) {
    try {
      return ServiceLoader.load(Plugin.class, loader).stream()
          .map(ServiceLoader.Provider::get)
          .toList();
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new InputException(place, "a plugin cannot be loaded (" + e.getMessage() + ")", e);
    }
  }

  private static URL url(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new InputException(jar.toString(), "is not a usable path", e);
    }
  }
}
