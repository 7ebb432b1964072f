package org.divpart.capi;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.divpart.capi.Structs.FigureStruct;
import org.divpart.capi.Structs.ResultStruct;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;
import org.graalvm.nativeimage.c.struct.SizeOf;
import org.graalvm.nativeimage.c.type.CCharPointer;
import org.graalvm.nativeimage.c.type.CIntPointer;
import org.graalvm.nativeimage.c.type.CTypeConversion;
import org.graalvm.word.PointerBase;
import org.graalvm.word.WordFactory;

/** Copies answers into the C front's handles, which then need nothing of the Java heap. */
final class Outputs {
  private Outputs() {}

  static void write(List<Figure> figures, ResultStruct out) {
    write(figures, out.figures(), out);
  }

  /** The result is then one figure, whose items are the reply's bytes. */
  static void writeReply(List<byte[]> pieces, ResultStruct out) {
    long length = 0;
    for (byte[] piece : pieces) {
      length += piece.length;
    }
    CCharPointer copy = CData.allocate(out, length, 1);
    out.figures().setWhole(length);
    out.figures().setItems(copy);
    for (byte[] piece : pieces) {
      CTypeConversion.asByteBuffer(copy, piece.length).put(piece);
      copy = copy.addressOf(piece.length);
    }
  }

  private static void write(List<Figure> figures, FigureStruct out, PointerBase arena) {
    FigureStruct copies = allocate(figures.size(), out, arena);
    for (int i = 0; i < figures.size(); i++) {
      FigureStruct copy = copies.addressOf(i);
      CData.fill(
          copy.name(), Structs.nameBytes(), figures.get(i).name().getBytes(StandardCharsets.UTF_8));
      writeValue(figures.get(i), copy, arena);
    }
  }

  /** Makes a figure a list of so many blank ones. */
  private static FigureStruct allocate(int count, FigureStruct out, PointerBase arena) {
    FigureStruct items = CData.allocate(arena, count, SizeOf.get(FigureStruct.class));
    for (int i = 0; i < count; i++) {
      items.addressOf(i).name().write((byte) 0);
      items.addressOf(i).setReal(Double.NaN);
      items.addressOf(i).setWhole(0);
      items.addressOf(i).setItems(WordFactory.nullPointer());
    }
    out.setType((byte) 'F');
    out.setWhole(count);
    out.setItems(items);
    return items;
  }

  private static void writeValue(Figure figure, FigureStruct out, PointerBase arena) {
    Object value = figure.value();
    out.setType((byte) figure.type().code);
    if (value instanceof Double real) {
      out.setReal(real);
    } else if (value instanceof Long whole) {
      out.setWhole(whole);
    } else if (value instanceof Boolean flag) {
      out.setWhole(flag ? 1 : 0);
    } else if (value instanceof String text) {
      out.setItems(CData.write(arena, text));
    } else if (value instanceof double[] reals) {
      out.setWhole(reals.length);
      out.setItems(CData.write(arena, reals));
    } else if (value instanceof long[] longs) {
      out.setWhole(longs.length);
      out.setItems(CData.write(arena, longs));
    } else if (value instanceof int[] ints) {
      CIntPointer copy = CData.allocate(arena, ints.length, Integer.BYTES);
      for (int i = 0; i < ints.length; i++) {
        copy.write(i, ints[i]);
      }
      out.setWhole(ints.length);
      out.setItems(copy);
    } else if (value instanceof String[] texts) {
      FigureStruct items = allocate(texts.length, out, arena);
      for (int i = 0; i < texts.length; i++) {
        items.addressOf(i).setType((byte) 't');
        items.addressOf(i).setItems(CData.write(arena, texts[i]));
      }
    } else if (value instanceof Figures row) {
      write(row.list(), out, arena);
    } else if (value instanceof Figures[] rows) {
      FigureStruct items = allocate(rows.length, out, arena);
      for (int i = 0; i < rows.length; i++) {
        write(rows[i].list(), items.addressOf(i), arena);
      }
    } else if (value != null) {
      throw new IllegalStateException("the figure " + figure.name() + " has no form in C");
    }
  }
}
