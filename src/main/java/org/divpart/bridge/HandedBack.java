package org.divpart.bridge;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;

/**
 * Reads the figures of an earlier {@link Reply}, which Python hands back once it wants a summary or
 * a report: the core keeps nothing between calls. A row is a declaration with its shapes, and then
 * one for each figure.
 */
final class HandedBack {
  private HandedBack() {}

  /**
   * What JSON does not say: the code, the type as a letter, in capitals if printed, and the
   * heading.
   */
  static void appendShape(Figure figure, StringBuilder shapes) {
    shapes
        .append(figure.type().code)
        .append((char) ((figure.printed() ? 'A' : 'a') + figure.type().ordinal()))
        .append(figure.heading())
        .append('|');
  }

  static Figures row(Iterator<Declaration> next) {
    List<Figure> figures = new ArrayList<>();
    for (String shape : next.next().texts()) {
      Figure.Type type = Figure.Type.values()[Character.toLowerCase(shape.charAt(1)) - 'a'];
      Declaration given = next.next();
      Object value =
          switch (type) {
            case REAL, FINE, SHARE -> given.realAt(0);
            case WHOLE, GROUP -> given.longs()[0];
            case FLAG -> given.longs()[0] != 0;
            case TEXT -> given.texts().isEmpty() ? null : given.texts().get(0);
            case WHOLES, GROUPS, MEMBERS, BY_MEMBER -> given.ints();
            case LONGS -> given.longs();
            case REALS -> given.reals();
            case TEXTS -> given.texts().toArray(String[]::new);
            case ROW -> row(next);
            case ROWS ->
                Stream.generate(() -> row(next)).limit(given.intAt(0)).toArray(Figures[]::new);
          };
      figures.add(new Figure(given.name(), type, value, shape.substring(2), shape.charAt(1) < 'a'));
    }
    return new Figures(figures);
  }
}
