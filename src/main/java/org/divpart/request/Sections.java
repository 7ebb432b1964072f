package org.divpart.request;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.divpart.Attribute;
import org.divpart.support.Labels;
import org.divpart.support.Prose;

/** Reads the column of sections. */
final class Sections {
  /** A cell that lists two sections is no longer than this. */
  private static final int MAX_LENGTH = 300;

  private Sections() {}

  /** Tells of each label that joins two others, as Canvas's "Lab A and Lab B" does. */
  static Attribute read(Reading reading, Entry entry) {
    Attribute sections = reading.source.labels(entry);
    Set<String> known = new HashSet<>(sections.categories());
    int told = 0;
    for (int each = 0; each < sections.categories().size() && told < Labels.MAX_LISTED; each++) {
      List<String> two = firstAndLast(sections.categories().get(each), known);
      if (!two.isEmpty()) {
        tell(reading, entry, sections, each, two);
        told++;
      }
    }
    return sections;
  }

  /** The other labels that a label begins and ends with, if it has both. */
  private static List<String> firstAndLast(String label, Set<String> known) {
    String first = "";
    for (int at = 1; at < label.length() && label.length() <= MAX_LENGTH; at++) {
      if (" ,;/&+".indexOf(label.charAt(at)) >= 0) {
        first =
            first.isEmpty() && known.contains(label.substring(0, at))
                ? label.substring(0, at)
                : first;
        if (!first.isEmpty() && known.contains(label.substring(at + 1))) {
          return List.of(first, label.substring(at + 1));
        }
      }
    }
    return List.of();
  }

  private static void tell(
      Reading reading, Entry entry, Attribute sections, int joint, List<String> two) {
    int[] members =
        IntStream.range(0, sections.members())
            .filter(member -> sections.categoryOf(member) == joint)
            .toArray();
    String others = " and " + Prose.counted(members.length - 1, "other") + " seem";
    String note =
        Prose.fill(
            "%s%s to be in two sections, %q and %q. %q counts as a section of its own, unless you put one of them in its place.",
            Notes.mark('m', members[0]),
            members.length == 1 ? " seems" : others,
            two.get(0),
            two.get(1),
            sections.categories().get(joint));
    reading.notes.add(entry, note, false, members);
  }
}
