package org.divpart.report;

import java.util.List;
import java.util.stream.Stream;
import org.divpart.Assignment;
import org.divpart.Schedule;

/** The page for a schedule: each round's groups. */
public final class SchedulePage {
  private SchedulePage() {}

  public static String of(Schedule schedule, Telling telling) {
    List<Assignment> rounds = schedule.rounds();
    List<String> sentences = Sentences.of(schedule, telling.advice());
    int own = schedule.figures().texts("words").size();
    String title = Words.membersIn(rounds.get(0).members(), rounds.size(), "round");
    Html html =
        Page.begin(
            title,
            telling.passedOver(),
            sentences.subList(0, own),
            schedule.optimal(),
            Stream.concat(
                    sentences.stream().skip(own), telling.notesWith(schedule.figures()).stream())
                .toList());
    for (int round = 0; round < rounds.size(); round++) {
      html.add("<section><h2>Round {}</h2>", round + 1);
      GroupCards.draw(html, rounds.get(round), telling);
      html.add("</section>");
    }
    return html.add(
            "<footer>A repeat is a pair who share a group, once for each earlier round in which they did. Made with divpart.</footer></body></html>\n")
        .toString();
  }
}
