package dev.forecut.workbench.drafts;

/** Says in a sentence why the workbench will not do what was asked. Nothing has changed. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Refusal(String reason) {
        super(reason);
    }
}
