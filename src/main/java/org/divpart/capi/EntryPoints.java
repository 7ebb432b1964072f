package org.divpart.capi;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.divpart.Divpart;
import org.divpart.InfeasibleException;
import org.divpart.Score;
import org.divpart.capi.Structs.AssignmentStruct;
import org.divpart.capi.Structs.OptionsStruct;
import org.divpart.capi.Structs.PartitionStruct;
import org.divpart.capi.Structs.RosterStruct;
import org.graalvm.nativeimage.IsolateThread;
import org.graalvm.nativeimage.RuntimeOptions;
import org.graalvm.nativeimage.c.function.CEntryPoint;
import org.graalvm.nativeimage.c.type.CCharPointer;
import org.graalvm.nativeimage.c.type.CDoublePointer;
import org.graalvm.nativeimage.c.type.CIntPointer;
import org.graalvm.nativeimage.c.type.CLongPointer;

/**
 * The functions of the native image, which only the C front in bindings/c calls. Anything thrown
 * out of one would abort the host, so each catches everything and returns a status.
 */
final class EntryPoints {
  private static final byte[] NO_ROOM = "there is not enough memory for this input".getBytes(UTF_8);

  private EntryPoints() {}

  @CEntryPoint(name = "bridge_limit_heap")
  static void limitHeap(IsolateThread thread, long bytes) {
    RuntimeOptions.set("MaxHeapSize", Math.min(bytes, Runtime.getRuntime().maxMemory()));
  }

  @CEntryPoint(name = "bridge_diversity")
  static int diversity(
      IsolateThread thread,
      CCharPointer message,
      CLongPointer counts,
      int types,
      double order,
      CDoublePointer out) {
    try {
      out.write(Divpart.diversity(CData.read(counts, types), order));
      return Structs.ok();
    } catch (Throwable failure) {
      return explain(failure, message);
    }
  }

  @CEntryPoint(name = "bridge_diversity_of_shares")
  static int diversityOfShares(
      IsolateThread thread,
      CCharPointer message,
      CDoublePointer shares,
      int types,
      double order,
      CDoublePointer out) {
    try {
      out.write(Divpart.diversity(CData.read(shares, types), order));
      return Structs.ok();
    } catch (Throwable failure) {
      return explain(failure, message);
    }
  }

  @CEntryPoint(name = "bridge_max_perfect_groups")
  static int maxPerfectGroups(
      IsolateThread thread,
      CCharPointer message,
      CLongPointer counts,
      int types,
      CLongPointer out) {
    try {
      out.write(Divpart.maxPerfectGroups(CData.read(counts, types)));
      return Structs.ok();
    } catch (Throwable failure) {
      return explain(failure, message);
    }
  }

  @CEntryPoint(name = "bridge_groups_of_size")
  static int groupsOfSize(
      IsolateThread thread, CCharPointer message, int members, int size, CIntPointer out) {
    try {
      out.write(Divpart.groupsOfSize(members, size));
      return Structs.ok();
    } catch (Throwable failure) {
      return explain(failure, message);
    }
  }

  @CEntryPoint(name = "bridge_split")
  static int split(
      IsolateThread thread,
      CCharPointer message,
      CLongPointer counts,
      int types,
      long groups,
      OptionsStruct options,
      PartitionStruct out) {
    try {
      Outputs.write(
          Divpart.partition(CData.read(counts, types), groups, Host.options(options)), out);
      return Structs.ok();
    } catch (Throwable failure) {
      return explain(failure, message);
    }
  }

  @CEntryPoint(name = "bridge_assign")
  static int assign(
      IsolateThread thread,
      CCharPointer message,
      RosterStruct roster,
      int groups,
      OptionsStruct options,
      AssignmentStruct out) {
    try {
      Outputs.write(inputs(roster).assign(groups, Host.options(options)), out);
      return Structs.ok();
    } catch (Throwable failure) {
      return explain(failure, message);
    }
  }

  @CEntryPoint(name = "bridge_score")
  static int score(
      IsolateThread thread,
      CCharPointer message,
      RosterStruct roster,
      CIntPointer groups,
      OptionsStruct options,
      AssignmentStruct given,
      AssignmentStruct best) {
    try {

      Score score =
          inputs(roster).score(CData.read(groups, (int) roster.members()), Host.options(options));
      Outputs.write(score.given(), given);
      Outputs.write(score.best(), best);
      return Structs.ok();
    } catch (Throwable failure) {
      return explain(failure, message);
    }
  }

  private static Inputs inputs(RosterStruct roster) {
    return new Inputs(NativeDeclaration.upTo(roster.last()), (int) roster.members());
  }

  private static int explain(Throwable failure, CCharPointer message) {
    int status = statusOf(failure);
    try {
      String text = failure.getMessage();
      if (status == Structs.outOfMemory()) {
        text = "there is not enough memory for this input: " + text;
      } else if (status == Structs.internalError()) {
        text = "an internal error, which is a bug in divpart: " + failure;
      }
      CData.fill(message, Structs.messageBytes(), String.valueOf(text).getBytes(UTF_8));
      return status;
    } catch (Throwable noRoomForAMessage) {
      CData.fill(message, Structs.messageBytes(), NO_ROOM);
      return Structs.outOfMemory();
    }
  }

  private static int statusOf(Throwable failure) {
    if (failure instanceof InfeasibleException infeasible) {
      return infeasible.proved() ? Structs.infeasible() : Structs.noneFound();
    }
    if (failure instanceof IllegalArgumentException) {
      return Structs.invalidArgument();
    }
    return failure instanceof OutOfMemoryError ? Structs.outOfMemory() : Structs.internalError();
  }
}
