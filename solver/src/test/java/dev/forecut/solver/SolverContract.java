package dev.forecut.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every back end must do. */
abstract class SolverContract {
    abstract Solver solver();

    /** Weights 5, 4, 3 and values 10, 7, 5 in a sack of 7: the last two items are best. */
    private static LinearModel knapsack() {
        LinearModel model = new LinearModel(LinearModel.Goal.MAXIMISE);
        model.atMost(
                "weight",
                new Sum()
                        .plus(5, model.binary("item", 10))
                        .plus(4, model.binary("item", 7))
                        .plus(3, model.binary("item", 5)),
                7);
        return model;
    }

    /** A market-split problem: any point is feasible with its slack, but the optimum takes hours to prove. */
    private static LinearModel hard() {
        LinearModel model = new LinearModel(LinearModel.Goal.MINIMISE);
        Random random = new Random(1);
        IntStream.range(0, 50).forEach(item -> model.binary("item", 0));
        for (int row = 0; row < 6; row++) {
            Sum sum = new Sum();
            for (int item = 0; item < 50; item++) {
                sum.plus(1 + random.nextInt(99), item);
            }
            model.equal(
                    "split",
                    sum.plus(model.continuous("under", LinearModel.INFINITY, 1))
                            .minus(model.continuous("over", LinearModel.INFINITY, 1)),
                    1250);
        }
        return model;
    }

