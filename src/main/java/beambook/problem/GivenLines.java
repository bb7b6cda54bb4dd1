package beambook.problem;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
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
        Notation notation = sheet.notation();
        Letters letters = notation.letters();
        List<Text> given = new ArrayList<>();
        letters.given()
                .forEach((letter, stated) -> given.add(sheet.cell(Chain.of(Expr.symbol(letter))
                        .then(
                                Chain.Relation.WITH_NUMBERS,
                                notation.stated(stated, letters.dimensions().getOrDefault(letter, Dimension.NONE))))));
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
}
