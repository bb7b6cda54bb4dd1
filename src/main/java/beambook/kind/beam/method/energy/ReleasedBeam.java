package beambook.kind.beam.method.energy;

import beambook.algebra.Real;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.BeamSymmetry;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Release;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Restraint;
import beambook.kind.beam.model.Support;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.PrimarySystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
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

    /** The author's choice, or else a lecturer's: a propped cantilever loses its prop, and a longer beam gets hinges over its supports. */
    public static ReleasedBeam of(Beam whole) {
        if (!whole.releases().isEmpty()) {
            return hasSupportMomentsChosen(whole) ? hinged(whole) : chosen(whole);
        }
        boolean longer = whole.supports().size() > 2 || whole.indeterminacy() > 1;
        return longer && takesHinges(whole) ? hinged(whole) : withoutRedundantSupports(whole);
    }

    /** Whether the author's redundants are the moments over the supports, in their order along the beam. */
    private static boolean hasSupportMomentsChosen(Beam whole) {
        List<Real> places = whole.releases().stream().map(Release::at).toList();
        return takesHinges(whole)
                && places.equals(whole.axis().sorted(places))
                && whole.releases().stream().allMatch(Release::isMoment)
                && hinged(whole).redundants().stream()
                        .flatMap(each -> each.places().stream())
                        .collect(Collectors.toSet())
                        .equals(Set.copyOf(places));
    }

    /** One part, with the redundants numbered as the author listed them. */
    private static ReleasedBeam chosen(Beam whole) {
        Beam hinged = whole.withInsertedHinges();
        List<Restraint> kept = whole.unreleased();
        List<Redundant> redundants = whole.releases().stream()
                .map(release -> new Redundant(
                        List.of(release.at()),
                        release.isMoment()
                                ? null
                                : whole.restraints().stream()
                                        .filter(release::frees)
                                        .findFirst()
                                        .orElseThrow()))
                .toList();
        return new ReleasedBeam(
                new PrimarySystem(
                                kept,
                                whole.restraints().stream()
                                        .filter(held -> !kept.contains(held))
                                        .toList())
                        .beam(hinged),
                List.of(new SystemPart(new BeamStretch(Real.ZERO, whole.length()), kept, hinged.hinges())),
                redundants,
                false);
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
    public Beam beam() {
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

    /** Whether it is simple spans, with the moments over their supports for redundants. */
    boolean isHinged() {
        return !redundants.isEmpty()
                && redundants.stream().allMatch(each -> each.restraint() == null)
                && parts.stream().allMatch(SystemPart::isSimple);
    }

    /** Whether it, its loads and each of its redundants are their own mirror images. */
    boolean isSymmetric() {
        return symmetric;
    }

    /** Those of the real loads that bend it: not a force on a span's support, nor a couple that a wall takes. */
    List<Load> bending(Beam real) {
        boolean spans = isHinged();
        return real.loads().stream()
                .filter(load -> !(spans
                        && load instanceof Load.Force
                        && real.supportAt(load.from()).isPresent()))
                .filter(load -> !(load instanceof Load.Couple
                        && real.supportAt(load.from())
                                .filter(Support::holdsSlope)
                                .isPresent()
                        && redundants.stream()
                                .anyMatch(each -> each.restraint() == null
                                        && each.places().contains(load.from()))))
                .toList();
    }
}
