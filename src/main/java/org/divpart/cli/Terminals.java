package org.divpart.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Whether a standard stream is a terminal, and what that terminal can show. */
final class Terminals {
  private Terminals() {}

  /**
   * Java 17 can tell only whether input and output are both terminals, so Linux is asked directly.
   */
  static boolean isTerminal(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return isInteractive(System.console());
    }
  }

  /** Java 22 to 24 give a console for piped input too, and a method that tells them apart. */
  private static boolean isInteractive(java.io.@Nullable Console console) {
    try {
      return console != null
          && (boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  /**
   * The encoding for "stdout" or "stderr". A Windows console has a code page of its own, which Java
   * names only for a console; files and pipes get UTF-8.
   */
  static Charset encodingOf(String stream, Properties system) {
    String own =
        system.getProperty(
            "sun." + stream + ".encoding", system.getProperty(stream + ".encoding", ""));
    boolean isWindowsConsole =
        system.getProperty("os.name", "").startsWith("Windows")
            && !own.isEmpty()
            && !own.equalsIgnoreCase(system.getProperty("native.encoding"));
    return isWindowsConsole && Charset.isSupported(own)
        ? Charset.forName(own)
        : StandardCharsets.UTF_8;
  }
}
