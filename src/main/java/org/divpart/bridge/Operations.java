package org.divpart.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.divpart.Divpart;
import org.divpart.Effect;
import org.divpart.Options;
import org.divpart.Partition;
import org.divpart.Randomisation;
import org.divpart.Rules;
import org.divpart.Score;
import org.divpart.figures.PartitionFigures;
import org.divpart.request.Command;
import org.divpart.request.TrialDraw;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;
import org.divpart.support.TagCells;

/** Performs a call from another language. */
public final class Operations {
  private Operations() {}

  /**
   * The figures of each result: two for a score, and otherwise one.
   *
   * @param declarations the options and the roster, and last the operation with its arguments
   * @param start the default options, with the caller's ways of watching and stopping a solve
   */
  public static List<Figures> perform(List<Declaration> declarations, Options start) {
    if (declarations.isEmpty()) {
      throw new IllegalArgumentException("the request is not a whole number of declarations");
    }
    Declaration call = declarations.get(declarations.size() - 1);
    Inputs inputs = new Inputs(declarations.subList(0, declarations.size() - 1), start);
    if (call.kind().equals("score")) {
      Score score = Divpart.score(inputs.goals(), call.ints(), inputs.rules(), inputs.options());
      return List.of(score.given().figures(), score.best().figures());
    }
    return call.kind().equals("split_tags")
        ? splitTags(List.copyOf(call.texts()))
        : List.of(figures(call, inputs));
  }

  private static Figures figures(Declaration call, Inputs inputs) {
    Options options = inputs.options();
    Rules rules = inputs.rules();
    return switch (call.kind()) {
      case "diversity" -> real(Divpart.diversity(call.longs(), options));
      case "diversity_of_shares" -> real(Divpart.diversity(call.reals(), options));
      case "similarity_matrix" ->
          Figures.of(Figure.reals("entries", Similarities.entries(options)));
      case "max_perfect_groups" -> whole(Divpart.maxPerfectGroups(call.longs()));
      case "groups_of_size" -> whole(inputs.groupsOfSize(call.intAt(0)));
      case "groups_within" -> whole(inputs.groupsWithin(call.intAt(0), call.longs()));
      case "split" -> split(Divpart.partition(call.longs(), inputs.groups(), options));
      case "assign" -> Divpart.assign(inputs.goals(), call.intAt(0), rules, options).figures();
      case "assign_as_fit" -> Divpart.assign(inputs.goals(), rules, options).figures();
      case "schedule" -> Divpart.schedule(inputs.goals(), call.intAt(0), rules, options).figures();
      case "schedule_as_fit" -> Divpart.schedule(inputs.goals(), rules, options).figures();
      case "randomise" -> randomise(call.intAt(0), call.reals()[0], inputs);
      case "plan" -> {
        inputs.refuseRules();
        yield Divpart.plan(inputs.goals(), call.longs(), call.intAt(0), options).figures();
      }
      case "solve" -> ByName.forC(Command.ofRoster(call.name()), inputs);
      case "solve_for_python" -> ByName.forPython(Command.ofRoster(call.name()), inputs);
      case "tell" -> ByName.told(Command.ofRoster(call.name()), inputs);
      case "kinds" -> ByName.kinds();
      default -> throw Inputs.unknown(call);
    };
  }

  /** The options in a packed request that has no operation. */
  public static Options options(byte[] request) {
    return new Inputs(Declaration.in(request), Options.defaults()).options();
  }

  private static Figures split(Partition partition) {
    return PartitionFigures.of(partition).and(PartitionFigures.ofRuns(partition.runs()));
  }

  /** A test compares the first two arms over the usual draws, unless "compare" gives others. */
  private static Figures randomise(int arms, double accept, Inputs inputs) {
    Randomisation design =
        Divpart.randomise(inputs.goals(), arms, accept, inputs.rules(), inputs.options());
    List<Figure> more = new ArrayList<>();
    Declaration draws = inputs.ofTrial.get("draws");
    Declaration outcome = inputs.ofTrial.get("outcome");
    if (draws != null) {
      more.add(TrialDraw.furtherDraws(design, Arrays.copyOf(draws.ints(), 1)[0]));
    }
    if (outcome != null) {
      int[] compared = {0, 1, Randomisation.DEFAULT_DRAWS};
      int[] given =
          inputs.ofTrial.containsKey("compare") ? inputs.ofTrial.get("compare").ints() : compared;
      System.arraycopy(given, 0, compared, 0, Math.min(compared.length, given.length));
      Effect effect = design.test(outcome.reals(), compared[0], compared[1], compared[2]);
      more.addAll(effect.figures().list());
    }
    return design.figures().and(more);
  }

  /** The tags in each of some cells, which are cut alike. */
  private static List<Figures> splitTags(List<String> cells) {
    String separator = TagCells.separatorOf(cells);
    return cells.stream()
        .map(cell -> Figures.of(Figure.texts("tags", TagCells.tagsIn(cell, separator))))
        .toList();
  }

  private static Figures real(double value) {
    return Figures.of(Figure.real("value", value));
  }

  private static Figures whole(long value) {
    return Figures.of(Figure.whole("value", value));
  }
}
