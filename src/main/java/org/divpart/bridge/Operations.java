package org.divpart.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.Divpart;
import org.divpart.Options;
import org.divpart.Partition;
import org.divpart.Randomisation;
import org.divpart.Score;
import org.divpart.figures.PartitionFigures;
import org.divpart.request.Command;
import org.divpart.request.Option;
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
    Declaration call = declarations.get(declarations.size() - 1);
    Inputs inputs = new Inputs(declarations.subList(0, declarations.size() - 1), start);
    return switch (call.kind()) {
      case "diversity" -> real(Divpart.diversity(call.longs(), inputs.options()));
      case "diversity_of_shares" -> real(Divpart.diversity(call.reals(), inputs.options()));
      case "similarity_matrix" ->
          List.of(
              Figures.of(
                  Figure.reals(
                      "entries",
                      Similarities.entries(inputs.options().similarity().orElseThrow()))));
      case "max_perfect_groups" -> whole(Divpart.maxPerfectGroups(call.longs()));
      case "groups_of_size" -> whole(inputs.groupsOfSize(call.intAt(0)));
      case "groups_within" -> whole(inputs.groupsWithin(call.intAt(0), call.longs()));
      case "solve" -> List.of(ByName.forC(Command.ofRoster(call.name()), inputs));
      case "solve_for_python" -> List.of(ByName.forPython(Command.ofRoster(call.name()), inputs));
      case "tell" ->
          List.of(
              ByName.told(
                  Command.ofRoster(call.name()),
                  inputs,
                  inputs.ofOperation("memo").orElseThrow(() -> Inputs.unknown(call)),
                  call.ints()));
      case "kinds" ->
          List.of(
              new Figures(
                  Stream.of(Option.values())
                      .map(option -> Figure.text(option.keyword, option.kind.name()))
                      .toList()));
      case "split" -> split(call.longs(), inputs);
      case "assign" ->
          List.of(
              Divpart.assign(inputs.goals(), call.intAt(0), inputs.rules(), inputs.options())
                  .figures());
      case "assign_as_fit" ->
          List.of(Divpart.assign(inputs.goals(), inputs.rules(), inputs.options()).figures());
      case "schedule" ->
          List.of(
              Divpart.schedule(inputs.goals(), call.intAt(0), inputs.rules(), inputs.options())
                  .figures());
      case "schedule_as_fit" ->
          List.of(Divpart.schedule(inputs.goals(), inputs.rules(), inputs.options()).figures());
      case "randomise" -> List.of(randomise(call.intAt(0), call.reals()[0], inputs));
      case "split_tags" -> splitTags(List.copyOf(call.texts()));
      case "plan" ->
          List.of(
              Divpart.plan(
                      inputs.goals(), call.longs(), call.intAt(0), inputs.optionsWithoutRules())
                  .figures());
      case "score" -> {
        Score score = Divpart.score(inputs.goals(), call.ints(), inputs.rules(), inputs.options());
        yield List.of(score.given().figures(), score.best().figures());
      }
      default -> throw Inputs.unknown(call);
    };
  }

  /** The options in a packed request that has no operation. */
  public static Options options(byte[] request) {
    return new Inputs(Declaration.in(request), Options.defaults()).options();
  }

  private static List<Figures> split(long[] counts, Inputs inputs) {
    Partition partition = Divpart.partition(counts, inputs.groups(), inputs.options());
    return List.of(PartitionFigures.of(partition).and(PartitionFigures.ofRuns(partition.runs())));
  }

  /** A test compares the first two arms over the usual draws, unless "compare" gives others. */
  private static Figures randomise(int arms, double accept, Inputs inputs) {
    Randomisation design =
        Divpart.randomise(inputs.goals(), arms, accept, inputs.rules(), inputs.options());
    List<Figure> more = new ArrayList<>();
    inputs
        .ofOperation("draws")
        .ifPresent(
            count ->
                more.add(
                    Figure.wholes(
                        "draws", joined(design.draws(Arrays.copyOf(count.ints(), 1)[0])))));
    int[] compared = {0, 1, Randomisation.DEFAULT_DRAWS};
    inputs
        .ofOperation("compare")
        .ifPresent(
            given ->
                System.arraycopy(
                    given.ints(), 0, compared, 0, Math.min(compared.length, given.intCount())));
    inputs
        .ofOperation("outcome")
        .ifPresent(
            outcome ->
                more.addAll(
                    design
                        .test(outcome.reals(), compared[0], compared[1], compared[2])
                        .figures()
                        .list()));
    return design.figures().and(more);
  }

  private static int[] joined(List<int[]> rows) {
    int length = rows.isEmpty() ? 0 : rows.get(0).length;
    int[] all = new int[rows.size() * length];
    IntStream.range(0, rows.size())
        .forEach(row -> System.arraycopy(rows.get(row), 0, all, row * length, length));
    return all;
  }

  /** The tags in each of some cells, which are cut alike. */
  private static List<Figures> splitTags(List<String> cells) {
    String separator = TagCells.separatorOf(cells);
    return cells.stream()
        .map(cell -> Figures.of(Figure.texts("tags", TagCells.tagsIn(cell, separator))))
        .toList();
  }

  private static List<Figures> real(double value) {
    return List.of(Figures.of(Figure.real("value", value)));
  }

  private static List<Figures> whole(long value) {
    return List.of(Figures.of(Figure.whole("value", value)));
  }
}
