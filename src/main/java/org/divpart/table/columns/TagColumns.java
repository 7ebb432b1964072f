package org.divpart.table.columns;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.divpart.Attribute;
import org.divpart.Tags;
import org.divpart.table.ReadOptions;

/** Makes tags of a column of texts, and merges those that are the same as labels are merged. */
final class TagColumns {
  private TagColumns() {}

  static Tags of(Attribute texts, ReadOptions options, Consumer<String> notes) {
    Tags asWritten =
        options.tagSeparator() == null
            ? Tags.split(texts)
            : Tags.split(texts, options.tagSeparator());
    Categories merged = new Categories(options.exactLabels());
    int[] codeOfTag = asWritten.labels().stream().mapToInt(merged::code).toArray();
    merged.noteMerges(texts.name(), notes);
    IntFunction<int[]> codesOf =
        member ->
            Arrays.stream(asWritten.repeatedTagsOf(member))
                .map(tag -> codeOfTag[tag])
                .filter(code -> code >= 0)
                .toArray();
    return Tags.ofCodes(texts.name(), texts.members(), codesOf, merged.labels());
  }
}
