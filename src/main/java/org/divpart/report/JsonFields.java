package org.divpart.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.Note;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;
import org.divpart.support.LazyList;
import org.jspecify.annotations.Nullable;

/**
 * Figures as the fields of the JSON that a user gets.
 *
 * @param first the number of the first group
 * @param memberName what to call a member
 */
public record JsonFields(int first, IntFunction<String> memberName) {
  public Map<String, Object> of(Figures figures) {
    Map<String, Object> fields = new LinkedHashMap<>();
    figures.list().stream()
        .filter(Figure::printed)
        .forEach(figure -> fields.put(figure.name(), value(figure)));
    return fields;
  }

  public Map<String, Object> withNotes(Map<String, Object> fields, List<Note> notes) {
    fields.put("notes", notes.stream().map(Note::text).toList());
    fields.put("note_details", notes.stream().map(note -> of(figuresOf(note))).toList());
    return fields;
  }

  public static Figures figuresOf(Note note) {
    return Figures.of(
        Figure.text("text", note.text()),
        Figure.text("option", note.option()),
        Figure.members("members", note.members().stream().mapToInt(member -> member).toArray()),
        Figure.groups("groups", note.groups().stream().mapToInt(group -> group).toArray()),
        Figure.flag("rule_passed_over", note.rulePassedOver()));
  }

  public static Note noteOf(Figures row) {
    return new Note(
        row.text("text").orElseThrow(),
        row.text("option").orElseThrow(),
        IntStream.of(row.wholes("members")).boxed().toList(),
        IntStream.of(row.wholes("groups")).boxed().toList(),
        row.flag("rule_passed_over"));
  }

  /** JSON has no NaN, so that is null. */
  public static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }

  private @Nullable Object value(Figure figure) {
    Object value = figure.value();
    if (value instanceof Long group && figure.type() == Figure.Type.GROUP) {
      return group + first;
    } else if (value instanceof int[] rows && figure.type() == Figure.Type.MEMBERS) {
      return new LazyList<>(rows.length, at -> memberName.apply(rows[at]));
    } else if (value instanceof int[] groups && figure.type() == Figure.Type.GROUPS) {
      return new LazyList<>(groups.length, at -> groups[at] < 0 ? null : groups[at] + first);
    } else if (value instanceof double[] reals) {
      return new LazyList<>(reals.length, at -> finite(reals[at]));
    } else if (value instanceof Figures[] rows) {
      Map<String, Object> byName = new LinkedHashMap<>();
      Stream.of(rows).forEach(row -> byName.put(row.name(), of(row)));
      return byName;
    }
    return value instanceof Double real ? finite(real) : value;
  }
}
