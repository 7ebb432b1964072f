package org.divpart.bridge;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.divpart.Options;
import org.junit.jupiter.api.Test;

class InputsTest {
  private record Given(String kind, String name, int[] ints) implements Declaration {
    @Override
    public int intCount() {
      return ints.length;
    }

    @Override
    public int intAt(int index) {
      return ints[index];
    }

    @Override
    public long[] longs() {
      return new long[0];
    }

    @Override
    public int realCount() {
      return 0;
    }

    @Override
    public double realAt(int index) {
      throw new IndexOutOfBoundsException(index);
    }

    @Override
    public List<String> texts() {
      return List.of();
    }
  }

  @Test
  void anUnknownKindIsRefusedAndNotTakenForAnother() {
    List<Declaration> rule = List.of(new Given("never_together", "", new int[] {0, 1}));
    List<Declaration> sizes = List.of(new Given("sizes", "odd", new int[0]));
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> new Inputs(rule, Options.defaults()))
            .getMessage()
            .contains("'never_together'"));
    assertThrows(
        IllegalArgumentException.class, () -> Operations.perform(rule, Options.defaults()));
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> new Inputs(sizes, Options.defaults()))
            .getMessage()
            .contains("'sizes odd'"));
  }
}
