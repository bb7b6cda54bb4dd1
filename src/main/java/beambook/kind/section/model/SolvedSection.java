package beambook.kind.section.model;

import beambook.algebra.AlgebraEffort;
import beambook.algebra.Assumptions;
import beambook.algebra.DecidedOrder;
import beambook.algebra.Letter;
import beambook.algebra.Memo;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.algebra.Undecided;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Answers questions about a section, each when it is first asked. An answer that depends on the letters throws {@link
 * Undecided}, and one that beam theory does not give throws {@link UnsupportedSection}.
 */
public final class SolvedSection {
    private static final Memo<Section, SolvedSection> SHARED =
            new Memo<>(64, section -> new SolvedSection(section, Assumptions.NONE));

    private final Section section;
    private final Assumptions known;
    private final Supplier<SectionProperties> properties;
    private final Supplier<SectionBands> strata;
    private final Supplier<PartLayout> layout;
    private final Map<BendingSense, Supplier<SectionBands.Cut>> axes = new EnumMap<>(BendingSense.class);
    private final Map<BendingSense, Supplier<Flexure>> flexures = new EnumMap<>(BendingSense.class);
    private final Map<BendingSense, Supplier<List<PeakStress>>> shearPeaks = new EnumMap<>(BendingSense.class);

    /** A bimodular section is worked with the given numbers put in, since its roots in letters would fill pages. */
    public SolvedSection(Section stated, Assumptions known) {
        this.section = stated.isBimodular() ? stated.map(known::withNumbers) : stated;
        this.known = known;
        this.properties = once(() -> SectionProperties.of(weighted(part -> Real.ONE)));
        this.strata = once(() -> new SectionBands(section.parts(), known));
        this.layout = once(() -> PartLayout.of(section, known));
        for (BendingSense sense : BendingSense.values()) {
            axes.put(sense, once(() -> findAxis(sense)));
            flexures.put(sense, once(() -> findFlexure(sense)));
            shearPeaks.put(sense, once(() -> shear(sense).peaks()));
        }
    }

    /**
     * The same, but a section that is all numbers is solved only once, since a design asks for it at every trial. What
     * is known of the letters then has no bearing on it, and {@link #known} is empty.
     */
    public static SolvedSection shared(Section stated, Assumptions known) {
        SolvedSection own = new SolvedSection(stated, known);
        if (!own.isInNumbers()) {
            return own;
        }
        return SHARED.get(own.section);
    }

    /** Shared where that loses nothing: drawings look up the values of given letters in {@link #known}. */
    public static SolvedSection of(Section stated, Assumptions known) {
        return known.given().isEmpty() ? shared(stated, known) : new SolvedSection(stated, known);
    }

    /** The modulus of a lone material, which is the letter E unless it is stated, decides nothing. */
    private boolean isInNumbers() {
        Set<Letter> letters = section.letters();
        return letters.isEmpty()
                || (letters.equals(Set.of(Letter.E)) && !section.isComposite() && !section.isBimodular());
    }

    private <T> Supplier<T> once(Supplier<T> finding) {
        List<T> found = new ArrayList<>(1);
        return () -> {
            synchronized (found) {
                if (found.isEmpty()) {
                    found.add(isInNumbers() ? AlgebraEffort.uncounted(finding) : finding.get());
                }
                return found.get(0);
            }
        };
    }

    public Section section() {
        return section;
    }

    public Assumptions known() {
        return known;
    }

    public PartLayout layout() {
        return layout.get();
    }

    /** Of the outline alone, whatever its parts are made of. */
    public SectionProperties properties() {
        return properties.get();
    }

    private AreaMoments weighted(Function<SectionPart, Real> weight) {
        return section.parts().stream()
                .map(part -> part.moments().times(weight.apply(part)))
                .reduce(AreaMoments.ZERO, AreaMoments::plus);
    }

    /** The level of the highest or the lowest fibre. */
    public Real edge(boolean top) {
        return farthest(top ? SectionVector.UP : SectionVector.UP.negate(), section.materials())
                .y();
    }

    /** The point of these materials that lies farthest in a direction. */
    public SectionVector farthest(SectionVector direction, List<Material> materials) {
        List<SectionPart> parts = section.parts().stream()
                .filter(part -> materials.contains(part.material()))
                .toList();
        boolean notched = parts.stream().anyMatch(SectionPart::hole);
        return DecidedOrder.greatest(
                parts.stream()
                        .flatMap(part -> part.outline().outposts(direction, known))
                        .distinct()
                        .filter(place -> !notched || layout().holds(place, materials))
                        .toList(),
                direction::dot,
                known);
    }

