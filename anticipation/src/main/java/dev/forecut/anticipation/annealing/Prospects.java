package dev.forecut.anticipation.annealing;

import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.model.Block;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Roads;
import dev.forecut.core.model.Site;
import dev.forecut.core.model.Target;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.plan.WoodValues;
import dev.forecut.core.rules.Standby;
import dev.forecut.core.rules.Tokens;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.rules.Workload;
import dev.forecut.core.scenario.Conditions;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What each machine could cut and earn on each block in each period, as tables for a search. They belong to one thread. */
public final class Prospects {

    private static final int NEIGHBOURS = 40;

    final Conditions own;
    final Sequencing fleet;
    final Operations operations;
    final int periods;
    final int blocks;
    final int mostVisitsInPeriod;
    /** By block. */
    final double[] standingM3;

    final double[] leastVisitM3;
    final double[] visitCost;
    final int[] mostVisits;

    /** The blocks that must be cleared, started or not. */
    final int[] dueBlocks;
    /** By block and product, for the products that some block has. */
    final double[][] shares;
    /** By machine and block: 0 where it cannot or may not cut. */
    final double[][] m3PerHour;
    /** By period and block. */
    final boolean[][] isOpen;
    /** By period, system and block: the wood's value less the cost of cutting it. */
    final double[][][] marginPerM3;
    /** By period and machine: its share of the standard hours that the plan may use, and of its system's volume under [6]. */
    final double[][] plannedHours;

    final double[][] quotaShare;

    /** By block, once it has been asked for. */
    private final int[] @Nullable [] neighbours;

    /** The plan is made for the conditions {@code own}, and the machines have the hours and the lowbed of {@code worked}. */
    public Prospects(Conditions own, Conditions worked, WoodValues values) {
        this.own = own;
        fleet = new Sequencing(worked, List.of());
        operations = fleet.operations();
        ForestCase forest = own.forest();
        VisitLimits limits = new VisitLimits(own);
        periods = fleet.periods();
        blocks = forest.blocks().size();
        mostVisitsInPeriod = limits.mostVisitsInPeriod();
        neighbours = new int[blocks][];
        standingM3 = byBlock(own::standingM3);
        leastVisitM3 = byBlock(limits::leastM3);
        visitCost = byBlock(block -> forest.block(block).visitCost());
        mostVisits = IntStream.range(0, blocks).map(limits::mostVisitsTo).toArray();
        dueBlocks = IntStream.range(0, blocks).filter(limits::isDue).toArray();
        List<Integer> products = forest.blocks().stream()
                .flatMap(block -> block.volumes().stream())
                .map(Block.Volume::product)
                .distinct()
                .toList();
        shares = new double[blocks][products.size()];
        m3PerHour = new double[fleet.machines()][blocks];
        Standby standby = new Standby(own);
        isOpen = new boolean[periods][blocks];
        marginPerM3 = new double[periods][fleet.systems()][blocks];
        for (int block = 0; block < blocks; block++) {
            Block stand = forest.block(block);
            for (Block.Volume volume : stand.volumes()) {
                shares[block][products.indexOf(volume.product())] = stand.shareOf(volume);
            }
            for (Block.Harvesting way : stand.harvesting()) {
                for (int machine : fleet.fleet(way.system())) {
                    m3PerHour[machine][block] = standingM3[block] >= Target.TOKEN_M3 / 100
                                    && forest.rules().mayWork(machine, block)
                            ? way.m3PerHour()
                            : 0;
                }
                for (int period = 0; period < periods; period++) {
                    isOpen[period][block] = limits.mayVisit(block, period);
                    marginPerM3[period][way.system()][block] =
                            values.perM3(block, period) - standby.netCutCostPerM3(block, way.system(), period);
                }
            }
        }
        plannedHours = new double[periods][fleet.machines()];
        quotaShare = new double[periods][fleet.machines()];
        VisitLimits reserved = limits.forceWork() ? new VisitLimits(worked) : limits;
        for (int period = 0; period < periods; period++) {
            for (int machine = 0; machine < fleet.machines(); machine++) {
                int system = fleet.systemOf(machine);
                double hours = worked.standardHours(system, period);
                plannedHours[period][machine] = hours > 0
                        ? fleet.standardHours(machine, period, 0)
                                * Math.min(limits.standardHours(system, period), reserved.standardHours(system, period))
                                / hours
                        : 0;
                quotaShare[period][machine] = Workload.share(worked, machine, period);
            }
        }
    }

    private double[] byBlock(IntToDoubleFunction value) {
        return IntStream.range(0, blocks).mapToDouble(value).toArray();
    }

    double rate(int machine, int block) {
        return m3PerHour[machine][block];
    }

    /** Some other blocks that have wood, the nearest first. */
    int[] nearestTo(int block) {
        int[] known = neighbours[block];
        if (known == null) {
            Roads roads = own.forest().roads();
            Site site = Site.roadside(block);
            double[] km =
                    byBlock(other -> other != block && standingM3[other] > 0 && roads.knows(site, Site.roadside(other))
                            ? roads.km(site, Site.roadside(other))
                            : Double.MAX_VALUE);
            double[] sortedKm = km.clone();
            Arrays.sort(sortedKm);
            double furthestKm = sortedKm[Math.min(NEIGHBOURS, blocks) - 1];
            known = IntStream.range(0, blocks)
                    .filter(other -> km[other] <= furthestKm && km[other] < Double.MAX_VALUE)
                    .boxed()
                    .sorted(Comparator.comparingDouble(other -> km[other]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            neighbours[block] = known;
        }
        return known;
    }

    boolean canStop(int machine, int period, int block) {
        return isOpen[period][block] && plannedHours[period][machine] > 0 && rate(machine, block) > 0;
    }

    boolean canMake(int machine, int period, Tour tour) {
        boolean can = plannedHours[period][machine] > 0;
        for (int block : tour.blocks) {
            can &= rate(machine, block) > 0;
        }
        return can;
    }

    /** To cut there in the next period. The move takes hours, but no pace. */
    boolean canMoveAhead(int machine, int period, int block) {
        return isOpen[period][block]
                && fleet.hours(machine, period) > 0
                && period + 1 < periods
                && canStop(machine, period + 1, block);
    }

    /** The standard hours that the machine has for work once it has moved for some hours. */
    double roomHours(int machine, int period, double moveHours) {
        return Math.min(plannedHours[period][machine], fleet.standardHours(machine, period, moveHours));
    }

    /** The least that is worth a stop. A visit that is more than one machine can cut must be shared, so then it is less. */
    double leastStopM3(int machine, int period, int block) {
        double rate = rate(machine, block);
        double mostM3 = rate * plannedHours[period][machine];
        return leastVisitM3[block] > mostM3
                ? mostM3 / 4
                : Math.max(leastVisitM3[block], Math.min(Tokens.WORTHWHILE_HOURS * rate, mostM3 / 10));
    }
}
