package org.divpart.page.jdk;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.divpart.table.TableException;
import org.teavm.jso.JSObject;

/**
 * In the page all text is UTF-8, and the browser decodes and encodes it. TeaVM knows none of the
 * older encodings, and its own UTF-8 garbles an emoji that straddles two of its buffers.
 */
public final class Utf8 {
  private static final String OF_TEAVM = "java.nio.charset.impl.UTF8Charset";
  private static final String MARK = "\ufeff";
  private static final int MOST_BYTES_OF_A_CHAR = 3;

  private Utf8() {}

  /** A browser writes no other encoding. With the mark, a spreadsheet knows this one. */
  @Replaces("org.divpart.table.text.Encodings")
  static Charset charsetFor(Path file, String name) throws IOException {
    if (!name.equalsIgnoreCase("UTF-8")) {
      String text = Browser.decoded(Files.readAllBytes(file), name);
      if (text == null) {
        throw new TableException(
            "the text is not valid %s. Save the file as UTF-8, or choose its --encoding", name);
      }
      Files.write(file, Browser.encoded(text.startsWith(MARK) ? text : MARK + text));
    }
    return StandardCharsets.UTF_8;
  }

  @Replaces(value = OF_TEAVM, ofInstance = true)
  static CharsetDecoder newDecoder(Charset charset) {
    JSObject stream = Browser.utf8Stream();
    return new CharsetDecoder(charset, 1, 1) {
      @Override
      protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        // The first byte may complete a letter of two chars.
        while (in.hasRemaining() && out.remaining() > 1) {
          byte[] bytes = new byte[Math.min(in.remaining(), out.remaining() - 1)];
          in.get(bytes);
          String text = Browser.decodedNext(stream, bytes);
          if (text == null) {
            in.position(in.position() - bytes.length);
            return CoderResult.malformedForLength(bytes.length);
          }
          out.put(text);
        }
        return in.hasRemaining() ? CoderResult.OVERFLOW : CoderResult.UNDERFLOW;
      }
    };
  }

  @Replaces(value = OF_TEAVM, ofInstance = true)
  static CharsetEncoder newEncoder(Charset charset) {
    return new CharsetEncoder(charset, MOST_BYTES_OF_A_CHAR, MOST_BYTES_OF_A_CHAR) {
      @Override
      protected CoderResult encodeLoop(CharBuffer in, ByteBuffer out) {
        int fitting = Math.min(in.remaining(), out.remaining() / MOST_BYTES_OF_A_CHAR);
        boolean allFit = fitting == in.remaining();
        boolean endsInHalf =
            fitting > 0 && Character.isHighSurrogate(in.get(in.position() + fitting - 1));
        char[] chars = new char[endsInHalf ? fitting - 1 : fitting];
        in.get(chars);
        out.put(Browser.encoded(new String(chars)));
        return allFit ? CoderResult.UNDERFLOW : CoderResult.OVERFLOW;
      }
    };
  }
}
