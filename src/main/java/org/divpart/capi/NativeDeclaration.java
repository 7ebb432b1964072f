package org.divpart.capi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.divpart.bridge.Declaration;
import org.divpart.capi.Structs.DeclarationStruct;
import org.divpart.support.LazyList;
import org.graalvm.word.WordFactory;

/** A declaration in C memory. A pointer cannot be kept in a field, so its address is. */
final class NativeDeclaration implements Declaration {
  private final long address;

  private NativeDeclaration(long address) {
    this.address = address;
  }

  /** The declarations of a list, from the first that was made. */
  static List<Declaration> upTo(DeclarationStruct last) {
    List<Declaration> all = new ArrayList<>();
    for (DeclarationStruct each = last; each.isNonNull(); each = each.earlier()) {
      all.add(new NativeDeclaration(each.rawValue()));
    }
    Collections.reverse(all);
    return all;
  }

  private DeclarationStruct struct() {
    return WordFactory.pointer(address);
  }

  @Override
  public String kind() {
    return CData.read(struct().kind());
  }

  @Override
  public String name() {
    return struct().name().isNull() ? "" : CData.read(struct().name());
  }

  @Override
  public int intCount() {
    return (int) struct().intCount();
  }

  @Override
  public int intAt(int index) {
    return struct().ints().read(Objects.checkIndex(index, intCount()));
  }

  @Override
  public long[] longs() {
    return CData.read(struct().longs(), (int) struct().longCount());
  }

  @Override
  public int realCount() {
    return (int) struct().realCount();
  }

  @Override
  public double realAt(int index) {
    return struct().reals().read(index);
  }

  @Override
  public List<String> texts() {
    return new LazyList<>((int) struct().textCount(), this::textAt);
  }

  private String textAt(int index) {
    return CData.read(struct().texts().read(index));
  }
}
