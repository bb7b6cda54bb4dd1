package beambook.problem;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.statement.Letters;
import beambook.statement.Stated;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** What every kind lists under "Given". */
public final class GivenLines {
    private GivenLines() {}

    /** The letters that the author has given values. */
    public static List<Text> values(Sheet sheet) {
        return values(sheet, Set.of());
    }

    /** The same, with those whose numbers go into formulas bare converted to the working units: a = 300 mm = 0.3 m. */
    public static List<Text> values(Sheet sheet, Set<Letter> bare) {
        Notation notation = sheet.notation();
        Letters letters = notation.letters();
        List<Text> given = new ArrayList<>();
        letters.given().forEach((letter, stated) -> {
            Dimension dimension = letters.dimensions().getOrDefault(letter, Dimension.NONE);
            given.add(sheet.cell(line(notation, letter, stated, dimension, bare.contains(letter))));
        });
        return given;
    }

    /** A letter that the author has given a value is listed with that value, and needs no second entry. */
    public static List<Text> withoutRepeats(List<Text> given) {
        Set<String> named = new HashSet<>();
        return given.stream()
                .filter(text -> named.add(text.plain().split(" = ", -1)[0]))
                .toList();
    }

    /** The inequalities that the author has assumed, on which the answer may depend. */
    public static List<Text> assumptions(Problem problem, Notation notation) {
        Function<Stated, Expr> side = stated -> stated.unit() == null
                ? notation.tidy(Expr.of(stated.value()))
                : notation.stated(stated, stated.unit().dimension());
        return problem.letters().assumed().stream()
                .map(assumed ->
                        notation.condition(side.apply(assumed.left()), assumed.relation(), side.apply(assumed.right())))
                .toList();
    }

    /** A value as it was stated and then, if its number goes into formulas {@code bare}, in the working units. */
    public static Chain line(Notation notation, Letter letter, Stated stated, Dimension dimension, boolean bare) {
        Chain line = Chain.of(Expr.symbol(letter.measuring(dimension)))
                .then(Chain.Relation.WITH_NUMBERS, notation.stated(stated, dimension));
        Unit unit = stated.unit();
        return bare && unit != null && !notation.units().valueOf(unit).equals(Real.ONE)
                ? line.then(Chain.Relation.WITH_NUMBERS, notation.stated(new Stated(stated.value(), null), dimension))
                : line;
    }
}
