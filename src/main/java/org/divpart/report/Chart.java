package org.divpart.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.support.Prose;

/**
 * One attribute: each group's make-up as a stacked bar under the whole's, and beside it the group's
 * diversity against the whole's and the bound. Every row is its own picture, so that pages break
 * well.
 *
 * @param palette the colours of the categories
 * @param whole the whole population
 * @param bound what the least diversity cannot exceed
 * @param bars the groups to draw
 */
record Chart(Palette palette, Bar whole, double bound, List<Bar> bars) {
  static final int MAX_BARS = 200;

  /** The axis spans at least this share of the whole's diversity, so a tiny loss looks tiny. */
  private static final double LEAST_SPAN = 0.1;

  static final int ROOMY_BARS = 24;
  private static final double SHARE_PER_DIGIT = 2.6;

  /**
   * One row.
   *
   * @param label which group or groups it is
   * @param counts the members by the palette's slots
   * @param diversity its diversity
   */
  record Bar(String label, long[] counts, double diversity) {}

  /** Which groups to draw, rising: all, or the least diverse if there are too many. */
  static int[] shown(double[] diversities) {
    return IntStream.range(0, diversities.length)
        .boxed()
        .sorted(Comparator.comparingDouble(group -> diversities[group]))
        .limit(MAX_BARS)
        .mapToInt(Integer::intValue)
        .sorted()
        .toArray();
  }

  void draw(Html html) {
    html.add("<ul class=\"legend\">");
    for (int slot = 0; slot < palette.slots(); slot++) {
      html.add(
          "<li><span class=\"swatch\" style=\"background:{}\"></span><bdi>{}</bdi></li>",
          palette.colour(slot),
          palette.name(slot));
    }
    html.add("</ul>");
    double least =
        bars.stream()
            .mapToDouble(Bar::diversity)
            .reduce(Math.min(bound, whole.diversity * (1 - LEAST_SPAN)), Math::min);
    double most =
        Math.max(
            Math.max(whole.diversity, bound),
            bars.stream().mapToDouble(Bar::diversity).max().orElseThrow());
    html.add(
        "<div class=\"wide\"><table class=\"chart {}\"><thead><tr><th>Group</th><th class=\"figure\">Size</th><th>Make-up</th>"
            + "<th colspan=\"2\">Diversity, {} to {}</th></tr></thead><tbody>",
        bars.size() > ROOMY_BARS ? "dense" : "roomy",
        Words.diversity(least),
        Words.diversity(most));
    drawRow(html, whole, least, most);
    bars.forEach(bar -> drawRow(html, bar, least, most));
    html.add(
        "</tbody></table></div><p class=\"key\">&#9679; a group's diversity; <span class=\"line whole\"></span> the whole's, {};"
            + " <span class=\"line bound\"></span> the bound, {}: no grouping has every group above it.</p>",
        Words.diversity(whole.diversity),
        Words.diversity(bound));
  }

  private void drawRow(Html html, Bar bar, double least, double most) {
    long size = Arrays.stream(bar.counts).sum();
    html.add(
        "<tr class=\"{}\"><th><bdi>{}</bdi></th><td class=\"figure\">{}</td><td><svg role=\"img\" aria-label=\"Make-up of {}\">",
        bar == whole ? "all" : "group",
        bar.label,
        Prose.number(size),
        bar.label);
    double start = 0;
    for (int slot = 0; slot < bar.counts.length; slot++) {
      double width = 100.0 * bar.counts[slot] / size;
      String count = Prose.number(bar.counts[slot]);
      if (width > 0) {
        html.add(
            "<rect x=\"{}%\" width=\"{}%\" height=\"100%\" fill=\"{}\"><title>{}: {}</title></rect>",
            start, width, palette.colour(slot), palette.name(slot), count);
      }
      if (width > SHARE_PER_DIGIT * count.length() && (bar == whole || bars.size() <= ROOMY_BARS)) {
        html.add(
            "<text x=\"{}%\" y=\"50%\" fill=\"{}\">{}</text>",
            start + width / 2, palette.ink(slot), count);
      }
      start += width;
    }
    html.add("</svg></td><td><svg role=\"img\" aria-label=\"Diversity of {}\">", bar.label);
    for (String line : List.of("whole", "bound")) {
      double x = place(line.equals("whole") ? whole.diversity : bound, least, most);
      html.add("<line class=\"{}\" x1=\"{}%\" x2=\"{}%\" y1=\"-1\" y2=\"110%\"/>", line, x, x);
    }
    html.add(
        "<circle cx=\"{}%\" cy=\"50%\" r=\"4\"/></svg></td><td class=\"figure\">{}</td></tr>",
        place(bar.diversity, least, most), Words.diversity(bar.diversity));
  }

  private static double place(double value, double least, double most) {
    return 4 + 92 * (value - least) / (most - least);
  }
}
