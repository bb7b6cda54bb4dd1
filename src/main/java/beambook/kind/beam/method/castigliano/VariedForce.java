package beambook.kind.beam.method.castigliano;

import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.explain.Notation;
import beambook.kind.beam.method.energy.ProbeLoad;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.WantedDisplacement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The force or the couple that the energy is differentiated by: one that acts where a displacement is wanted, or a dummy.
 *
 * @param sign 1 if it acts the way that the book counts displacements, and otherwise -1
 * @param value its real size
 * @param others the beam's other loads
 */
record VariedForce(ProbeLoad probe, Letter letter, int sign, Real value, List<Load> others) {
    static VariedForce at(ProbeLoad probe) {
        BeamWork work = probe.work();
        Load positive = probe.load(Real.ONE);
        List<Load> others = new ArrayList<>(work.beam().loads());
        Optional<Load> there = others.stream()
                .filter(load ->
                        load.getClass() == positive.getClass() && load.from().equals(positive.from()))
                .findFirst();
        there.ifPresent(others::remove);
        Real along = there.map(load -> ((Load.Concentrated) load).value().times(work.sign()))
                .orElse(Real.ZERO);
        int sign = along.isZero() ? probe.sense() : work.notation().known().sign(along) == Sign.NEGATIVE ? -1 : 1;
        Real value = along.times(sign);
        // The author's own letter serves if it stands for nothing else, and no redundant depends on it.
        boolean own = value.letters().size() == 1
                && value.equals(value.letters().first().real())
                && work.beam().indeterminacy() == 0
                && !work.beam()
                        .withLoads(others)
                        .letters()
                        .contains(value.letters().first());
        return new VariedForce(
                probe,
                own
                        ? value.letters().first()
                        : freeLetter(probe)
                                .measuring(positive instanceof Load.Couple ? Dimension.MOMENT : Dimension.FORCE),
                sign,
                value,
                others);
    }

    /** One of several on a page is named after its point. */
    private static Letter freeLetter(ProbeLoad probe) {
        Notation notation = probe.work().notation();
        boolean russian = notation.conventions().russianNotation();
        String point = WantedDisplacement.of(probe.work()).size() > 1
                ? "_" + probe.axis().name(probe.station().at())
                : "";
        if (probe.response() == Response.SLOPE) {
            return Letter.working("M" + point + (russian ? "^ф" : "'"));
        }
        return notation.letter((russian ? notation.free("Φ", "P") : notation.free("P", "Q", "Φ")) + point);
    }

    boolean isAuthors() {
        return letter.role() == Letter.Role.AUTHOR;
    }

    Load load(Real size) {
        return probe.load(size.times(sign));
    }

    /** Says what it is. */
    void introduce() {
        BeamWork work = probe.work();
        String key = isAuthors() ? "castigliano.own-" : value.isZero() ? "castigliano.dummy-" : "castigliano.real-";
        work.sheet().add(key + probe.kind(), letter, probe.place(), probe.direction());
    }
}
