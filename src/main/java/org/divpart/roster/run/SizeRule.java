package org.divpart.roster.run;

import java.util.function.BiFunction;
import java.util.function.LongFunction;
import org.divpart.roster.model.SizeLimits;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked of the sizes, for a roster or for any section of it.
 *
 * @param limitsOf the limits for so many members and groups; it refuses those that cannot keep them
 * @param listedOf for so many members, the size of each group, or none unless each has its own
 * @param listsGroups whether it says something of each group, or lets groups stay empty
 * @param isBinding false if the sizes are only a plan, which members who stay together may upset
 * @param isEven whether they are to differ by at most one
 * @param mayClose whether a group may stay empty, in place of keeping its limits
 * @param range what sizes that are only a plan must keep to, or null
 */
public record SizeRule(
    BiFunction<Integer, Integer, SizeLimits> limitsOf,
    LongFunction<long[]> listedOf,
    boolean listsGroups,
    boolean isBinding,
    boolean isEven,
    boolean mayClose,
    @Nullable SizeRule range) {
  public SizeRule within(SizeRule binding) {
    return new SizeRule(limitsOf, listedOf, listsGroups, isBinding, isEven, mayClose, binding);
  }

  /** Any sizes at all. Those that were planned are left only as shares, which break ties. */
  public SizeRule freed() {
    return new SizeRule(
        (members, groups) ->
            SizeLimits.free(members, groups)
                .withShares(limits(members, groups).shares().orElseThrow()),
        listedOf,
        listsGroups,
        true,
        false,
        false,
        null);
  }

  SizeLimits limits(int members, int groups) {
    return limitsOf.apply(members, groups);
  }

  long[] listed(long members) {
    return listedOf.apply(members);
  }
}
