package org.divpart.page.jdk;

import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;

/** The one encoding that the table reader recognises and no browser has. */
final class Utf32 extends Charset {

  Utf32(String name) {
    super(name, new String[0]);
  }

  @Override
  public boolean contains(Charset other) {
    return true;
  }

  @Override
  public CharsetDecoder newDecoder() {
    return new UnicodeDecoder(this);
  }

  @Override
  public CharsetEncoder newEncoder() {
    return new UnicodeEncoder(this);
  }
}
