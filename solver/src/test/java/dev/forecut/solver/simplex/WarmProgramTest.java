package dev.forecut.solver.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.solver.Limits;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.SolverException;
import dev.forecut.solver.Status;
import dev.forecut.solver.Sum;
import dev.forecut.solver.highs.HighsSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class WarmProgramTest {
    private static final int ROWS = 25;
    private static final int VARIABLES = 60;

    /** Sparse, with many ties and limits of 0. All variables at 0 is a solution, and each has a most. */
    private static final class RandomProgram {
        final Random random;
        final List<Sum> columns = new ArrayList<>();
        final List<LinearModel.Variable> variables = new ArrayList<>();
        final List<Double> limits = new ArrayList<>();
        final double dearest;

        RandomProgram(long seed) {
            random = new Random(seed);
            dearest = random.nextInt(4) == 0 ? 1e9 : 7;
            IntStream.range(0, ROWS).forEach(row -> limits.add(limit(row)));
            for (int variable = 0; variable < VARIABLES; variable++) {
                columns.add(column());
                variables.add(new LinearModel.Variable("x", 0, random.nextInt(20), objective(), false));
            }
        }

        /** Every third row is an equation. */
        double limit(int row) {
            return row % 3 == 0 ? 0 : 10 * random.nextInt(4);
        }

        double objective() {
            return random.nextInt(30) == 0 ? dearest : random.nextInt(9) - 3;
        }

        Sum column() {
            Sum column = new Sum();
            random.ints(3, 0, ROWS)
                    .distinct()
                    .forEach(row ->
                            column.plus(List.of(1.0, -1.0, 1.0, -0.47, 2.5).get(random.nextInt(5)), row));
            return column;
        }

        LinearModel model() {
            LinearModel model = new LinearModel(LinearModel.Goal.MAXIMISE);
            List<Sum> rows = limits.stream().map(limit -> new Sum()).toList();
            for (int index = 0; index < columns.size(); index++) {
                model.add(variables.get(index));
                for (int term = 0; term < columns.get(index).size(); term++) {
                    rows.get(columns.get(index).variable(term))
                            .plus(columns.get(index).coefficient(term), index);
                }
            }
            for (int row = 0; row < rows.size(); row++) {
                model.add(new LinearModel.Constraint(
                        "row",
                        rows.get(row),
                        row % 3 == 0 || row >= ROWS ? LinearModel.Relation.EQUAL : LinearModel.Relation.AT_MOST,
                        limits.get(row)));
            }
            return model;
        }
    }

    @Property(tries = 150, seed = "1")
    void afterEachChangeItFindsTheOptimumThatHighsDoes(@ForAll long seed) {
        RandomProgram random = new RandomProgram(seed);
        WarmProgram program = new WarmProgram(random.model());
        List<Integer> numbers =
                new ArrayList<>(IntStream.range(0, VARIABLES).boxed().toList());
        for (int step = 0; step < 8; step++) {
            program.solve();
            LinearModel model = random.model();
            Solution found = new Solution(
                    Status.OPTIMAL, numbers.stream().mapToDouble(program::value).toArray(), null, 0, 0);
            double objective = 0;
            for (int index = 0; index < numbers.size(); index++) {
                assertThat(found.value(index))
                        .isBetween(-1e-6, model.variables().get(index).upper() + 1e-6);
                objective += found.value(index) * model.variables().get(index).objective();
            }
            model.constraints()
                    .forEach(row ->
                            assertThat(found.value(row.sum())).isBetween(row.lower() - 1e-6, row.upper() + 1e-6));
            assertThat(objective)
                    .isCloseTo(
                            new HighsSolver().solve(model, Limits.NONE).objective(),
                            within(1e-5 + 1e-12 * random.dearest));
            program = program.copy();
            change(random, program, numbers);
        }
    }

    private static void change(RandomProgram random, WarmProgram program, List<Integer> numbers) {
        for (int variable : random.random.ints(8, 0, VARIABLES).toArray()) {
            LinearModel.Variable changed =
                    new LinearModel.Variable("x", 0, random.random.nextInt(20), random.objective(), false);
            random.variables.set(variable, changed);
            program.setBounds(variable, 0, changed.upper());
            program.setObjective(variable, changed.objective());
        }
        int row = 1 + 3 * random.random.nextInt(ROWS / 3);
        random.limits.set(row, random.limit(row));
        program.setLimits(row, -LinearModel.INFINITY, random.limits.get(row));

        List<Sum> columns = List.of(new Sum(), random.column(), random.column());
        List<Double> objectives = List.of(-1.0, random.objective(), random.objective());
        for (int index = 0; index < columns.size(); index++) {
            numbers.add(program.nextVariable() + index);
            random.columns.add(Sum.of(random.limits.size()).plus(1, columns.get(index)));
            random.variables.add(new LinearModel.Variable("x", 0, LinearModel.INFINITY, objectives.get(index), false));
        }
        random.limits.add(5.0);
        program.addSplit(5, objectives, columns);
    }

    @Test
    void aCopyLeavesItsOriginalAsItWasAndAFixedVariableStays() {
        LinearModel model = new LinearModel(LinearModel.Goal.MAXIMISE);
        int dear = model.continuous("dear", 4, 3);
        int cheap = model.continuous("cheap", 10, 1);
        int room = model.atMost("room", Sum.of(dear).plus(cheap), 6);
        WarmProgram program = new WarmProgram(model);
        program.solve();
        WarmProgram copy = program.copy();
        assertThat(copy.fix(cheap)).isEqualTo(2);
        copy.setLimits(room, -LinearModel.INFINITY, 3);
        copy.solve();
        assertThat(List.of(copy.value(dear), copy.value(cheap))).containsExactly(1.0, 2.0);
        assertThat(List.of(program.value(dear), program.value(cheap))).containsExactly(4.0, 2.0);
        copy.setLimits(room, -LinearModel.INFINITY, 1);
        assertThatThrownBy(copy::solve).isInstanceOf(SolverException.class);
    }
}
