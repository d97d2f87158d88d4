package dev.forecut.app.results;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.plan.FeedbackRecord;
import dev.forecut.evaluation.BrokenRules;
import dev.forecut.evaluation.Candidate;
import dev.forecut.evaluation.CriteriaTable;
import dev.forecut.evaluation.FinalGap;
import dev.forecut.evaluation.FindingTable;
import dev.forecut.evaluation.Findings;
import dev.forecut.evaluation.Handout;
import dev.forecut.evaluation.OutcomeTable;
import dev.forecut.evaluation.PlanHires;
import dev.forecut.evaluation.Revision;
import dev.forecut.evaluation.Study;
import dev.forecut.evaluation.accounts.PlanAccounts;
import dev.forecut.evaluation.rank.Ranking;
import dev.forecut.evaluation.report.ReportPage;
import dev.forecut.evaluation.report.ResultsWorkbook;
import dev.forecut.io.files.Content;
import dev.forecut.io.files.HiringWriter;
import dev.forecut.io.files.PlanWriter;
import dev.forecut.planning.study.StudyBrief;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The files of a study's result folder. */
final class StudyFiles {
    private static final String CONTRACTS = Handout.CONTRACTS_FOLDER;

    private StudyFiles() {}

    /** All that a study may write, but its own summary. */
    static List<String> names(StudyBrief brief) {
        List<String> names =
                new ArrayList<>(List.of(CriteriaTable.FILE, Ranking.FILE, ReportPage.FILE, ResultsWorkbook.FILE));
        List<String> remarks = Stream.concat(
                        BrokenRules.fileNames(brief.forest()).stream(), Revision.fileNames(brief.forest()).stream())
                .toList();
        names.addAll(remarks);
        for (String file : CalendarFiles.names(brief.forest())) {
            names.add(CONTRACTS + file);
            brief.possibleNames().forEach(plan -> names.add(in(plan, file)));
        }
        brief.possibleNames().forEach(plan -> PlanAccounts.fileNames(true).forEach(file -> names.add(in(plan, file))));
        Stream.concat(HiringWriter.fileNames(brief.forest()).stream(), Stream.of(Summary.FILE))
                .forEach(file -> names.add(CONTRACTS + file));
        brief.possibleNames()
                .forEach(plan -> Stream.concat(
                                Stream.concat(PlanWriter.fileNames(brief.forest(), true).stream(), remarks.stream()),
                                Stream.of(OutcomeTable.FILE, FindingTable.FINDINGS.file(), Summary.FILE))
                        .forEach(file -> names.add(in(plan, file))));
        return names;
    }

    /** Each summary starts as a copy of the given one. */
    static Map<String, Content> of(Study study, StudyCalendars calendars, Summary heading) {
        ForestCase forest = study.forest();
        Map<String, Content> files = new LinkedHashMap<>();

        Study.Recommendation chosen = study.recommendation();
        if (chosen != null) {
            HiringWriter.tables(forest, chosen.hiring())
                    .forEach((file, text) -> files.put(CONTRACTS + file, Content.of(() -> text)));
            CalendarFiles hired = calendars.ofHiring();
            hired.addTo(files, CONTRACTS, Handout.of(chosen.candidate().name(), chosen.hiring()));
            files.put(
                    CONTRACTS + Summary.FILE,
                    Content.of(heading.copy()
                            .with("plan", chosen.candidate().name())
                            .with(chosen.hiring(), forest)
                            .with(hired)::json));
        }
        study.brokenRules(new Findings(study).nearest().candidate())
                .files()
                .forEach((file, text) -> files.put(file, Content.of(() -> text)));
        study.revision(new Findings(study).nearest().candidate())
                .ifPresent(revision -> files.put(Revision.FILE, Content.of(revision::csv)));
        files.put(CriteriaTable.FILE, Content.of(() -> CriteriaTable.csv(forest, study.comparison())));
        files.put(Ranking.FILE, Content.of(study.comparison().ranking()::csv));
        files.put(ReportPage.FILE, Content.of(() -> ReportPage.html(study, calendars.pages(), heading.provenance())));
        files.put(ResultsWorkbook.FILE, out -> ResultsWorkbook.write(study, calendars.toHandOut(), out));
        study.comparison().scores().forEach(score -> addPlan(study, score.candidate(), calendars, heading, files));
        return files;
    }

    private static void addPlan(
            Study study, Candidate candidate, StudyCalendars calendars, Summary heading, Map<String, Content> files) {
        ForestCase forest = study.forest();
        String plan = candidate.name();
        CalendarFiles dated = calendars.of(plan);
        Candidate.Proof proof = candidate.proof();
        PlanWriter.tables(forest, candidate.plan(), candidate.anticipation().schedule(), candidate.feedback())
                .forEach((file, text) -> files.put(in(plan, file), Content.of(() -> text)));

        files.put(
                in(plan, OutcomeTable.FILE),
                Content.of(() -> OutcomeTable.csv(
                        forest, candidate.outcomes(), study.response().cutsByMachines())));
        Optional.ofNullable(candidate.written())
                .ifPresent(written -> PlanFiles.tables(forest, written)
                        .forEach((file, text) -> files.put(in(plan, file), Content.of(() -> text))));
        PlanAccounts accounts = study.accounts(candidate);
        accounts.files().forEach((file, text) -> files.put(in(plan, file), Content.of(() -> text)));
        dated.addTo(files, in(plan, ""), calendars.handoutOf(candidate));
        BrokenRules rules = study.brokenRules(candidate);
        rules.files().forEach((file, text) -> files.put(in(plan, file), Content.of(() -> text)));
        Summary summary = heading.copy()
                .with("plan", plan)
                .withFirstPeriod(forest)
                .with("status", proof.status())
                .withProfit(proof.profit(), proof.bound())
                .with(candidate.anticipation(), "move_cost")
                .withKm(candidate.anticipation().schedule(), forest)
                .with("net_profit", candidate.netProfit())
                .with("expected_net_profit", accounts.budget().netProfit())
                .with(FinalGap.COLUMN, candidate.finalGap().share())
                .with(rules)
                .with(new PlanHires(study.expected(), candidate.plan().targets()))
                .with(dated)
                .with("cut_short_by_clock", candidate.cutShortByClock());
        study.revision(candidate).ifPresent(revision -> {
            files.put(in(plan, Revision.FILE), Content.of(revision::csv));
            summary.with(revision, candidate.changes().gain());
        });
        FeedbackRecord feedback = candidate.feedback();
        if (feedback != null) {

            summary.with(feedback, candidate.plan(), proof.profit(), forest);
        }
        if (!proof.margins().isEmpty()) {
            summary.with("margins", new Summary.Fields().with(proof.margins()));
        }
        files.put(in(plan, Summary.FILE), Content.of(summary::json));
    }

    private static String in(String plan, String file) {
        return "plans/" + plan + "/" + file;
    }
}
