package dev.forecut.io.batch;

import dev.forecut.io.table.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Gives each variant a folder, or each machine a file, that reads like its name. Only names that would share one depend on each other. */
public final class FolderNames {
    private static final int LONGEST = 60;

    /** Windows keeps these for devices. */
    private static final Pattern RESERVED = Pattern.compile("con|prn|aux|nul|com\\d|lpt\\d|" + Batch.BASE + "|");

    private FolderNames() {}

    static List<String> of(List<String> names) {
        return of(names, "variant");
    }

    /** The results differ by more than letter case. A name with no letter that can be kept is called after its kind. */
    public static List<String> of(List<String> names, String kind) {
        Map<String, Long> uses =
                names.stream().collect(Collectors.groupingBy(name -> lower(slug(name)), Collectors.counting()));
        Set<String> taken = new HashSet<>(uses.keySet());
        List<String> folders = new ArrayList<>();
        for (String name : names) {
            String slug = slug(name);
            boolean isFree = (name.equals(slug)
                            && names.stream().filter(name::equalsIgnoreCase).count() == 1)
                    || uses.getOrDefault(lower(slug), 0L) == 1;
            String folder = slug;
            if (!isFree || RESERVED.matcher(lower(slug)).matches()) {
                int hash = name.hashCode();
                do {
                    folder = (slug.isEmpty() ? kind : slug) + "-" + Integer.toHexString(hash++);
                } while (!taken.add(lower(folder)));
            }
            folders.add(folder);
        }
        return folders;
    }

    private static String slug(String name) {
        String slug = name.matches("\\w[\\w-]*")
                ? name
                : Spelling.words(name.replaceAll("(^|\\s)[-−](?=\\d)", " minus ")
                                .replace("+", " plus ")
                                .replace("%", "pct"))
                        .replaceAll("[^a-z0-9]+", "-")
                        .replaceAll("^-|-$", "");
        return slug.substring(0, Math.min(slug.length(), LONGEST));
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
