package org.airprox.validation.internal.check;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.airprox.ips.internal.interval.Interval;

/** Collects the comparisons of a validation run, and prints them as a table as they come. */
public final class Findings {
  private static final String COLUMNS = "  %-10s %-46s %-12s %-32s %-14s %s";
  private static final MathContext DIGITS = new MathContext(4);

  private final PrintWriter out;
  private final List<Row> rows = new ArrayList<>();
  private boolean headed;
  private String lastCause = "";

  public Findings(PrintWriter out) {
    this.out = out;
  }

  public void section(String title) {
    print("");
    print(title);
    headed = false;
    lastCause = "";
  }

  public void note(String text) {
    print("  " + text);
  }

  public void add(Row row) {
    rows.add(row);
    if (!headed) {
      print(
          String.format(
              Locale.ROOT,
              COLUMNS,
              "verdict",
              "quantity",
              "reference",
              "ours (95% interval)",
              "tolerance",
              "source"));
      headed = true;
    }
    print(
        String.format(
            Locale.ROOT,
            COLUMNS,
            row.verdict().name().replace('_', ' '),
            row.quantity(),
            figure(row.reference()),
            figure(row.ours()),
            row.tolerance(),
            row.source()));
    if (!row.cause().isEmpty()) {
      print(" ".repeat(15) + (row.cause().equals(lastCause) ? "as above" : row.cause()));
      lastCause = row.cause();
    }
  }

  public List<Row> rows() {
    return List.copyOf(rows);
  }

  public long count(Verdict verdict) {
    return rows.stream().filter(row -> row.verdict() == verdict).count();
  }

  /** Whether any comparison failed. A known miss is not a failure. */
  public boolean failed() {
    return count(Verdict.FAIL) > 0;
  }

  /** The count of each verdict, in one line. */
  public String summary() {
    return String.format(
        Locale.ROOT,
        "%d passed, %d failed, %d known misses, %d for information",
        count(Verdict.PASS),
        count(Verdict.FAIL),
        count(Verdict.KNOWN_MISS),
        count(Verdict.INFO));
  }

  /** Four significant digits, with an exponent only for very small and very large numbers. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (value != 0 && (Math.abs(value) < 1e-3 || Math.abs(value) >= 1e6)) {
      return String.format(Locale.ROOT, "%.3e", value);
    }
    return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
  }

  private static String figure(Interval value) {
    return value.low() == value.high()
        ? number(value.mean())
        : number(value.mean()) + " (" + number(value.low()) + ", " + number(value.high()) + ")";
  }

  private void print(String line) {
    out.println(line.stripTrailing());
    out.flush();
  }
}
