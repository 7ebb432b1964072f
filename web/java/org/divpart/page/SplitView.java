package org.divpart.page;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.divpart.Divpart;
import org.divpart.Options;
import org.divpart.Partition;
import org.divpart.Sizes;
import org.divpart.report.SplitReport;
import org.divpart.report.Words;
import org.divpart.support.Prose;

/** The paper's own problem: counts of each type, and a number of groups. */
final class SplitView {
  private SplitView() {}

  /** The arguments are the number of groups, "even" or "free", and then each type and its count. */
  static Map<String, Object> of(String[] arguments) {
    int types = arguments.length / 2 - 1;
    List<String> names =
        IntStream.range(1, types + 1).mapToObj(type -> arguments[2 * type]).toList();
    long[] counts =
        IntStream.range(1, types + 1)
            .mapToLong(type -> Long.parseLong(arguments[2 * type + 1]))
            .toArray();
    Options options =
        Options.defaults().withSizes(arguments[1].equals("even") ? Sizes.even() : Sizes.free());
    Partition split = Divpart.partition(counts, Long.parseLong(arguments[0]), options);
    return Map.of(
        "report", new SplitReport(names, counts, split, options, List.of(proof(split))).page());
  }

  private static String proof(Partition split) {
    String least =
        split.minDiversityExact().map(exact -> exact + " = ").orElse("")
            + Words.diversity(split.minDiversity());
    if (!split.optimal()) {
      return Prose.fill(
          "The least diverse group has %s. What is proved is that no split has more than %s.",
          least, Words.diversity(split.upperBound()));
    }
    return Prose.fill(
        "The proof: the least diverse group has %s%s",
        least,
        split.epsilon() == 0
            ? ", as the whole has. A mixture is never less diverse than the least diverse of its parts, so no split has more."
            : ", and every split that would have more is ruled out, by a bound or by a search that passes over none. Diversities are compared as exact fractions.");
  }
}
