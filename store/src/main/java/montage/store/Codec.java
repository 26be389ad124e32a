package montage.store;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.dataformat.smile.SmileGenerator;
import com.fasterxml.jackson.dataformat.smile.databind.SmileMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import montage.matcher.command.Command;
import montage.matcher.event.Event;
import montage.matcher.market.CorporateAction;

/**
 * Records to bytes and back: one byte of format, then Smile, which is binary JSON. Components go by name and are left
 * out when zero or empty, so a record can gain one without a migration. A sealed type's cases go by simple name.
 */
final class Codec {
    private static final ObjectMapper MAPPER = mapper();

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "is")
    private interface Tagged {}

    private Codec() {}

    static byte[] encode(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(256);
        bytes.write(DataFolder.FORMAT);
        try {
            MAPPER.writeValue(bytes, value);
        } catch (IOException e) {
            throw new StoreException("cannot encode a " + value.getClass().getSimpleName(), e);
        }
        return bytes.toByteArray();
    }

    static <T> T decode(byte[] bytes, Class<T> type) {
        if (bytes.length == 0 || bytes[0] != DataFolder.FORMAT) {
            throw new StoreException("a stored " + type.getSimpleName() + " has a format that this version lacks");
        }
        try {
            return MAPPER.readValue(bytes, 1, bytes.length - 1, type);
        } catch (IOException e) {
            throw new StoreException("cannot read a stored " + type.getSimpleName(), e);
        }
    }

    /** The name under which a class of record is stored, such as {@code Order.Image}. */
    static String kind(Class<?> type) {
        Class<?> outer = type.getEnclosingClass();
        return outer == null ? type.getSimpleName() : kind(outer) + "." + type.getSimpleName();
    }

    private static ObjectMapper mapper() {
        ObjectMapper mapper = SmileMapper.builder()
                .enable(SmileGenerator.Feature.CHECK_SHARED_STRING_VALUES)
                .disable(SmileGenerator.Feature.ENCODE_BINARY_AS_7BIT)
                .addModule(new JavaTimeModule())
                .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
                .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
                .visibility(PropertyAccessor.FIELD, JsonAutoDetect.Visibility.ANY)
                .defaultPropertyInclusion(
                        JsonInclude.Value.construct(JsonInclude.Include.NON_DEFAULT, JsonInclude.Include.ALWAYS))
                .build();
        mapper.configOverride(String.class).setInclude(JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, null));
        for (Class<?> collection : List.of(List.class, Set.class, Map.class)) {
            mapper.configOverride(collection).setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY));
        }
        for (Class<?> sealed : List.of(Command.class, Event.class, CorporateAction.class)) {
            mapper.addMixIn(sealed, Tagged.class);
            registerCases(mapper, sealed);
        }
        return mapper;
    }

    private static void registerCases(ObjectMapper mapper, Class<?> type) {
        if (!type.isSealed()) {
            mapper.registerSubtypes(type);
            return;
        }
        for (Class<?> each : type.getPermittedSubclasses()) {
            registerCases(mapper, each);
        }
    }
}
