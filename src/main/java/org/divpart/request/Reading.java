package org.divpart.request;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.divpart.Attribute;
import org.divpart.Divpart;
import org.divpart.Goals;
import org.divpart.Options;
import org.divpart.Rules;
import org.divpart.Score;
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
    finder = new ColumnFinder(asked, source);
    worded(this::read);
  }

  private <T> T worded(Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException fault) {
      throw notes.refusal(fault, at);
    }
  }

  private Goals read() {
    notes.naming(source, group -> groups.names.nameOf(group));
    asked.check(command, notes);
    options = asked.applyTo(options);
    if (command == Command.SCHEDULE) {
      required(Option.ROUNDS);
    }
    finder.findAll();
    asked.one(Option.ID).ifPresent(id -> names.use(id.at()));
    source.load();
    asked.all(Option.AVAILABLE).forEach(day -> taken.set(day.at()));
    if (asked.has(Option.ID_AMONG)) {
      List<Entry> naming =
          asked.all().stream().filter(entry -> entry.option().kind == Kind.NAMES).toList();
      taken.set(names.useBest(asked.all(Option.ID_AMONG), naming));
    }
    groups = new Groups(this);
    options = groups.settled(options);
    goals.members(source.members());
    rules.naming(
        member -> marksNames ? Notes.mark('m', member) : source.nameOf(member),
        group -> "group " + (marksNames ? Notes.mark('g', group) : groups.names.nameOf(group)));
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

  Entry required(Option option) {
    return asked
        .one(option)
        .orElseThrow(() -> new Refusal("%s needs %s", command.keyword(), option.flag));
  }

  void by(Entry entry) {
    Attribute column =
        finder
            .entryAt(Option.BINS, entry.at())
            .map(bins -> source.binned(entry, bins.count(1)))
            .orElseGet(() -> source.labels(entry));
    goals.by(
        finder
            .entryAt(Option.TAXONOMY, entry.at())
            .map(taxonomy -> finder.ranksOf(taxonomy).stream().map(source::labels).toList())
            .map(
                ranks ->
                    column.withSimilarity(Ranks.of(column.categories(), column::categoryOf, ranks)))
            .orElse(column));
  }

  void byDefault(Entry entry) {
    if (!taken.get(entry.at())) {
      by(entry);
    }
  }

  /** A column in which a blank text is as missing as no value is. */
  Attribute keys(Entry entry) {
    Attribute column = source.labels(entry);
    List<String> labels = column.categories();
    return labels.stream().noneMatch(Labels::isBlank)
        ? column
        : Attribute.ofCodes(
            column.name(),
            column.members(),
            member -> {
              String label = labels.get(column.categoryOf(member));
              return Labels.isBlank(label) || label.equals(Attribute.MISSING)
                  ? -1
                  : column.categoryOf(member);
            },
            labels);
  }

  /** Does what the command says. */
  public Result solve() {
    Result result =
        worded(
            () ->
                command == Command.RANDOMISE
                    ? new TrialDraw(this).result()
                    : new Result(this, figures(), null));
    marksNames = false;
    return result;
  }

  /** The result that the same request had before, from its {@link Result#unworded} figures. */
  public Result recall(Figures figures) {
    return new Result(this, figures, null);
  }

  private Figures figures() {
    Rules all = rules.build();
    int count = groups.names.count();
    boolean asFit = groups.areAsFit();
    if (command == Command.SCORE) {
      Score score = Divpart.score(built, groups.given(required(Option.GROUPING)), all, options);
      return score
          .given()
          .figures()
          .and(List.of(Figure.row("best", score.best().figures()).unprinted()));
    }
    if (command == Command.PLAN) {
      if (!all.isEmpty()) {
        throw new Refusal("the roster has rules, which a plan cannot keep");
      }
      return Divpart.plan(
              built, ((Columns) source).counts(required(Option.COUNT_COLUMN)), count, options)
          .figures();
    }
    if (command == Command.SCHEDULE) {
      return (asFit
              ? Divpart.schedule(built, all, options)
              : Divpart.schedule(built, count, all, options))
          .figures();
    }
    return (asFit
            ? Divpart.assign(built, all, options)
            : Divpart.assign(built, count, all, options))
        .figures();
  }
}
