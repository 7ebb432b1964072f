package org.divpart.page.jdk;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * Reads UTF-8, UTF-16 or UTF-32. TeaVM's own garble an emoji that straddles two of their buffers.
 */
public final class UnicodeDecoder extends CharsetDecoder {
  /** By the bytes of a UTF-8 sequence: the least letter that needs so many. */
  private static final int[] LEAST = {0, 0, 0x80, 0x800, 0x10000};

  private final int unitBytes;
  private final boolean isLittleEndian;

  UnicodeDecoder(Charset charset) {
    super(charset, 1, 1);
    unitBytes = Charsets.unitBytes(charset);
    isLittleEndian = charset.name().endsWith("LE");
  }

  @Replaces(
      value = {Charsets.UTF_8, Charsets.UTF_16},
      ofInstance = true)
  static CharsetDecoder newDecoder(Charset charset) {
    return new UnicodeDecoder(charset);
  }

  @Override
  protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
    while (in.remaining() >= unitBytes) {
      int first = unit(in, 0);
      int units = unitsFrom(first);
      if (in.remaining() < units * unitBytes) {
        break;
      }
      int letter =
          units == 1 ? first : unitBytes == 1 ? ofUtf8(in, units) : ofPair(first, unit(in, 1));
      if (!Character.isValidCodePoint(letter)
          || letter >= Character.MIN_SURROGATE && letter <= Character.MAX_SURROGATE
          || unitBytes == 1 && units == 1 && letter >= LEAST[2]) {
        return CoderResult.malformedForLength(unitBytes);
      } else if (out.remaining() < Character.charCount(letter)) {
        return CoderResult.OVERFLOW;
      } else if (letter <= Character.MAX_VALUE) {
        out.put((char) letter);
      } else {
        out.put(Character.highSurrogate(letter)).put(Character.lowSurrogate(letter));
      }
      in.position(in.position() + units * unitBytes);
    }
    return CoderResult.UNDERFLOW;
  }

  private int unitsFrom(int first) {
    if (unitBytes == 1) {
      return first < 0xc0 || first >= 0xf8 ? 1 : first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
    }
    return unitBytes == 2 && Character.isHighSurrogate((char) first) ? 2 : 1;
  }

  private int unit(ByteBuffer in, int index) {
    int unit = 0;
    for (int place = 0; place < unitBytes; place++) {
      int next = in.get(in.position() + index * unitBytes + place) & 0xff;
      unit |= next << Byte.SIZE * (isLittleEndian ? place : unitBytes - 1 - place);
    }
    return unit;
  }

  /** −1 if the bytes are no letter. */
  private int ofUtf8(ByteBuffer in, int units) {
    int letter = unit(in, 0) & 0x7f >> units;
    for (int index = 1; index < units; index++) {
      if (unit(in, index) >> 6 != 2) {
        return -1;
      }
      letter = letter << 6 | unit(in, index) & 0x3f;
    }
    return letter < LEAST[units] ? -1 : letter;
  }

  private static int ofPair(int high, int low) {
    return Character.isLowSurrogate((char) low)
        ? Character.toCodePoint((char) high, (char) low)
        : -1;
  }
}
