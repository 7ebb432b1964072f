package org.divpart.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.divpart.Attribute;
import org.divpart.Goals;
import org.divpart.Keep;
import org.divpart.Numbers;
import org.divpart.Options;
import org.divpart.Rules;
import org.divpart.Similarity;
import org.divpart.Sizes;
import org.divpart.Tags;
import org.divpart.request.Columns;
import org.divpart.request.Command;
import org.divpart.request.Entry;
import org.divpart.request.FrontEnd;
import org.divpart.request.Notes;
import org.divpart.request.Option;
import org.divpart.request.Reading;
import org.divpart.request.Request;
import org.divpart.request.Sizing;
import org.divpart.support.LazyList;
import org.divpart.support.Refusal;
import org.jspecify.annotations.Nullable;

/** Turns declarations into the inputs of the Java API, one case for each kind. */
final class Inputs {
  private final Goals.Builder goals = Goals.builder();
  private final Rules.Builder rules = Rules.builder();
  private final List<Attribute> attributes = new ArrayList<>();
  private final Map<String, Similarity> similarities = new TreeMap<>();

  /** They are copied only for an operation that needs the goals. */
  private final List<Supplier<Numbers>> numbers = new ArrayList<>();

  /** What a randomisation is to add to its figures. */
  final Map<String, Declaration> ofTrial = new TreeMap<>();

  final List<Declaration> handedBack = new ArrayList<>();
  private final List<Declaration> asked = new ArrayList<>();
  private final List<Declaration> columns = new ArrayList<>();
  private List<String> memberNames = List.of();
  private List<String> groupNames = List.of();
  private Options options;
  private @Nullable Attribute sections;
  private int members;
  private boolean mayClose;
  private boolean rotates;
  private long groups;

  Inputs(List<Declaration> declarations, Options start) {
    options = start;
    for (Declaration given : declarations) {
      try {
        read(given);
      } catch (IndexOutOfBoundsException tooFew) {
        throw new IllegalArgumentException("the input '" + given.kind() + "' lacks values", tooFew);
      }
    }
  }

  private void read(Declaration given) {
    switch (given.kind()) {
      case "groups" -> groups = given.longs()[0];
      case "sizes" -> options = options.withSizes(sizes(given));
      case "order" -> options = options.withOrder(given.reals()[0]);
      case "time_limit" -> options = options.withTimeLimit(given.reals()[0]);
      case "seed" -> options = options.withSeed(given.longs()[0]);
      case "members" -> members = given.intAt(0);
      case "similarity" -> options = options.withSimilarity(Similarities.of(given));
      case "attribute_similarity" -> similarities.put(given.name(), Similarities.of(given));
      case "attribute" -> attributes.add(attribute(given));
      case "binned" ->
          attributes.add(Attribute.binned(given.name(), given.reals(), given.intAt(0)));
      case "keep" -> goals.keep(Keep.valueOf(given.name()));
      case "tags" -> goals.tags(tags(given));
      case "count_tags" -> goals.countTags(given.intAt(0) != 0);
      case "tag_texts" -> goals.tags(Tags.split(attribute(given)));
      case "balance" -> numbers.add(() -> Numbers.of(given.name(), given.reals()));
      case "balance_matrix" -> numbers.add(() -> DeclaredMatrices.held(given, members));
      case "avoid" -> goals.avoid(keys(given));
      case "rather_with" -> goals.ratherWith(given.intAt(0), given.intAt(1));
      case "rather_not_with" -> goals.ratherNotWith(given.intAt(0), given.intAt(1));
      case "friends" -> goals.friends(given.intAt(0), intsFrom(given, 1));
      case "pairs" -> readPairs(given);
      case "available" -> goals.available(Tags.split(Attribute.of(given.name(), given.texts())));
      case "choices" -> goals.choices(given.ints());
      case "previous" -> goals.previous(given.ints());
      case "group_names" -> groupNames = List.copyOf(given.texts());
      case "member_names" -> nameMembers(List.copyOf(given.texts()));
      case "size_ranges" -> options = options.withSizes(ranges(given));
      case "even_within" ->
          options = options.withSizes(Sizes.evenWithin(given.intAt(0), given.intAt(1)));
      case "may_close" -> mayClose = given.intAt(0) != 0;
      case "draws", "outcome", "compare" -> ofTrial.put(given.kind(), given);
      case "rounds" -> goals.rounds(given.intAt(0));
      case "absent" -> goals.absent(given.intAt(0), intsFrom(given, 1));
      case "rotate" -> rotates = given.intAt(0) != 0;
      case "at_least" ->
          rules.atLeast(given.name(), intsFrom(given, 1 + given.intAt(0)), limits(given));
      case "at_most" ->
          rules.atMost(given.name(), intsFrom(given, 1 + given.intAt(0)), limits(given));
      case "priority" -> goals.priority(given.texts().toArray(String[]::new));
      case "enough" -> goals.enough(given.name(), given.reals()[0]);
      case "within" -> {
        sections = attribute(given);
        rules.within(sections);
      }
      case "together" -> rules.together(given.ints());
      case "apart" -> rules.apart(given.ints());
      case "together_by" -> rules.together(keys(given));
      case "apart_by" -> rules.apart(keys(given));
      case "pinned" -> rules.pinned(given.intAt(0), given.intAt(1));
      case "never_alone" -> rules.neverAlone(given.name(), given.ints());
      case "solve_for_python" -> {
        // An earlier operation on the same inputs.
      }
      case "figure" -> handedBack.add(given);
      case "ask" -> asked.add(given);
      case "texts", "labels", "keys", "numbers", "tag_sets", "counts", "matrix", "matrix_at" ->
          columns.add(given);
      default -> throw unknown(given);
    }
  }