    /** The elastic section modulus for the top or the bottom fibre. */
    public Real modulus(boolean top) {
        return listed(Profile.Table::wx)
                .orElseGet(() -> properties()
                        .ix()
                        .over(edge(top).minus(properties().centroid().y()))
                        .times(top ? 1 : -1));
    }

    private Optional<Real> listed(Function<Profile.Table, Real> figure) {
        return section.lone().flatMap(part -> part.listed(figure));
    }

    /** The level that halves the area. */
    public Real plasticAxis() {
        return halving().y();
    }

    public Real plasticModulus() {
        boolean filleted = section.lone()
                .filter(part -> part.shape() instanceof Shape.Rolled rolled
                        && rolled.profile().halfMomentOmitsFillets())
                .isPresent();
        return listed(Profile.Table::halfMoment)
                .filter(half -> !filleted)
                .map(half -> half.times(2))
                .orElseGet(this::halves);
    }

    private Real halves() {
        SectionBands.Cut cut = halving();
        return plain(cut, true).first().minus(plain(cut, false).first());
    }

    /** The x of the vertical that halves the area. */
    public Real sidewaysPlasticAxis() {
        return new SolvedSection(section.turned(), known).plasticAxis();
    }

    /** The plastic modulus about that vertical. */
    public Real sidewaysPlasticModulus() {
        return new SolvedSection(section.turned(), known).halves();
    }

    /** The smaller elastic modulus about the vertical axis. */
    public Real sidewaysModulus() {
        return listed(Profile.Table::wy).orElseGet(() -> {
            requireListed(Profile.Omission.OUTLINE);
            List<Real> reaches = Stream.of(SectionVector.RIGHT, SectionVector.RIGHT.negate())
                    .map(way -> way.dot(farthest(way, section.materials())
                            .minus(properties().centroid())))
                    .toList();
            return properties().iy().over(DecidedOrder.greatest(reaches, reach -> reach, known));
        });
    }

    /** Refuses what would rest on a stand-in for something that the profile's catalogue leaves out. */
    public void requireListed(Profile.Omission needed) {
        if (section.omits(needed)) {
            throw new UnsupportedSection(
                    needed == Profile.Omission.OUTLINE
                            ? UnsupportedSection.Reason.NO_OUTLINE
                            : UnsupportedSection.Reason.NO_FIGURE);
        }
    }

    private SectionBands.Cut halving() {
        if (section.isRound()) {
            // A search would cut the outer circle at the bore's edge, which has no closed form in two letters.
            return strata.get().cut(properties().centroid().y());
        }
        return new ZoneBalance(
                        strata.get(),
                        cut -> plain(cut, true).area().minus(plain(cut, false).area()),
                        known)
                .level();
    }

    /** All that lies on one side of a level, about that level and whatever it is made of. */
    public BandMoments zone(Real level, boolean above) {
        return plain(strata.get().cut(level), above);
    }

    /** The width of one material at the level of a largest shear stress. */
    public Real width(PeakStress peak, Material material) {
        return strata.get()
                .width(
                        strata.get().cut(peak.at().y(), peak.justAbove()),
                        part -> part.material().equals(material) ? Real.ONE : Real.ZERO);
    }

    private BandMoments plain(SectionBands.Cut cut, boolean above) {
        return strata.get().zone(cut, above, part -> Real.ONE);
    }

    public Flexure flexure(BendingSense sense) {
        return Objects.requireNonNull(flexures.get(sense)).get();
    }

    /** The bending stiffness: EI, or D for a section with several moduli. */
    public Real stiffness(BendingSense sense) {
        return flexure(sense).stiffness();
    }

    private Flexure findFlexure(BendingSense sense) {
        if (section.isBimodular()) {
            SectionBands.Cut axis = axis(sense);
            Real stiffness = zone(axis, true, sense)
                    .second()
                    .plus(zone(axis, false, sense).second());
            return new Flexure(sense, new SectionVector(properties().centroid().x(), axis.y()), Real.ZERO, stiffness);
        }
        SectionProperties stiff =
                SectionProperties.of(weighted(part -> part.material().tension()));
        Real tilt =
                known.sign(stiff.ixy()) == Sign.ZERO ? Real.ZERO : stiff.ixy().over(stiff.iy());
        return new Flexure(sense, stiff.centroid(), tilt, stiff.ix().minus(tilt.times(stiff.ixy())));
    }

