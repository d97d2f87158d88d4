package dev.forecut.planning.study;

import dev.forecut.core.model.Response;

/** As in {@code --process}. */
public enum StudyProcess {
    /** With feedback, hedged candidates and anticipation under uncertainty. */
    FULL,
    /** That of Beaudoin, Frayret and LeBel, which feeds nothing back to the tactical model. */
    PAPER;

    /** Its judge, unless another is asked for. */
    public Response response() {
        return this == FULL ? Response.DISPATCH : Response.RULES;
    }
}
