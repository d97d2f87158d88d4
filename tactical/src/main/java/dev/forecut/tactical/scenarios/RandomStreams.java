package dev.forecut.tactical.scenarios;

import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well512a;

/** A tree of random streams, each named by a path. Streams are unrelated, however alike their names. */
record RandomStreams(long key) {
    private static final int STATE_WORDS = 16;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    RandomStreams child(long number) {
        return new RandomStreams(mix(mix(key) + GOLDEN_RATIO * (number + 1)));
    }

    RandomStreams child(String name) {
        long hash = mix(key + name.length());
        for (int index = 0; index < name.length(); index++) {
            hash = mix(hash + GOLDEN_RATIO * (name.charAt(index) + 1));
        }
        return new RandomStreams(hash);
    }

    RandomGenerator generator() {
        int[] state = new int[STATE_WORDS];
        for (int word = 0; word < STATE_WORDS; word++) {
            state[word] = (int) mix(key + GOLDEN_RATIO * (word + 1));
        }
        return new Well512a(state);
    }

    /** The finaliser of SplitMix64 (Steele, Lea and Flood, 2014). */
    private static long mix(long value) {
        long bits = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }
}
