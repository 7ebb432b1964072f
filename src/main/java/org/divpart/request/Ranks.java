package org.divpart.request;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.divpart.Attribute;
import org.divpart.Similarity;
import org.divpart.support.Labels;
import org.divpart.support.Refusal;

/** Reads a taxonomy from columns that stand beside the types, which may repeat. */
public final class Ranks {
  public static final String GENUS = "genus";

  private Ranks() {}

  /**
   * The similarity of the types.
   *
   * @param typeOfRow each row's type, or −1
   * @param ranks for each rank, each row's taxon
   * @throws IllegalArgumentException if the rows of a type disagree
   */
  public static Similarity of(
      List<String> types, IntUnaryOperator typeOfRow, List<Attribute> ranks) {
    List<Attribute> ofTypes = new ArrayList<>();
    for (Attribute rank : ranks) {
      List<String> taxa = rank.categories();
      int[] codes = new int[types.size()];
      Arrays.fill(codes, -1);
      for (int row = 0; row < rank.members(); row++) {
        int type = typeOfRow.applyAsInt(row);
        int taxon = rank.categoryOf(row);
        if (type < 0
            || taxa.get(taxon).equals(Attribute.MISSING)
            || Labels.isNoValue(taxa.get(taxon))) {
          continue;
        }
        if (codes[type] >= 0 && codes[type] != taxon) {
          throw Refusal.of(
              "%q has both %q and %q in %q; a type must have one taxon at each rank",
              types.get(type), taxa.get(codes[type]), taxa.get(taxon), rank.name());
        }
        codes[type] = taxon;
      }
      ofTypes.add(Attribute.ofCodes(rank.name(), codes, taxa));
    }
    return Similarity.taxonomy(types, ofTypes);
  }

  /** From names such as "Ficus insipida" or "Ficus.insipida". */
  public static Similarity byGenus(List<String> species, Consumer<String> notes) {
    notes.accept("There is no column of genera, so each is the first word of the type's name.");
    List<String> genera =
        species.stream().map(name -> Labels.key(name).split("[ ._]", 2)[0]).toList();
    return Similarity.taxonomy(species, List.of(Attribute.of(GENUS, genera)));
  }
}
