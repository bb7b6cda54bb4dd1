package beambook.kind.section.steps.stress;

import beambook.algebra.Expr;
import beambook.algebra.Real;
import beambook.explain.FalseEquation;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.Material;
import beambook.kind.section.steps.geometry.FigureSpan;
import beambook.kind.section.steps.geometry.SectionGeometry;
import beambook.kind.section.steps.page.SectionZone;
import beambook.kind.section.steps.truth.SectionHints;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Bears out a hint of where the shear stress is largest, by working out the stress at its rivals: at the neutral axis,
 * on both sides of every corner, halfway between corners, and just beside the hint. It works at sample values.
 */
public final class ShearRivals {
    /** How far beside the hint its neighbours lie, as a share of the height. */
    private static final Real BESIDE = Real.of(1, 500);

    private static final double ROUNDING = 1e-7;

    /** A profile's table, which counts where it is whole or halved, may differ from its outline by this much. */
    private static final double TABLES = 1e-2;

    private final SectionGeometry geometry;
    private final BendingSense sense;
    private final Real axis;

    ShearRivals(SectionGeometry stated, BendingSense sense, Real axis) {
        this.geometry = stated.sampled();
        this.sense = sense;
        this.axis = inDecimals(axis);
    }

    private Real inDecimals(Real level) {
        return geometry.sample().withNumbers(level).approximated();
    }

    /** Throws {@link FalseEquation} if the material is stressed more elsewhere; the hint is on this side of the axis. */
    void require(SectionHints.ShearHint hint, boolean above) {
        Material material = hint.material();
        Real hinted = inDecimals(hint.level());
        boolean listed = geometry.section().parts().stream()
                .anyMatch(part -> part.table().isPresent());
        double most = stress(material, hinted, above, width(hinted, hint.justAbove(), above))
                * (1 + (listed ? TABLES : ROUNDING));
        List<Real> levels = levels(hinted);
        for (boolean side : List.of(true, false)) {
            // The first moment falls away from the axis, so only a level narrower than all before it can be worse.
            double narrowest = Double.POSITIVE_INFINITY;
            for (Real level : outwards(levels, side)) {
                for (boolean justAbove : level.equals(axis) ? List.of(side) : List.of(!side, side)) {
                    double width = width(level, justAbove, side);
                    if (width > 0 && width < narrowest * (1 - ROUNDING) && width(material, level, justAbove) > 0) {
                        narrowest = width;
                        if (stress(material, level, side, width) > most) {
                            throw new FalseEquation("the shear stress is greater at the level " + level.toDouble()
                                    + " than at " + hinted.toDouble() + ", where the solver puts its peak");
                        }
                    }
                }
            }
        }
    }

    private List<Real> levels(Real hinted) {
        Map<Double, Real> corners = new TreeMap<>();
        for (FigureSpan span : geometry.spans()) {
            Stream.concat(
                            Stream.of(span.low().level(), span.high().level()),
                            span.outline().edges().map(edge -> edge.from().y()))
                    .forEach(level -> corners.putIfAbsent(level.toDouble(), level));
        }
        List<Real> levels = new ArrayList<>(corners.values());
        for (int i = 1; i < corners.size(); i++) {
            levels.add(levels.get(i - 1).plus(levels.get(i)).over(2));
        }
        Real step = geometry.edge(true).minus(geometry.edge(false)).times(BESIDE);
        levels.addAll(List.of(hinted.minus(step), hinted.plus(step)));
        return levels.stream().map(Real::approximated).toList();
    }

    /** The axis, and then the levels on one side of it, nearest first. */
    private List<Real> outwards(List<Real> levels, boolean above) {
        ToDoubleFunction<Real> distance = level -> level.minus(axis).toDouble() * (above ? 1 : -1);
        return Stream.concat(
                        Stream.of(axis),
                        levels.stream()
                                .filter(level -> distance.applyAsDouble(level) > 0)
                                .sorted(Comparator.comparingDouble(distance)))
                .toList();
    }

    private Real modulus(Material material, boolean above) {
        return geometry.sample().withNumbers(material.modulus(sense.stretches(above)));
    }

    private double width(Material material, Real level, boolean justAbove) {
        return geometry.width(material, level, justAbove).evaluate().toDouble();
    }

    /** Of all the materials, each times its modulus. */
    private double width(Real level, boolean justAbove, boolean above) {
        return geometry.section().materials().stream()
                .mapToDouble(material -> width(material, level, justAbove)
                        * modulus(material, above).toDouble())
                .sum();
    }

    /** The stress times the stiffness, under a force of one. */
    private double stress(Material material, Real level, boolean above, double width) {
        Real moment = new SectionZone(
                        geometry, level, above, !geometry.section().isBimodular())
                .firstMoment(axis, each -> Expr.of(modulus(each, above)))
                .evaluate();
        return modulus(material, above).toDouble() * moment.toDouble() / width;
    }
}
