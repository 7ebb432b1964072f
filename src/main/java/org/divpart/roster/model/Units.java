package org.divpart.roster.model;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.divpart.support.Buckets;
import org.divpart.support.ListDraw;
import org.divpart.support.SplitMix;

/**
 * What the searches move: <em>units</em>, which are single members or whole blocks, sorted into
 * <em>kinds</em> of interchangeable ones. The units of a kind have consecutive numbers, and stand
 * for no particular rows until {@link #toRows} draws them.
 */
public final class Units {
  private final int members;

  private final Blocks blocks;

  /** By leading row. */
  private final int[] kindOfRow;

  private final int[] firstUnits;
  private final int[] kindOfUnit;
  private final int[] examples;
  private final int[] pins;
  private final int[] sizes;
  private final Features features;

  /** The random numbers decide between like members that rules name, so that their rows do not. */
  public Units(int members, List<Feature> features, Blocks blocks, Bonds bonds, SplitMix random) {
    this.members = members;
    this.blocks = blocks;
    Profiles profiles = new Profiles(members, features);
    kindOfRow = new int[members];
    int kinds = sortIntoKinds(profiles, namedLeaders(bonds, random));
    firstUnits = new int[kinds + 1];
    examples = new int[kinds];
    for (int row = 0; row < members; row++) {
      if (blocks.leader(row) == row) {
        firstUnits[kindOfRow[row] + 1]++;
        examples[kindOfRow[row]] = row;
      }
    }
    for (int kind = 0; kind < kinds; kind++) {
      firstUnits[kind + 1] += firstUnits[kind];
    }
    kindOfUnit = new int[firstUnits[kinds]];
    for (int kind = 0; kind < kinds; kind++) {
      Arrays.fill(kindOfUnit, firstUnits[kind], firstUnits[kind + 1], kind);
    }
    sizes = Arrays.stream(examples).map(blocks::size).toArray();
    pins = new int[kinds];
    Arrays.fill(pins, -1);
    bonds.pins().forEach(pin -> pins[kindOfRow[blocks.leader(pin.row())]] = pin.group());
    this.features = new Features(features, blocks, examples);
  }

  /** The leaders of the units that are each a kind of their own. */
  private int[] namedLeaders(Bonds bonds, SplitMix random) {
    int[] leaders = bonds.named().map(blocks::leader).distinct().sorted().toArray();
    random.shuffle(leaders, 0, leaders.length);
    return leaders;
  }

  private int sortIntoKinds(Profiles profiles, int[] named) {
    Arrays.fill(kindOfRow, -1);
    int kinds = 0;
    for (int leader : named) {
      kindOfRow[leader] = kinds++;
    }
    int[] kindOfProfile = new int[profiles.limit()];
    Map<IntBuffer, Integer> kindOfBlock = new HashMap<>();
    for (int row = 0; row < members; row++) {
      if (kindOfRow[row] >= 0 || blocks.leader(row) != row) {
        continue;
      }
      int profile = profiles.of(row);
      if (blocks.size(row) == 1) {
        kindOfProfile[profile] = kindOfProfile[profile] == 0 ? kinds + 1 : kindOfProfile[profile];
        kindOfRow[row] = kindOfProfile[profile] - 1;
      } else {
        IntBuffer inside =
            IntBuffer.wrap(Arrays.stream(blocks.rows(row)).map(profiles::of).sorted().toArray());
        kindOfBlock.putIfAbsent(inside, kinds);
        kindOfRow[row] = kindOfBlock.get(inside);
      }
      kinds = Math.max(kinds, kindOfRow[row] + 1);
    }
    return kinds;
  }

  public int members() {
    return members;
  }

  public Features features() {
    return features;
  }

  public int count() {
    return kindOfUnit.length;
  }

  /** Whether any unit has several members. */
  public boolean hasBlocks() {
    return count() < members;
  }

  public boolean hasPins() {
    return Arrays.stream(pins).anyMatch(pin -> pin >= 0);
  }

  public int kinds() {
    return examples.length;
  }

  public int kindOf(int unit) {
    return kindOfUnit[unit];
  }

  public int firstUnit(int kind) {
    return firstUnits[kind];
  }

  /** How many units there are of a kind. */
  public int copies(int kind) {
    return firstUnits[kind + 1] - firstUnits[kind];
  }

  /** The members in one unit of a kind. */
  public int size(int kind) {
    return sizes[kind];
  }

  /** The rows of one unit of a kind. */
  public int[] exampleRows(int kind) {
    return blocks.rows(examples[kind]);
  }

  /** The group that a kind is pinned to, or −1. */
  public int pin(int kind) {
    return pins[kind];
  }

  /** The label of a single member of this kind, or of a block's leader. */
  private int label(int kind, int attribute) {
    return features.leadingColumns().get(attribute).labels()[examples[kind]];
  }

  /** The kinds in dictionary order of their labels, with one attribute taken first. */
  public int[] kindsInOrder(int firstAttribute) {
    List<Column> columns = features.leadingColumns();
    int[] order = new int[kinds()];
    Arrays.setAll(order, kind -> kind);
    for (int pass = columns.size(); pass >= 0 && !columns.isEmpty(); pass--) {
      int attribute = pass == 0 ? firstAttribute : pass - 1;
      order =
          Buckets.sorted(
              order, columns.get(attribute).categories(), kind -> label(kind, attribute));
    }
    return order;
  }

  /** The kinds in dictionary order of their labels, with the attributes and labels in any order. */
  public int[] kindsInRandomOrder(SplitMix random) {
    int[] order = random.permutation(kinds());
    for (int attribute : random.permutation(features.leadingColumns().size())) {
      int[] ranks = random.permutation(features.categories(attribute));
      order = Buckets.sorted(order, ranks.length, kind -> ranks[label(kind, attribute)]);
    }
    return order;
  }

  /** The group of each unit in a grouping of the rows that keeps blocks whole. */
  public int[] fromRows(int[] groupOfRow) {
    int[] next = firstUnits.clone();
    int[] groupOfUnit = new int[count()];
    for (int row = 0; row < members; row++) {
      if (blocks.leader(row) == row) {
        groupOfUnit[next[kindOfRow[row]]++] = groupOfRow[row];
      }
    }
    return groupOfUnit;
  }

  /**
   * The group of each row, drawing uniformly which row is which unit of its kind. Spoils its input.
   */
  public int[] toRows(int[] groupOfUnit, SplitMix random) {
    ListDraw draw = new ListDraw(groupOfUnit, firstUnits, random);
    int[] groupOfRow = new int[members];
    for (int row = 0; row < members; row++) {
      int leader = blocks.leader(row);
      groupOfRow[row] = leader == row ? draw.draw(kindOfRow[row]) : groupOfRow[leader];
    }
    return groupOfRow;
  }
}
