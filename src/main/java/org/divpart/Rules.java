package org.divpart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divpart.roster.model.LabelledColumn;
import org.divpart.roster.rule.Constraint;
import org.divpart.roster.rule.Constraints;
import org.divpart.roster.rule.Naming;
import org.divpart.roster.rule.Pinned;
import org.divpart.roster.rule.Rule;
import org.divpart.support.Labels;
import org.divpart.support.Prose;
import org.divpart.support.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Hard rules for a roster, which no answer ever breaks. Members and groups count from 0.
 *
 * <pre>{@code
 * Rules rules = Rules.builder().together(0, 1).apart(2, 3, 7).pinned(5, 0).neverAlone(gender, "F").build();
 * }</pre>
 */
public final class Rules {
  /** Among the numbers for each group: this group has no limit. */
  public static final int NO_LIMIT = -1;

  private static final Rules NONE = builder().build();

  /** The order in which rules were given must not change the answer. */
  private static final Comparator<Rule> CANONICAL =
      Comparator.comparingInt((Rule rule) -> Constraints.ALL.indexOf(rule.kind()))
          .thenComparing(Rule::members, Arrays::compare)
          .thenComparing(Rule::limits, Arrays::compare);

  private final List<Rule> rules;
  private final List<Source> sources;
  private final Naming naming;
  private final @Nullable Attribute sections;

  /** A column that a rule was read from. */
  private record Source(String name, int members) {}

  private Rules(Builder builder) {
    sections = builder.sections;
    rules =
        Stream.concat(builder.rules.stream(), builder.lockedGroups.stream().map(builder::lockOf))
            .toList();
    sources = List.copyOf(builder.sources);
    naming = builder.naming;
  }

  /** No rules. */
  public static Rules none() {
    return NONE;
  }

  /** Starts a set of rules. */
  public static Builder builder() {
    return new Builder();
  }

  /** Whether there is no rule. */
  public boolean isEmpty() {
    return rules.isEmpty() && sections == null;
  }

  @Nullable LabelledColumn sections() {
    return sections == null ? null : sections.labelled();
  }

  /** How many there are of each kind. */
  String inWords() {
    Stream<String> counts =
        Constraints.ALL.stream()
            .flatMap(
                kind ->
                    Stream.of(rules.stream().filter(rule -> rule.kind() == kind).count())
                        .filter(count -> count > 0)
                        .map(count -> Prose.counted(count, kind.keyword() + " rule")));
    return Stream.concat(
            counts, Stream.ofNullable(sections).map(column -> "within " + column.name()))
        .collect(Collectors.joining(", "));
  }

  /** The number of groups for which a quota lists its limits, or 0 if none does. */
  int groupsListed() {
    return rules.stream()
        .filter(Rule::hasLimitsByGroup)
        .mapToInt(rule -> rule.limits().length)
        .findFirst()
        .orElse(0);
  }

  Naming naming() {
    return naming;
  }

  /**
   * The rules that bind anyone, after refusing any that names a member or group that is not there.
   */
  List<Rule> checkedFor(int members, int groups) {
    for (Source source : sources) {
      if (source.members() != members) {
        throw Refusal.of(
            "the rules' column '%s' has %s values; it must have one for each of the %s members",
            source.name(), source.members(), members);
      }
    }
    for (Rule rule : rules) {
      String name = rule.kind().keyword();
      for (int member : rule.members()) {
        if (member < 0 || member >= members) {
          throw Refusal.of(
              "%s names the member %s; members are from 0 to %s", name, member, members - 1);
        }
      }
      if (rule.hasLimitsByGroup() && rule.limits().length != groups) {
        throw Refusal.of(
            "%s lists %s numbers for %s; give one for all, or one for each of the %s groups",
            name, rule.limits().length, rule.name(), groups);
      }
      if (rule.group() < 0 || rule.group() >= groups) {
        throw Refusal.of(
            "%s is %s to %s; there are only %s to %s",
            naming.member().apply(rule.members()[0]),
            name,
            naming.group().apply(rule.group()),
            naming.group().apply(0),
            naming.group().apply(groups - 1));
      }
    }
    return rules.stream()
        .filter(rule -> rule.kind().demandsAnything(rule))
        .sorted(CANONICAL)
        .toList();
  }

