package beambook.site.source;

import beambook.document.Disclosure;
import beambook.site.cache.BuildCache;
import java.nio.file.Path;

/** Whom a site is built for. What an edition withholds never enters a page's data, so no later stage can publish it. */
public enum Edition {
    /** Obeys each problem's {@code solution}. */
    STUDENT,
    /** Shows everything, and adds the solutions and answer keys of variants. */
    TEACHER;

    /** This edition's cache in a book. A student's build first deletes the teacher's, which quotes hidden text. */
    public BuildCache cache(Path book) {
        if (this == STUDENT) {
            BuildCache.delete(book, "teacher");
        }
        return BuildCache.open(book, this == STUDENT ? "student" : "teacher");
    }

    /** How much this edition shows of a solution that the author set so. */
    public Disclosure shows(Disclosure set) {
        return this == TEACHER ? Disclosure.SHOWN : set;
    }
}
