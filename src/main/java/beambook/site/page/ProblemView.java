package beambook.site.page;

import beambook.site.markdown.Html;
import java.util.List;

/**
 * A problem's data and as much of its worked solution as the edition shows.
 *
 * @param opening the steps before the methods part ways; all of them when there is one method
 * @param methods two or more ways through the middle of the solution, or none
 */
public record ProblemView(
        List<BlockView> figures,
        List<PhraseView> given,
        List<PhraseView> wanted,
        List<StepView> opening,
        List<Method> methods,
        PhraseView agreement,
        List<StepView> closing,
        List<Result> results,
        TeachingView teaching) {
    /** For a page that shows nothing of the problem itself. */
    public static ProblemView of(TeachingView teaching) {
        return new ProblemView(
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                PhraseView.EMPTY,
                List.of(),
                List.of(),
                teaching);
    }

    public record Method(String id, String title, List<StepView> steps) {}

    /** One line of the answer; {@code width} is the formula's, in em. */
    public record Result(PhraseView what, Html formula, int width, PhraseView direction) {}
}
