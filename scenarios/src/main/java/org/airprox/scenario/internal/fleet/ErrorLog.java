package org.airprox.scenario.internal.fleet;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.airprox.geo.internal.csv.Table;
import org.airprox.input.InputException;
import org.airprox.model.internal.cns.Accuracy;
import org.airprox.model.kernel.Kinematics;

/** Errors in keeping to a path, as a flight or a simulator logged them. */
final class ErrorLog {
  private static final List<String> TIME = List.of("time", "t", "times", "seconds");
  private static final List<List<String>> ON_TRACK =
      List.of(
          List.of("across", "acrossm", "lateral", "crosstrack"),
          List.of("along", "alongm", "longitudinal", "alongtrack"));
  private static final List<List<String>> ON_MAP =
      List.of(List.of("east", "eastm"), List.of("north", "northm"));
  private static final List<String> UP = List.of("up", "upm", "vertical");

  private final double[] times;
  private final double[][] axes;
  private final boolean onTrack;
  private final List<String> unused;

  private ErrorLog(double[] times, double[][] axes, boolean onTrack, List<String> unused) {
    this.times = times;
    this.axes = axes;
    this.onTrack = onTrack;
    this.unused = unused;
  }

  static ErrorLog read(Path file) {
    Table table = Table.read(file, List.of(TIME));
    boolean onTrack = ON_TRACK.stream().anyMatch(names -> table.column(names) >= 0);
    boolean onMap = ON_MAP.stream().anyMatch(names -> table.column(names) >= 0);
    if ((onTrack && onMap) || !(onTrack || onMap || table.column(UP) >= 0)) {
      throw new InputException(
          file.toString(),
          "needs errors in metres, in the columns across, along and up, or else east, north and up");
    }
    if (table.rows().size() < 2) {
      throw new InputException(file.toString(), "needs at least two rows");
    }
    List<List<String>> level = onTrack ? ON_TRACK : ON_MAP;
    List<Integer> columns =
        List.of(
            table.column(level.get(0)),
            table.column(level.get(1)),
            table.column(UP),
            table.column(TIME));
    double[] times = values(table, columns.get(3));
    for (int i = 1; i < times.length; i++) {
      if (times[i] <= times[i - 1]) {
        throw new InputException(
            table.place(table.rows().get(i)), "the time must rise from row to row");
      }
    }
    double[][] axes = {
      values(table, columns.get(0)), values(table, columns.get(1)), values(table, columns.get(2))
    };
    List<String> unused =
        IntStream.range(0, table.columns().size())
            .filter(i -> !columns.contains(i))
            .mapToObj(table.columns()::get)
            .filter(name -> !name.isBlank())
            .toList();
    return new ErrorLog(times, axes, onTrack, unused);
  }

  private static double[] values(Table table, int column) {
    double[] values = new double[table.rows().size()];
    for (int i = 0; column >= 0 && i < values.length; i++) {
      values[i] = table.number(table.rows().get(i), column);
      if (!Double.isFinite(values[i])) {
        throw new InputException(
            table.place(table.rows().get(i)), table.columns().get(column) + " needs a number");
      }
    }
    return values;
  }

  /** The columns that were not read. */
  List<String> unused() {
    return unused;
  }

  /** The time after which the log, played forwards and then backwards, repeats. */
  double period() {
    return 2 * (times[times.length - 1] - times[0]);
  }

  /** The error at a time of the endless replay, for a flight along a track (rad). */
  Kinematics at(double time, double track) {
    double logged = times[0] + Math.abs(Math.IEEEremainder(time, period()));
    int found = Arrays.binarySearch(times, logged);
    int row = Math.min(times.length - 2, found >= 0 ? found : -found - 2);
    double share = (logged - times[row]) / (times[row + 1] - times[row]);
    double[] error = new double[axes.length];
    Arrays.setAll(error, axis -> axes[axis][row] + share * (axes[axis][row + 1] - axes[axis][row]));
    double sin = onTrack ? Math.sin(track) : 0;
    double cos = onTrack ? Math.cos(track) : 1;
    return new Kinematics(
        error[0] * cos + error[1] * sin, error[1] * cos - error[0] * sin, error[2], 0, 0, 0);
  }

  /**
   * Stands in for standard deviations: the root mean square, or a quarter of the extreme if more.
   */
  Accuracy spread(double step) {
    double horizontal = Math.max(spread(axes[0]), spread(axes[1]));
    double vertical = spread(axes[2]);
    return new Accuracy(null, horizontal, vertical, 2 * horizontal / step, 2 * vertical / step);
  }

  private static double spread(double[] errors) {
    return Math.max(
        Math.sqrt(Arrays.stream(errors).map(e -> e * e).sum() / errors.length),
        Arrays.stream(errors).map(Math::abs).max().orElse(0) / 4);
  }
}
