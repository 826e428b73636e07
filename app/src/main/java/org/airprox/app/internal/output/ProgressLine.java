package org.airprox.app.internal.output;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Progress: a bar on a terminal, and ever rarer plain lines in a log. Any thread may call it. */
public final class ProgressLine implements AutoCloseable {
  private static final int STEPS = 100;

  /** The library's step counter only repeats the percentage, so it is cut out of the line. */
  private static final int COUNTER_WIDTH = " 100/100".length();

  private static final double FIRST_LINE_SECONDS = 5;
  private static final double LONGEST_SILENCE_SECONDS = 300;

  private static final long PACE_MILLIS = 30_000;
  private static final double LONG_SECONDS = 1800;

  private final PrintWriter err;
  private final String task;
  private final LongSupplier nanoTime;
  private final long start;
  private final int columns = Math.max(40, Integer.getInteger("airprox.columns", 80)) - 1;
  private final @Nullable ProgressBar bar;
  private double nextLine = FIRST_LINE_SECONDS;
  private boolean closed;
  private double shareDone;
  private boolean saidLong;
  private boolean saidStill;
  private @Nullable Timer watch;

  ProgressLine(PrintWriter err, String task, boolean terminal, LongSupplier nanoTime) {
    this.err = err;
    this.task = task;
    this.nanoTime = nanoTime;
    start = nanoTime.getAsLong();
    bar =
        terminal
            ? new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(STEPS)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(250)
                .continuousUpdate()
                .setConsumer(new DelegatingProgressBarConsumer(this::draw, columns + COUNTER_WIDTH))
                .build()
            : null;
  }

  /** Starts to show the progress of a task on {@code err}. */
  public static ProgressLine start(PrintWriter err, String task) {
    // Java cannot tell whether standard error alone is a terminal; the launcher can.
    String told = System.getProperty("airprox.terminal");
    boolean terminal = told == null ? System.console() != null : Boolean.parseBoolean(told);
    ProgressLine line = new ProgressLine(err, task, terminal, System::nanoTime);
    line.watchPace();
    return line;
  }

  private synchronized void watchPace() {
    watch = new Timer("pace", true);
    watch.schedule(
        new TimerTask() {
          @Override
          public void run() {
            checkPace();
          }
        },
        PACE_MILLIS,
        PACE_MILLIS);
  }

  /**
   * Not every study can tell its cost beforehand, so the pace of the work itself gives a warning.
   */
  synchronized void checkPace() {
    if (closed || saidLong) {
      return;
    }
    if (shareDone == 0 && !saidStill && seconds() >= 60) {
      saidStill = true;
      println(
          "warning: no step has finished in "
              + clock(seconds())
              + ", so this may be a long run. Less effort or a shorter duration helps.");
    } else if (shareDone > 0 && seconds() * (1 - shareDone) / shareDone > LONG_SECONDS) {
      println(
          "warning: at this pace, the rest may take about "
              + clock(seconds() * (1 - shareDone) / shareDone)
              + ". Less effort or a shorter duration helps.");
    }
  }

  /** Shows the share that is done, from 0 to 1, with a message such as the estimate so far. */
  public synchronized void update(double share, String message) {
    String note = message.replaceAll("\\p{Cc}", " ");
    double done = Double.isNaN(share) ? 0 : Math.max(0, Math.min(1, share));
    shareDone = done;
    if (bar != null) {
      bar.stepTo((long) (done * STEPS)).setExtraMessage(note);
    } else if (seconds() >= nextLine) {
      nextLine = seconds() + Math.min(seconds(), LONGEST_SILENCE_SECONDS);
      err.println(task + ": " + status(done, note));
      err.flush();
    }
  }

  /** Prints a line, such as a warning, without breaking the bar. */
  public synchronized void println(String line) {
    saidLong |= line.contains("may take about");
    erase();
    err.println(line);
    err.flush();
  }

  /** Removes the bar. */
  @Override
  public void close() {
    synchronized (this) {
      erase();
      closed = true;
      if (watch != null) {
        watch.cancel();
      }
    }
    if (bar != null) {
      bar.close();
    }
  }

  private String status(double done, String message) {
    String left = done > 0 && done < 1 ? ", " + clock(seconds() * (1 - done) / done) + " left" : "";
    return ((int) (100 * done) + "% in " + clock(seconds()) + left + "  " + message)
        .stripTrailing();
  }

  private synchronized void draw(String line) {
    if (!closed) {
      err.print(
          "\r"
              + (line.replaceFirst(" +\\d+/100 ", " ") + " ".repeat(columns))
                  .substring(0, columns));
      err.flush();
    }
  }

  private void erase() {
    if (bar != null && !closed) {
      draw("");
      err.print('\r');
      err.flush();
    }
  }

  private double seconds() {
    return (nanoTime.getAsLong() - start) / 1e9;
  }

  private static String clock(double seconds) {
    long whole = Math.round(seconds);
    return whole < 3600
        ? String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60)
        : String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
  }
}