  /** The request by name, beside all that was given by rows. */
  Reading reading(Command command, FrontEnd frontEnd) {
    if (command == Command.PLAN) {
      refuseRules();
    }
    Notes notes = new Notes(frontEnd);
    Request request = notes.wording(this::request);
    if (sections != null) {
      throw Refusal.of("a request by name takes its sections as a column, in the option within");
    }
    if (!groupNames.isEmpty() && !request.has(Option.GROUP_NAMES)) {
      request.ask(Option.GROUP_NAMES, groupNames);
    }
    addColumnsToGoals();
    Columns source = new Columns(members, similarities);
    columns.forEach(given -> source.add(given.name(), () -> column(given)));
    if (!memberNames.isEmpty()) {
      source.nameBy(memberNames);
    }
    return new Reading(command, request, source, notes, options(), goals, rules);
  }

  /** Python also gives the places of an entry's column, or of the rows that it pins. */
  private Request request() {
    Request request = new Request();
    for (Declaration given : asked) {
      Option option = Option.ofLibrary(given.name());
      // Thousands of sizes are spelt only as they are read, which spares the collector.
      long[] wholes = given.longs();
      List<String> values =
          wholes.length == 0
              ? List.copyOf(given.texts())
              : new LazyList<>(wholes.length, at -> Long.toString(wholes[at]));
      int places = given.intCount();
      if (places == 0) {
        request.ask(option, values);
      }
      for (int at = 0; at < places; at++) {
        List<String> own = places == 1 ? values : values.subList(at, at + 1);
        request.add(new Entry(option, own, given.intAt(at)));
      }
    }
    return request;
  }

  private Object column(Declaration given) {
    return switch (given.kind()) {
      case "texts" -> Columns.ofCells(given.name(), List.copyOf(given.texts()));
      case "labels" -> attribute(given);
      case "keys" -> keys(given);
      case "numbers" -> given.reals();
      case "tag_sets" -> tags(given);
      case "counts" -> given.longs();
      case "matrix" -> DeclaredMatrices.held(given, members);
      default -> DeclaredMatrices.borrowed(given, members);
    };
  }

  /** Many pairs in one input, whose name says what they are. */
  private void readPairs(Declaration given) {
    for (int at = 0; at < given.intCount(); at += 2) {
      int member = given.intAt(at);
      int other = given.intAt(at + 1);
      switch (given.name()) {
        case "rather_with" -> goals.ratherWith(member, other);
        case "rather_not_with" -> goals.ratherNotWith(member, other);
        case "friends" -> goals.friends(member, other);
        case "never_with" -> rules.apart(member, other);
        default -> throw unknown(given);
      }
    }
  }

