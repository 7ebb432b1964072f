package org.divpart.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.divpart.schema.Figures;

/** The page for a trial's arms. */
public final class TrialPage {
  private TrialPage() {}

  /** The first sentence is its title, and the next two its verdict. */
  public static String of(Figures figures, Telling telling) {
    List<String> sentences = Sentences.ofTrial(figures, telling.groupName());
    Html html =
        Page.begin(
            sentences.get(0).replaceAll("\\.$", ""),
            telling.passedOver(),
            sentences.subList(1, 3),
            figures.flag("sound"),
            Stream.concat(sentences.stream().skip(3), telling.notesWith(figures).stream())
                .toList());
    GroupCards.draw(
        html,
        figures.wholes("groups"),
        figures.wholes("sizes").length,
        List.of(),
        Map.of(),
        telling);
    return html.add(
            "<footer>The imbalance adds up, over the arms, the size times the squared Mahalanobis distance of its means from the whole's.</footer></body></html>\n")
        .toString();
  }
}
