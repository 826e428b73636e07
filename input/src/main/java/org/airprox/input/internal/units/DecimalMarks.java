package org.airprox.input.internal.units;

import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.airprox.input.InputException;
import org.airprox.input.internal.Excerpt;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one table, with decimal points or commas. It refuses 1,500 or 1.500 once the
 * other numbers show that this mark is not the decimal one.
 */
public final class DecimalMarks {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++[.,]?+\\d*+|[.,]\\d++)([eE][-+]?\\d{1,3})?");
  private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final int LONGEST = 400;

  /** What has been seen of one mark. */
  private static final class Mark {
    boolean decimal;
    @Nullable InputException doubtful;
  }

  private final boolean commaSeparated;
  private final Mark point = new Mark();
  private final Mark comma = new Mark();

  public DecimalMarks(boolean commaSeparated) {
    this.commaSeparated = commaSeparated;
  }

  public static boolean isNumber(String cell) {
    return cell.length() <= LONGEST
        && NUMBER.matcher(cell).matches()
        && Double.isFinite(Double.parseDouble(cell.replace(',', '.')));
  }

  /** The value of a cell for which {@link #isNumber} holds. */
  public double read(String cell, Supplier<String> place) {
    Mark mark = cell.contains(",") ? comma : cell.contains(".") ? point : null;
    if (mark != null && (!mark.decimal || commaSeparated)) {
      if (!THOUSANDS.matcher(cell).matches()) {
        mark.decimal = true;
      } else if (mark.doubtful == null) {
        mark.doubtful =
            new InputException(
                place.get(),
                Excerpt.quoted(cell)
                    + " is ambiguous: use one decimal mark in the whole file, a point if commas separate its cells, and no thousands separator");
      }
      if (commaSeparated && comma.doubtful != null) {
        throw comma.doubtful;
      }
      check(comma, point.decimal);
      check(point, comma.decimal);
    }
    return Double.parseDouble(cell.replace(',', '.'));
  }

  private static void check(Mark mark, boolean otherIsDecimal) {
    if (otherIsDecimal && !mark.decimal && mark.doubtful != null) {
      throw mark.doubtful;
    }
  }
}
