package org.divpart.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Reads a row's combination of labels, as plain values that are equal in every process. */
final class Labels implements Serializable {
  private static final long serialVersionUID = 1;

  private final String[] names;
  private final int[] places;

  Labels(StructType schema, String[] by) {
    if (by.length == 0) {
      throw new IllegalArgumentException("there is no attribute; by must name at least one column");
    }
    names = by.clone();
    places = Arrays.stream(by).mapToInt(name -> placeOf(name, schema)).toArray();
  }

  private static int placeOf(String name, StructType schema) {
    List<String> columns = List.of(schema.fieldNames());
    int place = columns.indexOf(name);
    if (place < 0) {
      throw new IllegalArgumentException("by names '" + name + "', but the columns are " + columns);
    }
    if (place != columns.lastIndexOf(name)) {
      throw new IllegalArgumentException(
          "by names '" + name + "', but two columns have that name; rename one first");
    }
    String type = schema.fields()[place].dataType().catalogString();
    if (type.contains("<")) {
      throw new IllegalArgumentException(
          "by names '" + name + "', whose type is " + type + "; a label must be a single value");
    }
    return place;
  }

  List<String> names() {
    return List.of(names);
  }

  List<@Nullable Object> of(Row row) {
    List<@Nullable Object> labels = new ArrayList<>(places.length);
    for (int place : places) {
      labels.add(plain(row.get(place)));
    }
    return labels;
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value == null
        || value instanceof String
        || value instanceof Integer
        || value instanceof Long) {
      return value;
    }
    if (value instanceof Double || value instanceof Float) {
      double real = ((Number) value).doubleValue();
      return Double.isNaN(real) ? "NaN" : real + 0.0; // turns -0.0 into 0.0
    }
    return value instanceof byte[] bytes
        ? Base64.getEncoder().encodeToString(bytes)
        : value.toString();
  }

  /** Folds the hash in a row's last column into that of the rows before it. */
  static long fingerprint(long soFar, Row row) {
    return 31 * soFar + row.getLong(row.length() - 1);
  }
}
