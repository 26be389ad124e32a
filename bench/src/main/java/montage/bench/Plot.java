package montage.bench;

import java.util.List;
import java.util.Map;
import org.HdrHistogram.Histogram;

/** Draws round trips by percentile as SVG, with both axes logarithmic. */
final class Plot {
    private static final int LEFT = 70;
    private static final int BOTTOM = 320;
    private static final int NINE_WIDTH = 150;
    private static final int DECADE_HEIGHT = 75;
    private static final List<String> COLOURS = List.of("#0072b2", "#009e73", "#e69f00", "#d55e00", "#cc79a7");
    private static final List<String> PERCENTILES = List.of("0", "90", "99", "99.9");
    private static final List<String> TIMES = List.of("0.1 ms", "1 ms", "10 ms", "100 ms", "1 s");

    private Plot() {}

    static String of(Map<String, Histogram> curves) {
        StringBuilder svg = new StringBuilder(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 680 370' font-family='sans-serif' "
                        + "font-size='13'>\n");
        svg.append("<rect width='680' height='370' fill='white'/>\n");
        for (int i = 0; i < TIMES.size(); i++) {
            int y = BOTTOM - i * DECADE_HEIGHT;
            svg.append("<path d='M%d %dh%d' stroke='#ddd'/>\n".formatted(LEFT, y, 3 * NINE_WIDTH))
                    .append(text(LEFT - 8, y + 4, "end", "black", TIMES.get(i)));
        }
        for (int i = 0; i < PERCENTILES.size(); i++) {
            int x = LEFT + i * NINE_WIDTH;
            svg.append("<path d='M%d %dv-%d' stroke='#ddd'/>\n".formatted(x, BOTTOM, 4 * DECADE_HEIGHT))
                    .append(text(x, BOTTOM + 18, "middle", "black", PERCENTILES.get(i)));
        }
        svg.append(text(
                LEFT + 3 * NINE_WIDTH / 2,
                BOTTOM + 40,
                "middle",
                "black",
                "Percentile of round trips over FIX, each timed from when it was due"));
        int index = 0;
        for (Map.Entry<String, Histogram> curve : curves.entrySet()) {
            String colour = COLOURS.get(index % COLOURS.size());
            svg.append("<polyline fill='none' stroke-width='2' stroke='")
                    .append(colour)
                    .append("' points='");
            for (int x = 0; x <= 3 * NINE_WIDTH; x += 5) {
                long nanos = curve.getValue().getValueAtPercentile(100 * (1 - Math.pow(10, -x / (double) NINE_WIDTH)));
                svg.append(LEFT + x)
                        .append(',')
                        .append(Math.round(BOTTOM - DECADE_HEIGHT * Math.log10(nanos / 1e5)))
                        .append(' ');
            }
            svg.append("'/>\n")
                    .append(text(LEFT + 3 * NINE_WIDTH + 16, 130 - 22 * index++, "start", colour, curve.getKey()));
        }
        return svg.append("</svg>\n").toString();
    }

    private static String text(int x, int y, String anchor, String colour, String words) {
        return "<text x='%d' y='%d' text-anchor='%s' fill='%s'>%s</text>\n".formatted(x, y, anchor, colour, words);
    }
}
