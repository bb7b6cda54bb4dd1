package beambook.kind.section.task;

import beambook.algebra.DecidedOrder;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.Flexure;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.PeakStress;
import beambook.kind.section.model.Profile;
import beambook.kind.section.model.SectionVector;
import beambook.kind.section.model.Shape;
import beambook.kind.section.model.ShearDistribution;
import beambook.kind.section.model.SolvedSection;
import beambook.kind.section.model.StressType;
import beambook.kind.section.model.UnsupportedSection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads a value at a place off a solved section. */
record PlaceAnswers(SolvedSection solved, SectionQuery.AtPlace query) {
    /** The load is the moment or the shear force that the value depends on, with its sign. */
    Real under(Real load) {
        if (solved.section().isBimodular()) {
            throw new UnsupportedSection(UnsupportedSection.Reason.BIMODULAR_PLACE);
        }
        return switch (query.value()) {
            case NORMAL_STRESS -> query.isSigned() ? normal().times(load) : worst().times(size(load));
            case FIRST_MOMENT -> firstMoment();
            case SHEAR_STRESS -> shear().times(size(load));
            case SHEAR_FLOW -> flow().times(size(load));
            case FASTENER_SPACING -> spacing(flow().times(size(load)));
            case SHEAR_CENTRE -> shearCentre();
        };
    }

    private Real size(Real value) {
        return value.times(DecidedOrder.compare(value, Real.ZERO, solved.known()));
    }

    private Flexure flexure() {
        return solved.flexure(BendingSense.SAGGING);
    }

    private Real level() {
        Real level = query.where().level(flexure().axis().y()).orElseThrow();
        if (DecidedOrder.compare(level, solved.edge(true), solved.known()) > 0
                || DecidedOrder.compare(level, solved.edge(false), solved.known()) < 0) {
            throw new UnsupportedSection(UnsupportedSection.Reason.LEVEL_OUTSIDE);
        }
        return level;
    }

    private boolean isMeant(Material material) {
        return query.material().isEmpty() || material.name().equals(query.material());
    }

    private Real width(Material material, boolean justAbove) {
        return solved.width(material, level(), justAbove);
    }

    private boolean reaches(Material material, boolean justAbove) {
        return solved.known().sign(width(material, justAbove)) != Sign.ZERO;
    }

    private Real normal() {
        SectionVector at = query.where() instanceof SectionPlace.Point point
                ? point.at()
                : new SectionVector(flexure().axis().x(), level());
        boolean isPoint = query.where() instanceof SectionPlace.Point;
        if (flexure().isSkew() && !isPoint) {
            throw new UnsupportedSection(UnsupportedSection.Reason.SKEW_LEVEL);
        }
        List<Material> there = solved.section().materials().stream()
                .filter(this::isMeant)
                .filter(material -> !solved.section().isComposite()
                        || (isPoint
                                ? solved.layout().holds(at, List.of(material))
                                : reaches(material, true) || reaches(material, false)))
                .toList();
        if (there.size() != 1) {
            throw new UnsupportedSection(
                    there.isEmpty()
                            ? UnsupportedSection.Reason.NO_MATERIAL_THERE
                            : UnsupportedSection.Reason.SEVERAL_MATERIALS_THERE);
        }
        return flexure().strain(at).times(there.get(0).tension());
    }

    private Real worst() {
        if (flexure().isSkew()) {
            throw new UnsupportedSection(UnsupportedSection.Reason.SKEW_LEVEL);
        }
        List<Real> sizes = Stream.of(StressType.TENSILE, StressType.COMPRESSIVE)
                .flatMap(kind -> solved.peaks(kind, BendingSense.SAGGING).stream())
                .filter(peak -> isMeant(peak.material()))
                .map(PeakStress::size)
                .toList();
        return DecidedOrder.greatest(sizes, size -> size, solved.known());
    }

    /** Under a shear force of one. */
    private Real flow() {
        ShearDistribution distribution = solved.shear(BendingSense.SAGGING);
        if (!(query.where() instanceof SectionPlace.NamedPart named)) {
            return distribution.flow(level());
        }
        Real moment = Real.sum(named.of(solved.section()).parts().stream()
                .map(part -> part.moments()
                        .y()
                        .minus(part.moments().area().times(flexure().axis().y()))
                        .times(part.material().tension()))
                .toList());
        return size(moment).over(flexure().stiffness());
    }

    private Real firstMoment() {
        if (solved.section().isComposite()) {
            throw new UnsupportedSection(UnsupportedSection.Reason.COMPOSITE_FIRST_MOMENT);
        }
        return flow().times(solved.properties().ix());
    }

    /** On the narrower side of the level. */
    private Real shear() {
        if (solved.known().sign(flow()) == Sign.ZERO) {
            return Real.ZERO;
        }
        List<Real> stresses = new ArrayList<>();
        for (boolean justAbove : List.of(true, false)) {
            if (solved.section().materials().stream()
                            .filter(material -> reaches(material, justAbove))
                            .count()
                    > 1) {
                throw new UnsupportedSection(UnsupportedSection.Reason.SIDE_BY_SIDE);
            }
            stresses.add(solved.shear(BendingSense.SAGGING).mean(level(), justAbove));
        }
        return DecidedOrder.greatest(stresses, stress -> stress, solved.known());
    }

    private Real spacing(Real flow) {
        if (solved.known().sign(flow) == Sign.ZERO) {
            throw new UnsupportedSection(UnsupportedSection.Reason.NO_FLOW);
        }
        Fasteners fasteners = Objects.requireNonNull(query.fasteners());
        return fasteners.capacity().value().times(fasteners.perRow()).over(flow);
    }

    /** By the theory of thin walls, with b and h between their centre lines: 3b²t_f/(h t_w + 6b t_f). */
    private Real shearCentre() {
        solved.requireListed(Profile.Omission.OUTLINE);
        Shape.Walled channel = solved.section()
                .channel()
                .orElseThrow(() -> new UnsupportedSection(UnsupportedSection.Reason.NO_CHANNEL));
        Real b = channel.width().minus(channel.web().over(2));
        Real h = channel.height().minus(channel.flange());
        Real flange = b.times(channel.flange());
        return b.times(flange).times(3).over(h.times(channel.web()).plus(flange.times(6)));
    }
}
