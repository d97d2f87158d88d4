package dev.forecut.io.files;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Machine;
import dev.forecut.core.model.Target;
import dev.forecut.core.schedule.Hiring;
import dev.forecut.io.read.CaseNames;
import dev.forecut.io.table.Faults;
import dev.forecut.io.table.TableReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Checks a plan folder's {@code contracts.csv} against the case. It only warns, since a plan's contracts follow from its targets. */
record ContractsReader(Path folder, ForestCase forest, Faults faults) {

    /** A contract that is running is already signed, and a new plan knows that only from {@code hired_until}. */
    void warnOfUnsigned() {
        int now = forest.soFar().now();
        for (Hiring.Contract contract : contracts()) {
            Machine machine = forest.machine(contract.machine());
            if (contract.firstPeriod() < now
                    && contract.lastPeriod() >= now
                    && !Objects.requireNonNull(machine.hire()).goesOn(now, now)) {
                String last = forest.period(contract.lastPeriod()).name();
                faults.warn(
                        file().toString(),
                        "this plan hired " + machine.name() + " before now and until " + last
                                + ", but the case does not say so. The new plan may let the machine go, or pay for a new contract to keep it."
                                + " If that contract is signed, write " + last
                                + " under hired_until in the machines table.");
            }
        }
    }

    /** Warns of each machine that a replay of the targets hires in other periods than the file has. */
    void warnIfNotThoseOf(List<Target> targets) {
        if (!Files.isRegularFile(file())) {
            return;
        }
        List<Hiring.Contract> written = contracts();
        List<Hiring.Contract> needed = HiringWriter.contractsFor(forest, targets);
        for (int machine : Hiring.forHire(forest)) {
            if (IntStream.range(forest.soFar().now(), forest.periods().size())
                    .anyMatch(period -> covers(written, machine, period) != covers(needed, machine, period))) {
                faults.warn(
                        file().toString(),
                        "the replay hires " + forest.machine(machine).name()
                                + " in other periods than this file lists, since it takes the cheapest contracts that cover the targets."
                                + " To change a contract, change the targets, or the machine's hours or hired_until in the case.");
            }
        }
    }

    private static boolean covers(List<Hiring.Contract> contracts, int machine, int period) {
        return contracts.stream().anyMatch(contract -> contract.covers(machine, period));
    }

    /** Those of the machines that are for hire. A period that the case has dropped is -1, and so before all others. */
    private List<Hiring.Contract> contracts() {
        if (!Files.isRegularFile(file())) {
            return List.of();
        }
        CaseNames names = CaseNames.of(forest);
        return TableReader.read(file(), file().toString(), HiringWriter.CONTRACTS, new Faults()).rows().stream()
                .map(row -> new Hiring.Contract(
                        names.machines().match(row.text("machine")),
                        names.periods().match(row.text("first_period")),
                        names.periods().match(row.text("last_period"))))
                .filter(contract -> contract.machine() >= 0
                        && forest.machine(contract.machine()).hire() != null)
                .toList();
    }

    private Path file() {
        return folder.resolve(ResultTable.CONTRACTS.file());
    }
}
