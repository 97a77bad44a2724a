package dev.visor.paths;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.visor.base.AtomicFiles;
import dev.visor.base.Failures;
import dev.visor.base.SafeText;
import dev.visor.base.VisorException;
import dev.visor.world.Position;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Plots traces, one square for each zone, with a grid in the game's coordinates and a key. */
public final class Svg {
  private static final int SIDE = 800;
  private static final int MARGIN = 60;
  private static final int KEY_WIDTH = 300;
  private static final int KEY_LINE = 20;
  private static final int KEY_LINES = SIDE / KEY_LINE - 1;

  private final StringBuilder text = new StringBuilder();

  private Svg() {}

  /** Throws a {@code VisorException} if the file cannot be written. */
  public static void save(List<Trace> traces, Path file) {
    try {
      AtomicFiles.write(file, of(traces).getBytes(UTF_8));
    } catch (IOException failure) {
      throw new VisorException(
          "Cannot write " + file + ": " + Failures.reason(failure) + ". Choose another place.",
          failure);
    }
  }

  static String of(List<Trace> traces) {
    Map<String, List<Trace>> zones =
        traces.stream()
            .collect(Collectors.groupingBy(Trace::zone, LinkedHashMap::new, Collectors.toList()));
    Svg svg = new Svg();
    int height = SIDE + 2 * MARGIN;
    svg.add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' width='%1$d' height='%2$d' font-family='Inter, sans-serif' font-size='13'>",
        SIDE + 2 * MARGIN + KEY_WIDTH, height * Math.max(1, zones.size()));
    svg.add("<rect width='100%%' height='100%%' fill='#151B2B'/>");
    int top = MARGIN;
    for (Map.Entry<String, List<Trace>> zone : zones.entrySet()) {
      svg.add("<g transform='translate(%d %d)' fill='#93A1B9'>", MARGIN, top);
      svg.zone(zone.getKey(), zone.getValue());
      svg.add("</g>");
      top += height;
    }
    svg.add("</svg>");
    return svg.text.toString();
  }

  private void zone(String name, List<Trace> traces) {
    Extent extent =
        Extent.of(
            traces.stream().flatMap(trace -> trace.legs().stream()).flatMap(List::stream).toList());
    add("<text y='-18' font-size='22' fill='#EEF2F9'>%s</text>", escape(name));
    add("<text x='%d' y='-18' text-anchor='end'>east to the right, north upwards</text>", SIDE);
    add("<rect width='%d' height='%1$d' rx='8' fill='#0D1220'/>", SIDE);
    for (double x : extent.columns()) {
      add(
          "<path d='M%.1f 0v%d' stroke='#232C42'/><text x='%1$.1f' y='%d' text-anchor='middle'>%.0f</text>",
          SIDE * extent.across(x), SIDE, SIDE + KEY_LINE, x + 0.0);
    }
    for (double z : extent.rows()) {
      add(
          "<path d='M0 %.1fh%d' stroke='#232C42'/><text x='-8' y='%1$.1f' dy='4' text-anchor='end'>%.0f</text>",
          SIDE * extent.down(z), SIDE, z + 0.0);
    }
    List<Trace> longestFirst =
        traces.stream().sorted(Comparator.comparingLong(Trace::points).reversed()).toList();
    for (int i = 0; i < longestFirst.size(); i++) {
      trace(longestFirst.get(i), i, extent);
    }
    if (traces.size() > KEY_LINES) {
      add(
          "<text x='%d' y='%d'>and %d more</text>",
          SIDE + MARGIN / 2, SIDE, traces.size() - KEY_LINES);
    }
  }

  private void trace(Trace trace, int place, Extent extent) {
    String label = escape(trace.name()) + " " + Long.toUnsignedString(trace.id());
    add("<g fill='#%06X' color='#%1$06X'><title>%s</title>", trace.color(), label);
    for (List<Position> leg : trace.legs()) {
      String points =
          leg.stream()
              .map(
                  point ->
                      String.format(
                          Locale.ROOT,
                          "%.1f,%.1f",
                          SIDE * extent.across(point.x()),
                          SIDE * extent.down(point.z())))
              .collect(Collectors.joining(" "));
      add(
          "<polyline points='%s' fill='none' stroke='currentColor' stroke-width='2' stroke-linejoin='round'/>",
          points);
      add(
          "<circle cx='%.1f' cy='%.1f' r='3.5'/>",
          SIDE * extent.across(leg.get(0).x()), SIDE * extent.down(leg.get(0).z()));
    }
    if (place < KEY_LINES) {
      add(
          "<text x='%d' y='%d'>%s (%d)</text>",
          SIDE + MARGIN / 2, (place + 1) * KEY_LINE, label, trace.points());
    }
    add("</g>");
  }

  private static String escape(String text) {
    return SafeText.line(text)
        .replaceAll("[\\p{Cs}\\p{Cn}]", "?")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }

  @com.google.errorprone.annotations.FormatMethod
  private void add(String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
