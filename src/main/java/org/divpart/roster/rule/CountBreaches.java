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
  private final RuleSet.Counted[] counted;
  private final int[] features;
  private final int[] ruledKinds;
  private final int[] breaches;

  CountBreaches(Grouping grouping, List<RuleSet.Counted> ofEachKind) {
    this.grouping = grouping;
    Features all = grouping.units().features();
    counted = ofEachKind.toArray(RuleSet.Counted[]::new);
    features = ofEachKind.stream().mapToInt(each -> all.indexOf(each.feature())).toArray();
    // The rules' features come last, so a kind's last entry shows whether any rule binds it.
    ruledKinds =
        IntStream.range(0, grouping.units().kinds())
            .filter(
                kind ->
                    all.end(kind) > all.start(kind)
                        && all.feature(all.end(kind) - 1) >= features[0])
            .toArray();
    breaches = new int[grouping.groups()];
    for (int i = 0; i < counted.length; i++) {
      RuleSet.Counted own = counted[i];
      for (int label = 0; own.kind().needsMembers() && label < own.rules().size(); label++) {
        for (int group = 0; group < breaches.length; group++) {
          breaches[group] += own.breaches(label, group, 0);
        }
      }
      grouping.listen(
          features[i],
          (group, label, before, after) ->
              breaches[group] +=
                  own.breaches(label, group, after) - own.breaches(label, group, before));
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
      int i = sampler.below(counted.length);
      boolean isHere = unit != Sampler.NONE && grouping.groupOf(unit) == group;
      int label =
          counted[i].kind().needsMembers()
              ? sampler.anyLabel(features[i])
              : isHere ? sampler.labelOf(unit, features[i]) : Sampler.NONE;
      if (label != Sampler.NONE
          && counted[i].breaches(label, group, grouping.count(group, features[i], label)) > 0) {
        counted[i].kind().mend(group, unit, features[i], label, sampler, exchange);
        return;
      }
    }
  }

  @Override
  public void complete(Sampler sampler, Exchange exchange) {
    for (int i = 0; i < counted.length && ruledKinds.length > 0; i++) {
      if (!counted[i].rules().isEmpty()) {
        counted[i].kind().complete(features[i], sampler, exchange);
      }
    }
  }
}
