package dev.visor.bench;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;

/**
 * One line of the table: Visor's figure beside its baseline's.
 *
 * @param target the most that their ratio may be
 */
record Figure(String name, String unit, double visor, double baseline, double target) {
  double ratio() {
    return visor / baseline;
  }

  String row() {
    return String.format(
        Locale.ROOT,
        "%-26s %10.2f %10.2f %-5s %7.3f %7.2f  %s",
        name,
        visor,
        baseline,
        unit,
        ratio(),
        target,
        ratio() <= target ? "met" : "MISSED");
  }

  static String heading() {
    return String.format(
        "%-26s %10s %10s %-5s %7s %7s", "", "Visor", "baseline", "", "ratio", "target");
  }

  JsonObject json() {
    JsonObject json = new JsonObject();
    json.addProperty("name", name);
    json.addProperty("unit", unit);
    json.addProperty("visor", visor);
    json.addProperty("baseline", baseline);
    json.addProperty("ratio", ratio());
    json.addProperty("target", target);
    return json;
  }

  /** By nearest rank. */
  static double percentile(List<? extends Number> samples, int percent) {
    double[] sorted = samples.stream().mapToDouble(Number::doubleValue).sorted().toArray();
    return sorted[(int) Math.ceil(sorted.length * percent / 100.0) - 1];
  }
}
