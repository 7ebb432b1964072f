package org.divpart.request;

import static org.divpart.request.Command.ALL;
import static org.divpart.request.Command.ASSIGN;
import static org.divpart.request.Command.DIVERSITY;
import static org.divpart.request.Command.DRAWING;
import static org.divpart.request.Command.OF_COUNTS;
import static org.divpart.request.Command.PLAN;
import static org.divpart.request.Command.RANDOMISE;
import static org.divpart.request.Command.ROSTERS;
import static org.divpart.request.Command.SCHEDULE;
import static org.divpart.request.Command.SCORE;
import static org.divpart.request.Command.SEARCHES;
import static org.divpart.request.Command.SPLIT;
import static org.divpart.request.Command.with;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divpart.Keep;
import org.divpart.support.Labels;
import org.divpart.support.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The table of options. The command line's flags and help, and the names that Python, Java, C and
 * the page take, all come from here. A row has the option's kind, its section of the help, the
 * commands that take it, its help, and what a {@link Reading} does with each entry of it.
 */
public enum Option {
  // spotless:off
  COUNTS(Kind.TEXT, Section.INPUT, OF_COUNTS,
      "The members of each type, as in 6,14,21, in place of a file."),
  ROUNDS(Kind.WHOLE, Section.FIRST, Set.of(SCHEDULE),
      "How many rounds to plan.",
      (reading, entry) -> reading.goals.rounds(entry.count(0))),
  BY(Kind.LABELS, Section.FIRST, with(ROSTERS, PLAN),
      "The columns whose mix to keep, as in gender,major.",
      Reading::by),
  BALANCE(Kind.NUMBERS, Section.FIRST, ROSTERS,
      "Numeric columns whose mean and spread every group should share, as in age,gpa.",
      (reading, entry) -> reading.goals.balance(reading.source.numbers(entry))),
  GROUPS(Kind.TEXT, Section.FIRST, with(DRAWING, PLAN, SPLIT),
      "The number of groups; or, but for split, names as in drug,placebo or Robots=3-5,Drama=4."),
  GROUP_SIZE(Kind.WHOLE, Section.FIRST, DRAWING,
      "The size to come nearest to, in place of --groups."),

  ACCEPT(Kind.REAL, Section.TRIAL, Set.of(RANDOMISE),
      "The share of random assignments to accept, from the most balanced. Default: 0.1."),
  DRAWS(Kind.WHOLE, Section.TRIAL, Set.of(RANDOMISE),
      "Add so many further assignments to the table, as draw_1 and so on; or test over so many."),
  OUTCOME(Kind.COLUMN, Section.TRIAL, Set.of(RANDOMISE),
      "Test this column, in place of writing a table. Give the seed and the options of the draw."),
  COMPARE(Kind.LIST, Section.TRIAL, Set.of(RANDOMISE),
      "The two arms to test, if there are more."),

