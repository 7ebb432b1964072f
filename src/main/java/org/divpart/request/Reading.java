package org.divpart.request;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.divpart.Attribute;
import org.divpart.Divpart;
import org.divpart.Goals;
import org.divpart.Options;
import org.divpart.Rules;
import org.divpart.Score;
import org.divpart.report.JsonFields;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;
import org.divpart.support.Labels;
import org.divpart.support.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * One request, read against a roster's columns into the goals, rules and options of the Java API.
 * Every front end comes through here, so none can read a table in a way of its own.
 */
public final class Reading {
  final Command command;
  final Request asked;
  final Source source;
  final Notes notes;
  final MemberNames names;
  final Goals.Builder goals;
  final Rules.Builder rules;

  /** The columns that turned out to serve a purpose, and so are no attributes by default. */
  final BitSet taken = new BitSet();

  Groups groups;
  Goals built;
  Options options;

  /** Whether the engine has named any member or group. */
  boolean hasMarks;

  private final ColumnFinder finder;

  /** The option that is being read, which a fault is then about. */
  private @Nullable Option at;

  /** Once there is a result, what the engine still says has nothing to reword it. */
  private boolean marksNames = true;

  public Reading(Command command, Request asked, Source source, Notes notes, Options start) {
    this(command, asked, source, notes, start, Goals.builder(), Rules.builder());
  }

  /** The builders hold what a caller gave by rows, beside its options by name. */
  public Reading(
      Command command,
      Request asked,
      Source source,
      Notes notes,
      Options start,
      Goals.Builder goals,
      Rules.Builder rules) {
    this.command = command;
    this.asked = asked;
    this.source = source;
    this.notes = notes;
    this.goals = goals;
    this.rules = rules;
    options = start;
    names = new MemberNames(source, notes);
    finder = new ColumnFinder(asked, source, notes);
    notes.wording(this::read, () -> at);
  }

  private Goals read() {
    notes.naming(source, Integer::toString);
    asked.check(command, notes);
    options = asked.applyTo(options);
    if (command == Command.SCHEDULE) {
      required(Option.ROUNDS);
    }
    finder.findAll();
    asked.one(Option.ID).ifPresent(id -> names.use(id.at()));
    source.load();
    for (Option option : asked.options()) {
      if (option.kind == Kind.GRID) {
        asked.all(option).forEach(column -> taken.set(column.at()));
      }
    }
    if (asked.has(Option.ID_AMONG)) {
      List<Entry> naming =
          asked.all().stream().filter(entry -> entry.option().kind == Kind.NAMES).toList();
      taken.set(names.useBest(asked.all(Option.ID_AMONG), naming));
    }
    groups = new Groups(this);
    notes.naming(source, groups.names::nameOf);
    options = groups.settled(options);
    goals.members(source.members());
    rules.naming(
        member -> marksNames ? mark('m', member) : source.nameOf(member),
        group -> "group " + (marksNames ? mark('g', group) : groups.names.nameOf(group)));
    for (Entry entry : asked.all()) {
      at = entry.option();
      if (at.use != null) {
        at.use.accept(this, entry);
      }
    }
    if (asked.has(Option.RULE)) {
      at = Option.RULE;
      ListedRules.rules(this, asked.all(Option.RULE));
    }
    at = null;
    if (asked.has(Option.PRIORITY)) {
      Levels.priority(this);
    }
    built = goals.build();
    return built;
  }

  private String mark(char kind, int number) {
    hasMarks = true;
    return Notes.mark(kind, number);
  }

  Entry required(Option option) {
    return asked
        .one(option)
        .orElseThrow(() -> Refusal.of("%s needs %s", command.keyword(), option.flag));
  }

  void by(Entry entry) {
    Entry bins = finder.entryAt(Option.BINS, entry.at());
    Entry taxonomy = finder.entryAt(Option.TAXONOMY, entry.at());
    Attribute column = bins == null ? source.labels(entry) : source.binned(entry, bins.count(1));
    if (taxonomy != null) {
      List<Attribute> ranks = finder.ranksOf(taxonomy).stream().map(source::labels).toList();
      column = column.withSimilarity(Ranks.of(column.categories(), column::categoryOf, ranks));
    }
    goals.by(column);
  }

  void byDefault(Entry entry) {
    if (!taken.get(entry.at())) {
      by(entry);
    }
  }

  void weights(Entry entry) {
    goals.weights(source.numbers(entry), member -> Notes.mark('m', member));
  }

  /** A stray word among numbers is refused, since it must not turn them all into categories. */
  void homogeneous(Entry entry) {
    if (finder.entryAt(Option.CATEGORICAL, entry.at()) == null && source.holdsNumbers(entry)) {
      String origin = "--homogeneous (unless it is in --categorical)";
      goals.homogeneous(
          source.numbers(new Entry(entry.option(), entry.values(), entry.at(), origin)));
    } else {
      goals.homogeneous(keys(entry));
    }
  }

  /** A column in which a blank text is as missing as no value is. */
  Attribute keys(Entry entry) {
    Attribute column = source.labels(entry);
    List<String> labels = column.categories();
    if (labels.stream().noneMatch(Labels::isBlank)) {
      return column;
    }
    IntUnaryOperator kept =
        code ->
            Labels.isBlank(labels.get(code)) || labels.get(code).equals(Attribute.MISSING)
                ? -1
                : code;
    return Attribute.ofCodes(
        column.name(),
        column.members(),
        member -> kept.applyAsInt(column.categoryOf(member)),
        labels);
  }

  /** Does what the command says. */
  public Result solve() {
    Supplier<Result> draw = new TrialDraw(this)::result;
    Result result =
        notes.wording(
            command == Command.RANDOMISE ? draw : () -> new Result(this, figures(), null));
    marksNames = false;
    return result;
  }

  /** The result that the same request had before, from its figures and those of its notes. */
  public Result recall(Figures figures) {
    figures.rows("note_details").forEach(note -> notes.add(JsonFields.noteOf(note)));
    return new Result(this, figures.with(Figure.rows("note_details", List.of())), null);
  }

  private Figures figures() {
    Rules all = rules.build();
    int count = groups.names.count();
    if (command == Command.SCORE) {
      Score score = Divpart.score(built, groups.given(required(Option.GROUPING)), all, options);
      return score.given().figures().and(Figure.row("best", score.best().figures()).unprinted());
    }
    if (command == Command.PLAN) {
      if (built.attributes().isEmpty()) {
        throw Refusal.of("there is no attribute; --by must name at least one column");
      }
      long[] counts = source.counts(required(Option.COUNT_COLUMN));
      return Divpart.plan(built, counts, count, options).figures();
    }
    if (command == Command.SCHEDULE) {
      return groups.areAsFit()
          ? Divpart.schedule(built, all, options).figures()
          : Divpart.schedule(built, count, all, options).figures();
    }
    return groups.areAsFit()
        ? Divpart.assign(built, all, options).figures()
        : Divpart.assign(built, count, all, options).figures();
  }
}
