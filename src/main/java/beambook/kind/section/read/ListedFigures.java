package beambook.kind.section.read;

import static beambook.kind.section.read.ProfileColumn.AREA;
import static beambook.kind.section.read.ProfileColumn.CENTROID;
import static beambook.kind.section.read.ProfileColumn.IX;
import static beambook.kind.section.read.ProfileColumn.IY;
import static beambook.kind.section.read.ProfileColumn.MASS;
import static beambook.kind.section.read.ProfileColumn.SX;
import static beambook.kind.section.read.ProfileColumn.WX;

import beambook.algebra.Assumptions;
import beambook.algebra.Real;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.Profile;
import beambook.kind.section.model.Section;
import beambook.kind.section.model.SectionProperties;
import beambook.kind.section.model.Shape;
import beambook.kind.section.model.SolvedSection;
import beambook.read.text.SourcePhrase;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** The figures that a catalogue lists for a profile, held against those of its outline. */
final class ListedFigures {
    /** A catalogue may leave out the fillets, which are up to a tenth of the area. */
    private static final double FILLETS = 0.15;

    /** It may also leave out the slope of the flanges, which takes a fifth off Iy. */
    private static final double TAPER = 0.3;

    /** Ratios to Ix hardly depend on either. An elastic and a plastic modulus differ by a tenth or more. */
    private static final double RATIO = 0.05;

    /** The mass in kg of a metre of steel and of aluminium, one square millimetre in section. */
    private static final List<Double> METALS = List.of(7.85e-3, 2.7e-3);

    private final Profile profile;
    private final Map<ProfileColumn, Real> listed = new EnumMap<>(ProfileColumn.class);
    private final Map<ProfileColumn, Double> expected;

    ListedFigures(Profile profile, Map<ProfileColumn, Real> figures) {
        this.profile = profile;
        this.expected = profile.isAngle() ? estimateAngle(profile) : estimate(profile);
        listed.putAll(figures);
        listed.keySet()
                .removeIf(column -> !expected.containsKey(column) && column != MASS && column != ProfileColumn.WY);
        if (!profile.isAngle() && listed.containsKey(IX) && fits(IX)) {
            double ix = value(IX);
            expected.put(SX, expected(SX) * ix / expected(IX));
            expected.put(WX, 2 * ix / profile.height().toDouble());
        }
        readSx();
    }

    /** Three rectangles and the root fillets. The exact outline would cost too much for each of thousands of rows. */
    private static Map<ProfileColumn, Double> estimate(Profile profile) {
        double h = profile.height().toDouble();
        double b = profile.width().toDouble();
        double tw = profile.web().toDouble();
        double tf = profile.flange().toDouble();
        double clear = h - 2 * tf;
        double r = profile.rootRadius().toDouble();
        double fillets = (profile.channel() ? 2 : 4) * (1 - Math.PI / 4) * r * r;
        double arm = clear / 2 - 2 * r / 9;
        double area = 2 * b * tf + clear * tw + fillets;
        double ix = (b * h * h * h - (b - tw) * clear * clear * clear) / 12 + fillets * arm * arm;
        double centroid = profile.channel() ? (tf * b * b + clear * tw * tw / 2 + fillets * tw) / area : 0;
        double iy =
                (2 * tf * b * b * b + clear * tw * tw * tw) / (profile.channel() ? 3 : 12) - area * centroid * centroid;
        double half = b * tf * (h - tf) / 2 + tw * clear * clear / 8 + fillets * arm / 2;
        return new EnumMap<>(Map.of(AREA, area, IX, ix, WX, 2 * ix / h, SX, half, IY, iy, CENTROID, centroid));
    }

    /** Two rectangles, since an angle's root fillet and its toes nearly cancel. */
    private static Map<ProfileColumn, Double> estimateAngle(Profile profile) {
        double h = profile.height().toDouble();
        double b = profile.width().toDouble();
        double tw = profile.web().toDouble();
        double tf = profile.flange().toDouble();
        double area = h * tw + (b - tw) * tf;
        double x = (h * tw * tw + (b * b - tw * tw) * tf) / 2 / area;
        double y = (b * tf * tf + (h * h - tf * tf) * tw) / 2 / area;
        double ix = (tw * h * h * h + (b - tw) * tf * tf * tf) / 3 - area * y * y;
        double iy = (tf * b * b * b + (h - tf) * tw * tw * tw) / 3 - area * x * x;
        double product = h * tw * (b - tw) * tf * b * (h - tf) / 4 / area;
        double least = (ix + iy) / 2 - StrictMath.hypot((ix - iy) / 2, product);
        return new EnumMap<>(Map.of(
                AREA,
                area,
                IX,
                ix,
                IY,
                iy,
                CENTROID,
                x,
                ProfileColumn.RISE,
                y,
                ProfileColumn.PRODUCT,
                product,
                ProfileColumn.LEAST,
                least,
                ProfileColumn.TANGENT,
                product / (ix - least)));
    }

    /** Sx is half the section's first moment in GOST, the elastic modulus in America, and the plastic one in Britain. */
    private void readSx() {
        Real sx = listed.get(SX);
        if (sx == null || fits(SX)) {
            return;
        }
        double elastic = Math.abs(sx.toDouble() / expected(WX) - 1);
        double plastic = Math.abs(sx.toDouble() / (2 * expected(SX)) - 1);
        if (elastic < plastic && elastic <= tolerance(WX)) {
            listed.remove(SX);
            listed.putIfAbsent(WX, sx);
        } else if (plastic <= tolerance(SX)) {
            listed.put(SX, sx.over(2));
        }
    }

    private double value(ProfileColumn column) {
        return Objects.requireNonNull(listed.get(column)).toDouble();
    }

