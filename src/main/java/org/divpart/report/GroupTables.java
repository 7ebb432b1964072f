package org.divpart.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.divpart.Assignment;
import org.divpart.schema.Figures;
import org.divpart.support.Prose;

/** The views of weights and of like with like, each with a row for every group. */
final class GroupTables {
  /** More would not fit the page's width. */
  private static final int MAX_COLUMNS = 8;

  private GroupTables() {}

  /** Each group's total as a bar, with a mark at its share. */
  static void drawWeights(Html html, Assignment shown, IntFunction<String> groupName) {
    double[] totals = shown.groupWeights();
    if (totals.length == 0) {
      return;
    }
    double[] shares = shown.figures().reals("weight_shares");
    double[] nearness = new double[totals.length];
    Arrays.setAll(
        nearness, group -> shares[group] == 0 ? 0 : -Math.abs(totals[group] / shares[group] - 1));
    int[] groups = Chart.shown(nearness);
    double longest = Stream.of(totals, shares).flatMapToDouble(Arrays::stream).max().orElseThrow();
    html.add(
        "<section><h2>Total <bdi>{}</bdi></h2>", shown.figures().rows("by_weights").get(0).name());
    if (groups.length < totals.length) {
      html.add(
          "<p class=\"note\">Only the {} groups furthest from their shares are drawn.</p>",
          groups.length);
    }
    html.add(
        "<div class=\"wide\"><table class=\"chart {}\"><thead><tr><th>Group</th><th class=\"figure\">Members</th>"
            + "<th>Total, with a line at its share</th><th class=\"figure\">Total</th><th class=\"figure\">Share</th></tr></thead><tbody>",
        groups.length > Chart.ROOMY_BARS ? "dense" : "roomy");
    int[] sizes = shown.sizes();
    for (int group : groups) {
      double mark = 100 * shares[group] / longest;
      html.add(
          "<tr class=\"group\"><th><bdi>{}</bdi></th><td class=\"figure\">{}</td><td><svg role=\"img\" aria-label=\"Total and share of {}\">"
              + "<rect class=\"total\" width=\"{}%\" height=\"100%\"/><line class=\"whole\" x1=\"{}%\" x2=\"{}%\" y1=\"0\" y2=\"100%\"/></svg></td>"
              + "<td class=\"figure\">{}</td><td class=\"figure\">{}</td></tr>",
          groupName.apply(group),
          Prose.number(sizes[group]),
          groupName.apply(group),
          100 * totals[group] / longest,
          mark,
          mark,
          Prose.total(totals[group]),
          Prose.total(shares[group]));
    }
    html.add("</tbody></table></div></section>");
  }

  /** What each group's members have in the columns in which they should be alike. */
  static void drawLikeness(Html html, Assignment shown, IntFunction<String> groupName) {
    List<Figures> all = shown.figures().rows("by_homogeneous");
    List<List<String>> columns =
        all.stream().limit(MAX_COLUMNS).map(row -> row.texts("group_values")).toList();
    if (columns.isEmpty() || columns.get(0).isEmpty()) {
      return;
    }
    int groups = Math.min(columns.get(0).size(), Chart.MAX_BARS);
    html.add("<section><h2>Like with like</h2>");
    if (groups < columns.get(0).size() || columns.size() < all.size()) {
      html.add(
          "<p class=\"note\">Only the first {} and {} are shown.</p>",
          Prose.counted(groups, "group"),
          Prose.counted(columns.size(), "column"));
    }
    html.add("<div class=\"wide\"><table class=\"alike\"><thead><tr><th>Group</th>");
    all.subList(0, columns.size()).forEach(row -> html.add("<th><bdi>{}</bdi></th>", row.name()));
    html.add("</tr></thead><tbody>");
    for (int group = 0; group < groups; group++) {
      html.add("<tr><th><bdi>{}</bdi></th>", groupName.apply(group));
      for (List<String> values : columns) {
        html.add("<td><bdi>{}</bdi></td>", values.get(group));
      }
      html.add("</tr>");
    }
    html.add("</tbody></table></div></section>");
  }
}
