package org.divpart.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LongIntMapTest {
  @Test
  void agreesWithAHashMapThroughGrowthAndRemoval() {
    Random random = new Random(81);
    LongIntMap map = new LongIntMap();
    Map<Long, Integer> expected = new HashMap<>();
    for (int i = 0; i < 50_000; i++) {
      long key = random.nextLong(-400, 400);
      assertEquals(expected.getOrDefault(key, 0), map.get(key));
      expected.put(key, random.nextInt(3));
      map.put(key, expected.get(key));
    }
  }
}
