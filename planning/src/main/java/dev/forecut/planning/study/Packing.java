package dev.forecut.planning.study;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;

/** Tasks and their results as bytes, for a file or another machine. Reading builds only Forecut's records and plain collections. */
public final class Packing {
    private static final ObjectInputFilter ALLOWED = ObjectInputFilter.Config.createFilter(
            "dev.forecut.**;java.lang.Object;java.lang.String;java.lang.Number;java.lang.Double;java.lang.Integer;java.lang.Enum;java.lang.Record;"
                    + "java.util.CollSer;java.util.ImmutableCollections$*;java.util.ArrayList;java.util.HashMap;java.util.LinkedHashMap;java.util.TreeMap;java.util.Map$Entry;"
                    + "java.time.DayOfWeek;java.util.Collections$Unmodifiable*;!*");

    private Packing() {}

    public static byte[] pack(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        } catch (IOException failure) {
            throw new IllegalStateException("A " + value.getClass().getName() + " cannot be serialised", failure);
        }
        return bytes.toByteArray();
    }

    /** The caller knows the type from the task that the bytes belong to. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public static <T> T unpack(byte[] packed) throws IOException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(packed))) {
            in.setObjectInputFilter(ALLOWED);
            return (T) in.readObject();
        } catch (ClassNotFoundException unknown) {
            throw new IOException(unknown);
        }
    }
}