    private SectionBands.Cut axis(BendingSense sense) {
        return Objects.requireNonNull(axes.get(sense)).get();
    }

    private SectionBands.Cut findAxis(BendingSense sense) {
        if (!section.isBimodular()) {
            return strata.get().cut(flexure(sense).axis().y());
        }
        if (!layout().isSymmetric(true)) {
            throw new UnsupportedSection(UnsupportedSection.Reason.UNSYMMETRIC_BIMODULAR);
        }
        ZoneBalance balance = new ZoneBalance(
                strata.get(),
                cut -> zone(cut, true, sense)
                        .first()
                        .plus(zone(cut, false, sense).first()),
                known);
        try {
            return balance.level();
        } catch (Undecided open) {
            // The formulas of a tee or an I in letters are those for an axis in the web, and the page says so under
            // Given.
            return section.lone()
                    .filter(part -> part.placement().heading().equals(SectionVector.RIGHT))
                    .flatMap(part -> part.shape() instanceof Shape.Flanged flanged
                            ? balance.presumedIn(flanged.bottomFlange().isZero() ? 0 : 1)
                            : Optional.empty())
                    .orElseThrow(() -> open);
        }
    }

    private BandMoments zone(SectionBands.Cut cut, boolean above, BendingSense sense) {
        return strata.get().zone(cut, above, part -> part.material().modulus(sense.stretches(above)));
    }

    /** The depth of the stretched or the compressed zone. */
    public Real depth(BendingSense sense, boolean stretched) {
        if (flexure(sense).isSkew()) {
            throw new UnsupportedSection(UnsupportedSection.Reason.SKEW_DEPTH);
        }
        boolean above = sense.stretches(true) == stretched;
        return edge(above).minus(flexure(sense).axis().y()).times(above ? 1 : -1);
    }

    /** For each material, its largest stress of a kind per unit moment or per unit shear force. */
    public List<PeakStress> peaks(StressType kind, BendingSense sense) {
        return kind == StressType.SHEAR
                ? Objects.requireNonNull(shearPeaks.get(section.isBimodular() ? sense : BendingSense.SAGGING))
                        .get()
                : section.materials().stream()
                        .map(material -> peak(kind, sense, material))
                        .toList();
    }

    /** The greatest of them. */
    public PeakStress peak(StressType kind, BendingSense sense) {
        return DecidedOrder.greatest(peaks(kind, sense), PeakStress::size, known);
    }

    private PeakStress peak(StressType kind, BendingSense sense, Material material) {
        Flexure flexure = flexure(sense);
        boolean stretched = kind == StressType.TENSILE;
        SectionVector at =
                farthest(stretched ? flexure.stretching() : flexure.stretching().negate(), List.of(material));
        Real size = listed(Profile.Table::wx)
                .filter(modulus -> !section.isBimodular())
                .map(Real.ONE::over)
                .orElseGet(() ->
                        flexure.strain(at).times(material.modulus(stretched)).times(stretched ? 1 : -1));
        boolean absent = section.isComposite() && DecidedOrder.sign(size, known) != Sign.POSITIVE;
        return new PeakStress(kind, material, absent ? Real.ZERO : size, at, false);
    }

    /** The shear stresses, which depend on the sense of bending only in a bimodular section. */
    public ShearDistribution shear(BendingSense sense) {
        requireListed(Profile.Omission.OUTLINE);
        if (flexure(sense).isSkew()) {
            throw new UnsupportedSection(UnsupportedSection.Reason.SKEW_SHEAR);
        }
        return new ShearDistribution(section, strata.get(), flexure(sense), axis(sense), known);
    }

    /** The width of one material just above or just below a level. */
    public Real width(Material material, Real level, boolean justAbove) {
        return DecidedOrder.compare(level, edge(justAbove), known) == 0
                ? Real.ZERO
                : strata.get()
                        .width(
                                strata.get().cut(level, justAbove),
                                part -> part.material().equals(material) ? Real.ONE : Real.ZERO);
    }

    /** Whether its largest tensile and compressive stresses are known to be equal, whichever way it is bent. */
    public boolean isStressedAlike() {
        try {
            return !section.isBimodular()
                    && peak(StressType.TENSILE, BendingSense.SAGGING)
                            .size()
                            .agrees(peak(StressType.COMPRESSIVE, BendingSense.SAGGING)
                                    .size());
        } catch (Undecided open) {
            return false;
        }
    }
}
