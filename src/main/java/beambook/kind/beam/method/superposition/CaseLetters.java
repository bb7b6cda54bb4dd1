package beambook.kind.beam.method.superposition;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import beambook.algebra.NumberStyle;
import beambook.algebra.PlainText;
import beambook.algebra.Real;
import beambook.algebra.WrittenForms;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.DisplacementFormula;
import beambook.statement.SchoolSymbol;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The letters in which a case's formulas are quoted: the author's own where one stands for just that value, and
 * otherwise the school's. A load's letter is its size, so the formula carries the sign.
 */
final class CaseLetters {
    /** From a force on a simple span to the right support. */
    private static final Letter REST = Letter.of("b");

    private final BeamWork work;
    private final LoadCase loadCase;
    private final int sign;
    private final Map<Letter, Expr> names = new HashMap<>();
    private final Map<Letter, Real> values = new LinkedHashMap<>();

    /** @param source the load that the case is, or is a part of */
    CaseLetters(BeamWork work, LoadCase loadCase, Load source) {
        this.work = work;
        this.loadCase = loadCase;
        this.sign = Expr.signed(loadCase.size()) instanceof Expr.Negation ? -1 : 1;
        boolean russian = work.notation().conventions().russianNotation();
        TableElement element = loadCase.element();
        TableCase table = loadCase.table();
        Real size = loadCase.size().times(sign);
        Expr stated = work.size(source) instanceof Expr.Negation negation ? negation.operand() : work.size(source);
        name(
                TableCase.SIZE,
                work.sheet().value(stated).equals(size) ? stated.evaluate() : size,
                table.sizeDimension(),
                table.sizeLetters(russian));
        name(
                TableCase.LENGTH,
                work.length(element.stretch().from(), element.stretch().to()).evaluate(),
                Dimension.LENGTH,
                SchoolSymbol.LENGTH.names(russian).toArray(String[]::new));
        if (table.place() == TableCase.Place.ANYWHERE) {
            name(TableCase.REACH, distance(loadCase.at()), Dimension.LENGTH, "a", "c", "d", "e");
        }
        if (table.place() == TableCase.Place.ANYWHERE && !table.cantilever() && table.kind() == TableCase.Kind.FORCE) {
            name(
                    REST,
                    work.length(loadCase.at(), element.stretch().to()).evaluate(),
                    Dimension.LENGTH,
                    "b",
                    "g",
                    "h",
                    "j");
        }
        names.put(TableCase.STIFFNESS, work.stiffness(element.stretch().piece(work.axis())));
    }

    private Real distance(Real position) {
        Real origin = loadCase.element().origin();
        return (loadCase.element().mirrored() ? work.length(position, origin) : work.length(origin, position))
                .evaluate();
    }

    private static Optional<Letter> asLetter(Real value) {
        return value.letters().stream()
                .filter(letter -> letter.real().equals(value))
                .findFirst();
    }

    private void name(Letter general, Real value, Dimension dimension, String... choices) {
        Optional<Letter> own = asLetter(value);
        Letter letter =
                own.orElseGet(() -> work.notation().letter(work.notation().free(choices), dimension));
        names.put(general, symbol(letter));
        if (own.isEmpty()) {
            values.put(letter, value);
        }
    }

    /** Such as "P = 5 kN and L = 6 m"; empty if the author's letters serve. */
    Optional<Text> legend() {
        Sheet sheet = work.sheet();
        List<Chain> settings = new ArrayList<>();
        values.forEach((letter, value) -> settings.add(Chain.of(
                symbol(letter),
                sheet.isOpen(value)
                        ? Expr.of(value)
                        : work.notation().withUnit(sheet.resolve(value), Objects.requireNonNull(letter.dimension())))));
        return settings.isEmpty() ? Optional.empty() : Optional.of(sheet.where(values, () -> sheet.cell(settings)));
    }

    /** The table's formula at a section, with the book's sign. It says what a letter for that section stands for. */
    DisplacementFormula quote(Response response, BeamStation station) {
        Real formula = loadCase.formula(response, work.axis(), station)
                .times(work.sign())
                .times(sign);
        Map<Letter, Expr> all = new HashMap<>(names);
        Map<Letter, Real> where = new LinkedHashMap<>(values);
        if (formula.mentions(TableCase.SECTION::equals)) {
            Real distance = loadCase.element().distance(station.at());
            Optional<Letter> own = asLetter(distance).filter(letter -> station.isRunning());
            Letter section = own.orElseGet(() -> work.notation()
                    .letter(
                            loadCase.element().origin().isZero()
                                    ? work.x().name()
                                    : work.notation().free("u", "ξ", "t"),
                            Dimension.LENGTH));
            all.put(TableCase.SECTION, symbol(section));
            if (own.isEmpty()) {
                where.put(section, distance);
                work.sheet()
                        .add(
                                "table.section",
                                work.notation().setting(section, distance),
                                work.point(loadCase.element().origin()));
            }
        }
        return new DisplacementFormula(Real.ONE, renamed(written(formula), all), where);
    }

    private static Expr renamed(Expr expr, Map<Letter, Expr> names) {
        return expr instanceof Expr.Symbol symbol
                ? Objects.requireNonNull(names.get(symbol.letter()))
                : ExprTrees.mapOperands(expr, operand -> renamed(operand, names));
    }

    /** A force on a span has the handbooks' forms, in the distances to both supports: Pa²b²/3LEI. */
    private Expr written(Real formula) {
        if (!names.containsKey(REST)) {
            return WrittenForms.of(formula, NumberStyle.EXACT);
        }
        return Stream.of(
                        formula,
                        formula.substitute(
                                TableCase.REACH, TableCase.LENGTH.real().minus(REST.real())))
                .map(form -> withBothDistances(WrittenForms.of(form, NumberStyle.EXACT)))
                .min(Comparator.comparingInt(form -> PlainText.of(form).length()))
                .orElseThrow();
    }

    private static Expr withBothDistances(Expr expr) {
        if (!(expr instanceof Expr.Sum)) {
            return ExprTrees.mapOperands(expr, CaseLetters::withBothDistances);
        }
        Real rest = TableCase.LENGTH.real().minus(expr.evaluate());
        return rest.equals(TableCase.REACH.real())
                ? symbol(REST)
                : rest.equals(REST.real()) ? symbol(TableCase.REACH) : expr;
    }
}