  /** Collects rules. Unlike the rules that it builds, it is not safe to share between threads. */
  public static final class Builder {
    private final List<Rule> rules = new ArrayList<>();
    private final List<Source> sources = new ArrayList<>();
    private final Set<Integer> lockedGroups = new TreeSet<>();
    private Naming naming = Naming.BY_NUMBER;

    private @Nullable Attribute sections;

    private Builder() {}

    /** Keeps these members in one group. Lists that overlap are joined. */
    public Builder together(int... members) {
      return add(Constraints.TOGETHER, members, 0, "");
    }

    /**
     * Keeps members with equal values, such as a patient's samples, in one group; missing ties no
     * one.
     */
    public Builder together(Attribute column) {
      return forEachCategory(Constraints.TOGETHER, column);
    }

    /** Puts no two of these members in one group. Lists may overlap. */
    public Builder apart(int... members) {
      return add(Constraints.APART, members, 0, "");
    }

    /** Puts no two members with equal values in one group; a missing value binds no one. */
    public Builder apart(Attribute column) {
      return forEachCategory(Constraints.APART, column);
    }

    /**
     * Lets no group cross the sections of this column, and measures each against its own section.
     * The groups are shared among the sections by their sizes. A missing value is a section too.
     *
     * @throws IllegalArgumentException if there already is such a column
     */
    public Builder within(Attribute column) {
      if (sections != null) {
        throw Refusal.of("within is given twice; give one column of sections");
      }
      sources.add(new Source(column.name(), column.members()));
      sections = column;
      return this;
    }

    /** Puts a member in a given group. */
    public Builder pinned(int member, int group) {
      return add(Constraints.PINNED, new int[] {member}, group, "");
    }

    /** Like {@link #pinned}, but messages call it a lock. */
    public Builder locked(int member, int group) {
      return add(Constraints.LOCKED, new int[] {member}, group, "");
    }

    /** Lets no one join a group but those who are pinned or locked there. */
    public Builder lockedGroup(int group) {
      lockedGroups.add(group);
      return this;
    }

    private Rule lockOf(int group) {
      int[] members =
          rules.stream()
              .filter(rule -> rule.kind() instanceof Pinned && rule.group() == group)
              .mapToInt(rule -> rule.members()[0])
              .sorted()
              .distinct()
              .toArray();
      if (members.length == 0) {
        throw Refusal.of(
            "locked_groups has %s, but no one is pinned or locked there",
            naming.group().apply(group));
      }
      return new Rule(Constraints.LOCKED_GROUP, members, group, "");
    }

    /**
     * Gives every group none, or at least two, of the members of a category.
     *
     * @throws IllegalArgumentException if the attribute has no such category
     */
    public Builder neverAlone(Attribute attribute, String category) {
      return neverAlone(attribute, List.of(category));
    }

    /**
     * The same for several categories that count as one minority.
     *
     * @throws IllegalArgumentException if the attribute lacks one of them
     */
    public Builder neverAlone(Attribute attribute, List<String> categories) {
      int[] members =
          categories.stream()
              .flatMapToInt(
                  each -> Arrays.stream(membersOf(Constraints.NEVER_ALONE, attribute, each)))
              .toArray();
      return neverAlone(attribute.name() + " = " + String.join(" or ", categories), members);
    }

    /** Gives every group none, or at least two, of these members; the name is for messages. */
    public Builder neverAlone(String name, int... members) {
      return add(Constraints.NEVER_ALONE, members, 0, Objects.requireNonNull(name, "name"));
    }

    /**
     * Gives every group at least so many of a category.
     *
     * @param least one number for every group, or one or {@link #NO_LIMIT} for each
     * @throws IllegalArgumentException if the attribute has no such category
     */
    public Builder atLeast(Attribute attribute, String category, int... least) {
      return atLeast(
          attribute.name() + " = " + category,
          membersOf(Constraints.AT_LEAST, attribute, category),
          least);
    }

