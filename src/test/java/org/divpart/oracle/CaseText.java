package org.divpart.oracle;

import java.util.Arrays;

/** A case in one line, for a failure's message. */
final class CaseText {
  private CaseText() {}

  static String of(Case drawn) {
    Object[][] fields = {
      {"counts", drawn.operation == Case.Operation.PLAN ? drawn.counts : null},
      {"by", drawn.attributes.stream().map(Case.Column::labels).toArray()},
      {"similarity", drawn.attributes.stream().map(Case.Column::similarity).toArray()},
      {"keep", drawn.proportions ? "proportions" : null},
      {"order", drawn.order},
      {"sizes " + drawn.sizeRule, drawn.sizeValues},
      {"stop", drawn.stop == Case.Stop.NEVER ? null : drawn.stop},
      {"tags", drawn.tags.toArray()},
      {"balance", drawn.numbers.toArray()},
      {"weights", drawn.weights},
      {
        "homogeneous",
        drawn.traits.stream().map(each -> new Object[] {each.areLabels(), each.values()}).toArray()
      },
      {"avoid", drawn.earlierRounds.toArray()},
      {"wishes", drawn.wishes.toArray()},
      {"together", drawn.together.toArray()},
      {"apart", drawn.apart.toArray()},
      {"never alone", drawn.neverAlone.toArray()},
      {"pinned", drawn.pins.toArray()},
      {"locked group", drawn.lockedGroup},
      {
        "quotas",
        drawn.quotas.stream()
            .map(each -> new Object[] {each.isLeast(), each.rows(), each.limits()})
            .toArray()
      },
      {"friends", drawn.friends.toArray()},
      {"available", drawn.available.toArray()},
      {"choices", drawn.choices.toArray()},
      {"ties", drawn.ties.toArray()},
      {"never free", drawn.neverFree.length == 0 ? null : drawn.neverFree},
      {"previous", drawn.previous},
      {"may close", drawn.mayClose ? true : null},
      {"priority", drawn.priority.toArray()},
      {"enough", drawn.enough.entrySet().toArray()},
      {"within", drawn.within},
      {"given", drawn.given}
    };
    StringBuilder text =
        new StringBuilder(
            "seed "
                + drawn.seed
                + ": "
                + drawn.operation
                + " "
                + drawn.rows
                + " rows in "
                + drawn.groups);
    for (Object[] field : fields) {
      if (field[1] != null && !(field[1] instanceof Object[] list && list.length == 0)) {
        text.append(' ').append(Arrays.deepToString(field));
      }
    }
    return text.toString();
  }
}
