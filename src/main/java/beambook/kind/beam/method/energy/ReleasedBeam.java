package beambook.kind.beam.method.energy;

import beambook.algebra.Real;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.BeamSymmetry;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Restraint;
import beambook.kind.beam.model.Support;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.PrimarySystem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The determinate beam on which states of load are worked: the beam itself, or its primary system. */
public final class ReleasedBeam {
    private final Beam beam;
    private final List<SystemPart> parts;
    private final List<Redundant> redundants;
    private final boolean symmetric;

    private ReleasedBeam(Beam beam, List<SystemPart> parts, List<Redundant> redundants, boolean symmetric) {
        this.beam = beam;
        this.parts = List.copyOf(parts);
        this.redundants = List.copyOf(redundants);
        this.symmetric = symmetric;
    }

    /** A lecturer's choice: a propped cantilever loses its prop, and a longer beam gets hinges over its supports. */
    public static ReleasedBeam of(Beam whole) {
        boolean longer = whole.supports().size() > 2 || whole.indeterminacy() > 1;
        return longer && takesHinges(whole) ? hinged(whole) : withoutRedundantSupports(whole);
    }

    /** Whether hinges over its supports would leave nothing but simple spans. */
    public static boolean takesHinges(Beam whole) {
        return whole.hinges().isEmpty()
                && whole.restraints().stream()
                        .allMatch(held -> held.stiffness().isEmpty()
                                && held.support().holdsDeflection()
                                && (!held.isCouple() || whole.axis().isEnd(held.at())));
    }

    /** The system whose redundants are reactions. */
    public static ReleasedBeam withoutRedundantSupports(Beam whole) {
        PrimarySystem primary = PrimarySystem.of(whole);
        return new ReleasedBeam(
                primary.beam(whole),
                List.of(new SystemPart(new BeamStretch(Real.ZERO, whole.length()), primary.kept(), whole.hinges())),
                primary.released().stream()
                        .map(held -> new Redundant(List.of(held.at()), held))
                        .toList(),
                primary.released().isEmpty() && whole.hinges().isEmpty() && BeamSymmetry.holds(whole));
    }

    /** The system whose redundants are the moments over the supports. */
    public static ReleasedBeam hinged(Beam whole) {
        List<Support> supports = whole.supports();
        int last = supports.size() - 1;
        List<SystemPart> parts = new ArrayList<>();
        for (int i = 0; i < last; i++) {
            parts.add(new SystemPart(
                    new BeamStretch(
                            i == 0 ? Real.ZERO : supports.get(i).at(),
                            i + 1 == last ? whole.length() : supports.get(i + 1).at()),
                    Stream.of(i, i + 1)
                            .map(end -> new Restraint(supports.get(end), Response.DEFLECTION))
                            .toList(),
                    List.of()));
        }
        List<Real> inner = supports.subList(1, last).stream().map(Support::at).toList();
        boolean symmetric =
                BeamSymmetry.holds(whole) && inner.stream().noneMatch(at -> whole.canJump(Response.MOMENT, at));
        List<Redundant> redundants = new ArrayList<>();
        for (int i = 0; i <= (symmetric ? last / 2 : last); i++) {
            if (supports.get(i).holdsSlope() || (i > 0 && i < last)) {
                redundants.add(new Redundant(
                        Stream.of(i, symmetric ? last - i : i)
                                .distinct()
                                .map(end -> supports.get(end).at())
                                .toList(),
                        null));
            }
        }
        List<Support> pins = supports.stream()
                .map(support -> !support.holdsSlope()
                        ? support
                        : new Support(
                                support.at(),
                                support.at().isZero() ? Support.Type.PIN : Support.Type.ROLLER,
                                support.settlement(),
                                null,
                                null))
                .toList();
        return new ReleasedBeam(
                new Beam(whole.axis(), whole.segments(), pins, inner, whole.loads()), parts, redundants, symmetric);
    }

    /** With the supports and hinges that it has, for a drawing. */
    Beam beam() {
        return beam;
    }

    List<SystemPart> parts() {
        return parts;
    }

    List<Redundant> redundants() {
        return redundants;
    }

    /** The restraints that it has lost, unless it was made by hinges. */
    public List<Restraint> released() {
        return redundants.stream()
                .flatMap(each -> Stream.ofNullable(each.restraint()))
                .toList();
    }

    boolean isHinged() {
        return !redundants.isEmpty() && redundants.get(0).restraint() == null;
    }

    /** Whether it, its loads and each of its redundants are their own mirror images. */
    boolean isSymmetric() {
        return symmetric;
    }

    /** Those of the real loads that bend it: not a force on a rigid support, nor a couple that a wall takes. */
    List<Load> bending(Beam real) {
        return real.loads().stream()
                .filter(load -> !isHinged()
                        || load instanceof Load.Distributed
                        || real.supportAt(load.from())
                                .filter(support -> load instanceof Load.Force || support.holdsSlope())
                                .isEmpty())
                .toList();
    }
}
