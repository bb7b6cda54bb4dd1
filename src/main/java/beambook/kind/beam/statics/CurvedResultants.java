package beambook.kind.beam.statics;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.notation.PolynomialTerms;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import java.util.List;
import java.util.stream.Stream;

/** Finds the resultant of a curved load, and where it acts, by integration. */
record CurvedResultants(BeamWork work) {
    /** The loads with a force in the place of each curved one, derived unless the page has it. */
    List<Load> derive(List<Load> loads) {
        for (Load load : loads) {
            if (load instanceof Load.Distributed spread
                    && spread.isCurved()
                    && work.shown().resultant(load).equals(load)
                    && work.peaks().sampled(load.force()).signum() != 0) {
                write(
                        spread,
                        loads.stream()
                                        .filter(other -> other instanceof Load.Distributed own && own.isCurved())
                                        .count()
                                > 1);
            }
        }
        return loads.stream().map(work.shown()::resultant).toList();
    }

    private void write(Load.Distributed load, boolean several) {
        Sheet sheet = work.sheet();
        int sign = work.peaks().sampled(load.force()).signum();
        Polynomial intensity = load.intensity().times(Real.of(sign));
        boolean russian = work.notation().conventions().russianNotation();
        int number = work.shown().resultants() + 1;
        String mark = (russian ? "q" : "R") + (several || number > 1 ? String.valueOf(number) : "");
        Letter force = work.notation().letter((russian ? "R_" : "F_") + mark, Dimension.FORCE);
        Letter centroid = work.notation().letter(work.x().name() + "_" + mark, Dimension.LENGTH);
        sheet.say(
                "statics.curved",
                new BeamStretch(load.from(), load.to()).label(work.written().axis()));
        sheet.result(
                force,
                Dimension.FORCE,
                integral(load, PolynomialTerms.rising(intensity, work.x())),
                rise(load, intensity));
        sheet.say("statics.centroid", work.point(Real.ZERO));
        Polynomial weighted = new Polynomial(Stream.concat(Stream.of(Real.ZERO), intensity.coefficients().stream())
                .toList());
        sheet.result(
                centroid,
                Dimension.LENGTH,
                Expr.product(
                        Expr.ONE.over(Expr.symbol(force)),
                        integral(load, Expr.symbol(work.x()).times(PolynomialTerms.rising(intensity, work.x())))),
                Expr.product(
                        Expr.ONE.over(Expr.of(sheet.resolve(force.real()), Dimension.FORCE)), rise(load, weighted)));
        Real at = load.momentAbout(Real.ZERO).over(load.force());
        work.shown().replace(load, new Load.Force(at, force.real().times(sign)));
    }

    private Expr integral(Load load, Expr integrand) {
        return new Expr.Integral(integrand, work.x(), Expr.length(load.from()), Expr.length(load.to()));
    }

    private Expr rise(Load load, Polynomial integrand) {
        return new Expr.Between(
                PolynomialTerms.rising(integrand.integral(Real.ZERO, Real.ZERO), work.x()),
                work.x(),
                Expr.length(load.from()),
                Expr.length(load.to()));
    }
}