  KEEP(Kind.TEXT, Section.GOALS, with(SEARCHES, PLAN),
      "diversity (default), or proportions: every group mirrors the whole.",
      (reading, entry) -> reading.goals.keep(entry.among(Keep.values()))),
  TAGS(Kind.TAGS, Section.GOALS, SEARCHES,
      "Columns with any number of tags in a cell, as in 'sql; r', to spread evenly.",
      (reading, entry) -> reading.goals.tags(reading.source.tags(entry))),
  COUNT_TAGS(Kind.FLAG, Section.GOALS, SEARCHES,
      "A tag counts as often as a cell repeats it, as for the objects in an image.",
      (reading, entry) -> reading.goals.countTags(true)),
  WEIGHTS(Kind.COLUMN, Section.GOALS, SEARCHES,
      "A column of hours, sales or the like: groups get equal totals, or their --sizes as shares of it.",
      Reading::weights),
  HOMOGENEOUS(Kind.TRAITS, Section.GOALS, SEARCHES,
      "Columns of numbers or categories in which the members of each group should be alike.",
      Reading::homogeneous),
  CATEGORICAL(Kind.LABELS, Section.GOALS, SEARCHES,
      "Those columns of --homogeneous whose numbers are only codes, such as postcodes."),
  AVOID(Kind.KEYS, Section.GOALS, SEARCHES,
      "Columns with earlier teams, whose pairs should not meet again.",
      (reading, entry) -> reading.goals.avoid(reading.keys(entry))),
  RATHER_WITH(Kind.NAMES, Section.GOALS, SEARCHES,
      "Columns in which members name those whom they would like to join; it needs --id.",
      (reading, entry) -> reading.names.pairs(entry, reading.goals::ratherWith)),
  RATHER_NOT_WITH(Kind.NAMES, Section.GOALS, SEARCHES,
      "Columns in which members name those whom they would like to avoid; it needs --id.",
      (reading, entry) -> reading.names.pairs(entry, reading.goals::ratherNotWith)),
  FRIENDS(Kind.NAMES, Section.GOALS, SEARCHES,
      "Columns in which members name friends, of whom each gets at least one; it needs --id.",
      (reading, entry) -> reading.names.pairs(entry, reading.goals::friends)),
  AVAILABLE(Kind.GRID, Section.GOALS, SEARCHES,
      "Each member's free times, so that every group has one. For a survey's grid, give the question.",
      atOnce(Times::read)),
  BUSY(Kind.GRID, Section.GOALS, SEARCHES,
      "In place of --available, the times at which each member cannot come.",
      atOnce(Times::read)),
  CHOICES(Kind.GRID, Section.GOALS, SEARCHES,
      "Columns with each member's first choice of a group, their second, and so on; or one with 'A;B;C'.",
      atOnce((reading, entries) -> reading.groups.addChoices())),
  RANKS(Kind.GRID, Section.GOALS, SEARCHES,
      "In place of --choices, a column for each group with its rank, as 2 or 2nd; or the grid's question.",
      atOnce((reading, entries) -> reading.groups.addChoices())),
  IGNORE_UNLISTED(Kind.FLAG, Section.GOALS, SEARCHES,
      "Pass over the choices of a group that is not listed, such as a project that was withdrawn."),
  PREVIOUS(Kind.COLUMN, Section.GOALS, Set.of(ASSIGN, SCORE, RANDOMISE),
      "The present groups, to mend with the fewest moves; empty for newcomers.",
      (reading, entry) -> reading.goals.previous(reading.groups.previous(entry))),
  ROTATE(Kind.FLAG, Section.GOALS, Set.of(SCHEDULE),
      "First give each member their share of turns in each group, as for a bench or stations.",
      (reading, entry) -> reading.goals.rotate()),
  BINS(Kind.BINS, Section.GOALS, ROSTERS,
      "Cut a numeric column into N bins of about equal size, as in age=4."),
  SIMILARITY(Kind.ALIKE, Section.INPUT, with(SEARCHES, SPLIT, DIVERSITY),
      "A file with a square table of how alike the categories are, from 0 to 1."),
  TAXONOMY(Kind.ALIKE, Section.GOALS, with(SEARCHES, SPLIT, DIVERSITY),
      "Columns of ranks that make categories alike, narrow to wide, as in genus,family."),
  PRIORITY(Kind.LIST, Section.GOALS, SEARCHES,
      "The goals or columns that come first, as in wishes,balance. The rest keep their order."),
  ENOUGH(Kind.LEVEL, Section.GOALS, SEARCHES,
      "The level past which a goal or a column asks for nothing more, as in balance=0.2.",
      Levels::enough),

  GROUP_NAMES(Kind.LIST, Section.RULES, with(DRAWING, PLAN),
      "A name for each group. If a name holds a comma, give the flag once for each group."),
  SIZES(Kind.LIST, Section.RULES, with(ROSTERS, PLAN, SPLIT),
      "even, free, or each group's size, share or range, as in 7,3 or 0.8,0.2 or 3-5,4-8."),
  MIN_SIZE(Kind.WHOLE, Section.RULES, Set.of(ASSIGN, SCHEDULE, PLAN, SPLIT),
      "The least size of a group."),
  MAX_SIZE(Kind.WHOLE, Section.RULES, Set.of(ASSIGN, SCHEDULE, PLAN, SPLIT),
      "The greatest size of a group."),
  MAY_CLOSE(Kind.FLAG, Section.RULES, Set.of(ASSIGN),
      "A group may stay empty, in place of reaching its least size."),
  WITHIN(Kind.COLUMN, Section.RULES, SEARCHES,
      "No group crosses the sections in this column; each is measured against its own.",
      (reading, entry) -> reading.rules.within(Sections.read(reading, entry))),
  TOGETHER(Kind.KEYS, Section.RULES, ROSTERS,
      "Members with equal values here share a group; empty cells bind no one.",
      (reading, entry) -> reading.rules.together(reading.keys(entry))),
  APART(Kind.KEYS, Section.RULES, ROSTERS,
      "No two members with equal values here share a group.",
      (reading, entry) -> reading.rules.apart(reading.keys(entry))),
  NEVER_WITH(Kind.NAMES, Section.RULES, ROSTERS,
      "Columns in which members name those whom they must not join; it needs --id.",
      (reading, entry) -> reading.names.pairs(entry, reading.rules::apart)),
  PINNED(Kind.COLUMN, Section.RULES, ROSTERS,
      "Holds the group, by its name or number, of each member who must join a given one.",
      ListedRules::pinnedColumn),
  LOCKED_GROUPS(Kind.LIST, Section.RULES, SEARCHES,
      "Groups that no one joins but those who are pinned or locked there.",
      ListedRules::lockedGroups),
  NEVER_ALONE(Kind.MINORITY, Section.RULES, ROSTERS,
      "No group has just one of this category, as in gender=F; origin=B+H counts two as one.",
      LabelRules::neverAlone),
  AT_LEAST(Kind.QUOTA, Section.RULES, ROSTERS,
      "Every group has at least N of a category or tag, as in skills=sql:1; 2/1/- gives each its own.",
      (reading, entry) -> LabelRules.quota(reading, entry, reading.rules::atLeast)),
  AT_MOST(Kind.QUOTA, Section.RULES, ROSTERS,
      "Every group has at most N of a category or tag, in the form of --at-least.",
      (reading, entry) -> LabelRules.quota(reading, entry, reading.rules::atMost)),
  ABSENT(Kind.COLUMN, Section.RULES, Set.of(SCHEDULE),
      "Holds the rounds that each member misses, from 1, as in '2; 4'.",
      ListedRules::absences),
  ID(Kind.COLUMN, Section.RULES, ROSTERS,
      "The column that names the members, in rules, messages and the report."),

