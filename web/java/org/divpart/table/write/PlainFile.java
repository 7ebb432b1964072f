package org.divpart.table.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.divpart.page.jdk.Replaces;

/**
 * In the page's memory any output can be written and has nothing to replace, so none needs a draft.
 */
public final class PlainFile {
  private static final String ATOMIC_FILE = "org.divpart.table.write.AtomicFile";

  private PlainFile() {}

  @Replaces(ATOMIC_FILE)
  static void requireWritable(Path path, String option) {}

  @Replaces(ATOMIC_FILE)
  static void write(Path path, AtomicFile.Content content, AtomicFile.Check check)
      throws IOException {
    try (OutputStream out = Files.newOutputStream(path)) {
      content.writeTo(out);
    }
    check.confirm(path);
  }
}
