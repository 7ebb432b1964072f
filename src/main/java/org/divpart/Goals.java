package org.divpart;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.divpart.roster.goal.homogeneous.LabelTrait;
import org.divpart.roster.goal.homogeneous.NumberTrait;
import org.divpart.roster.goal.placement.Rankings;
import org.divpart.roster.goal.weights.WeightsGoal;
import org.divpart.roster.run.GoalChecks;
import org.divpart.roster.run.GoalList;
import org.divpart.roster.schedule.Rota;
import org.divpart.support.Prose;
import org.divpart.support.Refusal;

/**
 * What a roster's groups should be like. A later goal never costs an earlier one. Unless {@link
 * Builder#priority} says otherwise, the order is: the fewest moves; the choices; a time to meet; a
 * friend for everyone; the weights; the attributes; the tags, which share their place with
 * attributes that keep their proportions; the numbers; new teammates; like with like; and wishes.
 *
 * <pre>{@code
 * Goals goals = Goals.builder().by(site, sex).keep(Keep.PROPORTIONS).balance(age).build();
 * }</pre>
 */
public final class Goals {

  private final List<Attribute> attributes;
  private final Keep keep;
  private final List<Tags> tags;
  private final List<Numbers> numbers;
  private final List<Wish> wishes;
  private final int members;
  private final List<String> groupNames;
  private final Rankings choices;
  private final Rota rota;
  private final GoalList list;

  private Goals(Builder builder, int members) {
    attributes = List.copyOf(builder.attributes);
    keep = builder.keep;
    tags = List.copyOf(builder.tags);
    numbers = List.copyOf(builder.numbers);
    wishes = List.copyOf(builder.wishes);
    this.members = members;
    groupNames = builder.groupNames;
    rota = new Rota(builder.rounds, new TreeMap<>(builder.absent), builder.rotates);
    choices = Rankings.of(members, builder.choices);
    list = builder.list(members, choices);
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

  /** The wishes, in the order given and each once. */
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

  /** The goals in their order, each with its columns and its level. */
  String inWords() {
    return list.inWords()
        + (rota.rounds() == 0 ? "" : ", " + Prose.counted(rota.rounds(), "round"))
        + (rota.rotates() ? " in rotation" : "");
  }

  Rota rota() {
    return rota;
  }

  /** The groups' names, after refusing any names or choices that do not fit so many groups. */
  List<String> groupNames(int groups, boolean choicesMustBeThere) {
    GoalChecks.admitNames(groupNames, groups);
    if (choicesMustBeThere) {
      choices.choices().forEach(column -> GoalChecks.admitGroups("choices", column, groups));
    }
    return groupNames;
  }

  /** Collects goals. Unlike the goals that it builds, it is not safe to share between threads. */
  public static final class Builder extends GoalDraft {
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
     * Gives each member a weight, so that a group's share is of the total weight. Its number of
     * members is then free, unless the sizes are asked for in members. Attributes that keep their
     * proportions, and tags, are shared out by weight too.
     *
     * @throws IllegalArgumentException if a weight is missing or negative, or all are 0
     */
    public Builder weights(Numbers column) {
      return weights(column, row -> "member " + row);
    }

    /** The same, with what an error calls each member. */
    public Builder weights(Numbers column, IntFunction<String> memberName) {
      weights = WeightsGoal.checked(column.columns(), memberName);
      return this;
    }

    /** Adds numeric columns in which the members of each group should be alike. */
    public Builder homogeneous(Numbers... columns) {
      Stream.of(columns)
          .flatMap(each -> each.columns().stream())
          .map(NumberTrait::new)
          .forEach(traits::add);
      return this;
    }

    /** Adds a column of categories, in which the members of each group should agree. */
    public Builder homogeneous(Attribute column) {
      traits.add(new LabelTrait(column.labelled()));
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

    /**
     * Whether a tag counts as often as a member was given it, as for the objects in an image. By
     * default it counts once.
     */
    public Builder countTags(boolean counts) {
      countsTags = counts;
      return this;
    }

    /** Adds a member's wish not to share a group with another. */
    public Builder ratherNotWith(int member, int other) {
      wishes.add(new Wish(member, other, false));
      return this;
    }

    /** Adds some whom a member named, of whom at least one should be in their group. */
    public Builder friends(int member, int... named) {
      for (int other : named) {
        friends.add(new int[] {member, other});
      }
      return this;
    }

    /**
     * Adds the times at which each member is free, so that every group has one in common. A
     * survey's grid has a column for each day. A member with no time in any column is free at all
     * times.
     */
    public Builder available(Tags... columns) {
      available.addAll(List.of(columns));
      return this;
    }

    /** Marks members who answered that they are free at none of the times. */
    public Builder neverFree(int... members) {
      Arrays.stream(members).forEach(neverFree::add);
      return this;
    }

    /** Names the groups, for messages and {@link Assignment#groupNames}. */
    public Builder groupNames(List<String> names) {
      groupNames = List.copyOf(names);
      return this;
    }

    /**
     * Adds each member's first choice of a group, then their second, and so on; −1 is no choice.
     */
    public Builder choices(int[]... groupsByRank) {
      Arrays.stream(groupsByRank).forEach(this::tiedChoices);
      return this;
    }

    /** Adds the next choice, as which a member's group in any of these columns counts. */
    public Builder tiedChoices(int[]... groups) {
      if (groups.length == 0) {
        throw Refusal.of("choices has a rank with no column; give at least one");
      }
      choices.add(Arrays.stream(groups).map(int[]::clone).toList());
      return this;
    }

    /**
     * Sets the groups that the members are in now, which as few as can be should leave. A newcomer
     * has −1, and a number past the last group is a group that ends.
     */
    public Builder previous(int[] groups) {
      previous = List.of(groups.clone());
      return this;
    }

    /** Makes these the goals of a {@link Schedule} of so many rounds. */
    public Builder rounds(int count) {
      if (count < 1) {
        throw Refusal.of("rounds is %s; it must be at least 1", count);
      }
      rounds = count;
      return this;
    }

    /** Leaves members out of one round of a schedule; both count from 0. */
    public Builder absent(int round, int... away) {
      BitSet all = (BitSet) absent.getOrDefault(round, new BitSet()).clone();
      for (int member : away) {
        if (member < 0) {
          throw Refusal.of("absent names the member %s; members are from 0", member);
        }
        all.set(member);
      }
      absent.put(round, all);
      return this;
    }

    /**
     * Makes a schedule first give each member their share of turns in each group, to within one.
     */
    public Builder rotate() {
      rotates = true;
      return this;
    }

    /**
     * Sets what comes first; the other goals follow in the default order.
     *
     * @param names goals as {@link GoalSummary} names them, or their columns, each of which then
     *     becomes a goal of its own, under its name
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
     * @param level for "meeting", the times that a group needs; for "choices", how many of the
     *     first choices are equally good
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
     * The goals so far. With none at all, the groups are drawn at random.
     *
     * @throws IllegalArgumentException if the columns differ in length, or a wish, a priority or a
     *     level names what is not there
     */
    public Goals build() {
      return new Goals(this, checkedMembers());
    }
  }
}
