package montage.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The changes since the last fold: by key, a record's new bytes, or {@link Shelf#REMOVED}. Each kind of record has a
 * map of its own, whose keys mostly arrive in order and so cost little to sort.
 */
final class Unfolded {
    private final SortedMap<String, Map<String, byte[]>> kinds = new TreeMap<>();

    /** Those whose keys start with this prefix, which ends at its colon. */
    Map<String, byte[]> of(String prefix) {
        return kinds.computeIfAbsent(prefix, unused -> new LinkedHashMap<>());
    }

    void put(String key, byte[] body) {
        of(key.substring(0, key.indexOf(':') + 1)).put(key, body);
    }

    int size() {
        return kinds.values().stream().mapToInt(Map::size).sum();
    }

    /** Gives them all up, in order of key. */
    List<Map.Entry<String, byte[]>> take() {
        List<Map.Entry<String, byte[]>> all = new ArrayList<>();
        for (Map<String, byte[]> kind : kinds.values()) {
            int start = all.size();
            kind.forEach((key, body) -> all.add(Map.entry(key, body)));
            all.subList(start, all.size()).sort(Map.Entry.comparingByKey());
            kind.clear();
        }
        return all;
    }
}
