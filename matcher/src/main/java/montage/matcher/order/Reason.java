package montage.matcher.order;

/** Why the venue did something that a member might question. Reports, views and the journal all quote it. */
public record Reason(Cause cause, String rule, String text) {
    @Override
    public String toString() {
        return text + " (Rule " + rule + ")";
    }
}
