package org.divpart.capi;

import java.util.Optional;
import org.divpart.bridge.Declaration;
import org.graalvm.word.Pointer;
import org.graalvm.word.WordFactory;

/** A request in C memory. A pointer cannot be kept in a field, so its address is. */
final class NativeBytes implements Declaration.Bytes {
  private final long address;

  NativeBytes(long address) {
    this.address = address;
  }

  @Override
  public byte byteAt(long offset) {
    return WordFactory.<Pointer>pointer(address + offset).readByte(0);
  }

  @Override
  public int intAt(long offset) {
    return WordFactory.<Pointer>pointer(address + offset).readInt(0);
  }

  @Override
  public Optional<Declaration.Bytes> memoryAt(long other) {
    return Optional.of(new NativeBytes(other));
  }

  @Override
  public long longAt(long offset) {
    return WordFactory.<Pointer>pointer(address + offset).readLong(0);
  }
}
