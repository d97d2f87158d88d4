package dev.forecut.core.model;

import java.io.Serializable;

/**
 * A place where logs lie: a block's roadside or a mill's yard.
 *
 * @param index of the mill or the block
 */
public record Site(boolean isYard, int index) implements Serializable {
    public static Site roadside(int block) {
        return new Site(false, block);
    }

    public static Site yard(int mill) {
        return new Site(true, mill);
    }
}
