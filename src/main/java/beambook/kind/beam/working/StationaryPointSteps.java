package beambook.kind.beam.working;

import static beambook.algebra.Expr.call;
import static beambook.algebra.Expr.product;
import static beambook.algebra.Expr.signed;
import static beambook.algebra.Expr.sum;
import static beambook.algebra.Expr.symbol;

import beambook.algebra.Assumptions;
import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import beambook.algebra.Polynomial;
import beambook.algebra.PolynomialRoots;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Response;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Finds where a response's derivative vanishes inside a piece, and the response there. */
record StationaryPointSteps(BeamWork work, ResponseWriter responder, Response response) {
    /** Writes the position and the value under the given letters. */
    Real find(PeakHints.Peak peak, Letter position, Letter value) {
        Sheet sheet = work.sheet();
        Letter coordinate = responder.coordinate(work.notation());
        BeamStation station = BeamStation.running(coordinate, peak.piece());
        if (response == Response.DEFLECTION && work.peaks().isCentreOfSymmetry(response, peak)) {
            return atMiddle(station, position, value);
        }
        BeamStretch stretch = work.stretch(station);
        sheet.say("largest.inside." + key(response), work.point(stretch.from()), work.point(stretch.to()));
        boolean direct =
                response == Response.MOMENT || (response == Response.DEFLECTION && responder.givesSlopeDirectly());
        Real derivative;
        Real function = null;
        if (direct) {
            derivative = responder.derive(response == Response.MOMENT ? Response.SHEAR : Response.SLOPE, station);
        } else {
            function = responder.derive(response, station);
            derivative = differentiate(function, station);
        }
        Polynomial polynomial = Polynomial.in(coordinate, derivative);
        Assumptions known = work.notation().known();
        Real root = PolynomialRoots.between(polynomial, stretch.from(), stretch.to(), known)
                .get(peak.root());
        boolean inLetters = polynomial.at(root).agrees(Real.ZERO);
        sheet.say(
                inLetters ? "largest.vanishes" : "largest.vanishes-in-numbers",
                position,
                work.point(Real.ZERO),
                sheet.text("largest.zero." + (direct ? key(response) : "derivative")));
        solve(inLetters ? polynomial : polynomial.map(known::withNumbers), position, root, stretch);
        if (function == null) {
            function = responder.derive(response, station);
        }
        sheet.say("largest.there");
        Polynomial curve = Polynomial.in(coordinate, inLetters ? function : known.withNumbers(function));
        return work.response(value, response, ascending(curve, position));
    }

    /** Nobody solves a cubic to find the middle of a symmetric beam. */
    private Real atMiddle(BeamStation station, Letter position, Letter value) {
        work.sheet().say("largest.symmetric", work.point(Real.ZERO));
        work.sheet()
                .result(position, Dimension.LENGTH, Expr.of(work.beam().length().over(2)));
        Real function = responder.derive(response, station);
        work.sheet().say("largest.there");
        Polynomial curve = Polynomial.in(Objects.requireNonNull(station.coordinate()), function);
        return work.response(value, response, ascending(curve, position));
    }

    static String key(Response response) {
        return response.name().toLowerCase(Locale.ROOT);
    }

    private Real differentiate(Real function, BeamStation station) {
        Letter coordinate = Objects.requireNonNull(station.coordinate());
        Expr name = response.isDisplacement()
                ? work.function(response, station)
                : call(work.names().along(response, station.piece()), coordinate);
        Real derivative = Polynomial.in(coordinate, function).derivative().at(coordinate);
        work.sheet().say("largest.differentiate");
        boolean named = !ExprTrees.mentions(
                name,
                letter -> letter.role() == Letter.Role.WORKING && !work.sheet().has(letter));
        work.sheet()
                .show(Chain.of(
                        new Expr.Derivative(named ? name : Expr.of(function), coordinate, 1), Expr.of(derivative)));
        return derivative;
    }

    private static Expr ascending(Polynomial polynomial, Letter variable) {
        List<Expr> terms = new ArrayList<>();
        for (int power = 0; power <= polynomial.degree(); power++) {
            Expr powered = symbol(variable).pow(power);
            Real coefficient = polynomial.coefficient(power);
            terms.add(power == 0 ? signed(coefficient) : product(signed(coefficient), powered));
        }
        return sum(terms);
    }

    private void solve(Polynomial polynomial, Letter position, Real root, BeamStretch stretch) {
        Sheet sheet = work.sheet();
        sheet.show(Chain.of(ascending(polynomial, position), Expr.ZERO));
        int lowest = 0;
        while (polynomial.coefficient(lowest).isZero()) {
            lowest++;
        }
        Real lead = polynomial.coefficient(polynomial.degree());
        Polynomial monic = new Polynomial(polynomial.coefficients().subList(lowest, polynomial.degree() + 1))
                .map(c -> c.over(lead));
        if (monic.degree() > 2 || (monic.degree() == 2 && !monic.coefficient(1).isZero())) {
            sheet.say(lowest > 0 ? "largest.divide-by-root" : "largest.divide", position);
            List<Expr> terms = new ArrayList<>(((Expr.Sum) ascending(monic, position)).terms());
            Collections.reverse(terms);
            sheet.show(Chain.of(sum(terms), Expr.ZERO));
            sheet.say(
                    root.isApproximate() ? "largest.root-refined" : "largest.root",
                    work.point(stretch.from()),
                    work.point(stretch.to()));
        }
        Expr formula = closedForms(monic, polynomial).stream()
                .filter(form -> form.evaluate().agrees(root))
                .findFirst()
                .orElse(Expr.of(root));
        sheet.result(position, Dimension.LENGTH, formula, Expr.of(root));
    }

    private List<Expr> closedForms(Polynomial monic, Polynomial original) {
        if (monic.degree() == 1
                && original.degree() == 1
                && original.coefficients().stream().allMatch(Real::isNumber)) {
            int sign = original.coefficient(1).signum();
            return List.of(Expr.of(original.coefficient(0).times(-sign))
                    .over(Expr.of(original.coefficient(1).times(sign))));
        }
        if (monic.degree() != 2) {
            return List.of();
        }
        Expr centre = Expr.of(monic.coefficient(1).over(-2));
        Expr offset =
                new Expr.Root(centre.pow(2).plus(signed(monic.coefficient(0).negate())), 2);
        return List.of(centre.plus(offset), centre.minus(offset));
    }
}
