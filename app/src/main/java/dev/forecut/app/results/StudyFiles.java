package dev.forecut.app.results;

import dev.forecut.core.files.PlanWriter;
import dev.forecut.core.files.ScheduleWriter;
import dev.forecut.core.model.ForestCase;
import dev.forecut.evaluation.Candidate;
import dev.forecut.evaluation.Comparison;
import dev.forecut.evaluation.CriteriaTable;
import dev.forecut.evaluation.OutcomeTable;
import dev.forecut.evaluation.Score;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The files of a study's result folder. */
public final class StudyFiles {
    private StudyFiles() {}

    public static List<String> names(List<String> plans) {
        List<String> names = new ArrayList<>(List.of(CriteriaTable.FILE));
        plans.forEach(plan -> Stream.concat(
                        PlanWriter.fileNames().stream(),
                        Stream.of(ScheduleWriter.FILE, OutcomeTable.FILE, Summary.FILE))
                .forEach(file -> names.add(in(plan, file))));
        return names;
    }

    /** The text of each file but the study's own summary. */
    public static Map<String, String> texts(ForestCase forest, Comparison comparison, Supplier<Summary> newSummary) {
        Map<String, String> files = new LinkedHashMap<>();
        for (Score score : comparison.scores()) {
            Candidate candidate = score.candidate();
            Candidate.Proof proof = candidate.proof();
            PlanWriter.tables(forest, candidate.plan())
                    .forEach((file, text) -> files.put(in(score.name(), file), text));
            files.put(
                    in(score.name(), ScheduleWriter.FILE),
                    ScheduleWriter.table(forest, candidate.anticipation().schedule()));
            files.put(in(score.name(), OutcomeTable.FILE), OutcomeTable.csv(candidate.outcomes()));
            files.put(
                    in(score.name(), Summary.FILE),
                    newSummary
                            .get()
                            .with("plan", score.name())
                            .with("status", proof.status())
                            .with("profit", proof.profit())
                            .with("bound", proof.bound())
                            .with("gap", proof.gap())
                            .with(candidate.anticipation(), "move_cost")
                            .with("cut_short_by_clock", candidate.cutShortByClock())
                            .json());
        }
        files.put(CriteriaTable.FILE, CriteriaTable.csv(comparison));
        return files;
    }

    private static String in(String plan, String file) {
        return "plans/" + plan + "/" + file;
    }
}
