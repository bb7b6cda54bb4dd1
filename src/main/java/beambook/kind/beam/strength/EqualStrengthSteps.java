package beambook.kind.beam.strength;

import static beambook.algebra.Expr.sum;
import static beambook.algebra.Expr.symbol;

import beambook.algebra.Assumptions;
import beambook.algebra.Chain;
import beambook.algebra.DecidedOrder;
import beambook.algebra.Digits;
import beambook.algebra.Expr;
import beambook.algebra.ExprTidier;
import beambook.algebra.Letter;
import beambook.algebra.NumberStyle;
import beambook.algebra.Polynomial;
import beambook.algebra.PolynomialRoots;
import beambook.algebra.Real;
import beambook.draw.Figure;
import beambook.explain.Sheet;
import beambook.kind.beam.figure.EqualStrengthPanel;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.StiffnessSegment;
import beambook.kind.beam.statics.BeamStatics;
import beambook.kind.beam.task.SectionReach;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.section.model.Shape;
import beambook.text.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;

/**
 * Compares a stepped beam with the beam of equal strength: the one whose every section is stressed as much as the
 * stepped beam's worst. Its moments must not depend on its outline, so the beam must be determinate.
 */
record EqualStrengthSteps(BeamWork work, List<SectionReach> reaches, Taper taper, CriticalSectionSteps.Site worst) {
    private static final int STRIPS = 48;
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(24, 0, Math.PI);

    /** How the sections differ, with the powers of the moment that the changing size and the area must follow. */
    enum Taper {
        DEPTH(2, 1),
        WIDTH(1, 1),
        SIMILAR(3, 2);

        /** The section modulus grows as this power of the changing size. */
        private final int modulus;

        private final int area;

        Taper(int modulus, int area) {
            this.modulus = modulus;
            this.area = area;
        }
    }

    /** Empty unless the beam is all of one material, in solid circles or rectangles that differ in one way. */
    static Optional<EqualStrengthSteps> of(
            BeamWork work, List<SectionReach> reaches, List<CriticalSectionSteps.Site> sites) {
        Assumptions known = work.notation().known();
        List<CriticalSectionSteps.Site> bent =
                sites.stream().filter(site -> !site.section().isShear()).toList();
        boolean fits = reaches.size() > 1
                && !bent.isEmpty()
                && work.beam().indeterminacy() == 0
                && reaches.stream().mapToInt(reach -> reach.pieces().size()).sum()
                        == work.axis().last()
                && reaches.stream()
                                .flatMap(reach -> reach.section().materials().stream())
                                .distinct()
                                .count()
                        == 1
                && reaches.stream()
                        .allMatch(reach ->
                                !reach.section().isBimodular() && sides(reach).isPresent());
        if (!fits) {
            return Optional.empty();
        }
        List<Real> first = sides(reaches.get(0)).orElseThrow();
        List<List<Real>> ratios = reaches.stream()
                .map(reach -> sides(reach).orElseThrow())
                .map(sides -> List.of(
                        known.withNumbers(sides.get(0).over(first.get(0))),
                        known.withNumbers(sides.get(1).over(first.get(1)))))
                .toList();
        boolean numbers = ratios.stream().flatMap(List::stream).allMatch(Real::isNumber)
                && work.peaks().hasOneShape(Response.MOMENT)
                && reaches.stream()
                                .map(reach ->
                                        reach.section().parts().get(0).shape().getClass())
                                .distinct()
                                .count()
                        == 1;
        Optional<Taper> taper = Stream.of(Taper.values())
                .filter(kind -> numbers
                        && ratios.stream().allMatch(ratio -> switch (kind) {
                            case DEPTH -> ratio.get(0).equals(Real.ONE);
                            case WIDTH -> ratio.get(1).equals(Real.ONE);
                            case SIMILAR -> ratio.get(0).equals(ratio.get(1));
                        }))
                .findFirst();
        return taper.map(kind -> new EqualStrengthSteps(
                work,
                reaches,
                kind,
                DecidedOrder.greatest(
                        bent,
                        site -> site.section().size().over(site.reach().solved().modulus(true)),
                        known)));
    }

    /** The width and the depth of a solid upright rectangle or circle. */
    private static Optional<List<Real>> sides(SectionReach reach) {
        Optional<Shape> shape = reach.section()
                .lone()
                .filter(part -> part.placement().isUpright())
                .map(part -> part.shape());
        if (shape.orElse(null) instanceof Shape.Rectangle rectangle) {
            return Optional.of(List.of(rectangle.width(), rectangle.height()));
        }
        return shape.orElse(null) instanceof Shape.Round round
                        && round.innerDiameter().isZero()
                ? Optional.of(List.of(round.diameter(), round.diameter()))
                : Optional.empty();
    }

    /** A reach's changing size, as a multiple of that at the worst section. */
    private Real relative(SectionReach reach) {
        int side = taper == Taper.WIDTH ? 0 : 1;
        return work.notation()
                .known()
                .withNumbers(sides(reach)
                        .orElseThrow()
                        .get(side)
                        .over(sides(worst.reach()).orElseThrow().get(side)));
    }

    private SectionReach reach(int piece) {
        return reaches.stream()
                .filter(reach -> reach.pieces().contains(piece))
                .findFirst()
                .orElseThrow();
    }

