package org.divpart.table.write;

import java.nio.file.Path;
import java.util.Locale;
import org.divpart.table.TableException;

/** The kind of file to write. */
public enum OutputFormat {
  TEXT,
  TSV,
  XLSX,
  XLSM,

  /** A workbook that is its own output stays what it is, whatever it is called. */
  WORKBOOK_AS_IT_IS;

  /** The format that a file's name asks for. */
  public static OutputFormat of(Path file, String option) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.matches("(?s).*\\.(xls|xlsb|ods|numbers)")) {
      throw new TableException(
          "%s is %s, but a workbook can only be written as .xlsx or .xlsm", option, file);
    }
    return name.endsWith(".xlsx")
        ? XLSX
        : name.endsWith(".xlsm") ? XLSM : name.endsWith(".tsv") ? TSV : TEXT;
  }

  public boolean isWorkbook() {
    return this != TEXT && this != TSV;
  }
}
