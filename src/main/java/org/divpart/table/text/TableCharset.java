package org.divpart.table.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An encoding of one or two bytes to a letter, from a table, for a Java runtime that lacks it. The
 * table has a line for each letter: its bytes and its code, both in hexadecimal.
 */
public final class TableCharset extends Charset {
  private static final int HEXADECIMAL = 16;
  private static final int BYTE = 0xff;

  private final Map<Integer, Character> letters = new HashMap<>();
  private final Map<Character, Integer> codes = new HashMap<>();
  private final BitSet leads = new BitSet();

  public TableCharset(String name, List<String> table) {
    super(name, new String[0]);
    for (String line : table) {
      String[] cells = line.split(" ");
      int code = Integer.parseInt(cells[0], HEXADECIMAL);
      char letter = (char) Integer.parseInt(cells[1], HEXADECIMAL);
      letters.put(code, letter);
      codes.putIfAbsent(letter, code);
      leads.set(code >> Byte.SIZE, code > BYTE);
    }
  }

  @Override
  public boolean contains(Charset other) {
    return equals(other);
  }

  @Override
  public CharsetDecoder newDecoder() {
    return new CharsetDecoder(this, 1, 1) {
      @Override
      protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        while (in.hasRemaining()) {
          int first = in.get(in.position()) & BYTE;
          int length = leads.get(first) ? 2 : 1;
          if (in.remaining() < length) {
            break;
          }
          Character letter =
              letters.get(
                  length == 1 ? first : first << Byte.SIZE | in.get(in.position() + 1) & BYTE);
          if (letter == null || !out.hasRemaining()) {
            return letter == null ? CoderResult.malformedForLength(1) : CoderResult.OVERFLOW;
          }
          out.put(letter);
          in.position(in.position() + length);
        }
        return CoderResult.UNDERFLOW;
      }
    };
  }

  @Override
  public CharsetEncoder newEncoder() {
    return new CharsetEncoder(this, 1, 2) {
      @Override
      protected CoderResult encodeLoop(CharBuffer in, ByteBuffer out) {
        for (; in.hasRemaining(); in.get()) {
          Integer code = codes.get(in.get(in.position()));
          if (code == null || out.remaining() < (code > BYTE ? 2 : 1)) {
            return code == null ? CoderResult.unmappableForLength(1) : CoderResult.OVERFLOW;
          }
          if (code > BYTE) {
            out.put((byte) (code >> Byte.SIZE));
          }
          out.put(code.byteValue());
        }
        return CoderResult.UNDERFLOW;
      }
    };
  }
}
