package beambook.kind.beam.method.energy;

import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.SimultaneousEquations;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Restraint;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.working.BeamCut;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.LoadTerms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A part of a primary system under the loads of one state, with the reactions that balance them.
 *
 * @param hingeSide the side of a hinge that a couple standing on it acts on
 */
record PartBalance(SystemPart part, List<Load> loads, Side hingeSide, Map<Restraint, Real> reactions) {
    static PartBalance of(SystemPart part, BeamAxis axis, List<Load> loads, Side hingeSide) {
        List<Letter> unknowns = IntStream.range(0, part.kept().size())
                .mapToObj(i -> Letter.working("reaction" + i))
                .toList();
        List<Load> all = new ArrayList<>(loads);
        IntStream.range(0, unknowns.size())
                .forEach(i -> all.add(part.kept().get(i).load(unknowns.get(i).real())));
        List<Real> sums = new ArrayList<>();
        sums.add(Real.sum(all.stream().map(Load::force).toList()));
        sums.add(Real.sum(all.stream()
                .map(load -> load.momentAbout(part.stretch().from()))
                .toList()));
        part.hinges()
                .forEach(hinge -> sums.add(BeamCut.from(true, axis, all, atHinge(axis, hinge, hingeSide))
                        .moment()
                        .evaluate()
                        .minus(carried(loads, hinge))));
        Map<Restraint, Real> reactions = new LinkedHashMap<>();
        SimultaneousEquations.solve(sums, unknowns)
                .values()
                .forEach(value -> reactions.put(part.kept().get(reactions.size()), value));
        return new PartBalance(part, List.copyOf(loads), hingeSide, reactions);
    }

    /** The bending moment that a pair of opposite couples keeps at a hinge; a lone couple there keeps none. */
    static Real carried(List<Load> loads, Real hinge) {
        List<Real> couples = LoadTerms.at(loads, hinge).stream()
                .filter(Load.Couple.class::isInstance)
                .map(load -> load.momentAbout(hinge))
                .toList();
        return couples.size() == 2 && Real.sum(couples).isZero() ? couples.get(0) : Real.ZERO;
    }

    /** The loads without such pairs, which cancel in every sum but that for their hinge. */
    List<Load> unpaired() {
        return loads.stream()
                .filter(load -> !(load instanceof Load.Couple
                        && part.hinges().contains(load.from())
                        && !carried(loads, load.from()).isZero()))
                .toList();
    }

    /** The section at a hinge that carries no moment. */
    static BeamStation atHinge(BeamAxis axis, Real hinge, Side hingeSide) {
        return BeamStation.at(axis, hinge, hingeSide == Side.LEFT ? Side.RIGHT : Side.LEFT);
    }

    List<Load> freeBody() {
        List<Load> all = new ArrayList<>();
        reactions.forEach((restraint, value) -> all.add(restraint.load(value)));
        all.addAll(unpaired());
        return all;
    }

    /** Where the formula of its bending moment changes. */
    Stream<Real> breaks() {
        return Stream.concat(
                Stream.of(part.stretch().from(), part.stretch().to()),
                freeBody().stream().flatMap(load -> Stream.of(load.from(), load.to())));
    }
}
