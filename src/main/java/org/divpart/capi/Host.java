package org.divpart.capi;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.divpart.Options;
import org.divpart.Progress;
import org.divpart.capi.Structs.OptionsStruct;
import org.graalvm.word.WordFactory;

/** The caller's cancel handle and progress callback. */
final class Host implements BooleanSupplier, Consumer<Progress> {
  private final long address;
  private boolean stopped;

  private Host(long address) {
    this.address = address;
  }

  /** The options that a caller set, with its ways of watching and stopping a solve. */
  static Options options(OptionsStruct given) {
    if (given.isNull()) {
      return Options.defaults();
    }
    Host host = new Host(given.rawValue());
    return Inputs.options(NativeDeclaration.upTo(given.last()))
        .withCancellation(host)
        .withProgress(host);
  }

  @Override
  public boolean getAsBoolean() {
    return stopped || Structs.isCancelled(WordFactory.pointer(address)) != 0;
  }

  @Override
  public void accept(Progress progress) {
    OptionsStruct options = WordFactory.pointer(address);
    stopped |=
        Structs.report(options, progress.value(), progress.upperBound(), progress.seconds()) != 0;
  }
}
