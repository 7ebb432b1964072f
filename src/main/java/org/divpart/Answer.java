package org.divpart;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.divpart.request.Result;
import org.divpart.support.Json;

/**
 * What a {@link Roster} gets: its figures, and the means to show them.
 *
 * @param <T> the figures, such as an {@link Assignment}
 */
public final class Answer<T> {
  private final T result;
  private final Result told;

  Answer(T result, Result told) {
    this.result = result;
    this.told = told;
  }

  /** The figures, with the group of each row. */
  public T result() {
    return result;
  }

  /** Each group's members under its name or number: their ids, or else their rows. */
  public Map<String, List<String>> members() {
    if (result instanceof Schedule || result instanceof Plan) {
      throw new IllegalStateException("a schedule has members(round), and a plan has only counts");
    }
    return members(0);
  }

  /** The same for a round of a schedule, from 0. */
  public Map<String, List<String>> members(int round) {
    Map<String, List<String>> members = new LinkedHashMap<>();
    told.members(told.rounds().get(round))
        .forEach(row -> members.put(row.name(), row.texts("ids")));
    return members;
  }

  /** What the user should know, with any rule that was passed over first. */
  public List<Note> notes() {
    return told.notes();
  }

  /** How good the answer is, in tables and sentences. */
  public String summary() {
    return told.summary();
  }

  /** The fields of the command line's JSON, but groups count from 0. */
  public String json() {
    return Json.of(told.json());
  }

  /** The report with its charts, as a page that needs no other file. A plan has none. */
  public String html() {
    return told.html();
  }

  @Override
  public String toString() {
    return summary();
  }
}
