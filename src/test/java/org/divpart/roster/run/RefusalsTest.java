package org.divpart.roster.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.divpart.roster.exact.ExactSearch;
import org.divpart.roster.exact.ExactSearch.Verdict;
import org.divpart.roster.model.Units;
import org.divpart.roster.rule.Constraint;
import org.divpart.roster.rule.Constraints;
import org.divpart.roster.rule.Rule;
import org.divpart.support.SplitMix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kind of rule alone, against every grouping of tiny rosters. */
class RefusalsTest {
  static List<Constraint> kinds() {
    return Constraints.ALL;
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aConstraintIsRefusedJustWhenNoGroupingKeepsIt(Constraint kind) {
    int impossible = 0;
    for (int seed = 0; seed < ContractTest.ROSTERS; seed++) {
      TinyRoster roster = new TinyRoster(seed, List.of(kind), 1 + seed % 3);
      List<int[]> valid = roster.validGroupings();
      impossible += valid.isEmpty() ? 1 : 0;
      if (roster.hasPlainConflict()) {
        assertEquals(0, valid.size(), roster::toString);
        continue;
      }
      Units units = roster.rules.units(List.of(), new SplitMix(0));
      ExactSearch search = ContractTest.search(roster, units, List.of());
      assertEquals(
          valid.isEmpty() ? Verdict.IMPOSSIBLE : Verdict.FOUND, search.run(), roster::toString);
      if (!valid.isEmpty()) {
        assertTrue(
            roster.keepsTheRules(units.toRows(search.found(), new SplitMix(0))), roster::toString);
      }
      Rule rule = roster.rules.list().get(0);
      for (int[] rows : valid) {
        long reached = Arrays.stream(rule.members()).map(row -> rows[row]).distinct().count();
        assertTrue(reached <= kind.mostGroupsReached(rule), roster::toString);
      }
    }
    assertTrue(impossible > 0 && impossible < ContractTest.ROSTERS);
  }
}
