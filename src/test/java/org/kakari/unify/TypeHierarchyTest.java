package org.kakari.unify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.kakari.analysis.KakariException;

class TypeHierarchyTest {
  @Test
  void refusesMoreTypesThanItCanNumber() {
    List<String> names = Collections.nCopies(70_000, "t");
    assertThatThrownBy(() -> TypeHierarchy.close(names, Collections.nCopies(70_000, new int[1])))
        .isInstanceOf(KakariException.class)
        .hasMessageContaining("more than 65533 types");
  }

  @Test
  void closesRandomHierarchiesAndKeepsTheirOrder() {
    Random random = new Random(2);
    int added = 0;
    for (int trial = 0; trial < 100; trial++) {
      List<String> names = new ArrayList<>(List.of("t0"));
      List<int[]> parents = new ArrayList<>(List.of(new int[0]));
      for (int type = 1; type < 16; type++) {
        names.add("t" + type);
        parents.add(type < 6 ? new int[1] : random.ints(3, 1, type).distinct().toArray());
      }
      TypeHierarchy types = TypeHierarchy.close(names, parents);
      added += types.size() - names.size();
      assertGreatestLowerBounds(types);
      for (int above = 0; above < names.size(); above++) {
        for (int below = 0; below < names.size(); below++) {
          assertThat(types.subsumes(types.type("t" + above), types.type("t" + below)))
              .isEqualTo(reaches(parents, below, above));
        }
      }
    }
    assertThat(added).isGreaterThan(100);
  }

  private static void assertGreatestLowerBounds(TypeHierarchy types) {
    for (int first = 0; first < types.size(); first++) {
      for (int second = 0; second < types.size(); second++) {
        int bound = types.glb(first, second);
        for (int type = 0; type < types.size(); type++) {
          assertThat(bound != TypeHierarchy.NONE && types.subsumes(bound, type))
              .isEqualTo(types.subsumes(first, type) && types.subsumes(second, type));
        }
      }
    }
  }

  private static boolean reaches(List<int[]> parents, int from, int to) {
    for (int parent : parents.get(from)) {
      if (reaches(parents, parent, to)) {
        return true;
      }
    }
    return from == to;
  }
}
