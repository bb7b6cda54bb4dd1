package beambook.kind.section.steps.page;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The first moments and the widths that a page has found at its cuts, so that none is derived or named twice. */
public final class CutLetters {
    private final Sheet sheet;
    private final SectionNames names;
    private final Set<Letter> moments = new LinkedHashSet<>();
    private final Set<Letter> widths = new LinkedHashSet<>();

    CutLetters(Sheet sheet, SectionNames names) {
        this.sheet = sheet;
        this.names = names;
    }

    public void noteMoment(Letter letter) {
        moments.add(letter);
    }

    public void noteWidth(Letter letter) {
        widths.add(letter);
    }

    /** The letter that the page has for a first moment of this value. */
    public Optional<Letter> moment(Expr formula) {
        return moments.isEmpty() ? Optional.empty() : having(moments.stream(), sheet.value(formula));
    }

    /** The letter that it has for this width: a dimension's, or else an earlier cut's. */
    public Optional<Letter> width(Real value) {
        Stream<Letter> sizes =
                Stream.of("t_" + names.mark("web"), "b", "b_1", "b_2", "b_3").map(names.notation()::letter);
        return having(Stream.concat(sizes, widths.stream()), value);
    }

    private Optional<Letter> having(Stream<Letter> letters, Real value) {
        return letters.filter(letter ->
                        sheet.has(letter) && sheet.resolve(letter.real()).agrees(value))
                .findFirst();
    }
}
