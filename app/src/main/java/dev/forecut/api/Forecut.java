package dev.forecut.api;

import dev.forecut.anticipation.AnticipationMethod;
import dev.forecut.app.results.AskedPlan;
import dev.forecut.app.results.OwnPlans;
import dev.forecut.app.results.PlanJob;
import dev.forecut.app.results.WhatIfJob;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.io.batch.Batch;
import dev.forecut.io.batch.BatchReader;
import dev.forecut.io.read.CaseReader;
import dev.forecut.io.read.CaseReading;
import dev.forecut.io.read.CaseUse;
import dev.forecut.io.read.GivenTargets;
import dev.forecut.io.read.TargetsReader;
import dev.forecut.io.table.Faults;
import dev.forecut.planning.feedback.SearchEffort;
import dev.forecut.planning.study.DefaultLimits;
import dev.forecut.planning.study.Task;
import dev.forecut.planning.study.TaskRunner;
import dev.forecut.planning.study.Workers;
import dev.forecut.solver.Solver;
import dev.forecut.solver.Solvers;
import dev.forecut.tactical.TacticalMethod;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads cases, plans, anticipates and runs studies. Methods may be called from several threads at once, and print nothing. They use
 * Gurobi if it is on the class path and licensed, and otherwise HiGHS. One that solves throws a {@link java.util.concurrent.CancellationException} soon after
 * its thread is interrupted.
 */
public final class Forecut {
    private Forecut() {}

    /**
     * Reads and checks a case, as {@code forecut check} does.
     *
     * @param folder the folder with {@code case.yaml} and the tables
     * @return the case, which does not change if the files do
     * @throws InputException with every fault found
     */
    public static ProcurementCase readCase(Path folder) {
        return InputException.translate(() -> new ProcurementCase(folder, CaseReader.read(folder, CaseUse.CHECK)));
    }

    /**
     * Solves the tactical model for the expected scenario, as {@code forecut plan} does.
     *
     * @param procurement a case that has the planning tables
     * @return a plan that takes no account of machine moves
     * @throws InputException if the case lacks those tables
     */
    public static HarvestPlan plan(ProcurementCase procurement) {
        return plan(procurement.plannable(), new PlanJob.TheCase(false));
    }

    /**
     * Finds the best flows for a planner's own targets, as {@code forecut plan --targets} does.
     *
     * @param procurement a case that has the planning tables
     * @param targets a table in the form of {@code targets.csv}
     * @return a plan with those targets, whose bound is its profit; it takes the hours on trust, which {@link #anticipate(HarvestPlan)} checks
     * @throws InputException if the case lacks those tables, or with every fault found in the targets
     */
    public static HarvestPlan plan(ProcurementCase procurement, Path targets) {
        ForestCase forest = procurement.plannable();
        GivenTargets read = InputException.translate(() -> TargetsReader.read(targets, forest, new Faults()));
        return plan(forest, new PlanJob.OwnTargets(OwnPlans.withMachines(forest, read)));
    }

    /**
     * Prepares replays of a plan. {@link SimulationRequest#run} carries them out.
     *
     * @param procurement a case that has the planning tables
     * @return a request whose settings can be changed
     * @throws InputException if the case lacks those tables
     */
    public static SimulationRequest simulation(ProcurementCase procurement) {
        return new SimulationRequest(procurement);
    }

    /**
     * Solves it and applies feedback, as {@code forecut plan --anticipate} does.
     *
     * @param procurement a case that has the planning tables
     * @return a plan that the machines can carry out
     * @throws InputException if the case lacks those tables
     */
    public static HarvestPlan planWithFeedback(ProcurementCase procurement) {
        return workablePlan(procurement).run();
    }

    /**
     * Prepares a plan that the machines can carry out, from the case alone or from a planner's own sequence. {@link PlanRequest#run()} makes it.
     *
     * @param procurement a case that has the planning tables
     * @return a request whose settings can be changed
     * @throws InputException if the case lacks those tables
     */
    public static PlanRequest workablePlan(ProcurementCase procurement) {
        return new PlanRequest(procurement);
    }

