package beambook.site.writer;

import beambook.site.contents.ContentsEntry;
import beambook.site.source.SourceFile;
import beambook.site.source.SourceOutline;
import java.util.List;
import java.util.stream.Stream;

/**
 * How much a build or a check went through.
 *
 * @param cached how many of the pages did not need making
 */
public record PageCounts(int pages, int problems, int expectations, int cached) {
    public static final PageCounts NONE = new PageCounts(0, 0, 0, 0);

    public static PageCounts of(List<ContentsEntry> pages, int cached) {
        List<SourceOutline> problems = pages.stream()
                .flatMap(page -> Stream.ofNullable(page.source()))
                .map(SourceFile::outline)
                .filter(SourceOutline::problem)
                .toList();
        return new PageCounts(
                pages.size(),
                problems.size(),
                problems.stream().mapToInt(SourceOutline::expectations).sum(),
                cached);
    }

    public PageCounts plus(PageCounts more) {
        return new PageCounts(
                pages + more.pages, problems + more.problems, expectations + more.expectations, cached + more.cached);
    }
}
