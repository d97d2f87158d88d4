package dev.forecut.tactical.scenarios;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well512a;

/** Random streams that are independent of each other, however alike their names. */
final class RandomStreams {
    private RandomStreams() {}

    /** The name's SHA-512 digest is the generator's whole state. */
    static RandomGenerator named(String name) {
        try {
            int[] state = new int[512 / Integer.SIZE];
            ByteBuffer.wrap(MessageDigest.getInstance("SHA-512").digest(name.getBytes(StandardCharsets.UTF_8)))
                    .asIntBuffer()
                    .get(state);
            return new Well512a(state);
        } catch (NoSuchAlgorithmException absent) {
            throw new IllegalStateException("This Java runtime has no SHA-512", absent);
        }
    }
}
