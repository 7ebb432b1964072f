package org.divpart.cli;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Makes the archive of loaded classes with which later runs start sooner. The launchers run it
 * once, in the background, and it writes the Java options that use the archive to the file that
 * they name.
 */
public final class StartUpArchive {
  private static final String ROSTER =
      "name,sex,major,age\nA,F,x,1\nB,M,y,2\nC,F,z,4\nD,M,x,3\nE,F,y,7\nF,M,x,5\nG,F,y,9\n";

  /** From this version, Java can also link the classes ahead of time. */
  private static final int FIRST_TO_LINK_AHEAD = 25;

  /**
   * Ten times Java's own thresholds for its optimising compiler, which otherwise competes with a
   * short run for the processor. A long search reaches them early all the same.
   */
  private static final String OPTIMISE_LATER =
      "-XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000"
          + " -XX:Tier4CompileThreshold=150000";

  private StartUpArchive() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path options = Path.of(arguments[0]).toAbsolutePath();
    Path folder = Files.createTempDirectory(options.getParent(), "draft");
    try {
      Files.writeString(folder.resolve("in.csv"), ROSTER);
      String jar = Path.of(System.getProperty("java.class.path")).toAbsolutePath().toString();
      String typical =
          "assign in.csv --by sex,major --balance age --id name -k 2 -o out.csv --report out.html";
      boolean linksAhead = Runtime.version().feature() >= FIRST_TO_LINK_AHEAD;
      if (linksAhead) {
        runJava(folder, List.of("-XX:AOTCacheOutput=archive", "-jar", jar), typical.split(" "));
      } else {
        runJava(
            folder, List.of("-XX:DumpLoadedClassList=classes", "-jar", jar), typical.split(" "));
        runJava(
            folder,
            List.of(
                "-Xshare:dump",
                "-XX:SharedClassListFile=classes",
                "-XX:SharedArchiveFile=archive",
                "-cp",
                jar));
      }
      Path archive = options.resolveSibling(options.getFileName() + ".jsa");
      archive
          .toFile()
          .setWritable(true); // Java leaves it read-only, and Windows would then keep it
      Files.move(folder.resolve("archive"), archive, StandardCopyOption.ATOMIC_MOVE);
      String option = (linksAhead ? "-XX:AOTCache=" : "-XX:SharedArchiveFile=") + archive;
      String quoted = '"' + option.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
      Path draft =
          Files.writeString(
              folder.resolve("options"),
              quoted + " -Xlog:disable " + OPTIMISE_LATER,
              Charset.forName(System.getProperty("native.encoding")));
      Files.move(draft, options, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        files.map(Path::toFile).peek(file -> file.setWritable(true)).forEach(File::delete);
      }
      Files.delete(folder);
    }
  }

  private static void runJava(Path folder, List<String> options, String... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.add("-XX:+UseSerialGC");
    command.addAll(options);
    command.addAll(List.of(arguments));
    new ProcessBuilder(command).directory(folder.toFile()).inheritIO().start().waitFor();
  }
}
