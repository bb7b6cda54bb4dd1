package beambook.site;

import beambook.document.Disclosure;
import beambook.site.cache.Cache;
import java.nio.file.Path;

/** Whom a site is built for. What an edition withholds never enters a page's data, so no later stage can publish it. */
public enum Edition {
    /** Obeys each problem's {@code solution}. */
    STUDENT,
    /** Shows everything, and adds the solutions and answer keys of variants. */
    TEACHER;

    /** This edition's cache in a book. A student's build first deletes the teacher's, which quotes hidden text. */
    public Cache cache(Path book) {
        if (this == STUDENT) {
            Cache.delete(book, "teacher");
        }
        return Cache.open(book, this == STUDENT ? "student" : "teacher");
    }

    /** How much this edition shows of a solution that the author set so. */
    Disclosure shows(Disclosure set) {
        return this == TEACHER ? Disclosure.SHOWN : set;
    }
}
