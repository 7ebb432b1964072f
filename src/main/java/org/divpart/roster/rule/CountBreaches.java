package org.divpart.roster.rule;

import java.util.List;
import java.util.stream.IntStream;
import org.divpart.roster.local.Breaches;
import org.divpart.roster.local.Exchange;
import org.divpart.roster.local.Sampler;
import org.divpart.roster.model.Features;
import org.divpart.roster.model.Grouping;

/** The running breaches of the rules that limit counts, and the moves that mend them. */
final class CountBreaches implements Breaches {
  private static final int DRAWS_TO_FIND_A_BREACH = 32;

  private final Grouping grouping;
  private final CountConstraint[] kinds;
  private final int[] features;
  private final int[] ruledKinds;
  private final int[] breaches;

  CountBreaches(Grouping grouping, List<RuleSet.Counted> counted) {
    this.grouping = grouping;
    Features all = grouping.units().features();
    kinds = counted.stream().map(RuleSet.Counted::kind).toArray(CountConstraint[]::new);
    features = counted.stream().mapToInt(each -> all.indexOf(each.feature())).toArray();
    // The rules' features come last, so a kind's last entry shows whether any rule binds it.
    ruledKinds =
        IntStream.range(0, grouping.units().kinds())
            .filter(
                kind ->
                    all.end(kind) > all.start(kind)
                        && all.feature(all.end(kind) - 1) >= features[0])
            .toArray();
    breaches = new int[grouping.groups()];
    for (int i = 0; i < kinds.length; i++) {
      CountConstraint kind = kinds[i];
      grouping.listen(
          features[i],
          (group, label, before, after) ->
              breaches[group] += kind.breaches(after) - kind.breaches(before));
    }
  }

  @Override
  public int in(int group) {
    return breaches[group];
  }

  @Override
  public void propose(int group, Sampler sampler, Exchange exchange) {
    for (int draws = 0; draws < DRAWS_TO_FIND_A_BREACH; draws++) {
      // In a large group, a draw among all who are ruled is likelier to find the breach.
      int unit =
          grouping.unitsIn(group) <= grouping.groups()
              ? sampler.anyIn(group)
              : sampler.anyOf(ruledKinds[sampler.below(ruledKinds.length)]);
      int i = sampler.below(kinds.length);
      int label =
          grouping.groupOf(unit) == group ? sampler.labelOf(unit, features[i]) : Sampler.NONE;
      if (label != Sampler.NONE
          && kinds[i].breaches(grouping.count(group, features[i], label)) > 0) {
        kinds[i].mend(unit, features[i], label, sampler, exchange);
        return;
      }
    }
  }

  @Override
  public void complete(Sampler sampler, Exchange exchange) {
    for (int i = 0; i < kinds.length && ruledKinds.length > 0; i++) {
      if (grouping.units().features().categories(features[i]) > 0) {
        kinds[i].complete(features[i], sampler, exchange);
      }
    }
  }
}
