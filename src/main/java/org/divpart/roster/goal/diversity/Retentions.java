package org.divpart.roster.goal.diversity;

import java.util.Arrays;
import org.divpart.index.Diversity;
import org.divpart.roster.objective.Value;
import org.jspecify.annotations.Nullable;

/**
 * The value of {@link Retention}, in leximin order: the greater least retention is better, then the
 * greater next one, and so on.
 *
 * @param byAttribute each attribute's retention, or in a bound what it cannot exceed
 * @param least the least of those; in a bound, it may have been proved to be lower still
 */
public record Retentions(Diversity[] byAttribute, Diversity least) implements Value {
  public Retentions(Diversity... byAttribute) {
    this(byAttribute, Arrays.stream(byAttribute).min(Diversity::order).orElseThrow());
  }

  /** With none above a level, if there is one. */
  Retentions atMost(@Nullable Diversity level) {
    return level == null
        ? this
        : new Retentions(Arrays.stream(byAttribute).map(level::min).toArray(Diversity[]::new));
  }

  public Diversity of(int attribute) {
    return byAttribute[attribute];
  }

  @Override
  public int compare(Value other) {
    return Arrays.compare(rising(), ((Retentions) other).rising(), Diversity::compare);
  }

  Diversity[] rising() {
    Diversity[] sorted = byAttribute.clone();
    Arrays.sort(sorted, Diversity::order);
    sorted[0] = least;
    return sorted;
  }

  @Override
  public String toString() {
    return Arrays.toString(rising());
  }

  /** The same bounds, without what a search proved of the least. */
  public Retentions ofEachAlone() {
    return new Retentions(byAttribute());
  }
}
