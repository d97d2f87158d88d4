package dev.forecut.io.read;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Home;
import dev.forecut.core.model.Machine;
import dev.forecut.core.model.Site;
import dev.forecut.io.table.Limit;
import dev.forecut.io.table.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Creates a separate harvesting system for each machine that has a home, rates, a harvest limit or terms of hire. The new system can cut the
 * same blocks as the one that the case states, at the machine's own rates and with its travel costs. Every model already tells systems apart,
 * so none needs special code for these terms.
 */
final class OwnSystems {
    private final ForestCase stated;
    private final MachineRatesReader rates;

    private final List<String> systems;
    private final List<Machine> machines = new ArrayList<>();

    /** By block. */
    private final List<List<Block.Harvesting>> harvesting = new ArrayList<>();

    /** By machine. */
    private final Map<Integer, Set<Integer>> tooFar = new HashMap<>();

    private final Map<Integer, Site> measuredFrom = new TreeMap<>();

    /**
     * The case may still have faults, so indexes may be -1.
     *
     * @param rows those that define the machines
     * @param limited the machines that a harvest limit names
     */
    OwnSystems(ForestCase stated, List<Row> rows, MachineRatesReader rates, Set<Integer> limited) {
        this.stated = stated;
        this.rates = rates;

        systems = new ArrayList<>(stated.systems());
        stated.blocks().forEach(block -> harvesting.add(new ArrayList<>(block.harvesting())));
        for (int index = 0; index < rows.size(); index++) {
            Machine machine = stated.machine(index);

            if (machine.home() != null || machine.hire() != null || rates.hasRates(index) || limited.contains(index)) {
                machine = machine.inSystem(systems.size());
                systems.add(machine.name());
                Limit.OWN_RATES.check(
                        (long) (systems.size() - stated.systems().size()) * harvesting.size(),
                        rows.get(index).place("machine"));
                addHarvesting(index, machine);
                warnIfAllAreTooFar(index, rows.get(index));
            }
            machines.add(machine);
        }
    }

    private void addHarvesting(int index, Machine machine) {
        Home home = machine.home();
        if (home != null && (home.travelCostPerKm() > 0 || Double.isFinite(home.maxKm()))) {
            measuredFrom.put(index, home.site());
        }
        for (int block = 0; block < harvesting.size(); block++) {
            if (stated.block(block).canBeCutBy(machine.statedSystem())) {
                double km = home == null ? 0 : kmFrom(home, block);
                if (home != null && home.isTooFar(km)) {
                    tooFar.computeIfAbsent(index, key -> new HashSet<>()).add(block);
                }
                harvesting
                        .get(block)
                        .add(rates.of(
                                index,
                                block,
                                stated.block(block).harvestingBy(machine.statedSystem()),
                                machine.system(),
                                home == null ? 0 : home.costPerHour(km)));
            }
        }
    }

    private void warnIfAllAreTooFar(int index, Row row) {
        Set<Integer> far = tooFar.getOrDefault(index, Set.of());
        if (!far.isEmpty()
                && stated.listedBlocks()
                        .filter(block -> stated.block(block)
                                .canBeCutBy(stated.machine(index).system()))
                        .allMatch(far::contains)) {
            row.warn(
                    "max_home_km",
                    "every block that " + row.text("machine") + " could cut is further from " + row.text("home")
                            + " than this limit, so the machine cannot work. Raise the limit, or leave the cell empty for no limit.");
        }
    }

    /** One that is missing counts as 0. {@link NeededLegs#forHomes} reports it if the machine could work there. */
    private double kmFrom(Home home, int block) {

        return stated.roads().knows(home.site(), Site.roadside(block))
                ? stated.roads().km(home.site(), Site.roadside(block))
                : 0;
    }

    /** By machine: the blocks that are further from its home than {@code max_home_km}. */
    Map<Integer, Set<Integer>> tooFar() {
        return tooFar;
    }

    /** By machine: its home, if the distance from there has a cost or a limit. */
    Map<Integer, Site> measuredFrom() {
        return measuredFrom;
    }

    ForestCase forest() {
        List<Block> blocks = new ArrayList<>();
        stated.blocks().forEach(block -> blocks.add(block.withHarvesting(harvesting.get(blocks.size()))));
        return stated.withSystems(systems, blocks, machines);
    }
}
