package org.divpart.page.jdk;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;

/** The one encoding that the table reader recognises and no browser has. */
final class Utf32 extends Charset {
  private final ByteOrder order;

  Utf32(String name, ByteOrder order) {
    super(name, new String[0]);
    this.order = order;
  }

  @Override
  public boolean contains(Charset other) {
    return true;
  }

  private int inOrder(int bigEndian) {
    return order == ByteOrder.BIG_ENDIAN ? bigEndian : Integer.reverseBytes(bigEndian);
  }

  @Override
  public CharsetDecoder newDecoder() {
    return new CharsetDecoder(this, 1, 1) {
      @Override
      protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        for (; in.remaining() >= Integer.BYTES; in.getInt()) {
          int letter = inOrder(in.getInt(in.position()));
          if (!Character.isValidCodePoint(letter)) {
            return CoderResult.malformedForLength(Integer.BYTES);
          } else if (out.remaining() < Character.charCount(letter)) {
            return CoderResult.OVERFLOW;
          }
          out.put(Character.toChars(letter));
        }
        return CoderResult.UNDERFLOW;
      }
    };
  }

  @Override
  public CharsetEncoder newEncoder() {
    return new CharsetEncoder(this, Integer.BYTES, Integer.BYTES) {
      @Override
      protected CoderResult encodeLoop(CharBuffer in, ByteBuffer out) {
        while (in.remaining()
            > (in.hasRemaining() && Character.isHighSurrogate(in.charAt(0)) ? 1 : 0)) {
          if (out.remaining() < Integer.BYTES) {
            return CoderResult.OVERFLOW;
          }
          int letter = Character.codePointAt(in, 0);
          out.putInt(inOrder(letter));
          in.position(in.position() + Character.charCount(letter));
        }
        return CoderResult.UNDERFLOW;
      }
    };
  }
}
