package dev.forecut.planning.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.anticipation.AnticipationMethod;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Parameter;
import dev.forecut.core.model.Response;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Outcome;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.io.CaseText;
import dev.forecut.planning.judge.Contender;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.solver.highs.HighsSolver;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.scenarios.Outlook;
import dev.forecut.tactical.scenarios.Purpose;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** In this case every limit binds and every cost is paid, so each parameter has to show. */
class UncertaintyReachesResultsTest {
    private final Solver solver = new HighsSolver();

    private static ForestCase forest(String uncertainty) {
        return CaseText.company()
                .yaml("costs: {haul_per_m3: 2, write_off_per_m3: 1}", "uncertainty: [" + uncertainty + "]")
                .table("periods", "period,days,haul_capacity_m3,lowbed_hours|P1,10,800,4")
                .table("blocks", "block,x_km,y_km,stumpage_per_m3|A,0,0,3|B,40,0,3|C,80,0,3")
                .table("harvesting", "block,system,m3_per_hour,cost_per_m3|B,ctl,10,4")
                .table("volumes", "block,product,volume_m3|B,logs,800")
                .table("yields", "mill,product,output,per_m3|Mill,logs,boards,0.5")
                .table("mills", "mill,x_km,y_km,capacity_m3_per_day,yard_m3,closing_value_per_m3|Mill,0,10,30,200,20")
                .table("markets", "mill,good,kind,price,quantity|Mill,boards,spot,200,|Mill,logs,spot,50,300")
                .forest();
    }

    private static ForestCase lowering(Parameter parameter) {
        return forest("{parameter: " + Keyword.of(parameter) + ", distribution: uniform, min: 0.4, max: 0.6}");
    }

    private TacticalResult solve(ForestCase forest, int scenario) {
        return new Task.Solve(forest, Outlook.sampled(1, scenario), TacticalMethod.AUTO, false, solver, Limits.NONE)
                .run();
    }

    @ParameterizedTest
    @EnumSource(value = Parameter.class, mode = EnumSource.Mode.EXCLUDE, names = "LOWBED_HOURS")
    void aParameterReachesThePlansAndTheReplays(Parameter parameter) {
        TacticalResult certain = solve(forest(""), 0);
        int sign = List.of(Parameter.STUMPAGE, Parameter.HARVEST_COST, Parameter.HAUL_COST)
                        .contains(parameter)
                ? 1
                : -1;
        ForestCase forest = lowering(parameter);
        List<Double> planned = IntStream.range(0, 3)
                .mapToObj(scenario -> solve(forest, scenario).profit())
                .toList();
        for (Response response : List.of(Response.RULES, Response.DISPATCH)) {
            ReplayTask.Replay replay = new ReplayTask.Replay(
                    new Contender(forest, certain.plan(), null, response), Sample.first(3, Purpose.COMPARING, 1));
            assertThat(Stream.concat(
                            planned.stream(), replay.run().outcomes().stream().map(Outcome::profit)))
                    .doesNotHaveDuplicates()
                    .allSatisfy(profit ->
                            assertThat(sign * (profit - certain.profit())).isGreaterThan(100));
        }
    }

    @Test
    void lowbedHoursReachTheVerdict() {
        List<Target> targets = solve(forest(""), 0).plan().targets();
        Function<ForestCase, Verdict> verdict =
                forest -> new Task.Anticipate(forest, targets, AnticipationMethod.AUTO, solver, Limits.NONE)
                        .run()
                        .verdict();
        assertThat(verdict.apply(forest(""))).isEqualTo(Verdict.FEASIBLE);
        assertThat(verdict.apply(lowering(Parameter.LOWBED_HOURS))).isEqualTo(Verdict.INFEASIBLE);
    }

    @Test
    void aTaskAndItsResultSurviveSerialisation() throws IOException, ClassNotFoundException {
        Task.Solve task = new Task.Solve(
                lowering(Parameter.PRICE), Outlook.sampled(1, 1), TacticalMethod.AUTO, false, solver, Limits.NONE);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(task);
            out.writeObject(task.run());
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertThat(((Task.Solve) in.readObject()).run()).isEqualTo(in.readObject());
        }
    }
}
