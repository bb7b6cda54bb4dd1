package beambook.kind.section.model;

import beambook.algebra.Assumptions;
import beambook.algebra.DecidedOrder;
import beambook.algebra.Letter;
import beambook.algebra.Polynomial;
import beambook.algebra.PolynomialRoots;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.kind.section.model.SectionBands.Cut;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Zhuravsky's shear stress under a vertical force of size one. Materials that lie side by side share a level's shear
 * in proportion to their moduli, as in the transformed section.
 */
public final class ShearDistribution {
    private static final Letter Y = Letter.coordinate("y");
    private static final int SAMPLES = 8;
    private static final double NUDGE = 1e-6;

    /** A layer with less of the height is too thin for a diagram to show its curve. */
    private static final double UNSEEN_SHARE = 0.005;

    /** The stress at a level. */
    public record Ordinate(Real level, Real size) {}

    /** A band, or the piece of one that is on one side of the neutral axis, from its end nearer the axis. */
    private record Layer(Cut near, Cut far, boolean above) {}

    private final Section section;
    private final SectionBands strata;
    private final Flexure flexure;
    private final Assumptions known;
    /** The weighted first moments of parts that lie wholly beyond a cut, which are the same for every cut. */
    private final Map<Integer, Real> wholeAbove = new HashMap<>();

    private final Map<Integer, Real> wholeBelow = new HashMap<>();

    /** Upwards from the neutral axis, then downwards from it. */
    private final List<Layer> layers = new ArrayList<>();

    ShearDistribution(Section section, SectionBands strata, Flexure flexure, Cut axis, Assumptions known) {
        this.section = section;
        this.strata = strata;
        this.flexure = flexure;
        this.known = known;
        for (int band = axis.band(); band < strata.bands(); band++) {
            layers.add(new Layer(band == axis.band() ? axis : strata.floor(band), strata.ceiling(band), true));
        }
        for (int band = axis.band(); band >= 0; band--) {
            layers.add(new Layer(band == axis.band() ? axis : strata.ceiling(band), strata.floor(band), false));
        }
        layers.removeIf(layer -> known.compare(layer.near.y(), layer.far.y()) == Sign.ZERO);
    }

    /** The shear flow falls away from the axis, so its last value over a layer's least width bounds the stress there. */
    private final class LayerScreen {
        private final Map<Boolean, Double> lastFlow = new HashMap<>();
        private final boolean applies =
                !section.isComposite() && section.lengths().stream().allMatch(Real::isNumber);

        boolean passes(Layer layer, List<PeakStress> found) {
            if (!applies
                    || found.isEmpty()
                    || !found.stream().allMatch(peak -> peak.size().isNumber())) {
                return true;
            }
            double width = strata.leastWidth(layer.near.band());
            double best = found.stream()
                    .mapToDouble(peak -> peak.size().toDouble())
                    .max()
                    .orElseThrow();
            if (lastFlow.getOrDefault(layer.above, Double.POSITIVE_INFINITY) < (1 - NUDGE) * best * width) {
                return false;
            }
            Real flow = moment(layer.near, layer.above).over(flexure.stiffness());
            lastFlow.put(layer.above, flow.isNumber() ? flow.toDouble() : Double.POSITIVE_INFINITY);
            return true;
        }
    }

    List<PeakStress> peaks() {
        List<PeakStress> found = new ArrayList<>();
        LayerScreen screen = new LayerScreen();
        for (Layer layer : layers) {
            for (Cut cut : screen.passes(layer, found) ? candidates(layer) : List.<Cut>of()) {
                Real common = perModulus(cut, layer.above);
                boolean justAbove = layer.above != cut.equals(layer.far);
                materials(layer)
                        .forEach(material -> found.add(new PeakStress(
                                StressType.SHEAR,
                                material,
                                common.times(modulus(material, layer.above)),
                                new SectionVector(flexure.axis().x(), cut.y()),
                                justAbove)));
            }
        }
        return section.materials().stream()
                .map(material -> DecidedOrder.greatest(
                        found.stream()
                                .filter(peak -> peak.material().equals(material))
                                .toList(),
                        PeakStress::size,
                        known))
                .toList();
    }

