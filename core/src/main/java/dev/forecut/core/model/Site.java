package dev.forecut.core.model;

import java.io.Serializable;
import java.util.Comparator;

/**
 * A place where logs lie: a block's roadside or a mill's yard.
 *
 * @param index of the mill or the block
 */
public record Site(boolean isYard, int index) implements Serializable {
    /** Roadsides before yards, and then by index. */
    public static final Comparator<Site> ORDER =
            Comparator.comparing(Site::isYard).thenComparingInt(Site::index);

    public static Site roadside(int block) {
        return new Site(false, block);
    }

    public static Site yard(int mill) {
        return new Site(true, mill);
    }
}
