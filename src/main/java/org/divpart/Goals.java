package org.divpart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.divpart.roster.Keeping;
import org.divpart.roster.LaterGoals;
import org.divpart.roster.goal.pairs.Wishes;

/**
 * What a roster's groups should be like. The goals have a fixed order, and a later one never costs
 * an earlier one: the attributes; the tags, which share the first place with attributes that keep
 * their proportions; the numbers; new teammates; and wishes.
 *
 * <pre>{@code
 * Goals goals = Goals.builder().by(site, sex).keep(Keep.PROPORTIONS).balance(age).build();
 * }</pre>
 */
public final class Goals {
  private static final int MAX_COLUMNS = 200;

  private final List<Attribute> attributes;
  private final Keep keep;
  private final List<Tags> tags;
  private final List<Numbers> numbers;
  private final List<Attribute> earlierRounds;
  private final List<Wish> wishes;
  private final int members;

  private Goals(Builder builder, int members) {
    attributes = List.copyOf(builder.attributes);
    keep = builder.keep;
    tags = List.copyOf(builder.tags);
    numbers = List.copyOf(builder.numbers);
    earlierRounds = List.copyOf(builder.earlierRounds);
    wishes = List.copyOf(builder.wishes);
    this.members = members;
  }

  /** Starts a set of goals. */
  public static Builder builder() {
    return new Builder();
  }

  /** The attributes, in the order given. */
  public List<Attribute> attributes() {
    return attributes;
  }

  /** What the groups keep of the attributes. */
  public Keep keep() {
    return keep;
  }

  /** The columns of tags, in the order given. */
  public List<Tags> tags() {
    return tags;
  }

  /** The columns to balance, in the order given. */
  public List<Numbers> numbers() {
    return numbers;
  }

  /** The wishes, in the order given. */
  public List<Wish> wishes() {
    return wishes;
  }

  /** The number of members. */
  public int members() {
    return members;
  }

  int columns() {
    return attributes.size() + tags.size() + numbers.size() + earlierRounds.size();
  }

  boolean hasLaterGoals() {
    return numbers.size() + earlierRounds.size() + wishes.size() > 0;
  }

  Keeping keeping() {
    return new Keeping(
        attributes.stream().map(Attribute::column).toList(),
        keep == Keep.PROPORTIONS,
        tags.stream().map(Tags::sets).toList(),
        new LaterGoals(
            numbers.stream().map(Numbers::measurement).toList(),
            earlierRounds.stream().map(Attribute::membersWhoAgree).toList(),
            new Wishes(pairs(true), pairs(false))));
  }

  /** The order in which wishes were given must not change the answer. */
  private List<int[]> pairs(boolean together) {
    return wishes.stream()
        .filter(wish -> wish.together() == together)
        .map(wish -> IntStream.of(wish.member(), wish.other()).sorted().toArray())
        .sorted(Arrays::compare)
        .toList();
  }

  /** The goals of some members alone, given by their rising rows, and these wishes among them. */
  Goals among(int[] rows, List<Wish> theirWishes) {
    Builder part = builder().keep(keep);
    attributes.forEach(each -> part.by(each.among(rows)));
    tags.stream()
        .map(each -> each.among(rows))
        .filter(each -> !each.labels().isEmpty())
        .forEach(part::tags);
    numbers.forEach(each -> part.balance(each.among(rows)));
    earlierRounds.forEach(each -> part.avoid(each.among(rows)));
    for (Wish wish : theirWishes) {
      part.wishes.add(
          new Wish(
              Arrays.binarySearch(rows, wish.member()),
              Arrays.binarySearch(rows, wish.other()),
              wish.together()));
    }
    return new Goals(part, rows.length);
  }

  /** Collects goals. Unlike the goals that it builds, it is not safe to share between threads. */
  public static final class Builder {
    private final List<Attribute> attributes = new ArrayList<>();
    private final List<Tags> tags = new ArrayList<>();
    private final List<Numbers> numbers = new ArrayList<>();
    private final List<Attribute> earlierRounds = new ArrayList<>();
    private final List<Wish> wishes = new ArrayList<>();
    private Keep keep = Keep.DIVERSITY;
    private int members;

    private Builder() {}

    /** Adds attributes. */
    public Builder by(Attribute... more) {
      return by(List.of(more));
    }

    /** Adds attributes. */
    public Builder by(List<Attribute> more) {
      attributes.addAll(more);
      return this;
    }

    /** Sets what the groups keep of the attributes; their diversity by default. */
    public Builder keep(Keep what) {
      keep = Objects.requireNonNull(what, "keep");
      return this;
    }

    /** Adds a column of tags, each of which should be in every group in proportion. */
    public Builder tags(Tags column) {
      tags.add(column);
      return this;
    }

    /** Adds numeric columns, whose mean and spread should be the whole's in every group. */
    public Builder balance(Numbers... columns) {
      numbers.addAll(List.of(columns));
      return this;
    }

    /**
     * Adds the teams of an earlier round, whose pairs should not meet again; missing is no team.
     */
    public Builder avoid(Attribute earlierTeams) {
      earlierRounds.add(Objects.requireNonNull(earlierTeams, "earlierTeams"));
      return this;
    }

    /** The same from {@link Assignment#groups}; −1 is no team. */
    public Builder avoid(int[] earlierGroups) {
      return avoid(
          Attribute.of(
              "avoid",
              Arrays.stream(earlierGroups).mapToObj(group -> group < 0 ? null : group).toList()));
    }

    /** Adds a member's wish to share a group with another. */
    public Builder ratherWith(int member, int other) {
      wishes.add(new Wish(member, other, true));
      return this;
    }

    /** Adds a member's wish not to share a group with another. */
    public Builder ratherNotWith(int member, int other) {
      wishes.add(new Wish(member, other, false));
      return this;
    }

    /** Sets the number of members, which only goals without any column need. */
    public Builder members(int count) {
      members = count;
      return this;
    }

    /**
     * The goals so far.
     *
     * @throws IllegalArgumentException if there is none, the columns differ in length, or a wish
     *     names a member who is not there
     */
    public Goals build() {
      int others = tags.size() + numbers.size() + earlierRounds.size() + wishes.size();
      if (attributes.size() + others == 0 || attributes.size() > MAX_COLUMNS) {
        throw new IllegalArgumentException(
            "there are " + attributes.size() + " attributes; give from 1 to " + MAX_COLUMNS);
      }
      GoalChecks checks = new GoalChecks();
      attributes.forEach(each -> checks.admit("attribute", each.name(), each.members()));
      tags.forEach(checks::admit);
      checks.allowTheSameNames();
      numbers.forEach(each -> checks.admit("column", each.name(), each.members()));
      earlierRounds.forEach(each -> checks.requireMembers("column", each.name(), each.members()));
      int count = checks.members(members);
      wishes.forEach(wish -> GoalChecks.admit(wish, count));
      return new Goals(this, count);
    }
  }
}