    /** The stress from bottom to top, for a diagram: at each level, the greatest among the materials there. */
    public List<Ordinate> diagram(int stepsOverHeight) {
        double height = strata.ceiling(strata.bands() - 1)
                .y()
                .minus(strata.floor(0).y())
                .toDouble();
        Map<Integer, Real> excess = listedExcess();
        List<Ordinate> ordinates = new ArrayList<>();
        for (Layer layer : layers) {
            Real modulus = materials(layer)
                    .map(material -> modulus(material, layer.above))
                    .max(Comparator.comparingDouble(Real::toDouble))
                    .orElse(Real.ZERO);
            double share = Math.abs(layer.far.y().minus(layer.near.y()).toDouble()) / height;
            int steps = (int) Math.max(
                    strata.isCurved(layer.near.band()) && share > UNSEEN_SHARE ? 4 : 1,
                    Math.ceil(share * stepsOverHeight));
            for (int i = 0; i <= steps; i++) {
                Cut cut = i == 0
                        ? layer.near
                        : i == steps
                                ? layer.far
                                : SectionBands.between(
                                        layer.near, layer.far, Real.of(i, steps).approximated());
                Ordinate ordinate =
                        new Ordinate(cut.y(), evened(cut, layer.above, excess).times(modulus));
                ordinates.add(layer.above ? ordinates.size() : 0, ordinate);
            }
        }
        return ordinates;
    }

    /** For each profile that the axis halves, the share by which its listed first moment exceeds that of its outline. */
    private Map<Integer, Real> listedExcess() {
        Map<Integer, Real> excess = new HashMap<>();
        Real axis = flexure.axis().y();
        for (int index = 0; index < section.parts().size(); index++) {
            SectionPart part = section.parts().get(index);
            if (part.listed(Profile.Table::halfMoment).isPresent()
                    && known.compare(part.moments().centroid().y(), axis) == Sign.ZERO) {
                Cut middle = layers.get(0).near;
                Real outline = strata.beyond(middle, true, index).about(axis).first();
                excess.put(index, moment(middle, true, index).over(outline).minus(Real.ONE));
            }
        }
        return excess;
    }

    /** The stress with each such outline scaled to its table, so that a diagram has no notch at the axis. */
    private Real evened(Cut cut, boolean above, Map<Integer, Real> excess) {
        Real stress = perModulus(cut, above);
        if (excess.isEmpty()
                || stress.isZero()
                || known.compare(cut.y(), flexure.axis().y()) == Sign.ZERO) {
            return stress;
        }
        Real added = Real.sum(excess.entrySet().stream()
                .filter(part -> strata.crosses(cut.band(), part.getKey()))
                .map(part -> weighted(cut, above, part.getKey()).times(part.getValue()))
                .toList());
        return stress.plus(added.over(flexure.stiffness().times(width(cut, above))));
    }

    private Stream<Material> materials(Layer layer) {
        Cut middle =
                SectionBands.between(strata.floor(layer.near.band()), strata.ceiling(layer.near.band()), Real.of(1, 2));
        return section.materials().stream()
                .filter(material -> !section.isComposite()
                        || known.sign(strata.width(
                                        middle, part -> part.material().equals(material) ? Real.ONE : Real.ZERO))
                                != Sign.ZERO);
    }

    private Real modulus(Material material, boolean above) {
        return material.modulus(flexure.sense().stretches(above));
    }

    private Real width(Cut cut, boolean above) {
        return strata.width(cut, part -> modulus(part.material(), above));
    }

    /** The first moment about the neutral axis of what lies beyond a cut, weighted by the moduli. */
    private Real moment(Cut cut, boolean above) {
        List<Real> shares = new ArrayList<>();
        Map<Integer, Real> whole = above ? wholeAbove : wholeBelow;
        for (int part = 0; part < section.parts().size(); part++) {
            if (strata.crosses(cut.band(), part)) {
                shares.add(weighted(cut, above, part));
            } else if (strata.liesAbove(cut.band(), part) == above) {
                shares.add(whole.computeIfAbsent(part, first -> weighted(cut, above, first)));
            }
        }
        return Real.sum(shares);
    }

    private Real weighted(Cut cut, boolean above, int part) {
        return moment(cut, above, part).times(modulus(section.parts().get(part).material(), above));
    }

    /** A profile with listed figures counts with those if it is whole or halved. */
    private Real moment(Cut cut, boolean above, int index) {
        SectionPart part = section.parts().get(index);
        BandMoments piece = strata.beyond(cut, above, index);
        int way = above ? 1 : -1;
        if (part.table().isPresent() && !section.isBimodular() && !piece.area().isZero()) {
            AreaMoments whole = part.moments();
            Real listed =
                    whole.y().minus(whole.area().times(flexure.axis().y())).times(way);
            if (strata.beyond(cut, !above, index).area().isZero()) {
                return listed;
            }
            Optional<Real> half = part.listed(Profile.Table::halfMoment);
            if (half.isPresent() && known.compare(whole.centroid().y(), cut.y()) == Sign.ZERO) {
                return listed.over(2).plus(half.get().times(part.sign()));
            }
        }
        return piece.about(flexure.axis().y()).first().times(way);
    }

