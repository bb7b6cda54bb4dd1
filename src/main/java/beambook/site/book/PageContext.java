package beambook.site.book;

import beambook.document.BookSettings;
import beambook.site.contents.LinkTargets;
import beambook.site.source.Edition;
import java.util.function.Supplier;

/**
 * What the text of a page depends on, beside its own file.
 *
 * @param sound whether the settings were read without errors; answers under misread ones would add false mismatches
 * @param targets asked for only when a page has a link
 */
public record PageContext(
        BookSettings settings, boolean sound, Supplier<LinkTargets> targets, ReferencePages appendix, Edition edition) {
    /** For the student's edition, which is the default. */
    public PageContext(BookSettings settings, boolean sound, Supplier<LinkTargets> targets, ReferencePages appendix) {
        this(settings, sound, targets, appendix, Edition.STUDENT);
    }

    public PageContext linking(LinkTargets others) {
        return new PageContext(settings, sound, () -> others, appendix, edition);
    }

    public PageContext in(Edition other) {
        return new PageContext(settings, sound, targets, appendix, other);
    }
}
