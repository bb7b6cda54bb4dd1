package beambook.site.prose;

import java.util.HashSet;
import java.util.Set;

/** The ids of one page, each given out once. */
public final class PageAnchors {
    /** Every page has the id of its main part, which the skip link leads to. */
    private final Set<String> taken = new HashSet<>(Set.of("content"));

    /** The wanted id if it is free, otherwise the same with a number. */
    public String claim(String wanted) {
        String id = wanted;
        for (int i = 1; !taken.add(id); i++) {
            id = wanted + "-" + i;
        }
        return id;
    }

    PageAnchors copy() {
        PageAnchors copy = new PageAnchors();
        copy.taken.addAll(taken);
        return copy;
    }

    public Set<String> all() {
        return Set.copyOf(taken);
    }
}
