package dev.forecut.anticipation.portfolio;

import dev.forecut.anticipation.beam.BeamSearch;
import dev.forecut.anticipation.bound.Legs;
import dev.forecut.anticipation.bound.PatternBound;
import dev.forecut.anticipation.flow.EntryBound;
import dev.forecut.anticipation.flow.FlowBound;
import dev.forecut.anticipation.mip.SequencingModel;
import dev.forecut.anticipation.mip.WholeMip;
import dev.forecut.anticipation.mip.Window;
import dev.forecut.anticipation.problem.Attempt;
import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencer;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.ruinrecreate.Aim;
import dev.forecut.anticipation.ruinrecreate.RuinAndRecreate;
import dev.forecut.anticipation.work.Scheduled;
import dev.forecut.core.model.Tolerance;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Status;
import dev.forecut.solver.Sum;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * {@code --method auto}. Each step runs only if those before it left a question open:
 *
 * <ol>
 *   <li>counting, which proves most overloaded plans infeasible;
 *   <li>the exact search for each system that is small enough, and for all together if they compete for the lowbed or a block;
 *   <li>ruin and recreate until the routes are feasible;
 *   <li>the same for their cost, in turn with the flow bound, so that both are good whenever the clock stops it;
 *   <li>the tightened MIP, whole if it is small, or else on the periods that the search could not mend.
 * </ol>
 *
 * <p>Its bound is always valid. {@link Effort} caps the work of each step.
 */
public final class PortfolioMethod implements Sequencer {
    private final PortfolioTuning tuning;
    private final Effort effort;
    private final @Nullable Routes start;

    /** The routes to start from need not be feasible. */
    public PortfolioMethod(Effort effort, @Nullable Routes start) {
        this(effort, start, PortfolioTuning.DEFAULT);
    }

    PortfolioMethod(Effort effort, @Nullable Routes start, PortfolioTuning tuning) {
        this.tuning = tuning;
        this.effort = effort;
        this.start = start;
    }

    @Override
    public Attempt sequence(Sequencing problem, Budget budget) {
        return Counting.rulesOut(problem) ? Attempt.INFEASIBLE : new Run(problem, budget).finish();
    }

    /** What is known so far about one problem. */
    private final class Run {

        private final Sequencing problem;
        private final Budget budget;
        private final List<Legs> legs;
        private final int[] allMachines;
        private final double[] systemBounds;
        private final List<Integer> unrouted = new ArrayList<>();
        private final Map<Integer, FlowBound> flows = new HashMap<>();
        private double jointBound;
        private Scheduled best;

        Run(Sequencing problem, Budget budget) {
            this.problem = problem;
            this.budget = budget;
            legs = Legs.ofEachSystem(problem);
            allMachines = IntStream.range(0, problem.machines()).toArray();
            systemBounds = new double[problem.systems()];
            Routes routes = start == null ? new Routes(problem) : start.within(problem);
            best = Scheduled.of(problem, routes.copy());
            for (int system = 0; system < problem.systems() && isOpen(); system++) {
                searchSystem(system, routes);
            }
            offer(routes);
        }

        Attempt finish() {
            if (isOpen() && problem.systems() > 1 && unrouted.isEmpty() && !best.isFeasible()) {
                search(allMachines, Double.POSITIVE_INFINITY).ifPresent(this::learn);
            }
            if (isOpen()) {
                RuinAndRecreate search = new RuinAndRecreate(problem, Aim.FEASIBILITY, firstRoutes());
                offer(search.makeFeasible(effort.toFit(), budget.part(tuning.shareOfTimeToFit())));
                for (int system = 0; system < problem.systems() && effort.boundPasses() > 0; system++) {
                    systemBounds[system] = Math.max(
                            systemBounds[system],
                            EntryBound.of(problem, system, budget.part(tuning.shareOfTimeForBound())));
                }
                if (best.isFeasible()) {
                    closeGap(search);
                }
            }
            if (isOpen() && Window.whole(problem).size(problem) <= effort.mostBinaries()) {
                learn(new WholeMip(SequencingModel.Form.TIGHTENED, best.isFeasible() ? best.schedule() : null)
                        .sequence(problem, budget.withNodesAtMost(tuning.wholeMipNodes())));
            } else if (isOpen() && !best.isFeasible() && someWindowIsInfeasible()) {
                jointBound = Double.POSITIVE_INFINITY;
            }
            return best.isFeasible()
                    ? new Attempt(best.routes(), lowerBound())
                    : new Attempt(null, lowerBound(), best.routes());
        }

        private void searchSystem(int system, Routes routes) {
            int[] fleet = problem.fleet(system);
            if (jobCount(system) == 0) {
                return;
            }
            Optional<Attempt> attempt = search(fleet, best.isFeasible() ? cost(system) : Double.POSITIVE_INFINITY);
            systemBounds[system] = attempt.map(made -> boundOf(made, system)).orElse(0.0);
            Routes found = attempt.map(Attempt::routes).orElse(null);
            if (found == null) {
                unrouted.add(system);
            } else {
                routes.adopt(found, fleet);
            }
        }

        private Optional<Attempt> search(int[] team, double knownCost) {
            Budget part = budget.part(tuning.shareOfTimeForBeam());
            return PatternBound.of(problem, team, legs, part)
                    .map(bound ->
                            new BeamSearch(problem, team, bound, part, effort.searchWork()).searchBelow(knownCost));
        }

