package dev.forecut.core.model;

import java.io.Serializable;

/**
 * A road that must be built before some blocks are cut. Those are closed to cutting until it, and each road before it, is ready.
 *
 * @param ready the first period in which it can be used
 * @param after the road that it needs, or {@link #NONE}
 */
public record AccessRoad(String name, double buildCost, int ready, int after) implements Serializable {
    public static final int NONE = -1;
}