  ORDER(Kind.REAL, Section.SOLVE, with(SEARCHES, PLAN, SPLIT, DIVERSITY),
      "The Hill order, from 0 to inf: low heeds rare types, high common ones. Default: 2."),
  SEED(Kind.WHOLE, Section.SOLVE, with(ROSTERS, PLAN),
      "Chooses among equally good answers, or repeats a draw. Default: 0, but a trial draws one."),
  TIME_LIMIT(Kind.REAL, Section.SOLVE, with(ROSTERS, PLAN, SPLIT),
      "Seconds, in place of the default effort, which gives the same answer on every machine."),
  COUNT_COLUMN(Kind.COLUMN, Section.SOLVE, with(OF_COUNTS, PLAN),
      "The column of counts, if that is not plain."),

  RULE(Kind.RULE, Section.LIBRARIES, ROSTERS,
      "A row of a rules file, such as together, Ada, Ben."),
  PINS(Kind.LIST, Section.PYTHON, ROSTERS,
      "Python's pinned: each entry is a group, at a member's row.",
      (reading, entry) -> ListedRules.pin(reading, entry.at(), entry.first(), () -> "--pinned")),
  GROUPING(Kind.COLUMN, Section.LIBRARIES, Set.of(SCORE, RANDOMISE),
      "The column with the groups to score, or with the arms that an outcome is tested on."),
  GROUP_ORDER(Kind.LIST, Section.PYTHON, ROSTERS,
      "Python's own order of the labels that may name groups."),
  ID_AMONG(Kind.LABELS, Section.PYTHON, ROSTERS,
      "Python's default id: the one of these columns that the cells of names match best."),
  BY_DEFAULT(Kind.LABELS, Section.PYTHON, with(ROSTERS, PLAN),
      "Python's default by: those of these columns that turn out to serve no other purpose.",
      Reading::byDefault),

  RULES(Kind.FILE, Section.INPUT, ROSTERS,
      "A table with rows such as 'together,Ada,Ben', 'pinned,Eli,2' and 'rather_with,Flo,Gus'."),
  FILE(Kind.FILE, Section.INPUT, ALL,
      "A CSV, TSV, xlsx or xlsm file; - or nothing for standard input."),
  OUTPUT(Kind.FILE, Section.OUTPUT, with(DRAWING, PLAN, SPLIT),
      "Write the table here, as xlsx or xlsm if the name ends so."),
  REPORT(Kind.FILE, Section.OUTPUT, with(ROSTERS, SPLIT),
      "Write a page with charts and member lists, such as groups.html."),
  GROUP_COLUMN(Kind.TEXT, Section.OUTPUT, Set.of(ASSIGN, SCORE, RANDOMISE),
      "The column of groups. Default: group; a new one is group_2 if that is taken."),
  JSON(Kind.FLAG, Section.OUTPUT, ALL,
      "Print the answer as one JSON object."),
  EXPORT(Kind.TEXT, Section.OUTPUT, Set.of(ASSIGN),
      "canvas writes the file that Canvas imports; canvas:login_id=email names the column of ids."),
  VERBATIM(Kind.FLAG, Section.OUTPUT, DRAWING,
      "In text output, put no apostrophe before a cell such as +/+ that a spreadsheet would run."),

