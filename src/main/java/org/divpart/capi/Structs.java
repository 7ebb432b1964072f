package org.divpart.capi;

import java.util.List;
import org.graalvm.nativeimage.c.CContext;
import org.graalvm.nativeimage.c.constant.CConstant;
import org.graalvm.nativeimage.c.function.CFunction;
import org.graalvm.nativeimage.c.function.CFunction.Transition;
import org.graalvm.nativeimage.c.struct.CField;
import org.graalvm.nativeimage.c.struct.CFieldAddress;
import org.graalvm.nativeimage.c.struct.CStruct;
import org.graalvm.nativeimage.c.type.CCharPointer;
import org.graalvm.word.PointerBase;

/** The structures, constants and functions of bindings/c/src/bridge.h. */
@CContext(Structs.Header.class)
final class Structs {
  private Structs() {}

  static final class Header implements CContext.Directives {
    @Override
    public List<String> getHeaderFiles() {
      return List.of("<bridge.h>");
    }
  }

  @CConstant("BRIDGE_MESSAGE_BYTES")
  static native int messageBytes();

  @CConstant("BRIDGE_NAME_BYTES")
  static native int nameBytes();

  @CFunction(value = "bridge_allocate", transition = Transition.NO_TRANSITION)
  static native <T extends PointerBase> T allocate(PointerBase arena, long bytes);

  @CFunction(value = "bridge_is_cancelled", transition = Transition.NO_TRANSITION)
  static native int isCancelled(CallStruct call);

  @CFunction("bridge_report")
  static native int report(CallStruct call, double value, double bound, double seconds);

  @CStruct("bridge_block")
  interface BlockStruct extends PointerBase {
    @CField("earlier")
    BlockStruct earlier();

    @CField("bytes")
    CCharPointer bytes();

    @CField("length")
    long length();
  }

  @CStruct("bridge_figure")
  interface FigureStruct extends PointerBase {
    FigureStruct addressOf(int index);

    @CFieldAddress("name")
    CCharPointer name();

    @CField("type")
    void setType(byte value);

    @CField("real")
    void setReal(double value);

    @CField("whole")
    void setWhole(long value);

    @CField("items")
    void setItems(PointerBase value);
  }

  @CStruct("divpart_options")
  interface OptionsStruct extends PointerBase {
    @CField("last")
    BlockStruct last();
  }

  @CStruct("bridge_result")
  interface ResultStruct extends PointerBase {
    @CFieldAddress("figures")
    FigureStruct figures();
  }

  @CStruct("bridge_call")
  interface CallStruct extends PointerBase {
    @CField("inputs")
    BlockStruct inputs();

    @CField("packs_reply")
    int packsReply();

    @CField("options")
    OptionsStruct options();

    @CField("result")
    ResultStruct result();

    @CField("second_result")
    ResultStruct secondResult();

    @CField("message")
    CCharPointer message();
  }
}