    /**
     * Sequences the machines for a plan.
     *
     * @param plan from {@link #plan} or {@link #planWithFeedback}
     * @return the verdict, and a schedule
     */
    public static MachineSchedule anticipate(HarvestPlan plan) {
        Anticipation known = plan.anticipation;
        return known == null
                ? anticipate(plan.forest, plan.plan.targets())
                : new MachineSchedule(plan.forest, plan.plan.targets(), known);
    }

    /**
     * Sequences the machines for targets made anywhere, as {@code forecut anticipate --targets} does.
     *
     * @param folder the case's folder
     * @param targets a table in the form of {@code targets.csv}
     * @return the verdict, and a schedule
     * @throws InputException with every fault found in either
     */
    public static MachineSchedule anticipate(Path folder, Path targets) {
        CaseReading reading = InputException.translate(() -> CaseReader.read(folder, CaseUse.ANTICIPATE, targets));
        return anticipate(reading.forest(), OwnPlans.withMachines(reading.forest(), reading.given()));
    }

    /**
     * Prepares a study with the case's own settings. {@link StudyRequest#run} carries it out.
     *
     * @param procurement a case that has the planning tables
     * @return a request whose settings can be changed
     * @throws InputException if the case lacks those tables
     */
    public static StudyRequest study(ProcurementCase procurement) {
        return new StudyRequest(procurement);
    }

    /**
     * Reads the results of a study, made by this version or an earlier one.
     *
     * @param folder a folder that {@code forecut run} or {@link StudyRequest#run} wrote
     * @return the recommendation and each plan's criteria and targets
     * @throws InputException if the folder does not hold a finished study
     */
    public static StudyResult readStudy(Path folder) {
        return InputException.translate(() -> StudyResult.read(folder));
    }

    /**
     * Prepares questions about a stored plan, as {@code forecut explain} answers them.
     *
     * @param procurement a case that has the planning tables
     * @param plan a plan folder, or a study for its recommended plan
     * @return the plan, ready to be asked
     * @throws InputException if the folder holds no plan for this case
     */
    public static PlanQuestions explain(ProcurementCase procurement, Path plan) {
        return new PlanQuestions(procurement, plan);
    }

    /**
     * Tries each variant of a batch file on one plan, as {@code forecut batch --plan} does, and writes nothing.
     *
     * @param batchFile names the base case and its variants
     * @param plan a plan folder of the base that has a schedule, or a study for its recommended plan
     * @param effort how long the plan is improved for each variant, from 1, which is the usual, to 10,000
     * @return one for the base, and then one for each variant
     * @throws InputException with every fault found in the file, or if the folder holds no such plan
     */
    public static List<WhatIfResult> whatIf(Path batchFile, Path plan, int effort) {
        int rounds = StudyRequest.within("effort", effort, 1, SearchEffort.MOST_ROUNDS);
        return InputException.translate(() -> {
            Batch batch = BatchReader.read(batchFile);
            ForestCase base = batch.variants().get(0).forest();
            WhatIfJob job = new WhatIfJob(
                    batch,
                    AskedPlan.read(base, plan, new Faults()),
                    new SearchEffort(rounds, base.settings().study().seed()),
                    solver(),
                    DefaultLimits.tacticalFor(base),
                    TaskRunner.HERE,
                    Runtime.getRuntime().availableProcessors());
            return job.run(step -> {}).stream()
                    .map(answer -> WhatIfResult.of(base, answer.whatIf()))
                    .toList();
        });
    }

    private static MachineSchedule anticipate(ForestCase forest, List<Target> targets) {
        return new MachineSchedule(
                forest,
                targets,
                Workers.runAlone(new Task.Anticipate(
                        forest, targets, AnticipationMethod.AUTO, solver(), DefaultLimits.ANTICIPATION)));
    }

    private static HarvestPlan plan(ForestCase forest, PlanJob.Source source) {
        return new HarvestPlan(new PlanJob(
                        forest,
                        source,
                        TacticalMethod.AUTO,
                        SearchEffort.usualFor(forest),
                        solver(),
                        DefaultLimits.tacticalFor(forest))
                .run());
    }

    static Solver solver() {
        return Solvers.open(Solvers.Choice.AUTO, fallback -> {});
    }
}