    private double place(Real position) {
        return work.peaks().sampled(position.over(work.beam().length())).doubleValue();
    }

    /** The moment over the worst section's, on each stretch between its zeros, against the share of the beam's length. */
    private record Arc(double from, double to, PolynomialFunction moment) {}

    private List<Arc> arcs() {
        List<Arc> arcs = new ArrayList<>();
        Real length = work.beam().length();
        for (BeamStretch stretch : BeamStretch.ofLoading(work.beam())) {
            Polynomial moment = Polynomial.in(work.x(), new BeamStatics(work).momentOn(stretch))
                    .shifted(Real.ZERO, length)
                    .map(coefficient -> work.notation()
                            .known()
                            .withNumbers(coefficient.over(worst.section().size())));
            UnaryOperator<Real> share = at -> work.notation().known().withNumbers(at.over(length));
            List<Real> ends = new ArrayList<>(List.of(share.apply(stretch.from()), share.apply(stretch.to())));
            ends.addAll(1, PolynomialRoots.between(moment, ends.get(0), ends.get(1), Assumptions.NONE));
            double[] coefficients = IntStream.rangeClosed(0, Math.max(0, moment.degree()))
                    .mapToDouble(i -> moment.coefficient(i).toDouble())
                    .toArray();
            for (int i = 1; i < ends.size(); i++) {
                arcs.add(new Arc(
                        ends.get(i - 1).toDouble(), ends.get(i).toDouble(), new PolynomialFunction(coefficients)));
            }
        }
        return arcs;
    }

    /** The changing size of the beam of equal strength. The cosine crowds points at the ends, where it rises steeply. */
    private EqualStrengthPanel.OutlineSize point(Arc arc, double angle) {
        double at = arc.from() + (arc.to() - arc.from()) * (1 - StrictMath.cos(angle)) / 2;
        return new EqualStrengthPanel.OutlineSize(
                at, StrictMath.pow(Math.abs(arc.moment().value(at)), 1.0 / taper.modulus));
    }

    void write() {
        Sheet sheet = work.sheet();
        List<Arc> arcs = arcs();
        sheet.step("strength.equal.title");
        sheet.say("strength.equal.intro", worst.place());
        sheet.add("strength.equal." + taper.name().toLowerCase(Locale.ROOT));
        sheet.draw(() -> figure(arcs));
        Real largest = DecidedOrder.greatest(
                        reaches.stream().map(this::relative).toList(), size -> size, Assumptions.NONE)
                .pow(taper.area);
        List<Expr> shares = new ArrayList<>();
        for (StiffnessSegment segment : work.beam().segments()) {
            Real area = relative(reach(work.axis().index(segment.from())))
                    .pow(taper.area)
                    .over(largest);
            shares.add(Expr.of(area)
                    .times(Expr.of(work.notation()
                            .known()
                            .withNumbers(segment.to()
                                    .minus(segment.from())
                                    .over(work.beam().length())))));
        }
        double ideal = arcs.stream()
                .mapToDouble(arc -> GAUSS.integrate(
                        angle -> StrictMath.pow(point(arc, angle).size(), taper.area)
                                * (arc.to() - arc.from())
                                * StrictMath.sin(angle)
                                / 2))
                .sum();
        Letter stepped = work.letter("w_1");
        Letter equal = work.letter("w_2");
        sheet.say("strength.equal.weights");
        sheet.bind(stepped, sum(shares).evaluate());
        sheet.show(Chain.of(symbol(stepped), sum(shares))
                .then(Chain.Relation.WITH_NUMBERS, Expr.of(sheet.resolve(stepped.real()))));
        sheet.say("strength.equal.integral");
        sheet.define(
                equal,
                Expr.of(Real.approximately(
                        Digits.round(Real.of(BigDecimal.valueOf(ideal)).over(largest), 7))));
        sheet.say("strength.equal.saving", percent(stepped), percent(equal));
    }

    private Expr percent(Letter weight) {
        Real saving = Real.ONE.minus(work.sheet().resolve(weight.real())).times(100);
        return ExprTidier.of(Expr.of(saving), new NumberStyle(true, 3));
    }

    private Figure figure(List<Arc> arcs) {
        List<EqualStrengthPanel.OutlineSize> ideal = arcs.stream()
                .flatMap(arc -> IntStream.rangeClosed(0, STRIPS).mapToObj(i -> point(arc, Math.PI * i / STRIPS)))
                .toList();
        List<EqualStrengthPanel.OutlineSize> steps = new ArrayList<>();
        for (StiffnessSegment segment : work.beam().segments()) {
            double size = relative(reach(work.axis().index(segment.from()))).toDouble();
            steps.addAll(List.of(
                    new EqualStrengthPanel.OutlineSize(place(segment.from()), size),
                    new EqualStrengthPanel.OutlineSize(place(segment.to()), size)));
        }
        Text caption =
                work.sheet().text(taper == Taper.WIDTH ? "strength.equal.caption-plan" : "strength.equal.caption");
        return work.sketcher()
                .figure(
                        caption,
                        List.of(
                                work.sketcher().diagram(Response.MOMENT),
                                new EqualStrengthPanel(caption.plain(), steps, ideal)));
    }
}
