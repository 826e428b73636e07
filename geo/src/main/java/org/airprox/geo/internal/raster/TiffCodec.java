package org.airprox.geo.internal.raster;

import io.airlift.compress.MalformedInputException;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Unpacks one strip or tile into a buffer of its known size, so that no input can grow it. */
final class TiffCodec {
  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int SINGLE_SEGMENT = 0x20;
  private static final byte WINDOW_OF_8_MB = 13 << 3;

  private TiffCodec() {}

  /** Returns how many bytes were filled. */
  static int unpack(int compression, byte[] in, byte[] out) {
    try {
      return switch (compression) {
        case 1 -> ByteBuffer.wrap(out).put(in, 0, Math.min(in.length, out.length)).position();
        case 5 -> lzw(in, out);
        case 8, 32946 -> inflate(in, out);
        case 32773 -> packBits(in, out);
        case 50000 -> zstd(in, out);
        default ->
            throw new IllegalArgumentException(
                "its compression ("
                    + Map.of(7, "JPEG", 34887, "LERC", 34925, "LZMA", 50001, "WebP")
                        .getOrDefault(compression, "code " + compression)
                    + ") is not supported; convert it with gdal_translate -co COMPRESS=DEFLATE");
      };
    } catch (DataFormatException | IndexOutOfBoundsException e) {
      throw new IllegalArgumentException("its compressed cells are damaged", e);
    }
  }

  private static int inflate(byte[] in, byte[] out) throws DataFormatException {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(in);
      return inflater.inflate(out);
    } finally {
      inflater.end();
    }
  }

  private static int zstd(byte[] in, byte[] out) throws DataFormatException {
    // The highest levels announce a window that the decoder refuses. It has no use for one, as it
    // looks back into the output itself. See RFC 8878, section 3.1.1.1.
    if (in.length > 5 && (in[4] & SINGLE_SEGMENT) == 0 && (in[5] & 0xFF) > WINDOW_OF_8_MB) {
      in[5] = WINDOW_OF_8_MB;
    }
    try {
      return new ZstdDecompressor().decompress(in, 0, in.length, out, 0, out.length);
    } catch (MalformedInputException | IllegalArgumentException | IllegalStateException e) {
      throw new DataFormatException(e.getMessage());
    }
  }

  private static int packBits(byte[] in, byte[] out) {
    int filled = 0;
    for (int at = 0; at < in.length && filled < out.length; ) {
      int code = in[at++];
      if (code >= 0) {
        System.arraycopy(in, at, out, filled, code + 1);
        at += code + 1;
        filled += code + 1;
      } else if (code != -128) {
        Arrays.fill(out, filled, filled + 1 - code, in[at++]);
        filled += 1 - code;
      }
    }
    return filled;
  }

  /** Each entry of the table is a stretch of the output: the previous string and one more byte. */
  private static int lzw(byte[] in, byte[] out) throws DataFormatException {
    int[] starts = new int[4096];
    int[] lengths = new int[4096];
    int next = END + 1;
    int filled = 0;
    int bits = 0;
    int held = 0;
    for (int at = 0; at < in.length && filled < out.length; at++) {
      held = held << 8 | in[at] & 0xFF;
      bits += 8;
      int width = Math.min(12, 32 - Integer.numberOfLeadingZeros(next));
      if (bits < width) {
        continue;
      }
      bits -= width;
      int code = held >> bits & (1 << width) - 1;
      if (code == END) {
        break;
      } else if (code == CLEAR) {
        next = END + 1;
        continue;
      } else if (code >= next) {
        throw new DataFormatException();
      }
      int length = code < CLEAR ? 1 : Math.min(lengths[code], out.length - filled);
      for (int i = 0; i < length; i++) {
        out[filled + i] = code < CLEAR ? (byte) code : out[starts[code] + i];
      }
      if (next < starts.length) {
        starts[next] = filled;
        lengths[next++] = length + 1;
      }
      filled += length;
    }
    return filled;
  }

  /** Undoes the differencing of one row: of whole samples (2), or of the bytes of floats (3). */
  static void unpredict(int predictor, ByteBuffer row, int size, int bands) {
    int length = row.limit();
    if (predictor == 2) {
      for (int at = size * bands, before = 0; at < length; at += size, before += size) {
        switch (size) {
          case 1 -> row.put(at, (byte) (row.get(at) + row.get(before)));
          case 2 -> row.putShort(at, (short) (row.getShort(at) + row.getShort(before)));
          case 4 -> row.putInt(at, row.getInt(at) + row.getInt(before));
          default -> row.putLong(at, row.getLong(at) + row.getLong(before));
        }
      }
    } else if (predictor == 3) {
      byte[] planes = new byte[length];
      row.get(0, planes);
      for (int i = bands; i < length; i++) {
        planes[i] += planes[i - bands];
      }
      int samples = length / size;
      for (int i = 0; i < length; i++) {
        row.put(i % samples * size + i / samples, planes[i]);
      }
      row.order(ByteOrder.BIG_ENDIAN);
    } else if (predictor != 1) {
      throw new IllegalArgumentException("its predictor " + predictor + " is not supported");
    }
  }
}
