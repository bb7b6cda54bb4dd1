package beambook.kind.beam.working;

import static beambook.algebra.Expr.signed;
import static beambook.algebra.Expr.symbol;

import beambook.algebra.Assumptions;
import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Polynomial;
import beambook.algebra.PolynomialRoots;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Response;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Finds the place inside a piece where the deflection, or the slope, is stationary. */
record PeakPlaceSteps(BeamWork work, DisplacementWriter writer, Response response) {
    void find(PeakHints.Peak peak, CurvePoint point) {
        Sheet sheet = work.sheet();
        Assumptions known = work.notation().known();
        Letter position = Objects.requireNonNull(point.station().coordinate());
        BeamStretch piece = work.stretch(point.station());
        DisplacementFormula slope = writer.formula(Response.SLOPE, point);
        Expr head = DisplacementFormula.times(slope.scale(), symbol(point.letter(work, Response.SLOPE)));
        Real value = sheet.where(slope.where(), () -> sheet.value(slope.formula()));
        Chain written =
                sheet.where(slope.where(), () -> Chain.of(head, slope.formula(), sheet.substituted(slope.formula())));
        Polynomial function = Polynomial.in(
                position,
                value.times(sheet.resolve(work.beam().stiffness(peak.piece()).over(slope.scale()))));
        Polynomial vanishing = response == Response.DEFLECTION ? function : function.derivative();
        Real root = PolynomialRoots.between(vanishing, piece.from(), piece.to(), known)
                .get(peak.root());
        boolean inLetters = vanishing.at(root).agrees(Real.ZERO);
        Chain.Relation relation = inLetters ? Chain.Relation.EQUALS : Chain.Relation.WITH_NUMBERS;
        // The equations below hold only at the root, so the sheet must know it to check them.
        sheet.bind(position, root);
        Chain equation = response == Response.DEFLECTION ? written.then(relation, Expr.ZERO) : written;
        Letter slopeThere = point.letter(work, Response.SLOPE);
        Map<Letter, Real> letters = new HashMap<>(slope.where());
        letters.put(slopeThere, value.over(slope.scale()));
        sheet.where(letters, () -> {
            sheet.show(equation);
            return equation;
        });
        if (response == Response.SLOPE) {
            sheet.say("curve.inflection");
            sheet.show(Chain.of(descending(vanishing, symbol(position))).then(relation, Expr.ZERO));
        }
        BeamStretch segment = BeamStretch.ofBending(work.beam(), peak.piece());
        boolean alone = response == Response.DEFLECTION
                && work.peaks().stationary(response).stream()
                                .filter(other -> segment.contains(work.axis(), other.piece()))
                                .count()
                        == 1;
        boolean plain = response == Response.SLOPE
                || (slope.where().isEmpty()
                        && !(work.notation().tidy(written.last()) instanceof Expr.Sum sum
                                && sum.terms().size() > 2));
        solve(
                inLetters ? vanishing : vanishing.map(known::withNumbers),
                position,
                root,
                alone ? segment : piece,
                plain);
    }

    /** A polynomial in a distance, from its highest power down. */
    static Expr descending(Polynomial polynomial, Expr variable) {
        List<Expr> terms = new ArrayList<>();
        for (int power = polynomial.degree(); power >= 0; power--) {
            Expr coefficient = signed(polynomial.coefficient(power));
            terms.add(power == 0 ? coefficient : CurveTerm.term(coefficient, variable.pow(power), 1));
        }
        return Expr.sum(terms);
    }

    /** An equation that is not plain as it stands has its terms gathered first. */
    private void solve(Polynomial polynomial, Letter position, Real root, BeamStretch piece, boolean plain) {
        Sheet sheet = work.sheet();
        int lowest = 0;
        while (polynomial.coefficient(lowest).isZero()) {
            lowest++;
        }
        Polynomial reduced = new Polynomial(polynomial.coefficients().subList(lowest, polynomial.degree() + 1));
        Polynomial monic = reduced.map(each -> each.over(reduced.coefficient(reduced.degree())));
        if (monic.degree() > 2 || (monic.degree() == 2 && !monic.coefficient(1).isZero())) {
            sheet.say(lowest > 0 ? "curve.divide-by-root" : "curve.gather", position);
            sheet.show(Chain.of(descending(monic, symbol(position)), Expr.ZERO));
            sheet.say(
                    root.isApproximate() ? "curve.root-numeric" : "curve.root-exact",
                    work.point(piece.from()),
                    work.point(piece.to()));
        } else if (!plain) {
            sheet.say(lowest > 0 ? "curve.divide-by-root" : "curve.gather", position);
            sheet.show(Chain.of(descending(reduced, symbol(position)), Expr.ZERO));
        }
        Expr formula = closedForms(monic, reduced).stream()
                .filter(form -> form.evaluate().agrees(root))
                .findFirst()
                .orElse(Expr.length(root));
        Optional<Expr> decimal = new SurdRounding(work.notation()).of(root);
        if (decimal.isEmpty()) {
            sheet.result(position, Dimension.LENGTH, formula, Expr.length(root));
            return;
        }
        Chain chain = Chain.of(symbol(position), formula, decimal.get());
        if (!root.isNumber() && work.notation().known().withNumbers(root).isNumber()) {
            chain = sheet.inNumbers(
                    DisplacementFormula.withNumbers(work.notation(), chain, decimal.get()),
                    Dimension.LENGTH,
                    Optional.empty(),
                    false);
        }
        sheet.conclude(position, chain, Text.EMPTY);
    }

    private static List<Expr> closedForms(Polynomial monic, Polynomial original) {
        int degree = monic.degree();
        if (degree <= 2
                && original.all(Real::isNumber)
                && (degree == 1 || monic.coefficient(1).isZero())) {
            int sign = original.coefficient(degree).signum();
            Expr ratio = Expr.of(original.coefficient(0).times(-sign))
                    .over(Expr.of(original.coefficient(degree).times(sign)));
            return List.of(degree == 1 ? ratio : new Expr.Root(ratio, 2));
        }
        if (degree != 2 || monic.coefficient(1).isZero()) {
            return List.of();
        }
        Expr centre = Expr.length(monic.coefficient(1).over(-2));
        Expr offset =
                new Expr.Root(centre.pow(2).plus(signed(monic.coefficient(0).negate(), Dimension.AREA)), 2);
        return List.of(centre.plus(offset), centre.minus(offset));
    }
}
