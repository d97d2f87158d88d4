package dev.forecut.core.read;

import dev.forecut.core.model.Keyword;
import dev.forecut.core.table.Faults;
import dev.forecut.core.table.Range;
import dev.forecut.core.table.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * A mapping in a YAML file. It works on the parser's nodes, which keep their line and their text as written, so that
 * {@code 007} stays a name. The keys that were asked for are the known ones.
 */
final class YamlSection {
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    private final String file;
    private final String path;
    private final int line;
    private final Faults faults;
    private final Map<String, NodeTuple> entries = new LinkedHashMap<>();
    private final Set<String> known = new LinkedHashSet<>();

    private YamlSection(String file, String path, @Nullable Node node, Faults faults) {
        this.file = file;
        this.path = path;
        this.line = node == null ? 1 : lineOf(node.getStartMark());
        this.faults = faults;
        if (node instanceof MappingNode mapping) {
            for (NodeTuple entry : mapping.getValue()) {
                String key = entry.getKeyNode() instanceof ScalarNode scalar ? scalar.getValue() : "?";
                if (entries.put(key, entry) != null) {
                    error(key, "the key is there twice. Remove one.");
                }
            }
        } else if (node != null) {
            faults.error(
                    file + ", line " + line + (path.isEmpty() ? "" : ", key " + path.substring(0, path.length() - 1)),
                    "keys are expected here. Write them as \"key: value\", one to a line.");
        }
    }

    static YamlSection empty(String file, Faults faults) {
        return new YamlSection(file, "", null, faults);
    }

    static Optional<YamlSection> parse(String file, String text, Faults faults) {
        try {
            return Optional.of(new YamlSection(
                    file,
                    "",
                    new Compose(LoadSettings.builder().build())
                            .composeString(text)
                            .orElse(null),
                    faults));
        } catch (MarkedYamlEngineException malformed) {
            faults.error(
                    file + ", line " + lineOf(malformed.getProblemMark()),
                    "this is not valid YAML (" + malformed.getProblem()
                            + "). Check the indentation, colons and brackets here and just above.");
        } catch (YamlEngineException | StackOverflowError unreadable) {
            faults.error(
                    file,
                    "this cannot be read as YAML. Remove control characters, deep nesting and long chains of aliases.");
        }
        return Optional.empty();
    }

    boolean has(String key) {
        return value(key) != null;
    }

    List<String> keys() {
        return List.copyOf(entries.keySet());
    }

    YamlSection section(String key) {
        return new YamlSection(file, path + key + ".", value(key), faults);
    }

    List<YamlSection> sections(String key) {
        Node node = value(key);
        List<YamlSection> sections = new ArrayList<>();
        if (node instanceof SequenceNode list) {
            for (Node item : list.getValue()) {
                YamlSection section =
                        new YamlSection(file, path + key + "[" + (sections.size() + 1) + "].", item, faults);
                if (item instanceof MappingNode) {
                    sections.add(section);
                }
            }
        } else if (node != null) {
            error(key, "a list is expected. Start each entry with \"- \".");
        }
        return sections;
    }

    /** A list of names, or one name alone. */
    List<String> names(String key) {
        Node node = value(key);
        List<Node> items = node instanceof SequenceNode list
                ? list.getValue()
                : Stream.ofNullable(node).toList();
        if (!items.stream().allMatch(ScalarNode.class::isInstance) || (node != null && items.isEmpty())) {
            error(key, "a list of names is expected, such as [B01, B02]. Leave the key out to mean all.");
            return List.of();
        }
        return items.stream()
                .map(item -> ((ScalarNode) item).getValue().strip())
                .toList();
    }

    Optional<String> text(String key) {
        Node node = value(key);
        if (node instanceof ScalarNode scalar) {
            return Optional.of(scalar.getValue().strip());
        }
        if (node != null) {
            error(key, "a single value is expected here, not a list or more keys.");
        }
        return Optional.empty();
    }

    double number(String key, Range range, double ifAbsent) {
        return text(key)
                .map(text -> range.parse(text, message -> error(key, message)))
                .orElse(ifAbsent);
    }

    double number(String key, Range range) {
        if (!has(key)) {
            error(key, "this key is required. Write " + range.wanted() + ".");
        }
        return number(key, range, Double.NaN);
    }

    int count(String key, Range range, int ifAbsent) {
        return (int) number(key, range, ifAbsent);
    }

    <E extends Enum<E>> Optional<E> keyword(String key, Class<E> type) {
        if (!has(key)) {
            error(key, "this key is required. Write one of " + String.join(", ", Keyword.all(type)) + ".");
        }
        return text(key).flatMap(text -> {
            Optional<E> constant = Keyword.parse(type, text);
            if (constant.isEmpty()) {
                error(key, "there is no " + key + " \"" + text + "\". " + Spelling.suggest(text, Keyword.all(type)));
            }
            return constant;
        });
    }

    /** To be called once every known key has been asked for. */
    void refuseOtherKeys() {
        keys().stream()
                .filter(key -> !known.contains(key))
                .forEach(key -> error(key, "no such key here. " + Spelling.suggest(key, known)));
    }

    void error(String key, String message) {
        faults.error(place(key), message);
    }

    void warn(String key, String message) {
        faults.warn(place(key), message);
    }

    private String place(String key) {
        NodeTuple entry = entries.get(key);
        return file + ", line "
                + (entry == null ? line : lineOf(entry.getKeyNode().getStartMark())) + ", key " + path + key;
    }

    private @Nullable Node value(String key) {
        known.add(key);
        NodeTuple entry = entries.get(key);
        Node node = entry == null ? null : entry.getValueNode();
        return node instanceof ScalarNode scalar && scalar.isPlain() && NULLS.contains(scalar.getValue()) ? null : node;
    }

    private static int lineOf(Optional<Mark> mark) {
        return mark.map(at -> at.getLine() + 1).orElse(1);
    }
}
