package org.divpart.request;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.Assignment;
import org.divpart.Attribute;
import org.divpart.Goals;
import org.divpart.Note;
import org.divpart.Plan;
import org.divpart.Randomisation;
import org.divpart.Schedule;
import org.divpart.report.JsonFields;
import org.divpart.report.PlainLines;
import org.divpart.report.RosterReport;
import org.divpart.report.SchedulePage;
import org.divpart.report.Sentences;
import org.divpart.report.Summary;
import org.divpart.report.Telling;
import org.divpart.report.TrialPage;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;
import org.divpart.support.Buckets;
import org.divpart.support.Labels;
import org.divpart.support.LazyList;
import org.divpart.support.Refusal;
import org.jspecify.annotations.Nullable;

/** A request's answer in its front end's terms: as figures, a summary, JSON and a report. */
public final class Result {
  private final Reading reading;
  private final Source source;
  private final Notes notes;
  private final Figures unworded;
  private final Figures figures;
  private final @Nullable Randomisation design;

  Result(Reading reading, Figures unworded, @Nullable Randomisation design) {
    this.reading = reading;
    this.unworded = unworded;
    this.design = design;
    source = reading.source;
    notes = reading.notes;
    if (notes.frontEnd.readsFiles()) {
      // The output may replace the file before the summary is printed.
      BitSet named = new BitSet();
      collectMembers(unworded, named);
      source.recall(named);
    }
    if (reading.command != Command.PLAN) {
      unworded.texts("warnings").forEach(notes::add);
    }
    boolean isPlain =
        !reading.hasMarks
            && reading.asked.line == null
            && groups().names().isEmpty()
            && notes().isEmpty();
    figures = isPlain ? unworded : worded(unworded);
  }

  private static void collectMembers(Figures all, BitSet named) {
    for (Figure figure : all.list()) {
      if (figure.type() == Figure.Type.MEMBERS) {
        Arrays.stream(figure.as(int[].class)).forEach(named::set);
      } else if (figure.name().equals("unmet_wishes")) {
        new Assignment(all)
            .unmetWishes()
            .forEach(wish -> IntStream.of(wish.member(), wish.other()).forEach(named::set));
      }
      figure.mapped(
          text -> {
            Notes.collectMembers(text, named);
            return text;
          },
          row -> {
            collectMembers(row, named);
            return row;
          });
    }
  }

  private Figures worded(Figures all) {
    List<Figure> worded = new ArrayList<>();
    for (Figure figure : all.list()) {
      if (figure.name().equals("group_names")) {
        worded.add(
            Figure.texts(figure.name(), groups().names()).printedIf(!groups().names().isEmpty()));
      } else if (figure.name().equals("options") && reading.asked.line != null) {
        worded.add(Figure.text(figure.name(), reading.asked.line));
      } else if (figure.name().equals("warnings") && all == unworded) {
        worded.add(Figure.texts(figure.name(), notes.texts()).unprinted());
      } else {
        worded.add(figure.mapped(text -> notes.text(text, false), this::worded));
      }
    }
    return new Figures(worded);
  }

  public Figures figures() {
    return figures;
  }

  /** The engine's own figures, with marks for members and groups. */
  public Figures unworded() {
    return unworded;
  }

  public Goals goals() {
    return reading.built;
  }

  public GroupNames groups() {
    return reading.groups.names;
  }

  /** A trial's design, which can draw again. */
  public Randomisation design() {
    return Objects.requireNonNull(design);
  }

  public List<Note> notes() {
    return notes.list();
  }

  /** The column that names the members, if one does. */
  public Optional<String> idColumn() {
    return reading.names.idColumn();
  }

  /** The figures of each round, of which only a schedule has several, and a plan none. */
  public List<Figures> rounds() {
    return reading.command == Command.PLAN
        ? List.of()
        : reading.command == Command.SCHEDULE ? figures.rows("rounds") : List.of(figures);
  }

  /** A row for each group of a round: its name, and its members' rows and ids. */
  public List<Figures> members(Figures round) {
    int count = round.wholes("sizes").length;
    Buckets members = PlainLines.membersByGroup(round.wholes("groups"), count);
    IntFunction<String> id = idColumn().isPresent() ? source::nameOf : Integer::toString;
    return new LazyList<>(
        count,
        group ->
            Figures.of(
                Figure.text("name", groups().nameOf(group)),
                Figure.wholes("rows", members.all(group)),
                Figure.texts("ids", Arrays.stream(members.all(group)).mapToObj(id).toList())));
  }

  private Telling telling() {
    List<String> passedOver =
        notes().stream().filter(Note::rulePassedOver).map(Note::headed).toList();
    List<String> others = notes.texts().subList(passedOver.size(), notes().size());
    return new Telling(
        source::nameOf, groups()::nameOf, notes.frontEnd::asking, passedOver, others);
  }

  /** The lines of the summary, without the notes that follow it. */
  public List<String> summaryLines() {
    Summary summary = new Summary(telling());
    return switch (reading.command) {
      case SCHEDULE -> summary.of(new Schedule(figures));
      case RANDOMISE -> summary.ofTrial(figures);
      case PLAN -> summary.ofPlan(figures);
      default -> summary.of(new Assignment(figures), best());
    };
  }

  public String summary() {
    List<String> lines = new ArrayList<>(summaryLines());
    telling().notes().forEach(note -> lines.add("Note: " + Labels.printable(note)));
    return String.join("\n", lines);
  }

  private @Nullable Assignment best() {
    return reading.command == Command.SCORE ? new Assignment(figures.row("best")) : null;
  }

  /** The report, as a page. */
  public String html() {
    Attribute sections = reading.asked.one(Option.WITHIN).map(source::labels).orElse(null);
    return switch (reading.command) {
      case SCHEDULE -> SchedulePage.of(new Schedule(figures), telling());
      case RANDOMISE -> TrialPage.of(figures, telling());
      case PLAN ->
          throw Refusal.of("a plan has no report; its figures are in the summary and the JSON");
      default ->
          new RosterReport(goals(), reading.options.order(), telling(), sections)
              .of(new Assignment(figures), best());
    };
  }

  /** The fields of the JSON. */
  public Map<String, Object> json() {
    JsonFields fields = new JsonFields(notes.frontEnd.first(), source::nameOf);
    Map<String, Object> json = fields.of(figures);
    if (reading.command == Command.PLAN) {
      Plan plan = new Plan(figures);
      json.put("sizes", plan.sizes());
      json.put("counts", new LazyList<>(plan.rows(), plan::counts));
      if (!groups().names().isEmpty()) {
        json.put("group_names", groups().names());
      }
    } else if (reading.command == Command.ASSIGN || reading.command == Command.SCORE) {
      Assignment shown = new Assignment(figures);
      Stream<String> unmet =
          shown.unmetWishes().stream().map(wish -> Sentences.words(wish, source::nameOf));
      if (shown.wishesMet() + shown.unmetWishes().size() > 0) {
        json.put("unmet_wishes", unmet.toList());
      }
    }
    if (reading.command == Command.SCORE) {
      json.put("group_labels", new LazyList<>(groups().count(), groups()::nameOf));
      json.put("best", fields.of(figures.row("best")));
    }
    return fields.withNotes(json, notes());
  }
}
