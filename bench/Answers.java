import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.divpart.Assignment;
import org.divpart.Attribute;
import org.divpart.AttributeSummary;
import org.divpart.Divpart;
import org.divpart.InfeasibleException;
import org.divpart.Options;
import org.divpart.Partition;
import org.divpart.Rules;
import org.divpart.Sizes;

/**
 * Prints the answers to seeded rosters and populations, one to a line, so that two builds can be
 * compared with diff. Run: java -cp target/divpart.jar bench/Answers.java
 */
public final class Answers {
  private static final int ROSTERS = 400;
  private static final int POPULATIONS = 200;
  private static final int[] MOST_MEMBERS = {12, 24, 24, 40, 60, 120, 400, 3_000};
  private static final double[] ORDERS = {2, 2, 2, 2, 2, 2, 1, 0, 0.5, 6, Double.POSITIVE_INFINITY};

  private Answers() {}

  public static void main(String[] arguments) {
    for (int seed = 0; seed < ROSTERS; seed++) {
      System.out.println("roster " + seed + " | " + roster(seed));
    }
    for (int seed = 0; seed < POPULATIONS; seed++) {
      System.out.println("population " + seed + " | " + population(seed));
    }
  }

  private static String roster(int seed) {
    Random random = new Random(seed * 7919L);
    int most = MOST_MEMBERS[seed % MOST_MEMBERS.length];
    int members = most / 2 + random.nextInt(most / 2);
    int groups = 2 + random.nextInt(random.nextBoolean() ? members / 4 : 3);
    List<Attribute> attributes = new ArrayList<>();
    for (int count = 1 + random.nextInt(4); attributes.size() < count; ) {
      int categories = 2 + random.nextInt(7);
      int[] codes = new int[members];
      Arrays.setAll(codes, row -> random.nextInt(1 + random.nextInt(categories)));
      attributes.add(
          Attribute.ofCodes("a" + attributes.size(), codes, Collections.nCopies(categories, "c")));
    }
    Options options = options(random, members, groups).withSeed(seed);
    try {
      Assignment answer =
          Divpart.assign(attributes, groups, rules(random, attributes.get(0), groups), options);
      return String.join(
          " | ",
          answer.optimal() ? "proved" : "bound " + answer.upperBound(),
          answer.byAttribute().stream().map(AttributeSummary::retention).sorted().toList() + "",
          "groups " + Arrays.hashCode(answer.groups()));
    } catch (InfeasibleException refusal) {
      return refusal.getMessage();
    }
  }

  private static Rules rules(Random random, Attribute first, int groups) {
    Rules.Builder rules = Rules.builder();
    for (int left = random.nextBoolean() ? 0 : 1 + random.nextInt(6); left > 0; left--) {
      int[] some =
          random.ints(0, first.members()).distinct().limit(2 + random.nextInt(2)).toArray();
      int[] alike =
          IntStream.range(0, first.members())
              .filter(row -> first.categoryOf(row) == first.categoryOf(some[0]))
              .toArray();
      switch (random.nextInt(4)) {
        case 0 -> rules.together(some);
        case 1 -> rules.apart(some);
        case 2 -> rules.pinned(some[0], random.nextInt(groups));
        default -> rules.neverAlone("alike", alike);
      }
    }
    return rules.build();
  }

  private static Options options(Random random, long members, int groups) {
    Options options = Options.defaults().withOrder(ORDERS[random.nextInt(ORDERS.length)]);
    long mean = members / groups;
    long[] listed = new long[groups];
    Arrays.fill(listed, mean - mean / 3);
    listed[0] += members - groups * listed[0];
    return switch (random.nextInt(12)) {
      case 0 -> options.withSizes(Sizes.free());
      case 1 -> options.withSizes(Sizes.between(Math.max(1, mean - 1), mean + 2));
      case 2 -> options.withSizes(Sizes.exactly(listed));
      case 3, 4 -> options.withSizes(Sizes.even());
      default -> options;
    };
  }

  private static String population(int seed) {
    Random random = new Random(seed * 7919L);
    int types = 2 + random.nextInt(seed % 10 == 0 ? 40 : 6);
    long[] counts = random.longs(types, 6, seed % 3 == 0 ? 5_000 : 60).toArray();
    int groups = 2 + random.nextInt(9);
    Partition answer =
        Divpart.partition(counts, groups, options(random, Arrays.stream(counts).sum(), groups));
    return String.join(
        " | ",
        answer.optimal() ? "proved" : "bound " + answer.upperBound(),
        "[" + answer.minDiversity() + "]",
        "groups " + answer.runs().hashCode());
  }
}
