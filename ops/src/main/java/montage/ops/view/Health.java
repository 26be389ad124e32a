package montage.ops.view;

/** {@code marketTime} is New York's, and {@code historyLag} counts the committed batches that the SQL tables lack. */
public record Health(String status, String rulebook, String marketTime, String phase, long historyLag) {}
