package org.divpart.page.teavm;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.teavm.tooling.ConsoleTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTargetType;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;

/**
 * Compiles an entry class to core.wasm and runtime.js in a folder. TeaVM's Maven plugin would put
 * its own class library first, where the borrowed classes must be. With -Dnames=true, stack traces
 * name the methods.
 */
public final class Compiler {
  private static final String LOADER = "/org/teavm/backend/wasm/wasm-gc-module-runtime.min.js";

  private Compiler() {}

  public static void main(String[] arguments) throws IOException, TeaVMToolException {
    Path folder = Path.of(arguments[1]);
    Path borrowed = folder.resolve("jdk");
    extract("java.base", borrowed);
    extract("java.xml", borrowed);
    Stream<File> own =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(File::new);

    TeaVMTool teavm = new TeaVMTool();
    teavm.setClassLoader(Compiler.class.getClassLoader());
    teavm.setClassPath(Stream.concat(Stream.of(borrowed.toFile()), own).toList());
    teavm.setMainClass(arguments[0]);
    teavm.setTargetType(TeaVMTargetType.WEBASSEMBLY_GC);
    teavm.setOptimizationLevel(TeaVMOptimizationLevel.FULL);
    teavm.setObfuscated(!Boolean.getBoolean("names"));
    teavm.setTargetDirectory(folder.toFile());
    teavm.setTargetFileName("core.wasm");
    teavm.generate();
    if (!teavm.getProblemProvider().getSevereProblems().isEmpty()) {
      TeaVMProblemRenderer.describeProblems(
          teavm.getDependencyInfo().getCallGraph(),
          teavm.getProblemProvider(),
          new ConsoleTeaVMToolLog(false));
      throw new IllegalStateException(
          "the core uses more of the JDK than the page has; see web/resources/borrowed.txt");
    }
    try (InputStream loader = TeaVMTool.class.getResourceAsStream(LOADER)) {
      Files.copy(loader, folder.resolve("runtime.js"), StandardCopyOption.REPLACE_EXISTING);
    }
  }

  /** TeaVM looks for java.util.X under the name of its own TX, so that is where the JDK's goes. */
  private static void extract(String module, Path folder) throws IOException {
    Path root = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules", module);
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        String path = root.relativize(file).toString();
        if (Borrowed.isWhole(path.replaceFirst("\\.class$", "").replace('/', '.'))) {
          Path copy = folder.resolve(path.replaceFirst("^(java/.*/)", "org/teavm/classlib/$1T"));
          Files.createDirectories(copy.getParent());
          Files.write(copy, Files.readAllBytes(file));
        }
      }
    }
  }
}
