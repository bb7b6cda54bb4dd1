package beambook.kind.beam.statics;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.BeamSymmetry;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Restraint;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.model.Support;
import beambook.kind.beam.working.BeamCut;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.EquilibriumEquations;
import beambook.kind.beam.working.LoadTerms;
import java.util.List;
import java.util.stream.IntStream;

/** Finds a continuous beam's reactions from the moments over its supports, with one line for each. */
record SpanReactions(BeamWork work) {
    /** Whether the page has every moment over a support that statics could not give. */
    boolean applies() {
        Beam beam = work.beam();
        List<Support> supports = beam.supports();
        int last = supports.size() - 1;
        return beam.indeterminacy() > 0
                && beam.hinges().isEmpty()
                && supports.stream().allMatch(Support::holdsDeflection)
                && IntStream.rangeClosed(0, last).allMatch(i -> {
                    Support support = supports.get(i);
                    boolean wall = support.holdsSlope();
                    return (i == 0 || (i == last && !wall) || knows(support.at(), Side.LEFT))
                            && (i == last || !wall || knows(support.at(), Side.RIGHT));
                });
    }

    private boolean knows(Real support, Side side) {
        return work.sheet().knows(work.names().at(Response.MOMENT, support, side));
    }

    void write() {
        Sheet sheet = work.sheet();
        List<Restraint> all = work.beam().restraints();
        List<Restraint> lacking = all.stream()
                .filter(held -> !sheet.knows(work.names().reaction(held)))
                .toList();
        List<Restraint> forces =
                lacking.stream().filter(held -> !held.isCouple()).toList();
        boolean symmetric = BeamSymmetry.holds(work.beam());
        if (!forces.isEmpty()) {
            work.sayUnits();
            sheet.say(work.beam().supports().size() > 2 ? "statics.by-spans" : "statics.by-span");
            forces.forEach(held -> force(held, symmetric));
        }
        List<Restraint> couples = lacking.stream().filter(Restraint::isCouple).toList();
        if (!couples.isEmpty()) {
            sheet.say(couples.size() == 1 ? "statics.wall-couple" : "statics.wall-couples");
            for (Restraint held : couples) {
                Real at = work.written(held.at());
                work.reaction(
                        held,
                        moment(held.at(), Side.LEFT)
                                .minus(moment(held.at(), Side.RIGHT))
                                .plus(LoadTerms.moments(
                                        LoadTerms.at(work.written().loads(), at), at, true, -1)));
            }
        }
        if (!forces.isEmpty()) {
            new EquilibriumEquations(work, work.written(), work.writtenFreeBody(), Side.AT).check();
        }
    }

    private void force(Restraint held, boolean symmetric) {
        Sheet sheet = work.sheet();
        if (sheet.knows(work.names().reaction(held))) {
            return;
        }
        List<Support> supports = work.beam().supports();
        int index = supports.indexOf(held.support());
        Real at = work.written(held.at());
        Expr formula = share(index, Side.LEFT)
                .plus(share(index, Side.RIGHT))
                .plus(LoadTerms.forces(LoadTerms.at(work.written().loads(), at), -1));
        Letter twin =
                work.names().reaction(new Restraint(supports.get(supports.size() - 1 - index), Response.DEFLECTION));
        if (symmetric && 2 * index + 1 < supports.size()) {
            sheet.bind(twin, sheet.value(formula));
            work.reaction(held, Expr.symbol(twin), formula);
        } else {
            work.reaction(held, formula);
        }
    }

    /** What the span or the overhang on one side of a support puts on it. */
    private Expr share(int index, Side side) {
        List<Support> supports = work.beam().supports();
        Beam beam = work.written();
        Real near = supports.get(index).at();
        boolean left = side == Side.LEFT;
        int neighbour = index + (left ? -1 : 1);
        if (neighbour < 0 || neighbour == supports.size()) {
            return LoadTerms.forces(beyond(near, side).loads(), -1);
        }
        Real far = supports.get(neighbour).at();
        BeamStretch span = new BeamStretch(work.written(left ? far : near), work.written(left ? near : far));
        return LoadTerms.moments(
                        LoadTerms.within(beam.axis(), beam.loads(), span), work.written(far), !left, left ? -1 : 1)
                .plus(moment(far, left ? Side.RIGHT : Side.LEFT))
                .minus(moment(near, side))
                .over(Expr.length(span.length()));
    }

    /** The overhang on one side of an outer support; it has no loads if the beam ends there. */
    private BeamCut beyond(Real support, Side side) {
        Beam beam = work.written();
        BeamStation station = BeamStation.at(beam.axis(), work.written(support), side);
        return work.axis().isEnd(support)
                ? new BeamCut(station, List.of(), true)
                : BeamCut.from(side == Side.LEFT, beam.axis(), beam.loads(), station);
    }

    /** The bending moment on one side of a support: nothing past an end, a letter that the page has, or by statics. */
    private Expr moment(Real support, Side side) {
        BeamAxis axis = work.axis();
        if (axis.index(support) == (side == Side.LEFT ? 0 : axis.last())) {
            return Expr.ZERO;
        }
        Letter letter = work.names().at(Response.MOMENT, support, side);
        if (!work.sheet().knows(letter)) {
            List<Support> supports = work.beam().supports();
            boolean first = supports.get(0).at().equals(support);
            Real at = work.written(support);
            Expr formula = first || supports.get(supports.size() - 1).at().equals(support)
                    ? BeamCut.from(
                                    first,
                                    work.written().axis(),
                                    work.written().loads(),
                                    BeamStation.at(work.written().axis(), at, side))
                            .moment()
                    : moment(support, Side.LEFT)
                            .plus(LoadTerms.moments(LoadTerms.at(work.written().loads(), at), at, true, -1));
            if (formula.evaluate().isZero()) {
                return Expr.ZERO;
            }
            work.response(letter, Response.MOMENT, formula);
        }
        return work.sheet().term(letter);
    }
}
