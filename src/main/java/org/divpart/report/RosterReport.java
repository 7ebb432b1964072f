package org.divpart.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.divpart.Assignment;
import org.divpart.Attribute;
import org.divpart.AttributeSummary;
import org.divpart.Score;
import org.divpart.index.Measure;
import org.divpart.report.Chart.Bar;
import org.divpart.roster.criteria.diversity.Tabulation;
import org.divpart.roster.model.Column;
import org.divpart.support.Buckets;
import org.jspecify.annotations.Nullable;

/**
 * The page for a roster's groups.
 *
 * @param attributes what was kept diverse
 * @param order the order of the Hill number
 * @param memberName what to call a member
 * @param groupName what to call a group
 * @param notes remarks on the input
 */
public record RosterReport(
    List<Attribute> attributes,
    double order,
    IntFunction<String> memberName,
    IntFunction<String> groupName,
    List<String> notes) {
  private static final int MAX_MEMBERS_LISTED = 20_000;

  public String of(Assignment assignment) {
    return page(assignment, null, Words.verdict(assignment));
  }

  public String of(Score score) {
    return page(score.given(), score.best(), Words.verdict(score.given(), score.best()));
  }

  private String page(Assignment shown, @Nullable Assignment best, String verdict) {
    Html html = Page.begin(Words.shape(shown), verdict, shown.optimal(), notes);
    compare(html, shown, best);
    for (int i = 0; i < attributes.size(); i++) {
      html.add("<section><h2><bdi>{}</bdi></h2>", attributes.get(i).name());
      drawChart(html, attributes.get(i), shown.byAttribute().get(i), shown);
      html.add("</section>");
    }
    listMembers(html, shown);
    return Page.end(html, order);
  }

  private void compare(Html html, Assignment shown, @Nullable Assignment best) {
    html.add(
            "<h2>What the least diverse group keeps</h2><table class=\"summary\"><thead><tr><th>Attribute</th><th>These groups</th>")
        .add(best == null ? "" : "<th>divpart assign</th>")
        .add(
            "<th>Dealing in turn</th><th>Bound</th><th>Least diverse group</th><th>Categories</th><th>Missing</th></tr></thead><tbody>");
    int groups = shown.sizes().length;
    int[] dealt = dealInTurn(groups);
    for (int i = 0; i < attributes.size(); i++) {
      AttributeSummary summary = shown.byAttribute().get(i);
      html.add(
          "<tr><th><bdi>{}</bdi></th><td><b>{}</b></td>",
          summary.name(),
          Words.percent(summary.retention()));
      if (best != null) {
        html.add("<td>{}</td>", Words.percent(best.byAttribute().get(i).retention()));
      }
      int[] labels = new int[shown.members()];
      Arrays.setAll(labels, attributes.get(i)::categoryOf);
      Tabulation inTurn =
          Tabulation.of(
              new Column(labels, attributes.get(i).counts()),
              dealt,
              groups,
              Measure.ofOrder(order));
      html.add(
          "<td>{}</td><td>{}</td><td><bdi>{}</bdi></td><td>{}</td><td>{}</td></tr>",
          Words.percent(inTurn.retention().rounded()),
          Words.percent(summary.upperBound()),
          groupName.apply(summary.worstGroup()),
          Words.number(summary.categories()),
          Words.number(summary.missing()));
    }
    html.add("</tbody></table>");
  }

  /** The group of each member if they are sorted by their labels and dealt out. */
  private int[] dealInTurn(int groups) {
    int[] sorted = new int[attributes.get(0).members()];
    Arrays.setAll(sorted, member -> member);
    for (int i = attributes.size() - 1; i >= 0; i--) {
      Attribute attribute = attributes.get(i);
      sorted = Buckets.sorted(sorted, attribute.categories().size(), attribute::categoryOf);
    }
    int[] dealt = new int[sorted.length];
    for (int place = 0; place < sorted.length; place++) {
      dealt[sorted[place]] = place % groups;
    }
    return dealt;
  }

  private void drawChart(
      Html html, Attribute attribute, AttributeSummary summary, Assignment assignment) {
    Palette palette = new Palette(attribute.categories(), attribute.counts());
    double[] diversities = summary.groupDiversities();
    int[] shown = Chart.shown(diversities);
    long[][] counts = new long[shown.length][palette.slots()];
    for (int member = 0; member < assignment.members(); member++) {
      int bar = Arrays.binarySearch(shown, assignment.groupOf(member));
      if (bar >= 0) {
        counts[bar][palette.slotOf(attribute.categoryOf(member))]++;
      }
    }
    List<Bar> bars = new ArrayList<>();
    for (int bar = 0; bar < shown.length; bar++) {
      bars.add(new Bar(groupName.apply(shown[bar]), counts[bar], diversities[shown[bar]]));
    }
    Page.noteOmitted(html, shown.length, diversities.length);
    Bar whole = new Bar("Everyone", palette.bySlot(attribute.counts()), summary.diversity());
    new Chart(palette, whole, summary.upperBound() * summary.diversity(), bars).draw(html);
  }

  private void listMembers(Html html, Assignment assignment) {
    html.add("<section class=\"members\"><h2>Members</h2>");
    if (assignment.members() > MAX_MEMBERS_LISTED) {
      html.add(
          "<p class=\"note\">There are too many to list here; the table of groups has them all.</p></section>");
      return;
    }
    int groups = assignment.sizes().length;
    Buckets members = Buckets.of(assignment.members(), groups, assignment::groupOf);
    html.add("<div class=\"cards\">");
    for (int group = 0; group < groups; group++) {
      html.add(
          "<div class=\"card {}\"><h3>Group <bdi>{}</bdi></h3><ul>",
          members.size(group) > 40 ? "long" : "short",
          groupName.apply(group));
      for (int i = 0; i < members.size(group); i++) {
        html.add("<li><bdi>{}</bdi></li>", memberName.apply(members.get(group, i)));
      }
      html.add("</ul></div>");
    }
    html.add("</div></section>");
  }
}
