package dev.forecut.workbench;

import dev.forecut.core.model.ForestCase;
import dev.forecut.io.table.Spelling;
import dev.forecut.workbench.drafts.Edit;
import dev.forecut.workbench.jobs.Job;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** The values of one command, checked as they are read.  */
record Fields(JsonNode json, ForestCase forest) {
    boolean has(String name) {
        return json.hasNonNull(name);
    }

    String text(String name) {
        return checked(name, JsonNode::isString).asString();
    }

    boolean flag(String name) {
        return checked(name, JsonNode::isBoolean).asBoolean();
    }

    double number(String name) {
        return checked(name, JsonNode::isNumber).asDouble();
    }

    int whole(String name) {
        return checked(name, JsonNode::isInt).asInt();
    }

    int machine() {
        return index("machine", forest.machines().size());
    }

    /** The machines that the command lists, which may be none. */
    Set<Integer> machines() {
        return json.path("machines")
                .valueStream()
                .map(each -> new Fields(each, forest).machine())
                .collect(Collectors.toSet());
    }

    int block() {
        return index("block", (int) forest.listedBlocks().count());
    }

    int period() {
        return index("period", forest.periods().size());
    }

    Job.Kind job() {
        return Spelling.keyword(Job.Kind.class, text("job"))
                .orElseThrow(() -> new Workbench.BadCommand("There is no such job."));
    }

    Edit.At stay() {
        Fields stay = part("stay");
        return new Edit.At(stay.machine(), stay.whole("place"));
    }

    Edit.Spot spot() {
        Fields spot = part("to");
        return new Edit.Spot(spot.machine(), spot.whole("place"), spot.period());
    }

    private Fields part(String name) {
        return new Fields(checked(name, JsonNode::isObject), forest);
    }

    private int index(String name, int count) {
        return checked(name, value -> value.isInt() && value.asInt() >= 0 && value.asInt() < count)
                .asInt();
    }

    private JsonNode checked(String name, Predicate<JsonNode> isSound) {
        JsonNode value = json.path(name);
        if (!isSound.test(value)) {
            throw new Workbench.BadCommand("The command has no usable " + name + ".");
        }
        return value;
    }
}
