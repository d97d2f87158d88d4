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

    /** A short move is driven, for time alone. A longer one takes the lowbed, for time and money. */
    public static Move between(ForestCase forest, int machine, int period, int fromBlock, int toBlock) {
        if (fromBlock == toBlock) {
            return STAY;
        }
        Settings.Moves moves = forest.settings().moves();
        double km = forest.roads().km(Site.roadside(fromBlock), Site.roadside(toBlock));
        double factor =
                forest.machine(machine).moveFactor() * forest.period(period).moveFactor();
        if (km <= moves.driveMaxKm() + 1e-9) {
            return new Move(Kind.DRIVE, factor * km / moves.driveKmPerHour(), 0);
        }
        double hours = factor * (moves.lowbedHandlingHours() + km / moves.lowbedKmPerHour());
        return new Move(Kind.LOWBED, hours, hours * moves.lowbedCostPerHour());
    }

    public double lowbedHours() {
        return kind == Kind.LOWBED ? hours : 0;
    }
}
