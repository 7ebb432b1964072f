package org.divpart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.divpart.roster.goal.GoalInput;
import org.divpart.roster.goal.balance.BalanceGoal;
import org.divpart.roster.goal.categories.CategoryInput;
import org.divpart.roster.goal.friends.FriendsGoal;
import org.divpart.roster.goal.meeting.Availability;
import org.divpart.roster.goal.meeting.MeetingGoal;
import org.divpart.roster.goal.placement.ChoicesGoal;
import org.divpart.roster.goal.placement.MovesGoal;
import org.divpart.roster.goal.placement.Rankings;
import org.divpart.roster.goal.repeats.RepeatsGoal;
import org.divpart.roster.goal.wishes.WishesGoal;
import org.divpart.roster.run.GoalChecks;
import org.divpart.roster.run.GoalList;
import org.divpart.roster.run.Priorities;
import org.divpart.roster.schedule.Rota;
import org.divpart.support.Prose;
import org.divpart.support.Refusal;

/**
 * What a roster's groups should be like. A later goal never costs an earlier one. Unless {@link
 * Builder#priority} says otherwise, the order is: the fewest moves; the choices; a time to meet; a
 * friend for everyone; the attributes; the tags, which share their place with attributes that keep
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
    Map<String, Double> levels = new TreeMap<>(builder.enough);
    Double slots = builder.available.isEmpty() ? null : levels.remove(MeetingGoal.NAME);
    List<Availability.Day> days =
        builder.available.stream()
            .map(day -> new Availability.Day(day.name(), day.labels(), day.named(false).column()))
            .toList();
    List<GoalInput> inDefaultOrder =
        List.of(
            new MovesGoal(Rankings.of(members, builder.previous.stream().map(List::of).toList())),
            new ChoicesGoal(choices),
            MeetingGoal.of(
                days.isEmpty()
                    ? Availability.NONE
                    : Availability.of(members, days, builder.neverFree),
                slots == null ? 1 : slots),
            FriendsGoal.of(members, builder.friends),
            new CategoryInput(
                attributes.stream().map(Attribute::labelled).toList(),
                keep == Keep.PROPORTIONS,
                tags.stream().map(column -> column.named(builder.countsTags)).toList()),
            new BalanceGoal(numbers.stream().flatMap(each -> each.columns().stream()).toList()),
            new RepeatsGoal(
                builder.earlierRounds.stream().map(Attribute::labelled).toList(),
                builder.rounds != 0),
            new WishesGoal(
                members,
                wishes.stream()
                    .map(wish -> new WishesGoal.Entry(wish.member(), wish.other(), wish.together()))
                    .toList()));
    list = GoalList.of(members, inDefaultOrder, new Priorities(builder.priority, levels));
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
  public static final class Builder {
    private final List<Attribute> attributes = new ArrayList<>();
    private final List<Tags> tags = new ArrayList<>();
    private final List<Numbers> numbers = new ArrayList<>();
    private final List<Attribute> earlierRounds = new ArrayList<>();
    private final Set<Wish> wishes = new LinkedHashSet<>();
    private boolean countsTags;
    private final Map<String, Double> enough = new TreeMap<>();
    private final List<List<int[]>> choices = new ArrayList<>();
    private final Set<Integer> neverFree = new HashSet<>();
    private final List<Tags> available = new ArrayList<>();
    private final List<int[]> friends = new ArrayList<>();
    private final Map<Integer, BitSet> absent = new TreeMap<>();
    private List<int[]> previous = List.of();
    private List<String> groupNames = List.of();
    private int rounds;
    private boolean rotates;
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
      if (attributes.size() > MAX_COLUMNS) {
        throw Refusal.of(
            "there are %s attributes; give from 1 to %s", attributes.size(), MAX_COLUMNS);
      }
      GoalChecks checks = new GoalChecks();
      attributes.forEach(each -> checks.admit("attribute", each.name(), each.members()));
      tags.forEach(each -> checks.admitTags(each.name(), each.members(), each.labels()));
      checks.allowTheSameNames();
      numbers.forEach(each -> checks.admit("column", each.name(), each.members()));
      earlierRounds.forEach(each -> checks.requireMembers("column", each.name(), each.members()));
      checks.allowTheSameNames();
      available.forEach(each -> checks.admit("column", each.name(), each.members()));
      choices.stream().flatMap(List::stream).forEach(each -> checks.admitPlaces("choices", each));
      previous.forEach(each -> checks.admitPlaces("previous", each));
      int count = checks.members(members);
      neverFree.forEach(member -> GoalChecks.admitMember("never_free", member, count));
      wishes.forEach(
          wish ->
              GoalChecks.admitPair(
                  wish.together() ? "rather_with" : "rather_not_with",
                  wish.member(),
                  wish.other(),
                  count));
      friends.forEach(pair -> GoalChecks.admitPair("friends", pair[0], pair[1], count));
      if (rounds == 0 && (rotates || !absent.isEmpty())) {
        throw Refusal.of("absent and rotate are for a schedule, so rounds must be given");
      }
      return new Goals(this, count);
    }
  }
}
