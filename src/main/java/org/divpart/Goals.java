package org.divpart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.divpart.roster.goal.balance.BalanceGoal;
import org.divpart.roster.goal.categories.CategoryInput;
import org.divpart.roster.goal.repeats.RepeatsGoal;
import org.divpart.roster.goal.wishes.WishesGoal;
import org.divpart.roster.run.GoalList;
import org.divpart.roster.run.Priorities;

/**
 * What a roster's groups should be like. A later goal never costs an earlier one. Unless {@link
 * Builder#priority} says otherwise, the order is: the attributes; the tags, which share the first
 * place with attributes that keep their proportions; the numbers; new teammates; and wishes.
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
  private final List<Wish> wishes;
  private final int members;
  private final GoalList list;

  private Goals(Builder builder, int members) {
    attributes = List.copyOf(builder.attributes);
    keep = builder.keep;
    tags = List.copyOf(builder.tags);
    numbers = List.copyOf(builder.numbers);
    wishes = List.copyOf(builder.wishes);
    this.members = members;
    list =
        GoalList.of(
            members,
            new CategoryInput(
                attributes.stream().map(Attribute::labelled).toList(),
                keep == Keep.PROPORTIONS,
                tags.stream().map(Tags::named).toList()),
            List.of(
                new BalanceGoal(numbers.stream().flatMap(each -> each.columns().stream()).toList()),
                new RepeatsGoal(builder.earlierRounds.stream().map(Attribute::labelled).toList()),
                new WishesGoal(
                    members,
                    wishes.stream()
                        .map(
                            wish ->
                                new WishesGoal.Entry(wish.member(), wish.other(), wish.together()))
                        .toList())),
            new Priorities(builder.priority, new TreeMap<>(builder.enough)));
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

  GoalList list() {
    return list;
  }

  /** Collects goals. Unlike the goals that it builds, it is not safe to share between threads. */
  public static final class Builder {
    private final List<Attribute> attributes = new ArrayList<>();
    private final List<Tags> tags = new ArrayList<>();
    private final List<Numbers> numbers = new ArrayList<>();
    private final List<Attribute> earlierRounds = new ArrayList<>();
    private final List<Wish> wishes = new ArrayList<>();
    private final Map<String, Double> enough = new TreeMap<>();
    private List<String> priority = List.of();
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

    /**
     * Sets what comes first; the other goals follow in the default order.
     *
     * @param names goals as {@link GoalSummary} names them, or columns of attributes, tags or
     *     numbers, each of which then becomes a goal of its own, under its name
     */
    public Builder priority(String... names) {
      priority = List.of(names);
      return this;
    }

    /**
     * Sets the level of a goal's figure past which it asks for nothing more, so that later goals
     * may spend what lies beyond. If the level is out of reach, the goal keeps the best value
     * found.
     *
     * @param name a goal or a column, as in {@link #priority}
     */
    public Builder enough(String name, double level) {
      enough.put(Objects.requireNonNull(name, "name"), level);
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
     * @throws IllegalArgumentException if there is none, the columns differ in length, or a wish, a
     *     priority or a level names what is not there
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
