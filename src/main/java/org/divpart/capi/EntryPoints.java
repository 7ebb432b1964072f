package org.divpart.capi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.divpart.RequestException;
import org.divpart.bridge.Declaration;
import org.divpart.bridge.Failure;
import org.divpart.bridge.Operations;
import org.divpart.bridge.Reply;
import org.divpart.capi.Structs.CallStruct;
import org.divpart.report.JsonFields;
import org.divpart.schema.Figures;
import org.graalvm.nativeimage.IsolateThread;
import org.graalvm.nativeimage.RuntimeOptions;
import org.graalvm.nativeimage.c.function.CEntryPoint;
import org.graalvm.nativeimage.c.type.CCharPointer;

/**
 * The functions of the native image, which only the C front in bindings/c calls. Anything thrown
 * out of one would abort the host, so each catches everything and returns a status.
 */
final class EntryPoints {
  private static final byte[] NO_ROOM = Failure.NO_ROOM.getBytes(UTF_8);

  /** What the heap may take of this machine's memory. */
  private static long machineLimit;

  private EntryPoints() {}

  /** Holds the heap to the largest size, and to some more than a third of what it has now. */
  @CEntryPoint(name = "bridge_limit_heap")
  static void limitHeap(IsolateThread thread, long largest, long more) {
    Runtime runtime = Runtime.getRuntime();
    machineLimit = machineLimit == 0 ? runtime.maxMemory() : machineLimit;
    long afforded = more + (runtime.totalMemory() - runtime.freeMemory()) / 3;
    RuntimeOptions.set("MaxHeapSize", Math.min(machineLimit, Math.min(largest, afforded)));
  }

  @CEntryPoint(name = "bridge_perform")
  static int perform(IsolateThread thread, CallStruct call) {
    try {
      List<Declaration> declarations = new ArrayList<>();
      if (call.options().isNonNull()) {
        unpack(call.options().last(), declarations);
      }
      unpack(call.inputs(), declarations);
      List<Figures> results = Operations.perform(declarations, Host.options(call));
      if (call.packsReply() != 0) {
        Outputs.writeReply(Reply.of(results), call.result());
      } else {
        Outputs.write(results.get(0).list(), call.result());
      }
      if (call.secondResult().isNonNull()) {
        Outputs.write(results.get(1).list(), call.secondResult());
      }
      return Failure.NONE;
    } catch (Throwable failure) {
      return explain(failure, call);
    }
  }

  /** Adds the declarations of a list, from the first that was made. */
  private static void unpack(Structs.BlockStruct last, List<Declaration> declarations) {
    List<List<Declaration>> blocks = new ArrayList<>();
    for (Structs.BlockStruct each = last; each.isNonNull(); each = each.earlier()) {
      blocks.add(Declaration.in(new NativeBytes(each.bytes().rawValue()), each.length()));
    }
    Collections.reverse(blocks);
    blocks.forEach(declarations::addAll);
  }

  private static int explain(Throwable failure, CallStruct call) {
    CCharPointer message = call.message();
    try {
      if (failure instanceof RequestException refused) {
        Outputs.write(JsonFields.figuresOf(refused.note()).list(), call.result());
      }
      CData.fill(message, Structs.messageBytes(), Failure.message(failure).getBytes(UTF_8));
      return Failure.status(failure);
    } catch (Throwable noRoomForAMessage) {
      CData.fill(message, Structs.messageBytes(), NO_ROOM);
      return Failure.OUT_OF_MEMORY;
    }
  }
}
