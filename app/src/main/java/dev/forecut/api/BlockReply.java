package dev.forecut.api;

import dev.forecut.app.results.ExplainJob;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.evaluation.accounts.BlockAccess;
import dev.forecut.evaluation.answers.BlockAnswer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The answer to a question about one block of a plan. It is immutable. */
public final class BlockReply {
    private final ForestCase forest;
    private final ExplainJob.Reply reply;

    BlockReply(ForestCase forest, ExplainJob.Reply reply) {
        this.forest = forest;
        this.reply = reply;
    }

    /** {@return the answer in words, as the command says it} */
    public List<String> sentences() {
        return List.copyOf(reply.sentences());
    }

    /** {@return the nearest plan that does what was asked; empty if none was found} */
    public Optional<HarvestPlan> plan() {
        return Optional.ofNullable(reply.made()).map(HarvestPlan::new);
    }

    /** {@return the case's key, column or table that stands in the way; empty if there is a plan} */
    public Optional<String> rule() {
        return Optional.ofNullable(reply.obstacle()).map(BlockAccess.Obstacle::rule);
    }

    /** {@return what the question does to the net profit, without what the search gains anyway; empty without a plan} */
    public OptionalDouble netProfitChange() {
        return answer().stream().mapToDouble(BlockAnswer::netProfitChange).findFirst();
    }

    /** {@return the same by the items of the budget; none without a plan} */
    public Map<String, Double> netProfitChangeByItem() {
        Map<String, Double> parts = new LinkedHashMap<>();
        answer().ifPresent(answer -> answer.parts().forEach((item, money) -> parts.put(Keyword.of(item), money)));
        return Collections.unmodifiableMap(parts);
    }

    /** {@return the names of the blocks that only the new plan cuts} */
    public List<String> blocksAdded() {
        return answer().map(answer -> answer.blocksAdded(forest)).orElse(List.of());
    }

    /** {@return the names of the blocks that it gives up} */
    public List<String> blocksDropped() {
        return answer().map(answer -> answer.blocksDropped(forest)).orElse(List.of());
    }

    /** {@return the names of the machines whose stops or volumes differ} */
    public List<String> machinesChanged() {
        return answer().map(answer -> answer.machinesChanged(forest)).orElse(List.of());
    }

    private Optional<BlockAnswer> answer() {
        return Optional.ofNullable(reply.answer());
    }
}
