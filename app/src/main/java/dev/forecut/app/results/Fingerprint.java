package dev.forecut.app.results;

import dev.forecut.core.model.Polyline;
import dev.forecut.core.model.RoadNetwork;
import dev.forecut.solver.Solver;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A SHA-256 of the values in records, lists, sets and maps. Unlike their serialised form it is the same in every run, since it does not
 * depend on the order of a set or on which objects are shared.
 */
public final class Fingerprint {
    private final IdentityHashMap<Object, String> known = new IdentityHashMap<>();

    /** The given values are large and recur, so they are read once. */
    public Fingerprint(Object... recurring) {
        for (Object value : recurring) {
            known.put(value, hash(value));
        }
    }

    /** In hexadecimal. */
    public String of(Object... values) {
        return hash(List.of(values));
    }

    private String hash(@Nullable Object value) {
        StringBuilder text = new StringBuilder();
        describe(value, text);
        return HexFormat.of().formatHex(sha256().digest(text.toString().getBytes(StandardCharsets.UTF_8)));
    }

    static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private void describe(@Nullable Object value, StringBuilder text) {
        if (value instanceof Double number) {
            text.append(Long.toHexString(Double.doubleToLongBits(number)));
        } else if (value == null || value instanceof Number || value instanceof Boolean || value instanceof Enum<?>) {
            text.append(value);
        } else if (value instanceof String string) {
            text.append(string.length()).append('"').append(string);
        } else if (known.containsKey(value)) {
            text.append(known.get(value));
        } else if (value instanceof double[] numbers) {
            Arrays.stream(numbers).forEach(number -> describe(number, text));
        } else if (value instanceof int[][] table) {
            MessageDigest digest = sha256();
            for (int[] row : table) {
                ByteBuffer bytes = ByteBuffer.allocate(row.length * Integer.BYTES);
                bytes.asIntBuffer().put(row);
                digest.update(bytes);
            }
            text.append(HexFormat.of().formatHex(digest.digest()));
        } else if (value instanceof Solver solver) {
            text.append(solver.name()).append(solver.version());
        } else {
            text.append(value instanceof Record ? value.getClass().getSimpleName() : "")
                    .append('(');
            parts(value).forEach(part -> describe(part, text));
            text.append(')');
        }
        text.append(',');
    }

    private List<?> parts(Object value) {
        if (value instanceof List<?> list) {
            return list;
        }
        if (value instanceof Map<?, ?> map) {
            return inOrder(map.entrySet().stream().map(entry -> List.of(entry.getKey(), entry.getValue())));
        }
        if (value instanceof Set<?> set) {
            return inOrder(set.stream());
        }
        if (value instanceof Record || value instanceof Polyline || value instanceof RoadNetwork) {
            return Stream.of(value.getClass().getDeclaredFields())
                    .filter(field -> !Modifier.isStatic(field.getModifiers()))
                    .sorted(Comparator.comparing(Field::getName))
                    .map(field -> read(field, value))
                    .toList();
        }
        throw new IllegalArgumentException(
                "There is no fingerprint for a " + value.getClass().getName());
    }

    private List<String> inOrder(Stream<?> members) {
        return members.map(member -> {
                    StringBuilder text = new StringBuilder();
                    describe(member, text);
                    return text.toString();
                })
                .sorted()
                .toList();
    }

    private static @Nullable Object read(Field field, Object owner) {
        try {
            field.setAccessible(true);
            return field.get(owner);
        } catch (IllegalAccessException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
