package beambook.site;

import beambook.document.BookSettings;
import java.util.function.Supplier;

/**
 * What the text of a page depends on, beside its own file.
 *
 * @param sound whether the settings were read without errors; answers under misread ones would add false mismatches
 * @param targets asked for only when a page has a link
 */
record PageContext(
        BookSettings settings, boolean sound, Supplier<LinkTargets> targets, Appendix appendix, Edition edition) {
    /** For the student's edition, which is the default. */
    PageContext(BookSettings settings, boolean sound, Supplier<LinkTargets> targets, Appendix appendix) {
        this(settings, sound, targets, appendix, Edition.STUDENT);
    }

    PageContext linking(LinkTargets others) {
        return new PageContext(settings, sound, () -> others, appendix, edition);
    }

    PageContext in(Edition other) {
        return new PageContext(settings, sound, targets, appendix, other);
    }
}