  private void nameMembers(List<String> names) {
    if (names.size() != members) {
      throw Refusal.of(
          "member_names has %s names; it must have one for each of the %s members",
          names.size(), members);
    }
    memberNames = names;
    rules.naming(names::get, group -> "group " + group);
  }

  private static int[] intsFrom(Declaration given, int first) {
    Objects.checkIndex(first, given.intCount() + 1);
    return Arrays.copyOfRange(given.ints(), first, given.intCount());
  }

  /** A quota has the number of its limits, those, and then its members. */
  private static int[] limits(Declaration given) {
    return IntStream.rangeClosed(1, given.intAt(0)).map(given::intAt).toArray();
  }

  /** The least and the greatest size of each group in turn. */
  private static Sizes ranges(Declaration given) {
    IntFunction<long[]> everyOther =
        first ->
            IntStream.range(0, (given.intCount() + 1) / 2)
                .mapToLong(group -> given.intAt(2 * group + first))
                .toArray();
    return Sizes.ranges(everyOther.apply(0), everyOther.apply(1));
  }

  private static Sizes sizes(Declaration given) {
    return switch (given.name()) {
      case "free" -> Sizes.free();
      case "even" -> Sizes.even();
      case "range" -> Sizes.between(given.longs()[0], given.longs()[1]);
      case "list" -> Sizes.exactly(given.longs());
      case "shares" -> Sizes.shares(given.reals());
      default -> throw unknown(given);
    };
  }

  static IllegalArgumentException unknown(Declaration given) {
    return Refusal.of("there is no input '%s'", (given.kind() + " " + given.name()).strip());
  }

  /** The first long is the number of categories, whose labels may be left out. */
  private static Attribute attribute(Declaration given) {
    List<String> labels =
        given.texts().isEmpty() ? standIns((int) given.longs()[0]) : given.texts();
    return Attribute.ofCodes(given.name(), given.intCount(), given.intReader(), labels);
  }

  /** The longs are the starts, the ints the codes, and the real the number of categories. */
  private static Tags tags(Declaration given) {
    int[] starts =
        Arrays.stream(given.longs())
            .mapToInt(start -> start == (int) start ? (int) start : -1)
            .toArray();
    return Tags.ofCodes(
        given.name(),
        starts,
        given.ints(),
        given.texts().isEmpty() ? standIns((int) given.reals()[0]) : given.texts());
  }

  private static List<String> standIns(int categories) {
    return new LazyList<>(categories, code -> "code " + code);
  }

  private static Attribute keys(Declaration given) {
    return Attribute.ofCodes(
        given.name(),
        given.intCount(),
        given.intReader(),
        Collections.nCopies(given.intCount(), "key"));
  }

  Options options() {
    return mayClose ? options.withSizes(options.sizes().orElse(Sizes.even()).mayClose()) : options;
  }

  Goals goals() {
    addColumnsToGoals();
    if (!similarities.isEmpty()) {
      throw Refusal.of(
          "similarity is given for %s, which is not among the attributes", similarities.keySet());
    }
    if (!asked.isEmpty()) {
      throw Refusal.of("the roster has options by name, which only divpart_solve reads");
    }
    return goals.groupNames(groupNames).members(members).build();
  }

  private void addColumnsToGoals() {
    for (Attribute each : attributes) {
      Similarity similarity = similarities.remove(each.name());
      goals.by(similarity == null ? each : each.withSimilarity(similarity));
    }
    numbers.forEach(each -> goals.balance(each.get()));
    if (rotates) {
      goals.rotate();
    }
  }

  Rules rules() {
    return rules.build();
  }

  /** A plan's rows are not members, so no rule can speak of them. */
  void refuseRules() {
    if (!rules().isEmpty()) {
      throw Refusal.of("the roster has rules, which a plan cannot keep");
    }
  }

  long groups() {
    return groups;
  }

  int groupsWithin(int size, long[] range) {
    return Sizing.groupsWithin(members, sections, size, range[0], range[1]);
  }

  int groupsOfSize(int size) {
    return Sizing.groupsOfSize(members, sections, size);
  }
}
