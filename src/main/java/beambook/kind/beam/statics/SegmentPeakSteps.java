package beambook.kind.beam.statics;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Polynomial;
import beambook.algebra.PolynomialRoots;
import beambook.algebra.Real;
import beambook.algebra.Undecided;
import beambook.explain.Sheet;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.task.BeamQuery;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.PeakHints;
import beambook.kind.beam.working.PencilTerms;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Finds where the shear or the moment peaks inside a segment whose formulas are on the page, and its value there. */
record SegmentPeakSteps(BeamWork work, Segment segment, Response response) {

    /** Every peak that has a form in the problem's letters. */
    void all() {
        BeamAxis axis = work.axis();
        for (int point = axis.index(segment.stretch().from()) + 1;
                point < axis.index(segment.stretch().to());
                point++) {
            BeamStation station = new BeamStation(axis.position(point), point - 1, null);
            if (rate().degree() > 0
                    && rate().at(segment.local(station.at())).isZero()
                    && !work.sheet().has(work.names().at(response, station))) {
                work.sheet().say("sections.peak-at." + key(), work.point(station.at()));
                new PointForceSteps(work).value(response, station);
            }
        }
        work.peaks().stationary(response).stream()
                .filter(peak -> segment.stretch().contains(axis, peak.piece()))
                .filter(this::isSettled)
                .forEach(this::at);
    }

    private String key() {
        return response == Response.MOMENT ? "moment" : "shear";
    }

    /** What vanishes at a peak, in the segment's coordinate: the shear for the moment, and the load for the shear. */
    private Polynomial rate() {
        Polynomial shear = Polynomial.in(
                segment.coordinate(),
                work.sheet().resolve(segment.function(Response.SHEAR).real()));
        return response == Response.MOMENT ? shear : shear.derivative();
    }

    private boolean isSettled(PeakHints.Peak peak) {
        try {
            return roots(peak.piece()).size() > peak.root();
        } catch (Undecided open) {
            return false;
        }
    }

    /** Positions on the axis, from left to right. */
    private List<Real> roots(int piece) {
        Polynomial alongAxis = rate().shifted(segment.local(Real.ZERO), Real.of(segment.direction()));
        return PolynomialRoots.between(
                alongAxis,
                work.axis().position(piece),
                work.axis().position(piece + 1),
                work.notation().known());
    }

    /** Derives a peak unless the page has it. */
    ForcePeak at(PeakHints.Peak peak) {
        Sheet sheet = work.sheet();
        Real position = roots(peak.piece()).get(peak.root());
        Real root = segment.local(position);
        Letter place = place(peak);
        Letter letter = letter(peak, root);
        if (!sheet.has(letter)) {
            // A root that was found only in numbers gives a value that holds only in numbers.
            UnaryOperator<Real> numbers = rate().at(root).agrees(Real.ZERO)
                    ? UnaryOperator.identity()
                    : work.notation().known()::withNumbers;
            Polynomial rate = rate().map(numbers);
            sheet.bind(place, root);
            Chain vanishing = Chain.of(ascending(rate, place), Expr.ZERO);
            Real lead = rate.coefficient(rate.degree());
            if (rate.degree() == 2 && !rate.coefficient(1).isZero() && PencilTerms.isEndless(lead)) {
                // A quadratic is cleared of its fraction before it is solved.
                rate = rate.times(Real.ONE.over(lead));
                sheet.say(
                        "sections.peak." + key(),
                        sheet.text("sections.that-is", vanishing, Chain.of(descending(rate, place), Expr.ZERO)));
            } else {
                sheet.say("sections.peak." + key(), vanishing);
            }
            sheet.result(place, Dimension.LENGTH, solved(rate, root), Expr.length(root));
            Polynomial function = Polynomial.in(
                    segment.coordinate(),
                    numbers.apply(sheet.resolve(segment.function(response).real())));
            work.response(letter, response, ascending(function, place));
        }
        Chain where = sheet.inNumbers(
                Chain.of(Expr.symbol(place), Expr.length(root)), Dimension.LENGTH, Optional.empty(), false);
        return new ForcePeak(
                letter, sheet.resolve(letter.real()), position, sheet.text("sections.place.coordinate", where));
    }

