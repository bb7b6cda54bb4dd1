package beambook.kind.beam.method.initialparameters;

import static beambook.algebra.Expr.signed;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.algebra.UnitSystem;
import beambook.kind.beam.figure.LabelledLoad;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.StiffnessSegment;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.CurveTerm;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The terms that loads add to the equation of the elastic curve, from left to right, with deflections positive up. */
public record SingularTerms(BeamWork work, List<Load> loads) {
    public List<CurveTerm> terms() {
        List<CurveTerm> terms = new ArrayList<>();
        for (Load load : loads) {
            if (load instanceof Load.Distributed spread && spread.isCurved()) {
                terms.addAll(powers(spread.intensity(), spread.from()));
                terms.addAll(powers(spread.intensity().times(Real.of(-1)), spread.to()));
            } else if (load instanceof Load.Distributed spread) {
                Expr rate = signed(spread.gradient(), Dimension.STRESS);
                terms.add(new CurveTerm(size(load, spread.start(), Dimension.INTENSITY), spread.from(), 4));
                terms.add(new CurveTerm(rate, spread.from(), 5));
                terms.add(new CurveTerm(
                        size(load, spread.end(), Dimension.INTENSITY).negate(), spread.to(), 4));
                terms.add(new CurveTerm(rate.negate(), spread.to(), 5));
            } else if (load instanceof Load.Couple couple) {
                terms.add(new CurveTerm(
                        size(load, couple.value(), Dimension.MOMENT).negate(), couple.at(), 2));
            } else {
                terms.add(new CurveTerm(size(load, load.force(), Dimension.FORCE), load.from(), 3));
            }
        }
        return terms.stream()
                .filter(term -> !term.start().equals(work.beam().length())
                        && !work.sheet().value(term.size()).isZero())
                .sorted(Comparator.comparingInt((CurveTerm term) -> work.axis().index(term.start()))
                        .thenComparingInt(CurveTerm::power))
                .toList();
    }

    /** A term for each power of the distance from the place where a load begins. */
    private static List<CurveTerm> powers(Polynomial intensity, Real start) {
        Polynomial local = intensity.shifted(start, Real.ONE);
        return IntStream.rangeClosed(0, local.degree())
                .mapToObj(power -> new CurveTerm(
                        signed(local.coefficient(power).times(CurveTerm.factorial(power))), start, power + 4))
                .toList();
    }

    /** An intensity in powers of the distance from a place. */
    private Chain from(Real start, Polynomial intensity) {
        return Chain.of(Expr.sum(powers(intensity, start).stream()
                .map(term -> new CurveTerm(term.size(), start, term.power() - 4))
                .map(term -> term.reduced(
                        Response.DEFLECTION, Expr.symbol(work.x()).minus(Expr.length(start))::pow, work.sheet()))
                .toList()));
    }

    /** In the author's letters where one size holds for the whole load. */
    private Expr size(Load load, Real value, Dimension dimension) {
        return load instanceof Load.Distributed spread && !spread.isUniform()
                ? signed(value, dimension)
                : work.size(load);
    }

    /** Says how a load that stops short, or that varies, gets its terms. */
    void explain() {
        for (Load load : loads) {
            if (load instanceof Load.Distributed spread) {
                BeamStretch loaded = new BeamStretch(spread.from(), spread.to());
                if (spread.isCurved()) {
                    work.sheet()
                            .add(
                                    "initial.polynomial",
                                    loaded.label(work.axis()),
                                    from(spread.from(), spread.intensity()));
                } else if (!spread.isUniform()) {
                    Real rise = spread.end().minus(spread.start());
                    Real size = signed(rise) instanceof Expr.Negation ? rise.negate() : rise;
                    work.sheet()
                            .add(
                                    "initial.gradient",
                                    loaded.label(work.axis()),
                                    Chain.of(
                                            Expr.of(size, Dimension.INTENSITY).over(Expr.length(spread.length())),
                                            rate(size.over(spread.length()))));
                }
                if (!spread.to().equals(work.beam().length())) {
                    work.sheet().add("initial.extended", loaded.label(work.axis()), work.point(spread.to()));
                    if (spread.isCurved()) {
                        work.sheet()
                                .add(
                                        "initial.cancelling",
                                        from(spread.to(), spread.intensity().times(Real.of(-1))));
                    }
                }
            }
        }
    }

    /** Draws the loads as the equation has them, if some distributed load is continued and cancelled. */
    void drawContinued() {
        Real end = work.beam().length();
        if (work.beam().hasVaryingLoad() || loads.stream().noneMatch(this::stopsShort)) {
            return;
        }
        work.sheet().draw(() -> {
            List<LabelledLoad> drawn = new ArrayList<>();
            for (Load load : loads) {
                if (load instanceof Load.Distributed spread && stopsShort(load)) {
                    Expr size =
                            work.size(load) instanceof Expr.Negation negation ? negation.operand() : work.size(load);
                    Expr label = size.evaluate().isNumber() ? null : size;
                    drawn.add(new LabelledLoad(spread.between(spread.from(), end), label));
                    drawn.add(
                            new LabelledLoad(spread.between(spread.to(), end).times(Real.of(-1)), label).underneath());
                } else {
                    drawn.addAll(work.labelled(List.of(load)));
                }
            }
            Beam free = work.drawable(work.beam())
                    .withSupports(List.of())
                    .withSegments(List.of(new StiffnessSegment(Real.ZERO, end, Real.ONE)));
            return work.sketcher()
                    .figure(
                            work.sheet().text("initial.continued-caption"),
                            List.of(work.sketcher().beam(Text.EMPTY, free, drawn, true)));
        });
    }

    private boolean stopsShort(Load load) {
        return load instanceof Load.Distributed && !load.to().equals(work.beam().length());
    }

    /** In force per length squared, which a unit of stress would disguise. */
    private Expr rate(Real value) {
        UnitSystem units = work.notation().units();
        return units.named() && value.isNumber()
                ? work.notation().in(value, Unit.product(List.of(units.force(), units.length()), List.of(1, -2)))
                : Expr.of(value, Dimension.STRESS);
    }
}
