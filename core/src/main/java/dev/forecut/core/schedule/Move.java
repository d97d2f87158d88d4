package dev.forecut.core.schedule;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Settings;
import dev.forecut.core.model.Site;
import java.io.Serializable;

/** What it takes to get a machine from one block to another. */
public record Move(Kind kind, double hours, double cost) implements Serializable {
    public static final Move STAY = new Move(Kind.STAY, 0, 0);

    /** How the machine travels. */
    public enum Kind {
        STAY,
        DRIVE,
        LOWBED
    }

    /** A short move is driven, for time alone. A longer one takes the lowbed, for time and money. No move factor is applied. */
    public static Move between(ForestCase forest, int fromBlock, int toBlock) {
        if (fromBlock == toBlock) {
            return STAY;
        }
        Settings.Moves moves = forest.settings().moves();
        double km = forest.roads().km(Site.roadside(fromBlock), Site.roadside(toBlock));

        if (km <= moves.driveMaxKm() + 1e-9) {
            return new Move(Kind.DRIVE, km / moves.driveKmPerHour(), 0);
        }
        double hours = moves.lowbedHandlingHours() + km / moves.lowbedKmPerHour();
        return new Move(Kind.LOWBED, hours, hours * moves.lowbedCostPerHour());
    }

    public Move times(double moveFactor) {
        return new Move(kind, hours * moveFactor, cost * moveFactor);
    }

    public double lowbedHours() {
        return kind == Kind.LOWBED ? hours : 0;
    }
}
