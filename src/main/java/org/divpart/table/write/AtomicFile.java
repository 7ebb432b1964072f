package org.divpart.table.write;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.divpart.table.TableException;

/**
 * Writes a file beside its place and then renames it, so that a failure leaves the old one whole.
 */
public final class AtomicFile {
  /** Writes a file's bytes. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Throws if a file is not as it should be. */
  interface Check {
    void confirm(Path draft) throws IOException;
  }

  private AtomicFile() {}

  /** Refuses a place that cannot be written, so that no work is done for nothing. */
  public static void requireWritable(Path path, String option) {
    Path folder = path.toAbsolutePath().getParent();
    if (Files.isDirectory(path)) {
      throw new TableException(
          "%s is %s, which is a folder; give the name of a file", option, path);
    }
    if (folder == null || !Files.isDirectory(folder)) {
      throw new TableException("%s is %s, but the folder %s does not exist", option, path, folder);
    }
    if (!Files.isWritable(Files.exists(path) ? path : folder)) {
      throw new TableException("%s is %s, but there is no permission to write it", option, path);
    }
    if (Files.isRegularFile(path)) {
      try {
        FileChannel.open(path, StandardOpenOption.WRITE).close();
      } catch (IOException locked) {
        throw new TableException(
            "%s is %s, which cannot be written; if it is open in a spreadsheet, close it first",
            option, path);
      }
    }
  }

  public static void write(Path path, Content content) throws IOException {
    write(path, content, draft -> {});
  }

  /** The same, with a check of the finished draft; a pipe or a device cannot be checked. */
  static void write(Path path, Content content, Check check) throws IOException {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      try (OutputStream device = new BufferedOutputStream(Files.newOutputStream(path))) {
        content.writeTo(device); // a pipe or a device must not be replaced by a file
      }
      return;
    }
    Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
    // The name need not be secret, since an existing file is never opened.
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = target.resolveSibling(".divpart-" + unique + ".tmp");
    draft.toFile().deleteOnExit();
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (Files.exists(target)
            && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        try (OutputStream out = keptOpen(Channels.newOutputStream(channel))) {
          content.writeTo(out);
        }
        channel.force(true);
      }
      check.confirm(draft);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException fault) {
      // The draft's name would mean nothing to the user.
      String reason =
          fault instanceof FileSystemException known ? known.getReason() : fault.getMessage();
      throw new IOException(
          path
              + " was left as it was: "
              + (reason == null ? "it is in use, or its folder may not be written" : reason),
          fault);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** A buffered stream that closing only flushes, since libraries close what they write to. */
  public static OutputStream keptOpen(OutputStream out) {
    return new BufferedOutputStream(out, 1 << 16) {
      @Override
      public void close() throws IOException {
        flush();
      }
    };
  }
}
