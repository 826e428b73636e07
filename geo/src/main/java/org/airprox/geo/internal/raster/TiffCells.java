package org.airprox.geo.internal.raster;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes the first band of a TIFF image, reading only the strips or tiles that are needed. */
final class TiffCells {
  private static final int MOST_BLOCK_BYTES = 64 << 20;
  private static final int SIGNED = 2;
  private static final int FLOAT = 3;

  final int width;
  final int height;
  private final TiffTags tags;
  private final int blockWidth;
  private final int blockHeight;
  private final int size;
  private final int format;
  private final int interleaved;
  private final double nodata;
  private final double scale;
  private final double offset;

  TiffCells(TiffTags tags) {
    this.tags = tags;
    width = tags.integer(256, 0);
    height = tags.integer(257, 0);
    blockWidth = tags.integer(322, width);
    blockHeight = tags.integer(323, Math.min(height, tags.integer(278, height)));
    int bits = tags.integer(258, 1);
    size = bits / 8;
    format = tags.integer(339, 1);
    interleaved = tags.integer(284, 1) == 1 ? tags.integer(277, 1) : 1;
    if (width <= 0 || height <= 0 || blockWidth <= 0 || blockHeight <= 0 || interleaved <= 0) {
      throw new IllegalArgumentException("its header is damaged");
    }
    if (format > FLOAT || !Set.of(8, 16, 32, 64).contains(bits) || (format == FLOAT && size < 4)) {
      throw new IllegalArgumentException(
          "its type of cell is not supported; convert it with gdal_translate -ot Float32");
    }
    if ((double) blockWidth * blockHeight * size * interleaved > MOST_BLOCK_BYTES) {
      throw new IllegalArgumentException(
          "a strip or tile is larger than the limit of 64 MB; convert it with gdal_translate -co TILED=YES");
    }
    double stated = number(tags.text(42113), Double.NaN);
    // The tag is decimal text, which equals a 32-bit cell only when rounded as the cell was.
    nodata = format == FLOAT && size == 4 ? (float) stated : stated;
    scale = number(metadata("scale"), 1);
    offset = number(metadata("offset"), 0);
  }

  /** One of GDAL's notes on the first band, or the empty string. */
  String metadata(String role) {
    Matcher item =
        Pattern.compile("sample=\"0\" role=\"" + role + "\">([^<]*)<").matcher(tags.text(42112));
    return item.find() ? item.group(1) : "";
  }

  private static double number(String text, double otherwise) {
    return text.isBlank() || text.matches("(?i)\\s*[-+]?(nan|inf.*)\\s*")
        ? otherwise
        : Double.parseDouble(text);
  }

  /** The cells of a window, row by row, with NaN for nodata. */
  float[] read(FileChannel file, int left, int top, int columns, int rows) throws IOException {
    boolean tiled = tags.integer(322, 0) > 0;
    double[] starts = tags.numbers(tiled ? 324 : 273);
    double[] lengths = tags.numbers(tiled ? 325 : 279);
    long across = (width - 1) / blockWidth + 1;
    if (Math.min(starts.length, lengths.length) < across * ((height - 1) / blockHeight + 1)) {
      throw new IllegalArgumentException("its list of strips or tiles is damaged");
    }
    float[] cells = new float[columns * rows];
    // A sparse file leaves out blocks of nodata or, when it has no such value, of zeros.
    Arrays.fill(cells, tags.text(42113).isBlank() ? (float) offset : Float.NaN);
    int rowBytes = blockWidth * size * interleaved;
    byte[] block = new byte[rowBytes * blockHeight];
    int predictor = Set.of(1, 32773).contains(tags.integer(259, 1)) ? 1 : tags.integer(317, 1);
    for (long y0 = top - top % blockHeight; y0 < top + rows; y0 += blockHeight) {
      for (long x0 = left - left % blockWidth; x0 < left + columns; x0 += blockWidth) {
        int index = (int) (y0 / blockHeight * across + x0 / blockWidth);
        if (lengths[index] == 0) {
          continue;
        }
        byte[] packed =
            TiffTags.bytes(
                    file,
                    (long) starts[index],
                    (long) Math.min(lengths[index], 1.5 * block.length + 1024))
                .array();
        if (TiffCodec.unpack(tags.integer(259, 1), packed, block)
            < rowBytes * Math.min(blockHeight, height - y0)) {
          throw new IllegalArgumentException("a strip or tile is cut short");
        }
        for (long y = Math.max(y0, top); y < Math.min(y0 + blockHeight, top + rows); y++) {
          ByteBuffer row =
              ByteBuffer.wrap(block).slice((int) (y - y0) * rowBytes, rowBytes).order(tags.order);
          TiffCodec.unpredict(predictor, row, size, interleaved);
          for (long x = Math.max(x0, left); x < Math.min(x0 + blockWidth, left + columns); x++) {
            double value = value(row, (int) (x - x0) * size * interleaved);
            // The ends of the range of floats stand for nodata, however the tag was rounded.
            cells[(int) ((y - top) * columns + x - left)] =
                value == nodata || Math.abs(value) > 1e38
                    ? Float.NaN
                    : (float) (value * scale + offset);
          }
        }
      }
    }
    return cells;
  }

  private double value(ByteBuffer row, int at) {
    return switch (size) {
      case 1 -> format == SIGNED ? row.get(at) : row.get(at) & 0xFF;
      case 2 -> format == SIGNED ? row.getShort(at) : row.getShort(at) & 0xFFFF;
      case 4 ->
          format == FLOAT
              ? (double) row.getFloat(at)
              : (double)
                  (format == SIGNED ? row.getInt(at) : Integer.toUnsignedLong(row.getInt(at)));
      default -> format == FLOAT ? row.getDouble(at) : row.getLong(at);
    };
  }
}
