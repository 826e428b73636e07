package org.airprox.daa.internal.daidalus;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.airprox.daa.AircraftState;
import org.airprox.daa.Band;
import org.airprox.daa.Dimension;
import org.airprox.daa.Encounter;
import org.airprox.daa.Region;
import org.airprox.daa.Resolution;
import org.airprox.input.InputException;
import org.airprox.input.internal.Scratch;
import org.jspecify.annotations.Nullable;

/** The calls into DAIDALUS, by reflection. An instance of its main class is passed as an Object. */
final class DaidalusJar {
  private static final String ROOT = "gov.nasa.larcfm.";

  private record BandCalls(
      Method length, Method interval, Method region, Method resolution, Method preferred) {}

  private final Path jar;
  private final String configuration;
  private final Class<?> main;
  private final Method position;
  private final Method velocity;
  private final Method load;
  private final Method clear;
  private final Method wind;
  private final Method ownship;
  private final Method traffic;
  private final Method alerter;
  private final Method alert;
  private final Method time;
  private final Field low;
  private final Field up;
  private final List<BandCalls> dimensions;

  DaidalusJar(Path jar, String configuration) {
    this.jar = jar;
    this.configuration = configuration;
    if (!Files.isRegularFile(jar)) {
      throw new InputException(
          jar.toString(), Files.isDirectory(jar) ? "is a folder, not a jar" : "no such file");
    }
    try {
      // Stays open, since classes are loaded as they are first used.
      ClassLoader loader =
          new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
      main = loader.loadClass(ROOT + "ACCoRD.Daidalus");
      if (loader.getResource("gov/nasa/larcfm/ACCoRD/DaidalusParameters.class") == null) {
        throw new InputException(
            jar.toString(), "holds DAIDALUS v1; Airprox needs v2 (tested with v2.0.4)");
      }
      Class<?> place = loader.loadClass(ROOT + "Util.Position");
      Class<?> motion = loader.loadClass(ROOT + "Util.Velocity");
      Class<?> interval = loader.loadClass(ROOT + "Util.Interval");
      position = place.getMethod("mkXYZ", double.class, double.class, double.class);
      velocity = motion.getMethod("mkVxyz", double.class, double.class, double.class);
      load = main.getMethod("loadFromFile", String.class);
      clear = main.getMethod("clear");
      wind = main.getMethod("setWindVelocityTo", motion);
      ownship = main.getMethod("setOwnshipState", String.class, place, motion, double.class);
      traffic = main.getMethod("addTrafficState", String.class, place, motion);
      alerter = main.getMethod("setAlerterIndex", int.class, int.class);
      alert = main.getMethod("alertLevel", int.class);
      time = main.getMethod("timeToCorrectiveVolume", int.class);
      low = interval.getField("low");
      up = interval.getField("up");
      dimensions =
          List.of(
              calls(main, "horizontalDirection", "HorizontalDirectionRightOrLeft"),
              calls(main, "horizontalSpeed", "HorizontalSpeedUpOrDown"),
              calls(main, "verticalSpeed", "VerticalSpeedUpOrDown"),
              calls(main, "altitude", "AltitudeUpOrDown"));
    } catch (ClassNotFoundException e) {
      throw new InputException(
          jar.toString(), "is not a DAIDALUS jar: it has no class " + e.getMessage(), e);
    } catch (ReflectiveOperationException e) {
      throw new InputException(
          jar.toString(), "is not DAIDALUS v2 (tested with v2.0.4): it lacks " + e.getMessage(), e);
    } catch (IOException | LinkageError e) {
      throw new InputException(jar.toString(), "cannot be loaded (" + e + ")", e);
    }
  }

