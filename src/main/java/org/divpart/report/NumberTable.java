package org.divpart.report;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.divpart.NumberSummary;
import org.divpart.support.Prose;

/** One numeric column: each group's mean and SD beside the whole's, in figures and as a range. */
public final class NumberTable {
  /** The picture reaches this many SDs of the whole to either side of its mean. */
  private static final double REACH = 2.5;

  private NumberTable() {}

  static void draw(Html html, NumberSummary numbers, IntFunction<String> groupName) {
    double[] means = numbers.groupMeans();
    double[] sds = numbers.groupSds();
    int[] shown =
        Chart.shown(Arrays.stream(means).map(mean -> -Math.abs(mean - numbers.mean())).toArray());
    html.add("<section><h2><bdi>{}</bdi></h2>", numbers.name());
    if (shown.length < means.length) {
      html.add(
          "<p class=\"note\">Only the {} groups whose means are furthest off are drawn.</p>",
          shown.length);
    }
    html.add(
        "<div class=\"wide\"><table class=\"chart {}\"><thead><tr><th>Group</th><th class=\"figure\">Mean</th>"
            + "<th>Mean &#177; SD</th><th class=\"figure\">SD</th></tr></thead><tbody>",
        shown.length > Chart.ROOMY_BARS ? "dense" : "roomy");
    drawRow(html, "all", "Everyone", numbers.mean(), numbers.sd(), numbers);
    for (int group : shown) {
      drawRow(html, "group", groupName.apply(group), means[group], sds[group], numbers);
    }
    html.add("</tbody></table></div></section>");
  }

  private static void drawRow(
      Html html, String kind, String label, double mean, double sd, NumberSummary whole) {
    html.add(
        "<tr class=\"{}\"><th><bdi>{}</bdi></th><td class=\"figure\">{}</td><td><svg role=\"img\" aria-label=\"Mean and SD of {}\">"
            + "<line class=\"whole\" x1=\"50%\" x2=\"50%\" y1=\"-1\" y2=\"110%\"/>",
        kind, label, text(mean, whole), label);
    if (!Double.isNaN(mean)) {
      html.add(
          "<line class=\"spread\" x1=\"{}%\" x2=\"{}%\" y1=\"50%\" y2=\"50%\"/><circle cx=\"{}%\" cy=\"50%\" r=\"4\"/>",
          place(mean - sd, whole), place(mean + sd, whole), place(mean, whole));
    }
    html.add("</svg></td><td class=\"figure\">{}</td></tr>", text(sd, whole));
  }

  private static double place(double value, NumberSummary whole) {
    double score = whole.sd() > 0 ? (value - whole.mean()) / whole.sd() : 0;
    return 50 + 50 * Math.max(-1, Math.min(1, score / REACH));
  }

  /** A mean or an SD, to the decimals in which the column varies. */
  public static String text(double value, NumberSummary whole) {
    return Double.isNaN(value) ? "none" : Prose.grouped(Prose.toScale(value, whole.sd()));
  }
}
