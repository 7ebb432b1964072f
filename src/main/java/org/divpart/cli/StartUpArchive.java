package org.divpart.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Makes the archive of loaded classes with which later runs start sooner. The launchers run it
 * once, in the background. It is a classic archive, and not the AOT cache of Java 25: any Java
 * passes over one that does not fit it, and it holds no code for one kind of processor.
 */
public final class StartUpArchive {
  private static final String ROSTER =
      "name,sex,major,age\nA,F,x,1\nB,M,y,2\nC,F,z,4\nD,M,x,3\nE,F,y,7\nF,M,x,5\nG,F,y,9\n";

  private StartUpArchive() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path archive = Path.of(arguments[0]).toAbsolutePath();
    if (archive.toString().contains(File.pathSeparator)) {
      return; // Java would take it for a list of archives, and might not start
    }
    Path folder = Files.createTempDirectory(archive.getParent(), "draft");
    try {
      Files.writeString(folder.resolve("in.csv"), ROSTER);
      String jar = Path.of(System.getProperty("java.class.path")).toAbsolutePath().toString();
      String typical =
          "assign in.csv --by sex,major --balance age --id name -k 2 -o out.csv --report out.html";
      runJava(folder, List.of("-XX:DumpLoadedClassList=classes", "-jar", jar), typical.split(" "));
      // Only from version 24 can Java also link the classes ahead of time.
      String dump =
          "-XX:+IgnoreUnrecognizedVMOptions -XX:+AOTClassLinking -Xshare:dump"
              + " -XX:SharedClassListFile=classes -XX:SharedArchiveFile=archive";
      runJava(folder, List.of(dump.split(" ")), "-cp", jar);
      // Java leaves an archive read-only, and Windows would then never replace it.
      folder.resolve("archive").toFile().setWritable(true);
      Files.move(folder.resolve("archive"), archive, StandardCopyOption.ATOMIC_MOVE);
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
