package org.divpart.table.columns;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.divpart.table.Formats;
import org.divpart.table.Limits;
import org.divpart.table.ReadOptions;
import org.divpart.table.Sheet;
import org.divpart.table.TableException;
import org.divpart.table.text.TextSheets;
import org.divpart.table.xlsx.Workbooks;

/** A file to read twice: standard input or a pipe is first copied to a private temporary file. */
public final class Input implements Closeable {
  private final Path file;
  private final boolean temporary;

  private Input(Path file, boolean temporary) {
    this.file = file;
    this.temporary = temporary;
  }

  /** Opens a path, or with "-" the stream. */
  public static Input of(Path path, InputStream standardInput) throws IOException {
    if (path.toString().equals("-")) {
      return spool(standardInput);
    }
    if (Files.isDirectory(path)) {
      throw new TableException("%s is a folder; give a CSV, TSV or xlsx file", path);
    }
    if (!Files.isRegularFile(path)) {
      try (InputStream pipe = Files.newInputStream(path)) {
        return spool(pipe);
      }
    }
    requireSize(Files.size(path));
    return new Input(path, false);
  }

  private static Input spool(InputStream in) throws IOException {
    Path copy = Files.createTempFile("divpart-", ".table");
    copy.toFile().deleteOnExit();
    try (OutputStream out = Files.newOutputStream(copy)) {
      byte[] buffer = new byte[1 << 16];
      long copied = 0;
      for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
        copied += length;
        requireSize(copied);
        out.write(buffer, 0, length);
      }
    }
    return new Input(copy, true);
  }

  private static void requireSize(long bytes) {
    if (bytes > Limits.FILE_BYTES) {
      throw new TableException(
          "the input is larger than the limit of %s GB", Limits.FILE_BYTES >> 30);
    }
  }

  /** The rows. The content tells text from a workbook; wanted names help to find the header. */
  public Sheet sheet(ReadOptions options, List<String> wanted, Consumer<String> notes)
      throws IOException {
    byte[] head;
    try (InputStream in = Files.newInputStream(file)) {
      head = in.readNBytes(Formats.HEAD_BYTES);
    }
    Formats.refuseByFirstBytes(head);
    if (Formats.isZip(head)) {
      return Workbooks.open(file, options.sheet(), wanted, notes);
    }
    if (options.sheet() != null) {
      throw new TableException("--sheet is for xlsx workbooks, and this is a text file");
    }
    return TextSheets.open(file, options, wanted, notes);
  }

  @Override
  public void close() throws IOException {
    if (temporary) {
      Files.deleteIfExists(file);
    }
  }
}