    @Test
    void solvesAnIntegerModel() {
        Solution solution = solver().solve(knapsack(), Limits.NONE);
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.values()).containsExactly(new double[] {0, 1, 1}, within(1e-6));
        assertThat(solution.objective()).isCloseTo(12, within(1e-6));
        assertThat(solution.bound()).isCloseTo(12, within(1e-6));
        assertThat(solution.gap()).isLessThan(1e-6);
    }

    @Test
    void solvesARelaxationWithAConstant() {
        LinearModel model = knapsack().relaxation();
        model.addToObjective(100);
        Solution solution = solver().solve(model, Limits.NONE);
        assertThat(solution.objective()).isCloseTo(113.5, within(1e-6));
        assertThat(solution.bound()).isEqualTo(solution.objective());
    }

    @Test
    void countsTheConstantInAnIntegerBound() {
        LinearModel model = knapsack();
        model.addToObjective(-100);
        assertThat(solver().solve(model, Limits.NONE).bound()).isCloseTo(-88, within(1e-6));
    }

    @Test
    void addsUpRepeatedTerms() {
        LinearModel model = new LinearModel(LinearModel.Goal.MINIMISE);
        int x = model.continuous("x", 10, 1);
        model.atLeast("twice", Sum.of(x).plus(x), 6);
        assertThat(solver().solve(model, Limits.NONE).value(x)).isCloseTo(3, within(1e-9));
    }

    @Test
    void provesInfeasibility() {
        LinearModel model = knapsack();
        model.atLeast("all", Sum.of(0).plus(1).plus(2), 3);
        Solution solution = solver().solve(model, Limits.NONE);
        assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(solution.hasIncumbent()).isFalse();
    }

    @Test
    void tellsUnboundedFromInfeasible() {
        LinearModel model = knapsack();
        model.continuous("free", LinearModel.INFINITY, 1);
        assertThat(solver().solve(model, Limits.NONE).status()).isEqualTo(Status.UNBOUNDED);
    }

    @Test
    void solvesAModelWithoutVariables() {
        LinearModel model = new LinearModel(LinearModel.Goal.MINIMISE);
        model.addToObjective(4);
        assertThat(solver().solve(model, Limits.NONE).objective()).isEqualTo(4);
        model.atLeast("impossible", new Sum(), 1);
        assertThat(solver().solve(model, Limits.NONE).status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void keepsItsIncumbentAtTheNodeLimit() {
        Solution solution = solver().solve(hard(), Limits.NONE.withNodes(5));
        assertThat(solution.status()).isEqualTo(Status.NODE_LIMIT);
        assertThat(solution.objective()).isGreaterThan(solution.bound());
        assertThat(solution.bound()).isCloseTo(0, within(1e-6));
        assertThat(solver().solve(hard(), Limits.NONE.withNodes(5)).values()).isEqualTo(solution.values());
    }

    @Test
    void keepsItsIncumbentAtTheTimeLimit() {
        double[] start = solver().solve(hard(), Limits.NONE.withNodes(1)).values();
        Solution solution = solver().solve(hard(), Limits.NONE.withSeconds(0.3), start);
        assertThat(solution.status()).isEqualTo(Status.TIME_LIMIT);
        assertThat(solution.objective()).isGreaterThan(solution.bound());
    }

    /** The model takes hours to prove, so only the interrupt can end this. */
    @Test
    void anInterruptEndsASolve() {
        Thread solving = Thread.currentThread();
        CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS).execute(solving::interrupt);
        try {
            assertThatThrownBy(() -> solver().solve(hard(), Limits.NONE)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void claimsNoBoundThatItHadNoTimeToProve() {
        LinearModel model = hard();
        model.addToObjective(-1000);
        Solution solution = solver().solve(model, Limits.NONE.withSeconds(0));
        assertThat(solution.status()).isEqualTo(Status.TIME_LIMIT);
        assertThat(solution.bound()).isLessThanOrEqualTo(-1000);
    }

    @Test
    void stopsAtTheGap() {
        LinearModel model = hard();
        model.addToObjective(10_000);
        Solution solution = solver().solve(model, Limits.NONE.withGap(0.2));
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.gap()).isPositive().isLessThanOrEqualTo(0.2);
    }

    @Test
    void startsFromAGivenSolution() {
        Solution good = solver().solve(hard(), Limits.NONE.withNodes(400));
        Limits hurried = Limits.NONE.withNodes(1);
        assertThat(solver().solve(hard(), hurried).objective()).isGreaterThan(good.objective() + 0.5);
        assertThat(solver().solve(hard(), hurried, good.values()).objective()).isLessThan(good.objective() + 1e-6);
    }

    @Test
    void changesItsThreadCountAndServesSeveralCallers() {
        assertThat(IntStream.range(0, 40)
                        .parallel()
                        .mapToDouble(run -> solver().solve(knapsack(), Limits.NONE.withThreads(1 + run % 3))
                                .objective()))
                .allSatisfy(objective -> assertThat(objective).isCloseTo(12, within(1e-6)));
    }

    @ParameterizedTest
    @EnumSource(LoadedModel.Algorithm.class)
    void givesDualsAndGoesOnAfterChanges(LoadedModel.Algorithm algorithm) {
        try (LoadedModel loaded = solver().load(knapsack().relaxation())) {
            assertThat(loaded.solve(Limits.NONE, algorithm).dual(0)).isCloseTo(7.0 / 4, within(1e-6));
            loaded.setBounds(0, 0, 0);
            assertThat(loaded.solve(Limits.NONE, algorithm).objective()).isCloseTo(12, within(1e-6));
            loaded.addVariables(
                    List.of(new LinearModel.Variable("gold", 0, LinearModel.INFINITY, 3, false)), List.of(Sum.of(0)));
            Solution solution = loaded.solve(Limits.NONE, algorithm);
            assertThat(solution.value(3)).isCloseTo(7, within(1e-6));
            assertThat(solution.dual(0)).isCloseTo(3, within(1e-6));
            loaded.addConstraint(new LinearModel.Constraint("scarce", Sum.of(3), LinearModel.Relation.AT_MOST, 4));
            assertThat(loaded.solve(Limits.NONE, algorithm).objective()).isCloseTo(12 + 3 * 7.0 / 4, within(1e-6));
            loaded.removeVariables(BitSet.valueOf(new long[] {0b011}));
            assertThat(loaded.solve(Limits.NONE, algorithm).values())
                    .containsExactly(new double[] {1, 4}, within(1e-6));
        }
    }

    @Test
    void givesTheDualsOfAMinimum() {
        LinearModel model = new LinearModel(LinearModel.Goal.MINIMISE);
        model.atLeast("need", new Sum().plus(2, model.continuous("x", 10, 5)), 6);
        assertThat(solver().solve(model, Limits.NONE).dual(0)).isCloseTo(2.5, within(1e-9));
    }
}
