package org.divpart.bridge;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.divpart.Options;
import org.divpart.Progress;

/**
 * Answers requests over its standard streams, for Python where there is no native library. A frame
 * is a status or {@link #PROGRESS}, a length and that many bytes. It ends when its input does.
 */
public final class Worker {
  /** A frame of three doubles, which the caller answers with one byte: whether to stop. */
  private static final int PROGRESS = -1;

  private final DataInputStream in = new DataInputStream(new BufferedInputStream(System.in));
  private final DataOutputStream out =
      new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
  private boolean stopped;

  private Worker() {}

  public static void main(String[] arguments) throws IOException {
    Worker worker = new Worker();
    try {
      while (true) {
        worker.answer(worker.in.readInt());
      }
    } catch (EOFException callerHasGone) {
      System.exit(0);
    }
  }

  private void answer(int length) throws IOException {
    stopped = false;
    int unread = length;
    try {
      byte[] bytes = new byte[length];
      in.readFully(bytes);
      unread = 0;
      Options watched =
          Options.defaults().withProgress(this::report).withCancellation(() -> stopped);
      send(Failure.NONE, Reply.of(Operations.perform(Declaration.in(bytes), watched)));
    } catch (RuntimeException | Error failure) {
      in.skipNBytes(unread);
      send(
          Failure.status(failure),
          List.of(Failure.message(failure).getBytes(StandardCharsets.UTF_8)));
    }
  }

  private void report(Progress progress) {
    ByteBuffer figures = ByteBuffer.allocate(3 * Double.BYTES);
    figures
        .putDouble(progress.value())
        .putDouble(progress.upperBound())
        .putDouble(progress.seconds());
    try {
      send(PROGRESS, List.of(figures.array()));
      stopped |= in.read() != 0;
    } catch (IOException callerHasGone) {
      stopped = true;
    }
  }

  private void send(int status, List<byte[]> pieces) throws IOException {
    out.writeInt(status);
    out.writeLong(pieces.stream().mapToLong(piece -> piece.length).sum());
    for (byte[] piece : pieces) {
      out.write(piece);
    }
    out.flush();
  }
}
