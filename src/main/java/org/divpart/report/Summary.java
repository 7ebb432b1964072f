package org.divpart.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.divpart.Assignment;
import org.divpart.Schedule;
import org.divpart.schema.Figures;
import org.divpart.support.Labels;
import org.jspecify.annotations.Nullable;

/** An answer in lines of plain text, with its record last. */
public final class Summary {
  private final Telling telling;
  private final List<String> lines = new ArrayList<>();

  public Summary(Telling telling) {
    this.telling = telling;
    lines.addAll(telling.passedOver());
  }

  /** The best is what assign reaches, if the groups are those that someone had. */
  public List<String> of(Assignment shown, @Nullable Assignment best) {
    lines.addAll(List.of(Words.shape(shown) + ".", ""));
    for (SummaryTable table : SummaryTable.of(shown.figures(), telling.groupName())) {
      if (best != null && table.isOfRetentions()) {
        table.removeBounds();
        table.addReached(best);
      }
      add(table);
    }
    lines.addAll(Sentences.key(shown));
    lines.addAll(Sentences.of(shown.figures(), telling.advice()));
    lines.addAll(Sentences.inTheirOwnUnits(shown));
    return ending(Sentences.shortfalls(shown, telling.memberName()), shown.figures());
  }

  public List<String> of(Schedule schedule) {
    return ending(Sentences.of(schedule, telling.advice()), schedule.figures());
  }

  public List<String> ofTrial(Figures figures) {
    return ending(Sentences.ofTrial(figures, telling.groupName()), figures);
  }

  public List<String> ofPlan(Figures figures) {
    long[] sizes = figures.get("group_sizes").as(long[].class);
    String shape = Words.membersIn(Arrays.stream(sizes).sum(), sizes.length, "group");
    lines.addAll(List.of(shape + ".", ""));
    SummaryTable.of(figures, telling.groupName()).forEach(this::add);
    return ending(Sentences.of(figures, telling.advice()), figures);
  }

  private void add(SummaryTable summary) {
    TextTable table = new TextTable();
    summary.lines().forEach(table::add);
    lines.addAll(table.lines());
    lines.add("");
  }

  private List<String> ending(List<String> sentences, Figures figures) {
    lines.addAll(sentences);
    lines.add(Sentences.record(figures));
    return lines.stream().map(Labels::printable).toList();
  }
}
