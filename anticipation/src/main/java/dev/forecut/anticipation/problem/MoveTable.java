package dev.forecut.anticipation.problem;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.schedule.Move;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The moves between blocks before any move factor, each worked out when it is first asked for. It belongs to one thread. */
public final class MoveTable {
    private final ForestCase forest;
    private final @Nullable Move[] @Nullable [] moves;
    /** For the inner loops of searches. A row that has not been asked for is {@link #unknown}. */
    private final double[][] lowbedHours;

    private final double[] unknown;

    public MoveTable(ForestCase forest) {
        this.forest = forest;
        moves = new Move[forest.blocks().size()][];
        unknown = new double[moves.length];
        Arrays.fill(unknown, -1);
        lowbedHours = new double[moves.length][];
        Arrays.fill(lowbedHours, unknown);
    }

    public Move move(int fromBlock, int toBlock) {
        @Nullable Move[] row = moves[fromBlock];
        if (row == null) {
            row = new Move[moves.length];
            moves[fromBlock] = row;
        }
        Move move = row[toBlock];
        if (move == null) {
            move = Move.between(forest, fromBlock, toBlock);
            row[toBlock] = move;
        }
        return move;
    }

    public double hours(int fromBlock, int toBlock) {
        double hours = lowbedHours(fromBlock, toBlock);
        return hours > 0 || fromBlock == toBlock
                ? hours
                : move(fromBlock, toBlock).hours();
    }

    public double lowbedHours(int fromBlock, int toBlock) {
        double hours = lowbedHours[fromBlock][toBlock];
        return hours >= 0 ? hours : workOut(fromBlock, toBlock);
    }

    private double workOut(int fromBlock, int toBlock) {
        if (lowbedHours[fromBlock] == unknown) {
            lowbedHours[fromBlock] = unknown.clone();
        }
        lowbedHours[fromBlock][toBlock] =
                Move.between(forest, fromBlock, toBlock).lowbedHours();
        return lowbedHours[fromBlock][toBlock];
    }
}
