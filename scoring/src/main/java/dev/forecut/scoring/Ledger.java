package dev.forecut.scoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The scorer's running totals. A <em>subject</em> is a small part of a plan, such as one tour or one block, and it
 * posts amounts to accounts. When a subject changes, its old postings are taken back and it posts again. A
 * <em>limit</em> is a subject that reads one account, and it posts again whenever that account changes. So an edit
 * costs time only for what it touches.
 */
@SuppressWarnings("EnumOrdinal") // A search posts to these accounts millions of times a second.
final class Ledger {
    private static final double[] NO_POSTINGS = {};
    private static final int MEASURES = Measure.values().length;
    private static final int RULES = Rule.values().length;

    private final Journal journal;
    private final List<Runnable> subjects = new ArrayList<>();
    private final Map<Integer, Integer> limits = new HashMap<>();

    /** The measures come first, then each rule's count of findings, and then each rule's distance. */
    private int accounts = MEASURES + 2 * RULES;

    private double[] balances = {};

    /** By account: the subject that is its limit, or -1 if it has none. */
    private int[] limitOn = {};

    /** By subject: pairs of an account and an amount. */
    private double[][] postings = {};

    private double[] draft = new double[64];
    private int drafted;

    private boolean[] isStale = {};
    private int[] stale = {};
    private int staleCount;

    private int[] changedAccounts = new int[256];
    private double[] balancesBefore = new double[256];
    private int changes;

    /** Collects the findings during {@link #explain}, and is null at all other times. */
    private @Nullable List<Finding> findings;

    Ledger(Journal journal) {
        this.journal = journal;
    }

    /**
     * Adds {@code count} subjects and returns the number of the first. When one must post, {@code post} is called with
     * its index, from 0 to {@code count - 1}.
     */
    int addSubjects(int count, IntConsumer post) {
        IntStream.range(0, count).forEach(number -> subjects.add(() -> post.accept(number)));
        return subjects.size() - count;
    }

    /**
     * Adds an account with a limit and returns the account. When the limit must post, {@code post} is called with the
     * account's balance.
     */
    int addLimit(DoubleConsumer post) {
        int account = accounts++;
        limits.put(account, subjects.size());
        subjects.add(() -> post.accept(balances[account]));
        return account;
    }

    /** Allocates the accounts and marks every subject as stale. No subject may be added afterwards. */
    void open() {
        balances = new double[accounts];
        limitOn = IntStream.range(0, accounts)
                .map(account -> limits.getOrDefault(account, -1))
                .toArray();
        postings = new double[subjects.size()][];
        Arrays.fill(postings, NO_POSTINGS);
        isStale = new boolean[postings.length];
        stale = new int[2 * postings.length];
        IntStream.range(0, postings.length).forEach(this::markStale);
    }

    void markStale(int subject) {
        if (!isStale[subject]) {
            isStale[subject] = true;
            if (staleCount == stale.length) {
                stale = Arrays.copyOf(stale, 2 * staleCount);
            }
            stale[staleCount++] = subject;
        }
    }

    /** Has the stale subjects post again. That may make limits stale, which then follow them. */
    void settle() {
        for (int next = 0; next < staleCount; next++) {
            int subject = stale[next];
            isStale[subject] = false;
            drafted = 0;
            subjects.get(subject).run();
            replacePostings(subject);
        }
        staleCount = 0;
    }

    private void replacePostings(int subject) {
        double[] old = postings[subject];
        int before = changes;
        for (int place = 0; place < Math.max(old.length, drafted); place += 2) {
            if (place < old.length && place < drafted && old[place] == draft[place]) {
                add((int) old[place], draft[place + 1] - old[place + 1]);
                continue;
            }
            if (place < old.length) {
                add((int) old[place], -old[place + 1]);
            }
            if (place < drafted) {
                add((int) draft[place], draft[place + 1]);
            }
        }
        if (changes > before) {
            journal.set(postings, subject, drafted == 0 ? NO_POSTINGS : Arrays.copyOf(draft, drafted));
        }
    }

    private void add(int account, double amount) {
        if (amount == 0) {
            return;
        }
        if (changes == changedAccounts.length) {
            changedAccounts = Arrays.copyOf(changedAccounts, 2 * changes);
            balancesBefore = Arrays.copyOf(balancesBefore, 2 * changes);
        }
        changedAccounts[changes] = account;
        balancesBefore[changes++] = balances[account];
        balances[account] += amount;
        if (limitOn[account] >= 0) {
            markStale(limitOn[account]);
        }
    }

    void post(int account, double amount) {
        if (amount != 0) {
            if (drafted == draft.length) {
                draft = Arrays.copyOf(draft, 2 * drafted);
            }
            draft[drafted++] = account;
            draft[drafted++] = amount;
        }
    }

    void post(Measure measure, double amount) {
        post(measure.ordinal(), amount);
    }

    /** Posts a broken rule, meaning one that some plan is known to keep. {@link Rule.Mend} defines the distance. */
    void broken(Rule rule, double distance, Supplier<Finding> finding) {
        post(MEASURES + rule.ordinal(), 1);
        post(MEASURES + RULES + rule.ordinal(), distance);
        note(finding);
    }

    /** Posts a missed rule, meaning one such as a deadline that it may be impossible for any plan to keep. */
    void missed(double m3, Supplier<Finding> finding) {
        post(Measure.MISSED_RULES, 1);
        post(Measure.MISSED_M3, m3);
        note(finding);
    }

    private void note(Supplier<Finding> finding) {
        if (findings != null) {
            findings.add(finding.get());
        }
    }

    double total(Measure measure) {
        return balances[measure.ordinal()];
    }

    int count(Rule rule) {
        return (int) balances[MEASURES + rule.ordinal()];
    }

    double distance(Rule rule) {
        return count(rule) == 0 ? 0 : balances[MEASURES + RULES + rule.ordinal()];
    }

    /** Runs the code that keeps the totals once more, and collects its findings. */
    List<Finding> explain() {
        List<Finding> found = new ArrayList<>();
        findings = found;
        for (Runnable subject : subjects) {
            drafted = 0;
            subject.run();
        }
        findings = null;
        return found;
    }

    void keep() {
        changes = 0;
    }

    void undo() {
        while (staleCount > 0) {
            isStale[stale[--staleCount]] = false;
        }
        while (changes > 0) {
            balances[changedAccounts[--changes]] = balancesBefore[changes];
        }
    }
}
