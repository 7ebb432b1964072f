package org.divpart.bridge;

import java.nio.CharBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;
import org.jspecify.annotations.Nullable;

/**
 * An answer's figures in a form that Python can hand back, to have its summary or its report made
 * only if it wants one. The core keeps nothing between calls, and a reply's JSON lacks the types.
 * The groups are left out, since Python has them and they may be millions.
 */
final class Memo {
  private final IntStream.Builder ints = IntStream.builder();
  private final StringBuilder texts = new StringBuilder();

  private Memo() {}

  /** Two figures for the reply, which come back as a declaration's ints and its name. */
  static List<Figure> of(Figures figures) {
    Memo memo = new Memo();
    memo.write(figures.with(Figure.groups("groups", new int[0])));
    return List.of(
        Figure.wholes("memo_ints", memo.ints.build().toArray()),
        Figure.text("memo_text", memo.texts.toString()));
  }

  private void write(@Nullable Object value) {
    if (value instanceof Figures row) {
      ints.add(row.list().size());
      for (Figure figure : row.list()) {
        ints.add(figure.type().ordinal()).add(figure.printed() ? 1 : 0);
        write(figure.name());
        write(figure.heading());
        write(figure.value());
      }
    } else if (value instanceof Object[] items) {
      ints.add(items.length);
      Arrays.stream(items).forEach(this::write);
    } else if (value instanceof int[] items) {
      Arrays.stream(items).forEach(ints.add(items.length));
    } else if (value instanceof long[] items) {
      ints.add(items.length);
      Arrays.stream(items).forEach(this::write);
    } else if (value instanceof double[] items) {
      write(Arrays.stream(items).mapToLong(Double::doubleToLongBits).toArray());
    } else if (value instanceof String text) {
      ints.add(text.length());
      texts.append(text);
    } else if (value instanceof Number number) {
      long bits = value instanceof Double real ? Double.doubleToLongBits(real) : number.longValue();
      ints.add((int) (bits >> Integer.SIZE)).add((int) bits);
    } else {
      ints.add(value == null ? -1 : value.equals(true) ? 1 : 0);
    }
  }

  static Figures read(Declaration memo, int[] groups) {
    return new Reader(IntBuffer.wrap(memo.ints()), CharBuffer.wrap(memo.name()))
        .row()
        .with(Figure.groups("groups", groups));
  }

  private record Reader(IntBuffer ints, CharBuffer texts) {
    Figures row() {
      return new Figures(
          items()
              .mapToObj(
                  each -> {
                    Figure.Type type = Figure.Type.values()[ints.get()];
                    boolean printed = ints.get() == 1;
                    String name = text();
                    String heading = text();
                    return new Figure(name, type, value(type), heading, printed);
                  })
              .toList());
    }

    private @Nullable Object value(Figure.Type type) {
      return switch (type) {
        case REAL, FINE, SHARE -> Double.longBitsToDouble(whole());
        case WHOLE, GROUP -> whole();
        case FLAG -> ints.get() == 1;
        case TEXT -> text();
        case WHOLES, GROUPS, MEMBERS, BY_MEMBER -> items().map(each -> ints.get()).toArray();
        case LONGS -> items().mapToLong(each -> whole()).toArray();
        case REALS -> items().mapToDouble(each -> Double.longBitsToDouble(whole())).toArray();
        case TEXTS -> items().mapToObj(each -> text()).toArray(String[]::new);
        case ROW -> row();
        case ROWS -> items().mapToObj(each -> row()).toArray(Figures[]::new);
      };
    }

    private IntStream items() {
      return IntStream.range(0, ints.get());
    }

    private long whole() {
      return (long) ints.get() << Integer.SIZE | Integer.toUnsignedLong(ints.get());
    }

    private @Nullable String text() {
      int length = ints.get();
      char[] letters = new char[Math.max(0, length)];
      texts.get(letters);
      return length < 0 ? null : new String(letters);
    }
  }
}