  /** One at a time, since nothing promises that DAIDALUS's file reader is safe on many threads. */
  synchronized Object newInstance() {
    try (Scratch scratch = Scratch.open()) {
      Path file =
          Files.writeString(
              scratch.path().resolve("daidalus.conf"), configuration, StandardCharsets.UTF_8);
      Object instance = main.getConstructor().newInstance();
      if (!(Boolean) call(load, instance, file.toString())) {
        throw new InputException(jar.toString(), "DAIDALUS refused the configuration");
      }
      return instance;
    } catch (IOException | ReflectiveOperationException | LinkageError e) {
      throw new InputException(jar.toString(), "DAIDALUS cannot be started (" + e + ")", e);
    }
  }

  void forget(Object instance) {
    call(clear, instance);
  }

  void show(Object instance, Encounter encounter) {
    AircraftState own = encounter.own();
    call(ownship, instance, "own", positionOf(own), velocityOf(own), encounter.time());
    if (own.alerter() != 1) {
      call(alerter, instance, 0, own.alerter());
    }
    Set<Long> ids = new HashSet<>();
    for (AircraftState intruder : encounter.traffic()) {
      // DAIDALUS would replace an aircraft by a second of the same name.
      String name =
          ids.add(intruder.id())
              ? "i" + intruder.id()
              : "i" + intruder.id() + "_" + encounter.traffic().indexOf(intruder);
      Object index = call(traffic, instance, name, positionOf(intruder), velocityOf(intruder));
      if (intruder.alerter() != 1) {
        call(alerter, instance, index, intruder.alerter());
      }
    }
    call(wind, instance, call(velocity, null, encounter.windX(), encounter.windY(), 0.0));
  }

  int alertLevel(Object instance, int intruder) {
    return (Integer) call(alert, instance, intruder + 1);
  }

  double timeToViolation(Object instance, int intruder) {
    return (Double) call(time, instance, intruder + 1);
  }

  List<Band> bands(Object instance, Dimension dimension) {
    BandCalls calls = dimensions.get(dimension.ordinal());
    List<Band> bands = new ArrayList<>();
    int count = (Integer) call(calls.length, instance);
    for (int i = 0; i < count; i++) {
      Object interval = call(calls.interval, instance, i);
      String region = ((Enum<?>) call(calls.region, instance, i)).name();
      try {
        if (!region.equals("UNKNOWN")) {
          bands.add(
              new Band(low.getDouble(interval), up.getDouble(interval), Region.valueOf(region)));
        }
      } catch (IllegalAccessException e) {
        throw new IllegalStateException(e);
      }
    }
    return List.copyOf(bands);
  }

  Resolution resolution(Object instance, Dimension dimension) {
    BandCalls calls = dimensions.get(dimension.ordinal());
    double lower = (Double) call(calls.resolution, instance, false);
    double upper = (Double) call(calls.resolution, instance, true);
    if (Double.isNaN(lower) && Double.isNaN(upper)) {
      return Resolution.CLEAR;
    }
    return new Resolution(
        true,
        Double.isFinite(lower) ? lower : Double.NaN,
        Double.isFinite(upper) ? upper : Double.NaN,
        (Boolean) call(calls.preferred, instance));
  }

  private static BandCalls calls(Class<?> main, String name, String preferred)
      throws NoSuchMethodException {
    return new BandCalls(
        main.getMethod(name + "BandsLength"),
        main.getMethod(name + "IntervalAt", int.class),
        main.getMethod(name + "RegionAt", int.class),
        main.getMethod(name + "Resolution", boolean.class),
        main.getMethod("preferred" + preferred));
  }

  private Object positionOf(AircraftState state) {
    return call(position, null, state.x(), state.y(), state.z());
  }

  private Object velocityOf(AircraftState state) {
    return call(velocity, null, state.vx(), state.vy(), state.vz());
  }

  private static Object call(Method method, @Nullable Object target, Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof StackOverflowError) {
        throw new InputException(
            "DAIDALUS",
            "recursed without end, as v2.0.4 does when an alert level has a spread; set the spread_* keys to 0");
      }
      throw new IllegalStateException("DAIDALUS failed in " + method.getName(), e.getCause());
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
