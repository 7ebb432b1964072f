package org.divpart.roster.model;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * A column with the name that the user gave it.
 *
 * @param name the name
 * @param column the column
 */
public record Named<T>(String name, T column) {
  public static <T> List<T> columns(List<Named<T>> all) {
    return all.stream().map(Named::column).toList();
  }

  public static <T> List<String> names(List<Named<T>> all) {
    return all.stream().map(Named::name).toList();
  }

  public static <T> List<Named<T>> only(List<Named<T>> all, Predicate<String> names) {
    return all.stream().filter(each -> names.test(each.name)).toList();
  }

  public static <T> List<Named<T>> map(List<Named<T>> all, UnaryOperator<T> change) {
    return all.stream().map(each -> new Named<>(each.name, change.apply(each.column))).toList();
  }
}
