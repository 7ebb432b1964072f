package org.divpart.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.Options;
import org.divpart.Partition;
import org.divpart.Run;
import org.divpart.figures.DealingInTurn;
import org.divpart.report.Chart.Bar;
import org.divpart.support.Prose;

/**
 * The page for a partition of counts.
 *
 * @param types the names of the types
 * @param counts the members of each
 * @param partition the partition
 * @param options what it was made with
 * @param notes remarks on the input
 */
public record SplitReport(
    List<String> types, long[] counts, Partition partition, Options options, List<String> notes) {
  private static final int MAX_COUNTS_LISTED = 50_000;

  public String page() {
    String title = Words.membersIn(Arrays.stream(counts).sum(), partition.groups(), "group");
    String kept =
        "At worst, a group keeps " + Prose.percent(1 - partition.epsilon()) + " of the diversity. ";
    Html html =
        Page.begin(
            title, List.of(), List.of(kept + Words.verdict(partition)), partition.optimal(), notes);
    List<String> labels = Words.groups(partition.runs());
    compare(html);
    drawChart(html, labels);
    int[] present = IntStream.range(0, counts.length).filter(type -> counts[type] > 0).toArray();
    if (present.length == 2) {
      new LatticePath(types, counts, present[0], present[1]).draw(html, partition);
    }
    listCounts(html, labels);
    return Page.end(html, Words.measure(options.order(), options.similarity().isPresent()));
  }

  private void compare(Html html) {
    double dealt = DealingInTurn.leastDiversity(counts, partition.groups(), options);
    html.add(
        "<h2>The least diverse group</h2><div class=\"wide\"><table class=\"summary\"><thead><tr><td></td><th>This split</th>"
            + "<th>Dealing in turn</th><th>Bound</th><th>The whole</th></tr></thead><tbody><tr><th>Diversity</th>");
    double[] values = {
      partition.minDiversity(), dealt, partition.upperBound(), partition.diversity()
    };
    Arrays.stream(values).forEach(value -> html.add("<td>{}</td>", Words.diversity(value)));
    html.add("</tr><tr><th>Keeps</th>");
    Arrays.stream(values)
        .forEach(value -> html.add("<td>{}</td>", Prose.percent(value / partition.diversity())));
    html.add("</tr></tbody></table></div>");
  }

  private void drawChart(Html html, List<String> labels) {
    Palette palette = new Palette(types, counts);
    double[] diversities = partition.runs().stream().mapToDouble(Run::diversity).toArray();
    List<Bar> bars = new ArrayList<>();
    for (int run : Chart.shown(diversities)) {
      bars.add(
          new Bar(
              labels.get(run),
              palette.bySlot(partition.runs().get(run).counts()),
              diversities[run]));
    }
    html.add("<section><h2>The groups</h2>");
    Page.noteOmitted(html, bars.size(), diversities.length);
    new Chart(
            palette,
            new Bar("Everyone", palette.bySlot(counts), partition.diversity()),
            partition.upperBound(),
            bars)
        .draw(html);
    html.add("</section>");
  }

  private void listCounts(Html html, List<String> labels) {
    html.add("<section class=\"members\"><h2>Members</h2>");
    if (partition.runs().stream().mapToLong(run -> run.typesPresent().length).sum()
        > MAX_COUNTS_LISTED) {
      html.add(
          "<p class=\"note\">There are too many counts to list here; --json gives them all.</p></section>");
      return;
    }
    html.add("<div class=\"cards\">");
    for (int i = 0; i < labels.size(); i++) {
      Run run = partition.runs().get(i);
      int[] present = run.typesPresent();
      html.add(
          "<div class=\"card {}\"><h3>{} {}{}</h3><ul>",
          present.length > 40 ? "long" : "short",
          run.repeat() == 1 ? "Group" : "Groups",
          labels.get(i),
          run.repeat() == 1 ? "" : ", each");
      for (int type : present) {
        html.add("<li><bdi>{}</bdi>: {}</li>", types.get(type), Prose.number(run.count(type)));
      }
      html.add("</ul></div>");
    }
    html.add("</div></section>");
  }
}
