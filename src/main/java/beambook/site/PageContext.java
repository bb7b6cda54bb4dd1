package beambook.site;

import beambook.read.BookSettings;
import beambook.statement.Language;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What the text of a page depends on, beside its own file.
 *
 * @param sound whether the settings were read without errors; answers under misread ones would add false mismatches
 * @param targets asked for only when a page has a link
 * @param cases the address of the table cases in each language
 */
record PageContext(
        BookSettings settings,
        boolean sound,
        Supplier<LinkTargets> targets,
        Map<Language, String> cases,
        Edition edition) {
    /** For the student's edition, which is the default. */
    PageContext(BookSettings settings, boolean sound, Supplier<LinkTargets> targets, Map<Language, String> cases) {
        this(settings, sound, targets, cases, Edition.STUDENT);
    }

    PageContext linking(LinkTargets others) {
        return new PageContext(settings, sound, () -> others, cases, edition);
    }

    PageContext in(Edition other) {
        return new PageContext(settings, sound, targets, cases, other);
    }
}
