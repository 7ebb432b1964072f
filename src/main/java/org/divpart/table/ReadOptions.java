package org.divpart.table;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a file; null leaves a choice to be worked out.
 *
 * @param encoding a text file's encoding
 * @param delimiter what separates a text file's cells
 * @param sheet a workbook's sheet, by name or by number from 1
 * @param decimalMark a point or a comma
 * @param exactLabels whether labels that differ only in case, spaces or normalisation stay apart
 * @param dayFirst whether 01/02/2024 is in February
 * @param table which of a sheet's own tables, from 1, or 0
 * @param missing the keys of the texts that mean no value
 * @param tagSeparator what separates the tags in a cell
 * @param headerRow the row of the header, {@link #FIRST_ROW}, or 0
 * @param skippedRows rows that hold no data
 * @param guessesRows whether other rows that seem to hold none are passed over too
 */
public record ReadOptions(
    @Nullable String encoding,
    @Nullable Character delimiter,
    @Nullable String sheet,
    @Nullable Character decimalMark,
    boolean exactLabels,
    @Nullable Boolean dayFirst,
    int table,
    Set<String> missing,
    @Nullable String tagSeparator,
    long headerRow,
    RowNumbers skippedRows,
    boolean guessesRows) {
  /** The first row that is not empty. */
  public static final long FIRST_ROW = -1;

  public static final ReadOptions GUESS =
      new ReadOptions(
          null, null, null, null, false, null, 0, Set.of(), null, 0, new RowNumbers(), true);
}
