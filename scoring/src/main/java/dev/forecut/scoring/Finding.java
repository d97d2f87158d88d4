package dev.forecut.scoring;

import java.io.Serializable;

/**
 * A rule that a plan breaks, where, and by how much.
 *
 * @param machine or {@link #NONE}, as are the block and the period if the rule is about none
 * @param amount in the rule's unit
 * @param text a sentence for the planner
 */
public record Finding(Rule rule, int machine, int block, int period, double amount, String text)
        implements Serializable {
    public static final int NONE = -1;
}
