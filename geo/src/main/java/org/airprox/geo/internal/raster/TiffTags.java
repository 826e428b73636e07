package org.airprox.geo.internal.raster;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The tags of the first image of a TIFF or BigTIFF file. */
final class TiffTags {
  /** The bytes of one value, by TIFF type. */
  private static final List<Integer> SIZES =
      List.of(0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8);

  private static final int MOST_TAG_BYTES = 32 << 20;

  private record Tag(int type, ByteBuffer values) {}

  final ByteOrder order;
  private final Map<Integer, Tag> tags = new HashMap<>();

  TiffTags(FileChannel file) throws IOException {
    ByteBuffer head = bytes(file, 0, 16);
    order = head.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    boolean big = head.order(order).getShort(2) == 43;
    int word = big ? 8 : 4;
    long at = big ? head.getLong(8) : Integer.toUnsignedLong(head.getInt(4));
    ByteBuffer counter = bytes(file, at, 8).order(order);
    int count = big ? (char) counter.getLong() : counter.getChar();
    ByteBuffer entries = bytes(file, at + (big ? 8 : 2), count * (4L + 2 * word)).order(order);
    long total = 0;
    for (int i = 0; i < count; i++) {
      int id = entries.getChar();
      int type = entries.getChar();
      long size =
          (big ? entries.getLong() : Integer.toUnsignedLong(entries.getInt()))
              * (type < SIZES.size() ? SIZES.get(type) : 0);
      ByteBuffer inline = entries.slice(entries.position(), word);
      long offset = big ? entries.getLong() : Integer.toUnsignedLong(entries.getInt());
      total += size;
      if (size < 0 || size > MOST_TAG_BYTES || total > MOST_TAG_BYTES) {
        throw new IllegalArgumentException(
            "its tags are damaged, or larger than the limit of 32 MB");
      }
      tags.put(
          id,
          new Tag(
              type,
              (size <= word ? inline.limit((int) size) : bytes(file, offset, size)).order(order)));
    }
  }

  static ByteBuffer bytes(FileChannel file, long at, long count) throws IOException {
    if (at < 0 || count < 0 || count > file.size() - at) {
      throw new EOFException();
    }
    ByteBuffer bytes = ByteBuffer.allocate((int) count);
    while (bytes.hasRemaining()) {
      if (file.read(bytes, at + bytes.position()) < 0) {
        throw new EOFException();
      }
    }
    return bytes.flip();
  }

  /** The numbers of a tag; none when it is absent. */
  double[] numbers(int id) {
    Tag tag = tags.get(id);
    if (tag == null || tag.values.limit() == 0) {
      return new double[0];
    }
    double[] numbers = new double[tag.values.limit() / SIZES.get(tag.type)];
    Arrays.setAll(
        numbers,
        i ->
            switch (tag.type) {
              case 1 -> tag.values.get(i) & 0xFF;
              case 3 -> tag.values.getChar(2 * i);
              case 4 -> Integer.toUnsignedLong(tag.values.getInt(4 * i));
              case 12 -> tag.values.getDouble(8 * i);
              case 16 -> tag.values.getLong(8 * i);
              default -> throw new IllegalArgumentException("its tag " + id + " is damaged");
            });
    return numbers;
  }

  int integer(int id, int otherwise) {
    double[] numbers = numbers(id);
    return numbers.length == 0 ? otherwise : (int) numbers[0];
  }

  String text(int id) {
    Tag tag = tags.get(id);
    return tag == null
        ? ""
        : StandardCharsets.ISO_8859_1.decode(tag.values.duplicate()).toString().replace("\0", "");
  }
}
