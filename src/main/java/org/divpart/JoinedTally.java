package org.divpart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.divpart.index.Diversity;
import org.divpart.roster.goal.diversity.Tabulation;
import org.divpart.roster.model.Measurement;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.sections.Section;

/** The figures of a roster from those of its sections: the worst of each, or their sum. */
final class JoinedTally {
  private final Goals asked;
  private final List<Section> sections;
  private final List<Tally> parts;
  private final int groups;

  JoinedTally(Goals asked, List<Section> sections, List<Tally> parts) {
    this.asked = asked;
    this.sections = sections;
    this.parts = parts;
    groups = sections.stream().mapToInt(section -> section.groups().length).sum();
  }

  Tally of(int[] groupOfRow) {
    Diversity retention = least(Tally::retention);
    Diversity bound = least(Tally::retentionBound);
    List<Wish> unmet = Tally.unmet(asked, groupOfRow);
    List<GoalSummary> goals = new ArrayList<>();
    if (parts.get(0).goal("diversity").isPresent()) {
      goals.add(Tally.ofDiversity(retention, bound));
    }
    for (String name : List.of("proportions", "tags", "balance")) {
      joined(name, Math::max).ifPresent(goals::add);
    }
    joined("repeats", Double::sum).ifPresent(goals::add);
    if (!asked.wishes().isEmpty()) {
      // The sections have settled every wish that crosses them.
      GoalSummary inside = joined("wishes", Double::sum).orElse(new GoalSummary("", 0, 0, true));
      int met = asked.wishes().size() - unmet.size();
      goals.add(
          new GoalSummary("wishes", met, met + inside.bound() - inside.value(), inside.optimal()));
    }
    return new Tally(
        SizeLimits.sizesIn(groupOfRow, groups),
        retention,
        bound,
        most(Tally::shareGap),
        most(Tally::shareGapBound),
        parts.stream().mapToLong(Tally::emptyPairs).sum(),
        most(Tally::meanGapBound),
        most(Tally::missingGap),
        List.copyOf(goals),
        IntStream.range(0, asked.attributes().size()).mapToObj(this::attribute).toList(),
        asked.tags().stream().map(this::tags).toList(),
        IntStream.range(0, asked.numbers().size()).mapToObj(this::numbers).toList(),
        unmet,
        parts.stream().map(Tally::departure).filter(line -> !line.isEmpty()).findFirst().orElse(""),
        "");
  }

  private Diversity least(Function<Tally, Diversity> figure) {
    return parts.stream().map(figure).reduce(Diversity::min).orElseThrow();
  }

  private double most(ToDoubleFunction<Tally> figure) {
    return parts.stream().mapToDouble(figure).max().orElseThrow();
  }

  private Optional<GoalSummary> joined(String name, DoubleBinaryOperator join) {
    return parts.stream()
        .flatMap(part -> part.goal(name).stream())
        .reduce(
            (one, other) ->
                new GoalSummary(
                    name,
                    join.applyAsDouble(one.value(), other.value()),
                    join.applyAsDouble(one.bound(), other.bound()),
                    one.optimal() && other.optimal()));
  }

  private double[] byGroup(Function<Tally, double[]> figures) {
    double[] all = new double[groups];
    for (int section = 0; section < parts.size(); section++) {
      double[] own = figures.apply(parts.get(section));
      for (int group = 0; group < own.length; group++) {
        all[sections.get(section).groups()[group]] = own[group];
      }
    }
    return all;
  }

  private AttributeSummary attribute(int index) {
    Function<Tally, Tabulation> counted = part -> part.byAttribute().get(index).tabulation();
    int worst = 0;
    for (int section = 1; section < parts.size(); section++) {
      if (counted
          .apply(parts.get(worst))
          .retention()
          .exceeds(counted.apply(parts.get(section)).retention())) {
        worst = section;
      }
    }
    Tabulation ofWorst = counted.apply(parts.get(worst));
    return new AttributeSummary(
        asked.attributes().get(index),
        new Tabulation(
            byGroup(counted.andThen(Tabulation::diversities)),
            sections.get(worst).groups()[ofWorst.worstGroup()],
            ofWorst.least(),
            ofWorst.whole()),
        least(part -> part.byAttribute().get(index).bound()),
        most(part -> part.byAttribute().get(index).shareGap()));
  }

  private TagSummary tags(Tags tags) {
    List<TagSummary> own =
        parts.stream()
            .flatMap(part -> part.byTags().stream())
            .filter(each -> each.name().equals(tags.name()))
            .toList();
    return new TagSummary(
        tags.name(),
        tags.labels().size(),
        own.stream().mapToDouble(TagSummary::shareGap).max().orElseThrow(),
        own.stream().mapToLong(TagSummary::emptyPairs).sum());
  }

  private NumberSummary numbers(int index) {
    Function<Tally, NumberSummary> own = part -> part.byNumber().get(index);
    return new NumberSummary(
        asked.numbers().get(index),
        new Measurement.Moments(
            byGroup(own.andThen(NumberSummary::groupMeans)),
            byGroup(own.andThen(NumberSummary::groupSds)),
            most(part -> own.apply(part).meanGap()),
            most(part -> own.apply(part).sdGap())));
  }
}