  TYPE_COLUMN(Kind.TEXT, Section.FILE, OF_COUNTS, "The column of types, if that is not plain."),
  MATRIX(Kind.FLAG, Section.FILE, OF_COUNTS, "Each row is a site, and each column a type."),
  SHEET(Kind.TEXT, Section.FILE, ALL, "The workbook's sheet, by name or number."),
  TABLE(Kind.WHOLE, Section.FILE, ALL, "Which of the sheet's Excel tables, from the top left."),
  ENCODING(Kind.TEXT, Section.FILE, ALL, "The text's encoding, such as windows-1251."),
  DELIMITER(Kind.TEXT, Section.FILE, ALL, "comma, semicolon, tab or a character."),
  DECIMAL(Kind.TEXT, Section.FILE, ALL, "point or comma, where 1,234 is ambiguous."),
  DATES(Kind.TEXT, Section.FILE, ALL, "dmy or mdy, where 01/02/2024 is ambiguous."),
  HEADER_ROW(Kind.WHOLE, Section.FILE, ALL, "The row that names the columns."),
  NO_HEADER(Kind.FLAG, Section.FILE, ALL, "Row 1 is a member too; name columns by their letters."),
  SKIP_ROWS(Kind.LIST, Section.FILE, ALL,
      "Rows that hold no data, as in 2,10-12,40-. With 'none' in the list, no others are guessed."),
  MISSING(Kind.LIST, Section.FILE, ALL, "Cells that mean no value, as in EX,abs."),
  TAG_SEPARATOR(Kind.TEXT, Section.FILE, ALL, "What separates the tags in a cell."),
  EXACT_LABELS(Kind.FLAG, Section.FILE, ALL,
      "Keep apart labels that differ only in case, spaces or Unicode form.");
  // spotless:on

  /** A part of the help. */
  public enum Section {
    FIRST("To begin with"),
    OUTPUT("What to write"),
    INPUT("Other input"),
    TRIAL("Draws and tests"),
    GOALS("More goals"),
    RULES("Sizes and rules"),
    SOLVE("The solve"),
    FILE("If the file is misread"),
    LIBRARIES("Only in the libraries"),
    PYTHON("Only for the Python package");

    public final String heading;

    Section(String heading) {
      this.heading = heading;
    }

    /** Whether its options are only for the command line and the page. */
    boolean isOfFiles() {
      return this == INPUT || this == OUTPUT || this == FILE;
    }
  }

  private static final Map<String, Option> BY_KEYWORD =
      Stream.of(values()).collect(Collectors.toMap(option -> option.keyword, option -> option));

  /** Its name in the libraries, such as min_size. */
  public final String keyword = name().toLowerCase(Locale.ROOT);

  /** Its name on the command line, and in a message before {@link Notes} words that. */
  public final String flag = "--".concat(keyword.replace('_', '-'));

  public final Kind kind;
  public final Section section;
  public final Set<Command> commands;
  public final String help;
  final @Nullable BiConsumer<Reading, Entry> use;

  Option(Kind kind, Section section, Set<Command> commands, String help) {
    this(kind, section, commands, help, null);
  }

  Option(
      Kind kind,
      Section section,
      Set<Command> commands,
      String help,
      @Nullable BiConsumer<Reading, Entry> use) {
    this.kind = kind;
    this.section = section;
    this.commands = commands;
    this.help = help;
    this.use = use;
  }

  /** The use of an option whose entries are read together. */
  private static BiConsumer<Reading, Entry> atOnce(BiConsumer<Reading, List<Entry>> use) {
    return (reading, entry) -> {
      List<Entry> all = reading.asked.all(entry.option());
      if (entry == all.get(0)) {
        use.accept(reading, all);
      }
    };
  }

  /** By its keyword, with underscores or hyphens. */
  public static Optional<Option> named(String name) {
    return Optional.ofNullable(BY_KEYWORD.get(name.replace('-', '_')));
  }

  /** The option that a library's caller names. */
  public static Option ofLibrary(String name) {
    Option named = BY_KEYWORD.get(name.replace('-', '_'));
    if (named != null && !named.section.isOfFiles()) {
      return named;
    }
    List<String> known =
        Stream.of(values())
            .filter(each -> !each.section.isOfFiles() && each.section != Section.PYTHON)
            .map(each -> each.keyword)
            .toList();
    throw Refusal.of(
        "there is no option %q.%s The options are %s",
        name, Labels.suggestion(name, known), String.join(", ", known));
  }
}
