package org.kakari.experiment.fujita;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.kakari.experiment.ResultTable;

/** Accuracy by the size of the training set, for several models. */
public record LearningCurves(List<String> models, List<Point> points) {
  private static final List<String> COLOURS = List.of("#0072b2", "#d55e00", "#009e73");
  private static final int LEFT = 60;
  private static final int TOP = 20;
  private static final int WIDTH = 460;
  private static final int HEIGHT = 300;
  private static final int GRID_STEP = 5;

  /** Each model's accuracy after so many items. */
  public record Point(int items, List<Double> accuracies) {}

  /** Returns the figures. */
  public ResultTable table() {
    List<String> columns = new ArrayList<>(List.of("training items"));
    columns.addAll(models);
    ResultTable table =
        new ResultTable(
            "fujita2010-curve", "Figure 12: learning curves", columns.toArray(String[]::new));
    for (Point point : points) {
      List<Object> cells = new ArrayList<>(List.of(point.items()));
      cells.addAll(point.accuracies());
      table.row(cells.toArray());
    }
    return table;
  }

  /** Draws the curves. */
  public String svg() {
    StringBuilder out = new StringBuilder();
    out.append("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 620 370'");
    out.append(" font-family='sans-serif' font-size='12'>\n<title>Learning curves</title>\n");
    out.append("<rect width='620' height='370' fill='white'/>\n");
    for (int accuracy = lowest(); accuracy <= highest(); accuracy += GRID_STEP) {
      add(out, "<path d='M%d %.1f h%d' stroke='#ddd'/>", LEFT, top(accuracy), WIDTH);
      add(
          out,
          "<text x='%d' y='%.1f' text-anchor='end'>%d%%</text>",
          LEFT - 8,
          top(accuracy) + 4,
          accuracy);
    }
    for (Point point : points) {
      add(out, "<text x='%.1f' y='338' text-anchor='middle'>%d</text>", left(point), point.items());
    }
    add(out, "<text x='%d' y='360' text-anchor='middle'>training items</text>", LEFT + WIDTH / 2);
    for (int model = 0; model < models.size(); model++) {
      curve(out, model);
    }
    return out.append("</svg>\n").toString();
  }

  private void curve(StringBuilder out, int model) {
    String colour = COLOURS.get(model % COLOURS.size());
    add(out, "<polyline fill='none' stroke='%s' stroke-width='2' points='", colour);
    points.forEach(point -> add(out, "%.1f,%.1f", left(point), top(point.accuracies().get(model))));
    double end = top(points.get(points.size() - 1).accuracies().get(model));
    add(
        out,
        "'/><text x='%d' y='%.1f' fill='%s'>%s</text>",
        LEFT + WIDTH + 8,
        end + 4,
        colour,
        models.get(model));
  }

  private double left(Point point) {
    return LEFT + (double) WIDTH * point.items() / points.get(points.size() - 1).items();
  }

  private double top(double accuracy) {
    return TOP + HEIGHT * (highest() - accuracy) / (highest() - lowest());
  }

  private int lowest() {
    return GRID_STEP * (int) (accuracies().min().orElse(0) / GRID_STEP);
  }

  private int highest() {
    return GRID_STEP * (1 + (int) (accuracies().max().orElse(0) / GRID_STEP));
  }

  private DoubleStream accuracies() {
    return points.stream()
        .flatMap(point -> point.accuracies().stream())
        .mapToDouble(value -> value);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void add(StringBuilder out, String format, Object... values) {
    out.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
