package org.divpart;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.divpart.request.Columns;
import org.divpart.request.Command;
import org.divpart.request.FrontEnd;
import org.divpart.request.Notes;
import org.divpart.request.Option;
import org.divpart.request.Reading;
import org.divpart.request.Request;
import org.divpart.request.Result;
import org.divpart.schema.Figures;
import org.divpart.support.LazyList;
import org.divpart.support.Prose;
import org.jspecify.annotations.Nullable;

/**
 * A table with a row for each member, and options that name its columns, as docs/options.md lists
 * them. The methods chain.
 *
 * <p>Only equal cells are the same label. Null, NaN and a blank text are missing. A text may hold a
 * number, a date, tags or names; a collection or an array holds tags or names. A request that
 * cannot be read or met throws a {@link RequestException}.
 */
public final class Roster {
  private final int members;
  private final List<Map.Entry<String, Supplier<Object>>> columns = new ArrayList<>();
  private final Map<String, Similarity> similarities = new HashMap<>();
  private final Request asked = new Request();
  private Options options = Options.defaults();

  /** A roster with no column yet. */
  public Roster(int members) {
    this.members = members;
  }

  /** A column for each name in the header. */
  public static Roster ofRows(List<String> header, List<? extends List<?>> rows) {
    for (int row = 0; row < rows.size(); row++) {
      if (rows.get(row).size() != header.size()) {
        String fault = "row %s has %s cells, but the header has %s";
        throw new RequestException(
            Prose.fill(fault, row, rows.get(row).size(), header.size()), null);
      }
    }
    Roster roster = new Roster(rows.size());
    for (int column = 0; column < header.size(); column++) {
      int at = column;
      roster.column(header.get(at), rows.stream().map(row -> row.get(at)).toList());
    }
    return roster;
  }

  /** A column for each component of some records of one class. */
  public static Roster ofRecords(List<? extends Record> records) {
    Roster roster = new Roster(records.size());
    records.stream()
        .limit(1)
        .flatMap(first -> Stream.of(first.getClass().getRecordComponents()))
        .forEach(part -> roster.column(part.getName(), cells(records, part.getAccessor())));
    return roster;
  }

  private static List<?> cells(List<? extends Record> records, Method accessor) {
    List<Object> cells = new ArrayList<>();
    accessor.trySetAccessible();
    try {
      for (Record record : records) {
        cells.add(accessor.invoke(record));
      }
    } catch (ReflectiveOperationException | IllegalArgumentException unread) {
      throw new IllegalArgumentException(
          "cannot call " + accessor + "; the records must be of one class, open to org.divpart",
          unread);
    }
    return cells;
  }

  /** Adds a column, which serves no purpose until an option names it. It is not copied. */
  public Roster column(String name, List<?> cells) {
    List<?> plain = new LazyList<>(cells.size(), row -> plain(cells.get(row)));
    columns.add(Map.entry(name, () -> Columns.ofCells(name, plain)));
    return this;
  }

  /** An array as a list, and an optional as its value or null. */
  private static @Nullable Object plain(@Nullable Object value) {
    if (value != null && value.getClass().isArray()) {
      return new LazyList<>(Array.getLength(value), place -> Array.get(value, place));
    }
    return value instanceof Optional<?> maybe ? maybe.orElse(null) : value;
  }

  /** The same for numbers. */
  public Roster column(String name, double[] values) {
    columns.add(Map.entry(name, () -> values));
    return this;
  }

  /** Says how alike the categories of a column in "by" are. */
  public Roster similarity(String column, Similarity similarity) {
    similarities.put(column, similarity);
    return this;
  }

  /** Asks for an option, as in {@code ask("at_least", "skills", "sql", 1)}. */
  public Roster ask(String option, Object... values) {
    List<String> texts =
        Stream.of(values)
            .map(Roster::plain)
            .flatMap(value -> value instanceof Collection<?> all ? all.stream() : Stream.of(value))
            .map(value -> Objects.toString(value, Attribute.MISSING))
            .toList();
    new Notes(FrontEnd.LIBRARY).wording(() -> asked.ask(Option.ofLibrary(option), texts));
    return this;
  }

  /** What has no name: a listener for progress, and a way to cancel. */
  public Roster options(Options given) {
    options = given;
    return this;
  }

  /** Puts the members into groups. */
  public Answer<Assignment> assign() {
    return solve(Command.ASSIGN, result -> new Assignment(result.figures()));
  }

  /** Measures the groups in a column, beside what is possible with their sizes. */
  public Answer<Score> score(String column) {
    Request scoring = asked.copy().ask(Option.GROUPING, List.of(column));
    Result result = read(Command.SCORE, scoring).solve();
    Figures given = result.figures();
    return new Answer<>(
        new Score(new Assignment(given), new Assignment(given.row("best"))), result);
  }

  /** Plans as many rounds as "rounds" asks for. */
  public Answer<Schedule> schedule() {
    return solve(Command.SCHEDULE, result -> new Schedule(result.figures()));
  }

  /** Draws the arms of a trial. */
  public Answer<Randomisation> randomise() {
    return solve(Command.RANDOMISE, result -> result.design().with(result.figures()));
  }

  /** Shares out a table whose rows each stand for as many members as "count_column" says. */
  public Answer<Plan> plan() {
    return solve(Command.PLAN, result -> new Plan(result.figures()));
  }

  private <T> Answer<T> solve(Command command, Function<Result, T> figures) {
    Result result = read(command, asked.copy()).solve();
    return new Answer<>(figures.apply(result), result);
  }

  private Reading read(Command command, Request request) {
    Columns source = new Columns(members, Map.copyOf(similarities));
    columns.forEach(column -> source.add(column.getKey(), column.getValue()));
    return new Reading(command, request, source, new Notes(FrontEnd.LIBRARY), options);
  }
}