        /**
         * Gives the routes that ruin and recreate starts from. Where tours have few stops, they are rounded from the
         * flow relaxation, which is then quick and nearly integral. Unlike the search, it looks at the whole year.
         */
        private Routes firstRoutes() {
            Routes routes = best.routes().copy();
            for (int system : start == null && !best.isFeasible() ? unrouted : List.<Integer>of()) {
                int tours = IntStream.range(0, problem.periods())
                        .map(period ->
                                problem.jobs(period, system).length == 0 ? 0 : problem.cutters(period, system).length)
                        .sum();
                if (jobCount(system) <= tuning.fewJobsInATour() * tours) {
                    tighten(system);
                    flow(system).round(routes);
                }
            }
            return routes;
        }

        private FlowBound flow(int system) {
            return flows.computeIfAbsent(system, key -> new FlowBound(problem, system, best.routes()));
        }

        private void tighten(int system) {
            systemBounds[system] =
                    Math.max(systemBounds[system], flow(system).tighten(budget.part(tuning.shareOfTimeForBound())));
        }

        private void closeGap(RuinAndRecreate search) {
            boolean goesOn = true;
            for (int turn = 0; goesOn && isOpen() && !budget.isOutOfTime(); turn++) {
                goesOn = false;
                for (int sweep = 0;
                        (sweep < Math.min(1 + turn, tuning.sweepsForAPass())
                                        || search.trials() < tuning.trialsBeforeABound())
                                && !budget.isOutOfTime()
                                && openSystems().length > 0
                                && search.hasPatience(effort.toLowerCost());
                        sweep++) {
                    search.sweep(openSystems(), budget);
                    offer(search.routes());
                    goesOn = true;
                }

                for (int system : turn < effort.boundPasses() ? openSystems() : new int[0]) {
                    if (!flow(system).isFinished()) {
                        tighten(system);
                        goesOn = true;
                    }
                }
            }
        }

        private int[] openSystems() {
            return IntStream.of(problem.allSystems())
                    .filter(system -> jobCount(system) > 0 && excess(system) > 0)
                    .toArray();
        }

        /** How much cheaper the system's moves would have to be for its bound to prove them. */
        private double excess(int system) {
            return isOpen() ? budget.closingBound(cost(system)) - systemBounds[system] : 0;
        }

        private double cost(int system) {
            return best.schedule().steps().stream()
                    .filter(step -> problem.systemOf(step.machine()) == system)
                    .mapToDouble(step -> step.move().cost())
                    .sum();
        }

        /** Tries each period that is still in violation alone, and then with the period before it. */
        private boolean someWindowIsInfeasible() {
            List<Integer> violated = new ArrayList<>();
            int[] starts = problem.startBlocks();
            for (int period = 0; period < problem.periods(); period++) {
                if (!Scheduled.of(problem, best.routes(), period, period + 1, starts)
                        .isFeasible()) {
                    violated.add(period);
                }
                starts = best.routes().after(period, starts);
            }
            return IntStream.of(0, 1)
                    .boxed()
                    .flatMap(before -> violated.stream()
                            .filter(period -> period >= before)
                            .limit(effort.windows())
                            .map(period -> Window.open(problem, period - before, period + 1)))
                    .filter(window -> window.size(problem) <= tuning.mostWindowBinaries())
                    .anyMatch(this::isInfeasible);
        }

        private boolean isInfeasible(Window window) {
            LinearModel model = new SequencingModel(problem, window, SequencingModel.Form.TIGHTENED).linear();
            model.setObjective(new Sum());
            return !budget.isOutOfTime()
                    && budget.withNodesAtMost(tuning.windowNodes())
                                    .solve(model, null)
                                    .status()
                            == Status.INFEASIBLE;
        }

        private void learn(Attempt attempt) {
            jointBound = Math.max(jointBound, boundOf(attempt, problem.allSystems()));
            if (attempt.routes() != null) {
                offer(attempt.routes());
            }
        }

        /**
         * Gives the part of an attempt's bound that can be trusted. The exact search and the MIP send a machine to
         * every target, but a schedule may skip a target that is smaller than the tolerance on volumes. If there is
         * such a target, their bound on the cost is not used, and their proof of infeasibility counts only while no
         * schedule is known.
         */
        private double boundOf(Attempt attempt, int... systems) {
            boolean mayLeaveATarget = problem.targets().stream()
                    .filter(target -> target.m3() <= Tolerance.FIT_M3)
                    .anyMatch(target -> IntStream.of(systems).anyMatch(system -> system == target.system()));
            return !mayLeaveATarget || (attempt.provesInfeasible() && !best.isFeasible()) ? attempt.lowerBound() : 0;
        }

        private void offer(Routes routes) {
            Scheduled offered = Scheduled.of(problem, routes);
            if (!best.isFeasible() || (offered.isFeasible() && offered.cost() < best.cost())) {
                best = offered;
            }
        }

        private int jobCount(int system) {
            return IntStream.range(0, problem.periods())
                    .map(period -> problem.jobs(period, system).length)
                    .sum();
        }

        private double lowerBound() {
            return Math.max(jointBound, DoubleStream.of(systemBounds).sum());
        }

        private boolean isOpen() {
            return isOpen(best.isFeasible() ? best.cost() : Double.POSITIVE_INFINITY);
        }

        private boolean isOpen(double cost) {
            return lowerBound() < budget.closingBound(cost);
        }
    }
}
