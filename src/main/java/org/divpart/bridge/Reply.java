package org.divpart.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;
import org.divpart.support.Json;
import org.divpart.support.Memory;
import org.jspecify.annotations.Nullable;

/**
 * Results as Python's _messages.py reads them: JSON, a zero byte, and then the long arrays in
 * binary. In the JSON, such an array is {"format": ..., "start": ..., "end": ...}.
 */
public final class Reply extends Json {
  /** Shorter arrays are read sooner as JSON. */
  private static final int LEAST_IN_BINARY = 256;

  private static final int GREATEST_BYTE = 255;

  private final List<byte[]> pieces = new ArrayList<>();
  private long binaryLength;

  private Reply() {}

  /** The reply, in pieces to be written one after another. */
  public static List<byte[]> of(List<Figures> results) {
    Reply reply = new Reply();
    reply.value(results.toArray(Figures[]::new));
    reply.pieces.add(0, reply.json.append('\0').toString().getBytes(UTF_8));
    return reply.pieces;
  }

  @Override
  protected void value(@Nullable Object value) {
    if (value instanceof Figures row) {
      List<Figure> figures = row.list();
      items('{', figures.size(), at -> field(figures.get(at).name(), figures.get(at).value()), ',');
      json.append("\"shapes\":\"");
      figures.forEach(figure -> HandedBack.appendShape(figure, json));
      json.append("\"}");
    } else if (value instanceof int[] ints && ints.length >= LEAST_IN_BINARY) {
      ints(ints);
    } else if (value instanceof long[] longs && longs.length >= LEAST_IN_BINARY) {
      attach('q', longs.length, Long.BYTES).asLongBuffer().put(longs);
    } else if (value instanceof double[] reals && reals.length >= LEAST_IN_BINARY) {
      attach('d', reals.length, Double.BYTES).asDoubleBuffer().put(reals);
    } else {
      super.value(value);
    }
  }

  /** Most groupings fit a byte for each member, which spares three quarters of the copying. */
  private void ints(int[] ints) {
    byte[] small = new byte[ints.length];
    int allBits = 0;
    for (int i = 0; i < small.length; i++) {
      int each = ints[i];
      small[i] = (byte) each;
      allBits |= each;
    }
    if ((allBits & ~GREATEST_BYTE) == 0) {
      attach('B', small);
      return;
    }
    attach('i', ints.length, Integer.BYTES).asIntBuffer().put(ints);
  }

  private ByteBuffer attach(char format, long length, int itemBytes) {
    Memory.require((double) length * itemBytes, "the answer");
    if (length * itemBytes > Integer.MAX_VALUE) {
      throw new OutOfMemoryError("a list in the answer would pass 2 GB");
    }
    byte[] piece = new byte[(int) length * itemBytes];
    attach(format, piece);
    return ByteBuffer.wrap(piece).order(ByteOrder.nativeOrder());
  }

  private void attach(char format, byte[] piece) {
    pieces.add(piece);
    json.append("{\"format\":\"").append(format).append("\",\"start\":").append(binaryLength);
    binaryLength += piece.length;
    json.append(",\"end\":").append(binaryLength).append('}');
  }
}
