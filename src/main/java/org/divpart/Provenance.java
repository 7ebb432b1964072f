package org.divpart;

import java.util.List;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;
import org.divpart.support.Prose;

/**
 * What an answer was made with. The same input, options, seed and version give it again.
 *
 * @param version divpart's version
 * @param seed the seed
 * @param options the other options, in words
 */
public record Provenance(String version, long seed, String options) {
  static Provenance in(Figures figures) {
    return new Provenance(
        figures.text("version").orElseThrow(),
        figures.whole("seed"),
        figures.text("options").orElseThrow());
  }

  /**
   * Adds the record of a call to its figures; the options are its own, and those that are not the
   * defaults.
   */
  static Figures add(Figures figures, Options options, String own) {
    String all =
        own
            + options.sizes().map(sizes -> ", sizes " + sizes).orElse("")
            + (options.order() == 2 ? "" : ", order " + Prose.plain(options.order()))
            + options
                .timeLimit()
                .map(limit -> ", time limit " + Prose.plain(limit.toNanos() / 1e9) + " s")
                .orElse("");
    return figures.and(
        List.of(
            Figure.text("version", Divpart.VERSION),
            Figure.whole("seed", options.seed()),
            Figure.text("options", all)));
  }
}
