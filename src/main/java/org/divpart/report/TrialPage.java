package org.divpart.report;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.divpart.Randomisation;

/** The page for a trial's arms. */
public final class TrialPage {
  private TrialPage() {}

  /** The first sentence is its title, and the next two its verdict. */
  public static String of(
      Randomisation design,
      List<String> sentences,
      IntFunction<String> memberName,
      IntFunction<String> armName,
      List<String> notes) {
    Html html =
        Page.begin(
            sentences.get(0).replaceAll("\\.$", ""),
            sentences.subList(1, 3),
            design.sound(),
            Stream.concat(sentences.stream().skip(3), notes.stream()).toList());
    GroupCards.draw(
        html,
        design.groups(),
        design.figures().wholes("sizes").length,
        List.of(),
        Map.of(),
        memberName,
        armName);
    return html.add(
            "<footer>The imbalance adds up, over the arms, the size times the squared Mahalanobis distance of its means from the whole's.</footer></body></html>\n")
        .toString();
  }
}
