package org.divpart.bridge;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.divpart.Options;
import org.junit.jupiter.api.Test;

class InputsTest {
  private static List<Declaration> packed(String kind, String name) {
    ByteBuffer bytes =
        ByteBuffer.allocate(24 + kind.length() + name.length()).order(ByteOrder.nativeOrder());
    bytes
        .putInt(kind.length())
        .putInt(name.length())
        .put(24, (kind + name).getBytes(StandardCharsets.UTF_8));
    return Declaration.in(bytes.array());
  }

  @Test
  void anUnknownKindIsRefusedAndNotTakenForAnother() {
    List<Declaration> rule = packed("never_together", "");
    List<Declaration> sizes = packed("sizes", "odd");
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