    private Real perModulus(Cut cut, boolean above) {
        Real moment = moment(cut, above);
        if (known.sign(moment) == Sign.ZERO) {
            return Real.ZERO;
        }
        Real width = width(cut, above);
        if (known.sign(width) == Sign.ZERO) {
            throw new UnsupportedSection(UnsupportedSection.Reason.DISJOINT);
        }
        return moment.over(flexure.stiffness().times(width));
    }

    /** The first moment falls away from the axis, so the stress can rise only where the section narrows. */
    private List<Cut> candidates(Layer layer) {
        if (section.isRound() && !section.isBimodular()) {
            // In a ring S/b falls all the way from the axis, whatever the bore, so its sizes may stay letters.
            return known.compare(layer.near.y(), flexure.axis().y()) == Sign.ZERO ? List.of(layer.near) : List.of();
        }
        List<Cut> cuts = new ArrayList<>(List.of(layer.near));
        boolean curved = strata.isCurved(layer.near.band());
        Real nearWidth = width(layer.near, layer.above);
        boolean narrows = IntStream.rangeClosed(curved ? 1 : SAMPLES, SAMPLES)
                .mapToObj(i -> known.compare(
                        width(SectionBands.between(layer.near, layer.far, Real.of(i, SAMPLES)), layer.above),
                        nearWidth))
                .anyMatch(sign -> sign == Sign.NEGATIVE || sign == Sign.OPEN);
        if (narrows && !perModulus(layer.near, layer.above).isZero()) {
            cuts.addAll(curved ? crest(layer) : stationary(layer));
            cuts.add(layer.far);
        }
        return cuts;
    }

    /** Between straight edges S/b is level where (y − y₀) b² + S b′ = 0. */
    private List<Cut> stationary(Layer layer) {
        Real near = layer.near.y();
        Real width = width(new Cut(layer.near.band(), Y.real()), layer.above);
        Real arm = Y.real().minus(flexure.axis().y());
        Real moment = Polynomial.in(Y, arm.times(width).negate())
                .integral(near, moment(layer.near, layer.above))
                .at(Y);
        Polynomial condition = Polynomial.in(Y, arm.times(width.pow(2)).plus(moment.times(width.coefficient(Y, 1))));
        return PolynomialRoots.between(
                        condition.map(ZoneBalance::tamed),
                        ZoneBalance.tamed(layer.above ? near : layer.far.y()),
                        ZoneBalance.tamed(layer.above ? layer.far.y() : near),
                        known)
                .stream()
                .map(level -> new Cut(layer.near.band(), ZoneBalance.tamed(level)))
                .toList();
    }

    private List<Cut> crest(Layer layer) {
        Real atNear = perModulus(layer.near, layer.above);
        DoubleFunction<Cut> cut =
                t -> SectionBands.between(layer.near, layer.far, Real.approximately(BigDecimal.valueOf(t)));
        DoubleUnaryOperator relative =
                t -> DecidedOrder.number(perModulus(cut.apply(t), layer.above).over(atNear), known)
                        .toDouble();
        double best = NUDGE;
        double most = relative.applyAsDouble(best);
        for (double i = 1; i < SAMPLES; i++) {
            double value = relative.applyAsDouble(i / SAMPLES);
            best = value > most ? i / SAMPLES : best;
            most = Math.max(most, value);
        }
        if (most <= 1) {
            return List.of();
        }
        return List.of(cut.apply(new BrentOptimizer(1e-9, 1e-10)
                .optimize(
                        new MaxEval(500),
                        new UnivariateObjectiveFunction(relative::applyAsDouble),
                        GoalType.MAXIMIZE,
                        new SearchInterval(Math.max(0, best - 1.0 / SAMPLES), Math.min(1, best + 1.0 / SAMPLES), best))
                .getPoint()));
    }

    /** The force per unit length that passes through a level. */
    public Real flow(Real level) {
        boolean above = DecidedOrder.compare(level, flexure.axis().y(), known) >= 0;
        return moment(strata.cut(level), above).over(flexure.stiffness());
    }

    /** That flow over the width just above or just below the level. */
    public Real mean(Real level, boolean justAbove) {
        Real flow = flow(level);
        Real width = strata.width(strata.cut(level, justAbove), part -> Real.ONE);
        if (known.sign(flow) == Sign.ZERO) {
            return Real.ZERO;
        }
        if (known.sign(width) == Sign.ZERO) {
            throw new UnsupportedSection(UnsupportedSection.Reason.DISJOINT);
        }
        return flow.over(width);
    }
}