    private double expected(ProfileColumn column) {
        return Objects.requireNonNull(expected.get(column));
    }

    private double tolerance(ProfileColumn column) {
        return switch (column) {
            case IY, CENTROID -> TAPER;
            case WX, SX -> listed.containsKey(IX) ? RATIO : FILLETS;
            default -> FILLETS;
        };
    }

    private boolean fits(ProfileColumn column) {
        return Math.abs(value(column) / expected(column) - 1) <= tolerance(column);
    }

    /** The first listed figure that the outline does not bear out. */
    Optional<ProfileColumn> misfit() {
        return List.of(
                        IX,
                        AREA,
                        WX,
                        SX,
                        IY,
                        CENTROID,
                        ProfileColumn.RISE,
                        ProfileColumn.PRODUCT,
                        ProfileColumn.LEAST,
                        ProfileColumn.TANGENT)
                .stream()
                .filter(column -> listed.containsKey(column)
                        && (column != CENTROID || profile.form() != Profile.Form.I_BEAM)
                        && !fits(column))
                .findFirst();
    }

    /** Says how far a figure is from the outline's. */
    String describe(ProfileColumn column) {
        return column.title() + " of " + SourcePhrase.quote(profile.name()) + " cannot belong to its dimensions: it is "
                + Math.round(100 * value(column) / expected(column)) + "% of what they give";
    }

    static String hint(ProfileColumn column) {
        String meaning =
                switch (column) {
                    case IX -> "about the strong axis, in cm^4";
                    case IY -> "about the weak axis of an I, or of a `channel` under `shape`, in cm^4";
                    case WX -> "the elastic modulus about the strong axis, in cm^3";
                    case SX -> "the first moment of half the section, or its elastic or plastic modulus, in cm^3";
                    case CENTROID -> "from the back of the web to the centroid, in cm";
                    case RISE -> "from the back of an angle's short leg to the centroid, in cm";
                    case PRODUCT -> "the size of an angle's product of inertia, in cm^4";
                    case LEAST -> "an angle's least moment of inertia, in cm^4";
                    case TANGENT -> "the tangent of the angle between the legs and the principal axes";
                    default -> "the area of the section, in cm^2";
                };
        return column.title() + " is " + meaning + " unless its heading names a unit; write no separator of thousands";
    }

    boolean massFits() {
        return !listed.containsKey(MASS)
                || METALS.stream().anyMatch(metal -> Math.abs(value(MASS) / (metal * expected(AREA)) - 1) <= FILLETS);
    }

    /** The profile with these figures, if Ix is among them. What they leave out comes from its outline. */
    Profile profile() {
        Real ix = listed.get(IX);
        if (ix == null) {
            return profile;
        }
        if (profile.isAngle()) {
            return profile.withTable(angleTable(ix));
        }
        Supplier<SolvedSection> outline = () -> new SolvedSection(
                Section.of(new Shape.Rolled(profile, Real.ONE), Material.UNSTATED, Assumptions.NONE), Assumptions.NONE);
        return profile.withTable(new Profile.Table(
                listedOr(AREA, () -> outline.get().properties().area()),
                ix,
                listedOr(WX, () -> ix.times(2).over(profile.height())),
                listedOr(SX, () -> outline.get().plasticModulus().over(2)),
                listedOr(IY, () -> outline.get().properties().iy()),
                ignoresWy() ? Real.ZERO : listed.getOrDefault(ProfileColumn.WY, Real.ZERO),
                profile.channel()
                        ? listedOr(
                                CENTROID,
                                () -> outline.get().properties().centroid().x())
                        : Real.ZERO,
                null));
    }

    /** Eurocode tables have the strong axis under this heading. */
    boolean ignoresWy() {
        if (!listed.containsKey(ProfileColumn.WY) || profile.isAngle()) {
            return false;
        }
        double width = profile.width().toDouble();
        double reach = profile.channel()
                ? width - (listed.containsKey(CENTROID) ? value(CENTROID) : expected(CENTROID))
                : width / 2;
        return !listed.containsKey(IY) || Math.abs(value(ProfileColumn.WY) * reach / value(IY) - 1) > RATIO;
    }

    /** An equal angle's table gives each figure for one leg only, and may leave the product of area to be found. */
    private Profile.Table angleTable(Real ix) {
        Supplier<SectionProperties> outline = () -> SectionProperties.of(new Shape.Rolled(profile, Real.ONE).moments());
        boolean equal = profile.height().equals(profile.width());
        Real across = listedOr(CENTROID, () -> outline.get().centroid().x());
        Real rise = listedOr(
                ProfileColumn.RISE,
                () -> equal ? across : outline.get().centroid().y());
        Real least = listed.get(ProfileColumn.LEAST);
        Real tangent = equal ? Real.ONE : listed.get(ProfileColumn.TANGENT);
        return new Profile.Table(
                listedOr(AREA, () -> outline.get().area()),
                ix,
                Real.ZERO,
                Real.ZERO,
                listedOr(IY, () -> equal ? ix : outline.get().iy()),
                Real.ZERO,
                across,
                least == null || tangent == null || listed.containsKey(ProfileColumn.PRODUCT)
                        ? new Profile.Legs(
                                rise,
                                listedOr(
                                        ProfileColumn.PRODUCT,
                                        () -> outline.get().ixy().negate()),
                                Real.ZERO,
                                Real.ZERO)
                        : new Profile.Legs(rise, ix.minus(least).times(tangent), least, tangent));
    }

    private Real listedOr(ProfileColumn column, Supplier<Real> fromOutline) {
        return Optional.ofNullable(listed.get(column)).orElseGet(fromOutline);
    }
}
