package dev.forecut.io.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;

/** Writes one file. */
public interface Content {
    void writeTo(OutputStream out) throws IOException;

    /** Text that is made only when it is written. */
    static Content of(Supplier<String> text) {
        return out -> out.write(text.get().getBytes(StandardCharsets.UTF_8));
    }
}
