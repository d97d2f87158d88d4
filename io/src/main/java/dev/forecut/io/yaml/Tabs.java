package dev.forecut.io.yaml;

import java.util.BitSet;
import java.util.OptionalInt;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;

/**
 * YAML lets a tab separate things, but the parser does not. So the text is parsed with spaces for its tabs, which shows
 * the tabs that are part of a value and those that indent.
 */
final class Tabs {
    private final int[] text;
    private final BitSet inValue = new BitSet();

    /** Inside brackets or a value, where a line's indentation does not place it. */
    private final BitSet free = new BitSet();

    private int brackets;
    private int bracketsStart;

    Tabs(String text) {
        this.text = text.codePoints().toArray();
    }

    /** Takes each event of the text that has spaces for its tabs. */
    void see(Event event) {
        int start = event.getStartMark().map(Mark::getIndex).orElse(0);
        int end = event.getEndMark().map(Mark::getIndex).orElse(0);
        if (event instanceof CollectionStartEvent opened && opened.isFlow()) {
            bracketsStart = brackets++ == 0 ? start : bracketsStart;
        } else if (event instanceof CollectionEndEvent && brackets > 0) {
            if (--brackets == 0) {
                free.set(bracketsStart, end);
            }
        } else if (event instanceof ScalarEvent scalar && start < end) {
            free.set(start, end);
            inValue.set(
                    start, end, scalar.getAnchor().isEmpty() && scalar.getTag().isEmpty() && isOneLine(start, end));
        }
    }

    private boolean isOneLine(int start, int end) {
        return new String(text, start, end - start).indexOf('\n') < 0;
    }

    /** The first line that a tab indents. A tab has no agreed width, so the line's level is unknown. */
    OptionalInt indentedLine() {
        int line = 1;
        boolean isIndent = true;
        boolean hasTab = false;
        for (int at = 0; at < text.length; at++) {
            if (text[at] == '\n') {
                line++;
                isIndent = true;
                hasTab = false;
            } else if (text[at] == '\t') {
                hasTab |= !free.get(at);
            } else if (isIndent && text[at] != ' ') {
                if (hasTab && text[at] != '#') {
                    return OptionalInt.of(line);
                }
                isIndent = false;
            }
        }
        return OptionalInt.empty();
    }

    /** The text with tabs only inside its values. */
    String onlyInValues() {
        StringBuilder kept = new StringBuilder();
        for (int at = 0; at < text.length; at++) {
            kept.appendCodePoint(text[at] == '\t' && !inValue.get(at) ? ' ' : text[at]);
        }
        return kept.toString();
    }
}
