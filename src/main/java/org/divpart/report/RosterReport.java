package org.divpart.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.Assignment;
import org.divpart.Attribute;
import org.divpart.AttributeSummary;
import org.divpart.Goals;
import org.divpart.figures.DealingInTurn;
import org.divpart.report.Chart.Bar;
import org.jspecify.annotations.Nullable;

/**
 * The page for a roster's groups.
 *
 * @param goals what was asked for
 * @param order the order of the Hill number
 * @param telling the names and the notes
 * @param sections the sections that the groups stay within, if any
 */
public record RosterReport(
    Goals goals, double order, Telling telling, @Nullable Attribute sections) {
  /** The best is what assign reaches, if the groups are those that someone had. */
  public String of(Assignment shown, @Nullable Assignment best) {
    List<Attribute> attributes = goals.attributes();
    List<String> lines =
        PlainLines.of(goals, shown).stream().map(PlainLines.Line::toString).toList();
    Html html =
        Page.begin(
            Words.shape(shown),
            telling.passedOver(),
            lines.isEmpty() ? List.of("The groups are drawn at random.") : lines,
            shown.allProved(),
            List.of());
    Sentences.shortfalls(shown, telling.memberName())
        .forEach(line -> html.add("<p class=\"note\">{}</p>", line));
    html.add("<section class=\"members\"><h2>Members</h2>");
    GroupCards.draw(html, shown, telling);
    html.add("</section>");
    compare(html, shown, best);
    telling.notesWith(shown.figures()).forEach(note -> html.add("<p class=\"note\">{}</p>", note));
    for (int i = 0; i < attributes.size(); i++) {
      html.add("<section><h2><bdi>{}</bdi></h2>", attributes.get(i).name());
      drawChart(html, attributes.get(i), shown.byAttribute().get(i), shown);
      html.add("</section>");
    }
    shown.byNumber().forEach(numbers -> NumberTable.draw(html, numbers, telling.groupName()));
    GroupTables.drawWeights(html, shown, telling.groupName());
    GroupTables.drawLikeness(html, shown, telling.groupName());
    return Page.end(
        html,
        Words.measure(order, attributes.stream().anyMatch(each -> each.similarity().isPresent())));
  }

  private void compare(Html html, Assignment shown, @Nullable Assignment best) {
    List<SummaryTable> tables = SummaryTable.of(shown.figures(), telling.groupName());
    html.add(tables.isEmpty() ? "" : "<h2>What the groups keep</h2>");
    for (SummaryTable table : tables) {
      if (table.isOfRetentions() && best != null) {
        table.addReached(best);
      }
      if (table.isOfRetentions() && sections == null) {
        double[] dealt =
            DealingInTurn.retentions(
                goals.attributes(),
                (int) Arrays.stream(shown.sizes()).filter(size -> size > 0).count(),
                order);
        table.addRetentions("dealing in turn", row -> dealt[row]);
      }
      html.add("<div class=\"wide\"><table class=\"summary\"><thead><tr>");
      table.lines().get(0).forEach(heading -> html.add("<th>{}</th>", heading));
      html.add("</tr></thead><tbody>");
      for (List<String> line : table.lines().subList(1, table.lines().size())) {
        html.add("<tr><th><bdi>{}</bdi></th>", line.get(0));
        line.stream().skip(1).forEach(cell -> html.add("<td><bdi>{}</bdi></td>", cell));
        html.add("</tr>");
      }
      html.add("</tbody></table></div>");
    }
    html.add("<p class=\"key\">{}</p>", String.join(" ", Sentences.key(shown)));
    Sentences.of(shown.figures(), telling.advice())
        .forEach(line -> html.add("<p class=\"note\">{}</p>", line));
  }

  private void drawChart(
      Html html, Attribute attribute, AttributeSummary summary, Assignment assignment) {
    Palette palette = new Palette(attribute.categories(), attribute.counts());
    double[] diversities = summary.groupDiversities();
    List<Bar> bars =
        LikeGroups.bars(palette, attribute, assignment, diversities, telling.groupName());
    int[] shown = Chart.shown(bars.stream().mapToDouble(Bar::diversity).toArray());
    Page.noteOmitted(html, shown.length, bars.size());
    // Under sections, the figures are those of the section that holds the worst group.
    int section =
        sections == null ? 0 : sections.categoryOf(firstOf(summary.worstGroup(), assignment));
    long[] counts = new long[palette.slots()];
    IntStream.range(0, assignment.members())
        .filter(member -> sections == null || sections.categoryOf(member) == section)
        .forEach(member -> counts[palette.slotOf(attribute.categoryOf(member))]++);
    Bar whole =
        new Bar(
            sections == null ? "Everyone" : sections.categories().get(section),
            counts,
            summary.diversity());
    new Chart(
            palette,
            whole,
            summary.upperBound() * summary.diversity(),
            Arrays.stream(shown).mapToObj(bars::get).toList())
        .draw(html);
  }

  private static int firstOf(int group, Assignment assignment) {
    return IntStream.range(0, assignment.members())
        .filter(member -> assignment.groupOf(member) == group)
        .findFirst()
        .orElseThrow();
  }
}
