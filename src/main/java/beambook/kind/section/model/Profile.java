package beambook.kind.section.model;

import beambook.algebra.Real;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A rolled I or channel. Its figures are in millimetres.
 *
 * @param family such as {@code IPE} or {@code GOST 8239}
 * @param flange its thickness halfway along its outstand
 * @param slope of the inner face of a flange
 * @param table the figures that its standard gives, which stand in for those of its outline
 * @param listedMass in kg/m, if the catalogue has it
 */
public record Profile(
        String family,
        String number,
        boolean channel,
        Real height,
        Real width,
        Real web,
        Real flange,
        Real rootRadius,
        Real toeRadius,
        Real slope,
        @Nullable Table table,
        @Nullable Real listedMass) {
    /** The mass in kg of a metre of steel one square millimetre in section. */
    private static final Real STEEL = Real.of(785, 100_000);

    /** Each fillet costs an arctangent to fifty digits, and a catalogue has few profiles. */
    private static final Map<Shape, ShapeOutline> OUTLINES = new ConcurrentHashMap<>();

    /**
     * What a student looks up.
     *
     * @param halfMoment the first moment of half the section about the x axis
     * @param centroid its distance from the back of a channel; zero for an I
     */
    public record Table(Real area, Real ix, Real wx, Real halfMoment, Real iy, Real centroid) {}

    public String name() {
        return family + " " + number;
    }

    /** In kg/m. */
    public Real mass() {
        return listedMass != null
                ? listedMass
                : new Shape.Rolled(this, Real.ONE).moments().area().times(STEEL);
    }

    /** Whether its walls and fillets fit within its height and width. */
    public boolean isPossible() {
        double outstand = width.minus(web).toDouble() / (channel ? 1 : 2);
        double taper = slope.toDouble() * outstand / 2;
        double tangent = Math.hypot(1, slope.toDouble()) - slope.toDouble();
        return outstand > tangent * rootRadius.plus(toeRadius).toDouble()
                && flange.toDouble() - taper > tangent * toeRadius.toDouble()
                && height.toDouble() / 2 > flange.toDouble() + taper + tangent * rootRadius.toDouble();
    }

    /** The same with other listed figures, or with none so that its outline gives them. */
    public Profile withTable(@Nullable Table figures) {
        return new Profile(
                family, number, channel, height, width, web, flange, rootRadius, toeRadius, slope, figures, listedMass);
    }

    ShapeOutline outline(Real millimetre) {
        return OUTLINES.computeIfAbsent(new Shape.Rolled(this, millimetre), key -> trace(millimetre));
    }

    private ShapeOutline trace(Real millimetre) {
        Real tip = channel ? width : width.over(2);
        Real face = channel ? web : web.over(2);
        Real half = height.over(2);
        Real taper = slope.times(tip.minus(face)).over(2);
        List<SectionVector> upper = List.of(
                new SectionVector(face, half.minus(flange).minus(taper)),
                new SectionVector(tip, half.minus(flange).plus(taper)),
                new SectionVector(tip, half));
        List<SectionVector> corners = new ArrayList<>(upper);
        upper.forEach(corner ->
                corners.add(0, new SectionVector(corner.x(), corner.y().negate())));
        List<Real> radii = new ArrayList<>(List.of(Real.ZERO, toeRadius, rootRadius, rootRadius, toeRadius, Real.ZERO));
        if (channel) {
            corners.addAll(List.of(new SectionVector(Real.ZERO, half), new SectionVector(Real.ZERO, half.negate())));
            radii.addAll(List.of(Real.ZERO, Real.ZERO));
        } else {
            corners.addAll(corners.stream().map(SectionVector::negate).toList());
            radii.addAll(List.copyOf(radii));
        }
        return ShapeOutline.rounded(
                corners.stream().map(corner -> corner.times(millimetre)).toList(),
                radii.stream().map(millimetre::times).toList());
    }
}