    /** The same for the members who have a tag. */
    public Builder atLeast(Tags column, String tag, int... least) {
      return atLeast(
          column.name() + " = " + tag, membersOf(Constraints.AT_LEAST, column, tag), least);
    }

    /** The same for these members; the name is for messages. */
    public Builder atLeast(String name, int[] members, int... least) {
      return addQuota(Constraints.AT_LEAST, name, members, least);
    }

    /**
     * Gives every group at most so many of a category; see {@link #atLeast(Attribute, String,
     * int...)}.
     */
    public Builder atMost(Attribute attribute, String category, int... most) {
      return atMost(
          attribute.name() + " = " + category,
          membersOf(Constraints.AT_MOST, attribute, category),
          most);
    }

    /** The same for the members who have a tag. */
    public Builder atMost(Tags column, String tag, int... most) {
      return atMost(column.name() + " = " + tag, membersOf(Constraints.AT_MOST, column, tag), most);
    }

    /** The same for these members; the name is for messages. */
    public Builder atMost(String name, int[] members, int... most) {
      return addQuota(Constraints.AT_MOST, name, members, most);
    }

    private Builder addQuota(Constraint kind, String name, int[] members, int[] limits) {
      if (limits.length == 0 || Arrays.stream(limits).anyMatch(limit -> limit < NO_LIMIT)) {
        throw Refusal.of(
            "%s is %s for %s; it must be a number from 0, or one for each group",
            kind.keyword(), Arrays.toString(limits), name);
      }
      int none = kind == Constraints.AT_LEAST ? 0 : Integer.MAX_VALUE;
      rules.add(
          new Rule(
              kind,
              Arrays.stream(members).sorted().distinct().toArray(),
              0,
              Objects.requireNonNull(name, "name"),
              Arrays.stream(limits).map(limit -> limit == NO_LIMIT ? none : limit).toArray()));
      return this;
    }

    /** Sets what messages call a member and a group, in place of "member 3" and "group 0". */
    public Builder naming(IntFunction<String> member, IntFunction<String> group) {
      naming =
          new Naming(
              Objects.requireNonNull(member, "member"), Objects.requireNonNull(group, "group"));
      return this;
    }

    /** The rules so far. */
    public Rules build() {
      return new Rules(this);
    }

    private int[] membersOf(Constraint kind, Attribute column, String category) {
      requireLabel(kind, column.name(), column.categories(), category);
      sources.add(new Source(column.name(), column.members()));
      return column.membersOf(category);
    }

    private int[] membersOf(Constraint kind, Tags column, String tag) {
      requireLabel(kind, column.name(), column.labels(), tag);
      sources.add(new Source(column.name(), column.members()));
      return column.membersOf(tag);
    }

    private static void requireLabel(
        Constraint kind, String column, List<String> labels, String label) {
      if (!labels.contains(label)) {
        throw Refusal.of(
            "%s names '%s', which is not a category of '%s'; it has %s",
            kind.keyword(), label, column, Labels.firstFew(labels));
      }
    }

    private Builder forEachCategory(Constraint kind, Attribute column) {
      sources.add(new Source(column.name(), column.members()));
      column
          .labelled()
          .membersWhoAgree()
          .forEach(members -> rules.add(new Rule(kind, members, 0, "")));
      return this;
    }

    private Builder add(Constraint kind, int[] members, int group, String name) {
      int[] sorted = members.clone();
      Arrays.sort(sorted);
      int distinct = 0;
      for (int member : sorted) {
        if (distinct == 0 || member != sorted[distinct - 1]) {
          sorted[distinct++] = member;
        } else if (kind == Constraints.APART) {
          throw Refusal.of(
              "apart lists %s twice; no one can be apart from themselves",
              naming.member().apply(member));
        }
      }
      rules.add(new Rule(kind, Arrays.copyOf(sorted, distinct), group, name));
      return this;
    }
  }
}
