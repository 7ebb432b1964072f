package org.divpart.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.divpart.support.Prose;

/** What every report shares: one file with its own style, no script and nothing to fetch. */
final class Page {
  /** The native image reads it while it is built, since it opens no file later. */
  private static final String STYLE = style();

  private Page() {}

  static Html begin(
      String title,
      List<String> passedOver,
      List<String> verdict,
      boolean optimal,
      List<String> notes) {
    Html html =
        new Html()
            .add(
                "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">"
                    + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">"
                    + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"><title>{}</title>",
                title)
            .add("<style>" + STYLE + "</style></head><body>")
            .add("<h1>{}</h1>", title);
    passedOver.forEach(line -> html.add("<p class=\"verdict open\">{}</p>", line));
    html.add("<ul class=\"verdict {}\">", optimal ? "proved" : "open");
    verdict.forEach(line -> html.add("<li>{}</li>", line));
    html.add("</ul>");
    notes.forEach(note -> html.add("<p class=\"note\">{}</p>", note));
    return html;
  }

  static String end(Html html, String measure) {
    return html.add(
            "<footer>Diversity is the effective number of categories (the {}): a group with three equally"
                + " common categories has 3. A group keeps its diversity as a share of the whole's. Dealing in turn"
                + " sorts the members by their labels and deals them out like cards, heeding no rules. Made with divpart."
                + "</footer></body></html>\n",
            measure)
        .toString();
  }

  /** Says so if a chart leaves groups out. */
  static void noteOmitted(Html html, int shown, long all) {
    if (shown < all) {
      html.add(
          "<p class=\"note\">Only the {} least diverse of {} are drawn.</p>",
          shown,
          Prose.number(all));
    }
  }

  private static String style() {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
