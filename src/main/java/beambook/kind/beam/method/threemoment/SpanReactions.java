package beambook.kind.beam.method.threemoment;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Restraint;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.model.Support;
import beambook.kind.beam.statics.BeamStatics;
import beambook.kind.beam.working.BeamCut;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.EquilibriumEquations;
import beambook.kind.beam.working.LoadTerms;
import java.util.List;

/** Finds the reactions from the moments over the supports, span by span. */
record SpanReactions(BeamWork work) {

    void find() {
        Sheet sheet = work.sheet();
        Beam beam = work.beam();
        BeamAxis axis = work.axis();
        int sign = work.shearSign();
        sheet.step("three.reactions-title");
        for (BeamStretch span :
                BeamStretch.between(axis, beam.supports().stream().map(Support::at))) {
            List<Load> loads = LoadTerms.within(axis, beam.loads(), span);
            sheet.say("three.span-shears", span.label(axis), work.point(span.to()));
            Expr moments = sheet.term(name(Response.MOMENT, span.to(), Side.LEFT))
                    .minus(sheet.term(name(Response.MOMENT, span.from(), Side.RIGHT)))
                    .plus(LoadTerms.moments(loads, span.to(), true, 1));
            Letter start = name(Response.SHEAR, span.from(), Side.RIGHT);
            sheet.define(start, moments.over(Expr.of(span.length())).times(sign));
            sheet.define(
                    name(Response.SHEAR, span.to(), Side.LEFT), symbol(start).plus(LoadTerms.forces(loads, sign)));
        }
        sheet.say("three.jumps");
        if (beam.supportAt(Real.ZERO).isEmpty() || beam.supportAt(beam.length()).isEmpty()) {
            sheet.add("three.overhang-shear");
        }
        for (Restraint restraint : beam.restraints()) {
            Real at = restraint.at();
            Response response = restraint.isCouple() ? Response.MOMENT : Response.SHEAR;
            Expr left = side(response, at, Side.LEFT);
            Expr right = side(response, at, Side.RIGHT);
            work.reaction(
                    restraint,
                    restraint.isCouple()
                            ? left.minus(right).plus(LoadTerms.moments(LoadTerms.at(beam.loads(), at), at, true, -1))
                            : right.times(sign)
                                    .minus(left.times(sign))
                                    .plus(LoadTerms.forces(LoadTerms.at(beam.loads(), at), -1)));
        }
        sheet.say("three.check");
        new EquilibriumEquations(work, beam, work.freeBody(), Side.AT).checkBoth();
    }

    private Letter name(Response response, Real at, Side side) {
        return work.names().at(response, at, side);
    }

    /** The value on one side of a support: from its span, from the loads on an overhang, or nothing past the end. */
    private Expr side(Response response, Real support, Side side) {
        BeamAxis axis = work.axis();
        if (axis.index(support) == (side == Side.LEFT ? 0 : axis.last())) {
            return Expr.ZERO;
        }
        BeamCut overhang =
                BeamCut.from(side == Side.LEFT, axis, work.beam().loads(), BeamStation.at(axis, support, side));
        return work.sheet().term(new BeamStatics(work).value(response, overhang.station()));
    }
}
