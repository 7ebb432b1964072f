package org.divpart.roster.randomise;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.divpart.roster.goal.balance.NumberColumn;
import org.divpart.roster.rule.Naming;
import org.divpart.roster.rule.Rule;
import org.divpart.support.SplitMix;

/**
 * What is to be randomised.
 *
 * @param stratumOfRow each member's stratum
 * @param numbers the columns to balance
 * @param rules the hard rules; those who stay together are a cluster
 * @param settled by row, the arm that an earlier wave has given, or −1
 * @param shares each arm's share
 * @param sizes each arm's size in members or in clusters, if those are listed; or none
 * @param naming the words for members and arms
 */
public record Trial(
    int[] stratumOfRow,
    List<NumberColumn> numbers,
    List<Rule> rules,
    int[] settled,
    double[] shares,
    long[] sizes,
    Naming naming) {
  int members() {
    return settled.length;
  }

  int arms() {
    return shares.length;
  }

  /** A hash of all that a draw depends on, beside its seed and its share to accept. */
  public String hash() {
    long hash = 0;
    Stream<LongStream> parts =
        Stream.of(
                Stream.of(
                    Arrays.stream(stratumOfRow).asLongStream(),
                    Arrays.stream(settled).asLongStream(),
                    Arrays.stream(shares).mapToLong(Double::doubleToLongBits),
                    Arrays.stream(sizes)),
                numbers.stream()
                    .map(
                        each ->
                            IntStream.range(0, members())
                                .mapToLong(
                                    row -> Double.doubleToLongBits(each.values().value(row)))),
                rules.stream()
                    .map(
                        rule ->
                            Stream.of(
                                    new int[] {rule.kind().keyword().hashCode(), rule.group()},
                                    rule.members(),
                                    rule.limits())
                                .flatMapToInt(Arrays::stream)
                                .asLongStream()))
            .flatMap(each -> each);
    for (LongStream part : parts.toList()) {
      hash =
          SplitMix.scramble(
              part.reduce(hash, (soFar, value) -> SplitMix.scramble(soFar + value + 1)));
    }
    String digits = Long.toHexString(hash);
    return "0".repeat(2 * Long.BYTES - digits.length()) + digits;
  }
}
