package montage.venue.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows in aligned columns. A missing value shows as a dash. */
final class TextTable {
    private static final String MISSING = "-";

    private final List<List<String>> rows = new ArrayList<>();

    TextTable(String... headings) {
        rows.add(List.of(headings));
    }

    void add(@Nullable Object... cells) {
        rows.add(Stream.of(cells)
                .map(cell -> cell == null ? MISSING : cell.toString())
                .toList());
    }

    /** For cells that are numbers or names, which never need quoting. A missing value is empty. */
    List<String> csv() {
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> cell.equals(MISSING) ? "" : cell)
                        .collect(Collectors.joining(",")))
                .toList();
    }

    List<String> lines() {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        return rows.stream().map(row -> line(row, widths)).toList();
    }

    private static String line(List<String> row, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < widths.length; column++) {
            line.append(row.get(column))
                    .append(" ".repeat(widths[column] - row.get(column).length() + 2));
        }
        return line.toString().stripTrailing();
    }
}