    /** x₀ for the only peak on the beam, or for the one whose place is asked; any other is named after its segment. */
    Letter place(PeakHints.Peak peak) {
        if (work.asked().contains(new BeamQuery.PositionOfLargest(response))
                && segment.origin().isZero()
                && isLargest(peak)) {
            return work.names().positionOfLargest(response);
        }
        boolean only = SegmentSteps.BOTH.stream()
                                .mapToLong(each -> work.peaks().stationary(each).size())
                                .sum()
                        == 1
                && !work.asked().contains(new BeamQuery.PositionOfLargest(Response.MOMENT));
        List<PeakHints.Peak> moments = work.peaks().stationary(Response.MOMENT).stream()
                .filter(other -> segment.stretch().contains(work.axis(), other.piece()))
                .toList();
        int earlier = response == Response.MOMENT ? moments.indexOf(peak) : moments.size();
        String mark = only ? "0" : segment.own() ? "0" + segment.number() : segment.name();
        return work.notation()
                .letter(work.x().name() + "_" + mark + (earlier == 0 ? "" : "," + (earlier + 1)), Dimension.LENGTH);
    }

    private boolean isLargest(PeakHints.Peak peak) {
        return work.peaks().hasOneShape(response)
                && work.peaks().highest(response).equals(Optional.of(peak));
    }

    /** Maxima and minima alternate, and only a curved load gives a segment a second of either. */
    private Letter letter(PeakHints.Peak peak, Real root) {
        Real function = work.sheet().resolve(segment.function(response).real());
        Real curvature = Polynomial.in(segment.coordinate(), function)
                .derivative()
                .derivative()
                .at(root);
        return isLargest(peak)
                ? work.beamNotation().largest(response)
                : work.notation()
                        .letter(
                                work.beamNotation().base(response) + "_" + segment.name()
                                        + (peak.root() < 2 ? "" : "," + (peak.root() / 2 + 1))
                                        + (work.peaks().sampled(curvature).signum() > 0 ? "^min" : "^max"),
                                response.dimension());
    }

    private static Expr ascending(Polynomial polynomial, Letter variable) {
        return PencilTerms.polynomial(polynomial, Expr.symbol(variable));
    }

    /** The root as one gets it from a linear equation, or from a quadratic, in numbers. */
    private static Expr solved(Polynomial rate, Real root) {
        if (!rate.all(Real::isNumber)) {
            return Expr.length(root);
        }
        Polynomial positive = rate.times(Real.of(rate.coefficient(rate.degree()).signum()));
        Expr lead = Expr.of(positive.coefficient(rate.degree()));
        Expr ratio = Expr.signed(positive.coefficient(0).negate()).over(lead);
        if (rate.degree() == 1) {
            return ratio;
        }
        if (IntStream.range(1, rate.degree())
                .allMatch(power -> rate.coefficient(power).isZero())) {
            return new Expr.Root(
                    PencilTerms.isEndless(lead.evaluate()) ? Expr.of(ratio.evaluate()) : ratio, rate.degree());
        }
        if (rate.degree() > 2) {
            return Expr.length(root);
        }
        Real linear = positive.coefficient(1);
        Expr discriminant = Expr.of(linear.times(linear.signum()))
                .pow(2)
                .minus(Expr.whole(4).times(lead).times(Expr.signed(positive.coefficient(0))));
        return Expr.signed(linear.negate())
                .plus(new Expr.Root(discriminant, 2)
                        .times(positive.derivative().at(root).signum()))
                .over(Expr.whole(2).times(lead));
    }

    private static Expr descending(Polynomial polynomial, Letter variable) {
        return Expr.sum(IntStream.iterate(polynomial.degree(), power -> power >= 0, power -> power - 1)
                .mapToObj(power -> PencilTerms.multiple(
                        polynomial.coefficient(power), Expr.symbol(variable).pow(power)))
                .toList());
    }
}
