package org.etatape.console.stage;

import java.util.ArrayList;
import java.util.List;
import org.etatape.console.replay.Moment;
import org.etatape.console.replay.Timeline;
import org.jspecify.annotations.Nullable;

final class Arithmetic {
  record Vector(String title) {}

  record Basis(Polygon.@Nullable Point point) {}

  static boolean suits(org.etatape.lp.Problem p) {
    return p.rowCount() <= 6 && p.columnCount() <= 6;
  }

  Arithmetic(Timeline timeline) {}

  List<Integer> shown(Moment now) {
    return List.of();
  }

  List<Vector> vectors() {
    return new ArrayList<>();
  }

  List<Basis> bases() {
    return new ArrayList<>();
  }
}
