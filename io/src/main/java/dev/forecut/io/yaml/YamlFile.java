package dev.forecut.io.yaml;

import dev.forecut.io.table.Faults;
import dev.forecut.io.table.Limit;
import dev.forecut.io.table.NumberStyle;
import dev.forecut.io.table.TextFile;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** One YAML file, checked against the limits before its nodes are built. */
public final class YamlFile {
    private final String name;
    private final List<String> scalars = new ArrayList<>();
    private final Deque<Opened> opened = new ArrayDeque<>();
    private final Map<Anchor, Long> sizes = new HashMap<>();
    private long values;
    private int aliases;

    /** A list or mapping that has not ended yet. */
    private record Opened(Optional<Anchor> anchor, long valuesBefore) {}

    private YamlFile(String name) {
        this.name = name;
    }

    public static Optional<YamlSection> read(Path path, String shownName, Faults faults) {
        return TextFile.read(path, shownName, Limit.YAML_MB, faults)
                .flatMap(text -> new YamlFile(shownName).parse(text, faults));
    }

    private Optional<YamlSection> parse(String text, Faults faults) {
        LoadSettings settings = LoadSettings.builder()
                .setMaxAliasesForCollections(Limit.YAML_ALIASES.most())
                // The parser throws if its buffer ends in the middle of a character, such as an emoji.
                .setBufferSize(text.length() + 1)
                .build();
        Tabs tabs = new Tabs(text);
        try {
            for (Event event : new Parse(settings).parseString(text.replace('\t', ' '))) {
                count(event);
                tabs.see(event);
            }
            if (refusesIndent(tabs, Integer.MAX_VALUE, faults)) {
                return Optional.empty();
            }
            return Optional.of(new Compose(settings)
                    .composeString(tabs.onlyInValues())
                    .map(root -> YamlSection.of(this, root, faults))
                    .orElseGet(() -> YamlSection.empty(name, faults)));
        } catch (MarkedYamlEngineException malformed) {
            if (refusesIndent(tabs, lineOf(malformed.getProblemMark()), faults)) {
                return Optional.empty();
            }
            faults.error(
                    place(malformed.getProblemMark()),
                    "this is not valid YAML (" + malformed.getProblem()
                            + "). Check the indentation, colons and brackets here and just above.");
        } catch (YamlEngineException | IllegalArgumentException unreadable) {
            faults.error(name, "this cannot be read as YAML. Remove its control characters and stray backslashes.");
        }
        return Optional.empty();
    }

    private boolean refusesIndent(Tabs tabs, int lastLine, Faults faults) {
        int line = tabs.indentedLine().orElse(0);
        boolean isIndented = line > 0 && line <= lastLine;
        if (isIndented) {
            faults.error(
                    name + ", line " + line,
                    "this is not valid YAML, as a tab indents the line. Indent it with spaces.");
        }
        return isIndented;
    }

    private void count(Event event) {
        if (event instanceof CollectionStartEvent start) {
            opened.push(new Opened(start.getAnchor(), values++));
            // An alias inside what it names would never end.
            start.getAnchor().ifPresent(anchor -> sizes.put(anchor, (long) Integer.MAX_VALUE));
        } else if (event instanceof CollectionEndEvent) {
            Opened ended = opened.pop();
            ended.anchor().ifPresent(anchor -> sizes.put(anchor, values - ended.valuesBefore()));
        } else if (event instanceof AliasEvent alias) {
            aliases++;
            values += sizes.getOrDefault(alias.getAlias(), 1L);
        } else if (event instanceof ScalarEvent scalar) {
            values++;
            scalars.add(scalar.getValue());
        }
        String place = place(event.getStartMark());
        Limit.YAML_NESTING.check(opened.size(), place);
        Limit.YAML_ALIASES.check(aliases, place);
        Limit.YAML_VALUES.check(values, place);
    }

    /** Keys are typed one by one, often into a template, so decimal points elsewhere do not make 1,250 a thousand. */
    NumberStyle numberStyle() {
        return NumberStyle.shownBy(scalars.stream())
                .filter(style -> style.comma() == NumberStyle.Mark.DECIMAL)
                .map(style -> new NumberStyle(NumberStyle.Mark.DECIMAL, NumberStyle.Mark.UNKNOWN))
                .orElse(NumberStyle.DECIMAL_POINTS);
    }

    String place(Optional<Mark> mark) {
        return name + ", line " + lineOf(mark);
    }

    private static int lineOf(Optional<Mark> mark) {
        return mark.map(at -> at.getLine() + 1).orElse(1);
    }
}
