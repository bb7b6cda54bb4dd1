package beambook.kind.beam.method.energy;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.ShownFacts;
import beambook.statement.SchoolSymbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** States the general formulas of these methods. The sheet checks each on a sample curve, which is integrated here. */
public record GeneralRules(BeamWork work) {
    private static final Real SPAN = Real.of(3);

    private boolean russian() {
        return work.notation().conventions().russianNotation();
    }

    private String length() {
        return russian() ? "l" : "L";
    }

    private String area() {
        return work.notation().symbol(SchoolSymbol.DIAGRAM_AREA);
    }

    /** A letter of a general formula, with the value that it has in the sample. */
    private static Expr letter(Map<Letter, Real> sample, String name, Real value) {
        Letter letter = Letter.working(name);
        sample.put(letter, value);
        return Expr.symbol(letter);
    }

    private static Real integral(Polynomial curve, Real length) {
        return curve.integral(Real.ZERO, Real.ZERO).at(length);
    }

    /** The distance of a diagram's centroid from the origin. */
    private static Real centroid(Polynomial curve, Real length) {
        List<Real> raised = new ArrayList<>(curve.coefficients());
        raised.add(0, Real.ZERO);
        return integral(new Polynomial(raised), length).over(integral(curve, length));
    }

    private void write(Map<Letter, Real> sample, Runnable writing) {
        work.sheet().where(sample, () -> {
            writing.run();
            return sample;
        });
    }

    /** Simpson's formula for a parabola times a straight line, once on a page. */
    void simpson(String unitBase) {
        if (!work.shown().claim(ShownFacts.Fact.SIMPSON_RULE)) {
            return;
        }
        Polynomial curve = Polynomial.of(Real.of(2), Real.of(5), Real.of(-3));
        Polynomial line = Polynomial.of(Real.of(7), Real.of(-2));
        Map<Letter, Real> sample = new HashMap<>();
        Expr length = letter(sample, length(), SPAN);
        List<String> places = List.of("common.left", "energy.middle-mark", "common.right");
        List<Expr> terms = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            String place = "_" + work.notation().messages().words(places.get(i));
            Real at = SPAN.times(i).over(2);
            terms.add(Expr.product(
                    Expr.whole(i == 1 ? 4 : 1),
                    letter(sample, "M" + place, curve.at(at)),
                    letter(sample, unitBase + place, line.at(at))));
        }
        Expr product =
                Expr.product(letter(sample, "M", curve.at(work.x())), letter(sample, unitBase, line.at(work.x())));
        write(sample, () -> {
            work.sheet().add("energy.by-simpson", length);
            work.sheet()
                    .show(Chain.of(
                            new Expr.Integral(product, work.x(), Expr.ZERO, length),
                            Expr.product(length.over(Expr.whole(6)), Expr.sum(terms))));
        });
    }

    /** The area and the centroid of a curved figure, in a sentence. */
    public void figure(String kind) {
        Map<Letter, Real> sample = new HashMap<>();
        Expr length = letter(sample, length(), SPAN);
        boolean byLoad = kind.equals("parabola") || kind.equals("cubic");
        Expr size =
                letter(sample, !byLoad ? "h" : (kind.equals("cubic") ? "Δ" : "") + (russian() ? "q" : "w"), Real.ONE);
        Real share = work.x().real().over(SPAN);
        Real arch = share.times(Real.ONE.minus(share));
        Real shape =
                switch (kind) {
                    case "segment" -> arch.times(4);
                    case "half-segment" -> Real.ONE.minus(share.pow(2));
                    case "spandrel" -> share.pow(2);
                    case "cubic-spandrel" -> share.pow(3);
                    case "parabola" -> arch.times(SPAN.pow(2)).over(2);
                    default -> share.minus(share.pow(3)).times(SPAN.pow(2)).over(6);
                };
        Expr formula =
                switch (kind) {
                    case "segment", "half-segment" ->
                        Expr.product(Expr.whole(2), size, length).over(Expr.whole(3));
                    case "spandrel" -> Expr.product(size, length).over(Expr.whole(3));
                    case "cubic-spandrel" -> Expr.product(size, length).over(Expr.whole(4));
                    default -> Expr.product(size, length.pow(3)).over(Expr.whole(kind.equals("parabola") ? 12 : 24));
                };
        Expr area = letter(sample, area(), integral(Polynomial.in(work.x(), shape), SPAN));
        write(sample, () -> work.sheet().add("energy.rule." + kind, Chain.of(area, formula), size, length));
    }

    /** The three-moment equation. The sample is an elastic curve that passes through three supports. */
    public void threeMoments() {
        Real next = Real.of(5);
        Real x = work.x().real();
        Real deflection =
                x.times(x.plus(SPAN)).times(x.minus(next)).times(x.pow(2).plus(Real.ONE));
        Polynomial moment = Polynomial.in(work.x(), deflection).derivative().derivative();
        // Each span is read from its far support.
        Polynomial left = aboveChord(moment.shifted(SPAN.negate(), Real.ONE), SPAN);
        Polynomial right = aboveChord(moment.shifted(next, Real.of(-1)), next);
        Map<Letter, Real> sample = new HashMap<>();
        Expr before = letter(sample, length() + "_i", SPAN);
        Expr after = letter(sample, length() + "_i+1", next);
        Expr moments = Expr.product(letter(sample, "M_i-1", moment.at(SPAN.negate())), before)
                .plus(Expr.product(Expr.whole(2), letter(sample, "M_i", moment.at(Real.ZERO)), before.plus(after)))
                .plus(Expr.product(letter(sample, "M_i+1", moment.at(next)), after));
        Expr loads = Expr.product(
                        letter(sample, area() + "_i", integral(left, SPAN)),
                        letter(sample, "a_i", centroid(left, SPAN)))
                .over(before)
                .plus(Expr.product(
                                letter(sample, area() + "_i+1", integral(right, next)),
                                letter(sample, "b_i+1", centroid(right, next)))
                        .over(after));
        write(sample, () -> {
            work.sheet().say("three.equation", Letter.working("i"), before, after);
            work.sheet()
                    .show(Chain.of(moments, Expr.product(Expr.whole(6), loads).negate()));
        });
    }

    private static Polynomial aboveChord(Polynomial moment, Real span) {
        Real start = moment.at(Real.ZERO);
        return moment.plus(
                Polynomial.of(start.negate(), start.minus(moment.at(span)).over(span)));
    }
}
