package org.divpart.schema;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * A result, or one row of a table in it.
 *
 * @param list its figures, in the order in which they are shown
 */
public record Figures(List<Figure> list) {
  public static Figures of(Figure... figures) {
    return new Figures(List.of(figures));
  }

  public Figures and(List<Figure> more) {
    List<Figure> all = new ArrayList<>(list);
    all.addAll(more);
    return new Figures(Collections.unmodifiableList(all));
  }

  public Figures and(Figure... more) {
    return and(List.of(more));
  }

  /** The same, with a figure in place of any of its name. */
  public Figures with(Figure changed) {
    return new Figures(
        list.stream().map(own -> own.name().equals(changed.name()) ? changed : own).toList());
  }

  public boolean has(String name) {
    return list.stream().anyMatch(figure -> figure.name().equals(name));
  }

  public Figure get(String name) {
    for (Figure figure : list) {
      if (figure.name().equals(name)) {
        return figure;
      }
    }
    throw new IllegalArgumentException("there is no figure '" + name + "'");
  }

  public double real(String name) {
    return get(name).as(Double.class);
  }

  public long whole(String name) {
    return get(name).as(Long.class);
  }

  public boolean flag(String name) {
    return get(name).as(Boolean.class);
  }

  public Optional<String> text(String name) {
    return Optional.ofNullable((String) get(name).value());
  }

  /** The name of a row. */
  public String name() {
    return get("name").as(String.class);
  }

  /** The array is shared. */
  public int[] wholes(String name) {
    return get(name).as(int[].class);
  }

  /** A copy. */
  public double[] reals(String name) {
    return get(name).as(double[].class).clone();
  }

  public List<String> texts(String name) {
    return List.of(get(name).as(String[].class));
  }

  public Figures row(String name) {
    return get(name).as(Figures.class);
  }

  public List<Figures> rows(String name) {
    return List.of(get(name).as(Figures[].class));
  }
}
