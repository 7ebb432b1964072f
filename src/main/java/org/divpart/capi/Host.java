package org.divpart.capi;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.divpart.Options;
import org.divpart.Progress;
import org.divpart.capi.Structs.CallStruct;
import org.graalvm.word.WordFactory;

/** The caller's cancel handle and progress callback. */
final class Host implements BooleanSupplier, Consumer<Progress> {
  private final long address;
  private boolean stopped;

  private Host(long address) {
    this.address = address;
  }

  /** The default options, with the caller's ways of watching and stopping a solve. */
  static Options options(CallStruct call) {
    if (call.options().isNull()) {
      return Options.defaults();
    }
    Host host = new Host(call.rawValue());
    return Options.defaults().withCancellation(host).withProgress(host);
  }

  @Override
  public boolean getAsBoolean() {
    return stopped || Structs.isCancelled(WordFactory.pointer(address)) != 0;
  }

  @Override
  public void accept(Progress progress) {
    CallStruct call = WordFactory.pointer(address);
    stopped |=
        Structs.report(call, progress.value(), progress.upperBound(), progress.seconds()) != 0;
  }
}
