package dev.forecut.evaluation.report;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Lots;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Hiring;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.CrewTotals;
import dev.forecut.evaluation.accounts.PlanAccounts;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One plan's work and wood, for the charts that a study's report and a single plan's share. */
record PlanData(
        String name,
        List<Cut> targets,
        List<Step> steps,
        List<Wood> wood,
        List<Delivery> deliveries,
        List<Contract> contracts,
        String hiring,
        List<CrewTotals> crews,
        AccountsData books,
        @Nullable RulesData rules,
        @Nullable ChangesData changes) {
    record Cut(int block, int period, double m3) {
        static Cut of(Target target) {
            return new Cut(target.block(), target.period(), ForestData.rounded(target.m3()));
        }
    }

    record Step(
            int machine, int period, int from, int block, String move, double moveHours, double workHours, long m3) {
        static Step of(Schedule.Step step) {
            return new Step(
                    step.machine(),
                    step.period(),
                    step.fromBlock(),
                    step.block(),
                    Keyword.of(step.move().kind()),
                    ForestData.rounded(step.move().hours()),
                    ForestData.rounded(step.workHours()),
                    Math.round(step.m3()));
        }
    }

    /** The stocks at a period's end, and the mean age of the logs that it uses: -1 if it uses none. */
    record Wood(long roadsideM3, long yardM3, double ageDays) {}

    record Delivery(String name, long delivered, long missing) {}

    record Contract(int machine, int first, int last) {
        static List<Contract> of(List<Hiring.Contract> runs) {
            return runs.stream()
                    .map(run -> new Contract(run.machine(), run.firstPeriod(), run.lastPeriod()))
                    .toList();
        }

        static List<Contract> ofAll(List<CrewTotals> crews) {
            return of(crews.stream().flatMap(crew -> crew.contracts().stream()).toList());
        }
    }

    /** A machine for hire has the plan's contracts, and any other the periods in which the schedule uses it. */
    static PlanData of(
            String name,
            PlanAccounts accounts,
            Plan plan,
            Schedule schedule,
            @Nullable RulesData rules,
            @Nullable ChangesData changes) {
        Conditions expected = accounts.expected();
        ForestCase forest = expected.forest();
        Lots lots = new Lots(forest);
        List<CrewTotals> crews = CrewTotals.of(expected, plan.targets(), schedule);
        return new PlanData(
                name,
                plan.targets().stream().map(Cut::of).toList(),
                schedule.steps().stream().map(Step::of).toList(),
                ForestData.each(forest.periods(), period -> wood(forest, lots, plan, period)),
                deliveries(expected, plan),
                Contract.ofAll(crews),
                hiring(forest),
                crews,
                AccountsData.of(accounts),
                rules,
                changes);
    }

    private static String hiring(ForestCase forest) {
        long forHire = forest.machines().stream()
                .filter(machine -> machine.hire() != null)
                .count();
        if (forHire == 0) {
            return "The periods in which this schedule uses each machine. Run \"forecut contracts\" to see whether the same targets can be cut with less hiring.";
        }
        return "The contracts that this plan signs and pays for."
                + (forHire < forest.machines().size()
                        ? " A crew that is not for hire is shown in the periods in which it is needed."
                        : "");
    }

    private static Wood wood(ForestCase forest, Lots lots, Plan plan, int period) {
        double[] stockM3 = new double[2];
        plan.stocks().stream()
                .filter(pile -> pile.period() == period)
                .forEach(pile -> stockM3[pile.site().isYard() ? 1 : 0] += pile.m3());
        Map<Integer, Double> usedM3 = new TreeMap<>();
        plan.processing().stream()
                .filter(pile -> pile.period() == period)
                .forEach(pile -> usedM3.merge(pile.lot(), pile.m3(), Double::sum));
        plan.sales().stream()
                .filter(sale ->
                        sale.asLogs() && forest.markets().get(sale.line()).period() == period)
                .forEach(sale -> usedM3.merge(sale.lot(), sale.quantity(), Double::sum));
        double totalM3 =
                usedM3.values().stream().mapToDouble(Double::doubleValue).sum();
        double m3Days = usedM3.entrySet().stream()
                .mapToDouble(used -> used.getValue() * lots.ageDays(used.getKey(), period))
                .sum();
        return new Wood(
                Math.round(stockM3[0]),
                Math.round(stockM3[1]),
                totalM3 > 0 ? ForestData.rounded(m3Days / totalM3) : -1);
    }

    /** For each mill and good that has contracts to come. */
    private static List<Delivery> deliveries(Conditions expected, Plan plan) {
        ForestCase forest = expected.forest();
        return ContractFill.byMillAndGood(expected, plan).stream()
                .map(fills -> new Delivery(
                        forest.mill(fills.get(0).line().mill()).name() + ": "
                                + forest.goods().get(fills.get(0).line().good()),
                        Math.round(fills.stream()
                                .mapToDouble(ContractFill::delivered)
                                .sum()),
                        Math.round(fills.stream()
                                .mapToDouble(ContractFill::missing)
                                .sum())))
                .toList();
    }
}
