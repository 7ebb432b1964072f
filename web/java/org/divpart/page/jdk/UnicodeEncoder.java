package org.divpart.page.jdk;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;

/**
 * Writes UTF-8, UTF-16 or UTF-32. TeaVM's own lose half of an emoji that straddles two of their
 * buffers.
 */
public final class UnicodeEncoder extends CharsetEncoder {
  private static final int LONGEST = 4;

  private final int unitBytes;
  private final boolean isLittleEndian;

  UnicodeEncoder(Charset charset) {
    super(charset, 2, LONGEST);
    unitBytes = Charsets.unitBytes(charset);
    isLittleEndian = charset.name().endsWith("LE");
  }

  @Replaces(
      value = {Charsets.UTF_8, Charsets.UTF_16},
      ofInstance = true)
  static CharsetEncoder newEncoder(Charset charset) {
    return new UnicodeEncoder(charset);
  }

  @Override
  protected CoderResult encodeLoop(CharBuffer in, ByteBuffer out) {
    while (in.hasRemaining()) {
      char first = in.get(in.position());
      int letter = first;
      if (Character.isHighSurrogate(first) && in.remaining() == 1) {
        break;
      } else if (Character.isSurrogate(first)) {
        if (Character.isLowSurrogate(first)
            || !Character.isLowSurrogate(in.get(in.position() + 1))) {
          return CoderResult.malformedForLength(1);
        }
        letter = Character.toCodePoint(first, in.get(in.position() + 1));
      }
      if (out.remaining() < LONGEST) {
        return CoderResult.OVERFLOW;
      }
      put(letter, out);
      in.position(in.position() + Character.charCount(letter));
    }
    return CoderResult.UNDERFLOW;
  }

  private void put(int letter, ByteBuffer out) {
    if (unitBytes == 1) {
      int following = letter < 0x80 ? 0 : letter < 0x800 ? 1 : letter < 0x10000 ? 2 : 3;
      out.put((byte) (following == 0 ? letter : 0xff80 >> following | letter >> 6 * following));
      while (following-- > 0) {
        out.put((byte) (0x80 | letter >> 6 * following & 0x3f));
      }
    } else if (unitBytes == 2 && letter > Character.MAX_VALUE) {
      putUnit(Character.highSurrogate(letter), out);
      putUnit(Character.lowSurrogate(letter), out);
    } else {
      putUnit(letter, out);
    }
  }

  private void putUnit(int unit, ByteBuffer out) {
    for (int place = 0; place < unitBytes; place++) {
      out.put((byte) (unit >> Byte.SIZE * (isLittleEndian ? place : unitBytes - 1 - place)));
    }
  }
}
