package montage.fix;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import montage.matcher.market.Price;
import montage.matcher.time.MarketTime;
import org.jspecify.annotations.Nullable;
import quickfix.Field;
import quickfix.FieldMap;
import quickfix.Message;

/** Typed access to the fields of a message, or of one entry in a repeating group. No number passes through a double. */
public class Fields {
    private static final DateTimeFormatter UTC_TIMESTAMP = new DateTimeFormatterBuilder()
            .appendPattern("uuuuMMdd-HH:mm:ss")
            .optionalStart()
            .appendFraction(ChronoField.NANO_OF_SECOND, 1, 9, true)
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    private final FieldMap map;

    Fields(FieldMap map) {
        this.map = map;
    }

    public boolean has(int tag) {
        return map.isSetField(tag);
    }

    public @Nullable String find(int tag) {
        return map.getOptionalString(tag).orElse(null);
    }

    public String text(int tag, String fallback) {
        return requireNonNullElse(find(tag), fallback);
    }

    public String text(int tag) throws BadField {
        String value = find(tag);
        if (value == null) {
            throw BadField.missing(tag);
        }
        return value;
    }

    /** The text of a field, once it is known to be a decimal number. */
    public String decimal(int tag) throws BadField {
        String value = text(tag);
        if (!Price.isDecimal(value)) {
            throw BadField.wrongFormat(tag, "a decimal number");
        }
        return value;
    }

    public long price(int tag) throws BadField {
        try {
            return Price.parse(decimal(tag));
        } catch (NumberFormatException e) {
            throw BadField.wrongValue(tag, "a price: " + e.getMessage());
        }
    }

    public long number(int tag) throws BadField {
        try {
            return new BigDecimal(decimal(tag)).longValueExact();
        } catch (ArithmeticException e) {
            throw BadField.wrongValue(tag, "a whole number");
        }
    }

    public int shares(int tag) throws BadField {
        long shares = number(tag);
        if (shares < 0 || shares > Integer.MAX_VALUE) {
            throw BadField.wrongValue(tag, "a number of shares");
        }
        return (int) shares;
    }

    /** A UTCTimestamp, as market time. */
    public long time(int tag) throws BadField {
        try {
            return MarketTime.of(LocalDateTime.parse(text(tag), UTC_TIMESTAMP).toInstant(ZoneOffset.UTC));
        } catch (DateTimeException e) {
            throw BadField.wrongFormat(tag, "a UTC time such as 20161003-14:30:00");
        }
    }

    /** The entries of the repeating group that this tag counts. */
    public List<Fields> group(int countTag) {
        return map.hasGroup(countTag)
                ? map.getGroups(countTag).stream().map(Fields::new).toList()
                : List.of();
    }

    /** These fields, with those of {@code defaults} wherever a tag is absent. */
    public Fields over(Fields defaults) {
        Message merged = new Message();
        for (Fields layer : List.of(defaults, this)) {
            for (int tag : layer.tags()) {
                merged.removeGroup(tag);
                merged.setString(tag, layer.text(tag, ""));
                if (layer.map.hasGroup(tag)) {
                    layer.map.getGroups(tag).forEach(merged::addGroupRef);
                }
            }
        }
        return new Fields(merged);
    }

    /** The tags that are present, in ascending order. Those inside groups are left out. */
    public List<Integer> tags() {
        List<Integer> tags = new ArrayList<>();
        for (Iterator<Field<?>> fields = map.iterator(); fields.hasNext(); ) {
            tags.add(fields.next().getTag());
        }
        return tags;
    }
}
