package beambook.kind.section.model;

import beambook.algebra.Assumptions;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** How the parts of a section lie: whether they fit together, what each hole is cut from, and what is left. */
public final class PartLayout {
    /** What keeps parts from making a section. Parts are counted from 0. */
    public record Flaw(Kind kind, int part, int other) {
        public enum Kind {
            CROSSES_ITSELF,
            OVERLAPS,
            HOLE_OUTSIDE,
            HOLES_OVERLAP,
            HOLE_IN_TWO_MATERIALS,
            NOTHING_LEFT
        }
    }

    private static final int TRIALS = 24;
    /** How far a chord lies inside its arc, over the radius, with some to spare. */
    private static final double SAG = Math.pow(Math.PI / 2 / SampledOutlines.CHORDS_IN_ARC, 2) / 6;

    private final List<SectionPart> parts;
    private final SampledOutlines plan;
    private final List<Polygon> shapes;
    private final double tolerance;
    /** What is left of each solid part. */
    private final Map<Integer, Geometry> left = new TreeMap<>();

    private final Map<List<Material>, List<Geometry>> solids = new ConcurrentHashMap<>();
    private final Map<Boolean, Boolean> symmetries = new ConcurrentHashMap<>();
    private final Optional<Flaw> flaw;

    private PartLayout(Section section, Assumptions values) {
        parts = new ArrayList<>(section.parts());
        plan = new SampledOutlines(values);
        List<ShapeOutline> outlines = parts.stream().map(SectionPart::outline).toList();
        shapes = outlines.stream().map(plan::polygon).toList();
        Envelope all = new Envelope();
        shapes.forEach(shape -> all.expandToInclude(shape.getEnvelopeInternal()));
        double radius = outlines.stream()
                .flatMap(ShapeOutline::edges)
                .mapToDouble(edge -> edge instanceof OutlineEdge.Arc arc ? plan.number(arc.radius()) : 0)
                .max()
                .orElse(0);
        tolerance = Math.max(1e-9 * all.getDiameter(), SAG * radius);
        flaw = IntStream.range(0, parts.size())
                .filter(i -> shapes.get(i).isEmpty() || !shapes.get(i).isValid())
                .mapToObj(i -> new Flaw(Flaw.Kind.CROSSES_ITSELF, i, i))
                .findFirst()
                .or(this::assemble);
    }

    /** Letters with no value take sample ones. The author means parts that fit, so values at which they do are sought. */
    public static PartLayout of(Section section, Assumptions known) {
        PartLayout first = UsualProportions.of(section, known)
                .map(values -> new PartLayout(section, values))
                .filter(layout -> layout.flaw.isEmpty())
                .orElseGet(() -> new PartLayout(section, sample(section, known, 0)));
        boolean free = section.lengths().stream()
                .anyMatch(length -> !known.withNumbers(length).isNumber());
        return first.flaw.isEmpty() || !free
                ? first
                : IntStream.range(1, TRIALS)
                        .mapToObj(trial -> new PartLayout(section, sample(section, known, trial)))
                        .filter(layout -> layout.flaw.isEmpty())
                        .findFirst()
                        .orElse(first);
    }

    /** The first trial has the proportions that the letters suggest. None has two letters alike by chance. */
    private static Assumptions sample(Section section, Assumptions known, int trial) {
        double size = section.lengths().stream()
                .map(known::withNumbers)
                .filter(length -> length.isNumber() && !length.isZero())
                .mapToDouble(length -> Math.abs(length.toDouble()) / 2)
                .max()
                .orElse(1);
        Random random = new Random(trial);
        Map<Letter, Real> values = new HashMap<>();
        Set<Letter> letters = section.map(known::withNumbers).letters();
        Function<Letter, Real> preferred = letter -> values.computeIfAbsent(letter, key -> {
            char initial = key.name().charAt(0);
            double usual = "tsδ".indexOf(initial) >= 0 ? 0.2 : "hH".indexOf(initial) >= 0 ? 1.7 : 1;
            double spread = StrictMath.exp((trial == 0 ? 0.2 : 4) * (random.nextDouble() - 0.5));
            return Real.of(new BigDecimal(size * usual * spread, new MathContext(4)));
        });
        // A lone unknown size among numbers would otherwise be drawn hard against its bound.
        return letters.stream()
                .filter(letter -> letters.size() == 1 && !known.given().containsKey(letter))
                .flatMap(letter -> Stream.of(Real.ONE, Real.of(3), Real.of(1, 3))
                        .map(preferred.apply(letter)::times)
                        .filter(value -> Stream.of(value.times(Real.of(3, 2)), value.times(Real.of(2, 3)))
                                .allMatch(near -> known.compare(letter.real(), near) == Sign.OPEN))
                        .map(value -> known.withGiven(Map.of(letter, value))))
                .findFirst()
                .orElseGet(() -> known.sampled(letters, preferred));
    }

    /** Holes that stand clear inside one part are cut together, since each cut costs as much as all the holes before it. */
    private Optional<Flaw> assemble() {
        Map<Integer, List<Geometry>> clearHoles = new TreeMap<>();
        List<Integer> others = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            OptionalInt host = soleHost(i);
            if (host.isEmpty()) {
                others.add(i);
            } else {
                clearHoles
                        .computeIfAbsent(host.getAsInt(), first -> new ArrayList<>())
                        .add(shapes.get(i));
                parts.set(i, parts.get(i).madeOf(parts.get(host.getAsInt()).material()));
            }
        }
        Optional<Flaw> found = inEitherOrder(others);
        if (found.isEmpty()) {
            clearHoles.forEach(
                    (host, holes) -> left.put(host, less(rest(host), SampledOutlines.GEOMETRY.buildGeometry(holes))));
        }
        return found;
    }

    /** The solid part that a hole lies well inside, if the hole touches nothing else. */
    private OptionalInt soleHost(int hole) {
        if (!parts.get(hole).hole()) {
            return OptionalInt.empty();
        }
        Geometry shape = shapes.get(hole);
        int[] met = IntStream.range(0, parts.size())
                .filter(i -> i != hole && shapes.get(i).intersects(shape))
                .toArray();
        boolean clear = met.length == 1
                && !parts.get(met[0]).hole()
                && !shapes.get(met[0]).getBoundary().isWithinDistance(shape, 2 * tolerance);
        return clear ? OptionalInt.of(met[0]) : OptionalInt.empty();
    }

    /** Parts go in as they are listed, so that one may stand in an earlier hole; failing that, all holes come last. */
    private Optional<Flaw> inEitherOrder(List<Integer> listed) {
        Optional<Flaw> asListed = assemble(listed);
        if (asListed.isEmpty()) {
            return asListed;
        }
        Optional<Flaw> holesLast = assemble(listed.stream()
                .sorted(Comparator.comparing(i -> parts.get(i).hole()))
                .toList());
        return holesLast.map(other -> parts.get(listed.get(0)).hole() ? other : asListed.get());
    }

    private Optional<Flaw> assemble(List<Integer> order) {
        left.clear();
        for (int i : order) {
            List<Integer> met = left.keySet().stream()
                    .filter(j -> meet(shapes.get(i), rest(j)))
                    .toList();
            if (parts.get(i).hole()) {
                Optional<Flaw> fault = cut(i, met, order.subList(0, order.indexOf(i)));
                if (fault.isPresent()) {
                    return fault;
                }
            } else if (met.isEmpty()) {
                left.put(i, shapes.get(i));
            } else {
                return Optional.of(new Flaw(Flaw.Kind.OVERLAPS, i, met.get(0)));
            }
        }
        return Optional.empty();
    }

    private Optional<Flaw> cut(int hole, List<Integer> hosts, List<Integer> earlier) {
        Geometry outside = hosts.stream().map(this::rest).reduce(shapes.get(hole), PartLayout::less);
        if (hosts.isEmpty() || isSolid(outside)) {
            return Optional.of(earlier.stream()
                    .filter(j -> parts.get(j).hole() && meet(outside, shapes.get(j)))
                    .map(j -> new Flaw(Flaw.Kind.HOLES_OVERLAP, hole, j))
                    .findFirst()
                    .orElse(new Flaw(Flaw.Kind.HOLE_OUTSIDE, hole, hosts.isEmpty() ? hole : hosts.get(0))));
        }
        Material material = parts.get(hosts.get(0)).material();
        for (int host : hosts) {
            left.put(host, less(rest(host), shapes.get(hole)));
            if (!parts.get(host).material().equals(material)) {
                return Optional.of(new Flaw(Flaw.Kind.HOLE_IN_TWO_MATERIALS, hole, host));
            }
            if (!isSolid(rest(host))) {
                return Optional.of(new Flaw(Flaw.Kind.NOTHING_LEFT, hole, host));
            }
        }
        parts.set(hole, parts.get(hole).madeOf(material));
        return Optional.empty();
    }

    private Geometry rest(int part) {
        return Objects.requireNonNull(left.get(part));
    }

    private static Geometry less(Geometry whole, Geometry taken) {
        return OverlayNGRobust.overlay(whole, taken, OverlayNG.DIFFERENCE);
    }

    private boolean meet(Geometry first, Geometry second) {
        return isSolid(OverlayNGRobust.overlay(first, second, OverlayNG.INTERSECTION));
    }

    /** Whether it is more than the sliver that rounding leaves between parts that touch. */
    private boolean isSolid(Geometry piece) {
        return IntStream.range(0, piece.getNumGeometries())
                .mapToObj(piece::getGeometryN)
                .anyMatch(one -> one.getArea() > tolerance * one.getLength() / 2);
    }

    public Optional<Flaw> flaw() {
        return flaw;
    }

    /** The section with each hole given the material that it is cut from. */
    public Section section() {
        return new Section(parts);
    }

    public SampledOutlines plan() {
        return plan;
    }

    private Geometry region(Predicate<SectionPart> wanted) {
        return OverlayNGRobust.union(
                left.keySet().stream()
                        .filter(i -> wanted.test(parts.get(i)))
                        .map(this::rest)
                        .toList(),
                SampledOutlines.GEOMETRY);
    }

    /** Whether a point belongs to one of these materials, or has been cut away. */
    public boolean holds(SectionVector place, List<Material> materials) {
        Geometry point = SampledOutlines.GEOMETRY.createPoint(plan.coordinate(place));
        return solids.computeIfAbsent(materials, this::solidPieces).stream()
                .anyMatch(piece -> piece.isWithinDistance(point, tolerance));
    }

    private List<Geometry> solidPieces(List<Material> materials) {
        return left.keySet().stream()
                .filter(i -> materials.contains(parts.get(i).material()))
                .map(this::rest)
                .flatMap(rest -> IntStream.range(0, rest.getNumGeometries()).mapToObj(rest::getGeometryN))
                .filter(this::isSolid)
                .toList();
    }

    /** What is left of each solid part. */
    public List<SolidPatch> patches() {
        return left.keySet().stream()
                .map(i -> SolidPatch.of(parts.get(i).material(), rest(i)))
                .toList();
    }

    /** The same on one side of a level. */
    public List<SolidPatch> patches(double level, boolean above) {
        Envelope all = region(part -> true).getEnvelopeInternal();
        all.expandBy(all.getDiameter());
        Geometry side = SampledOutlines.GEOMETRY.toGeometry(
                new Envelope(all.getMinX(), all.getMaxX(), level, above ? all.getMinY() : all.getMaxY()));
        return left.keySet().stream()
                .flatMap(i -> Stream.of(less(rest(i), side))
                        .filter(this::isSolid)
                        .map(piece -> SolidPatch.of(parts.get(i).material(), piece)))
                .toList();
    }

    /** Whether each material is its own mirror image in one vertical line, or else in one horizontal line. */
    public boolean isSymmetric(boolean vertical) {
        return symmetries.computeIfAbsent(vertical, this::mirrors);
    }

    private boolean mirrors(boolean vertical) {
        Coordinate centre = region(part -> true).getEnvelopeInternal().centre();
        AffineTransformation mirror =
                AffineTransformation.scaleInstance(vertical ? -1 : 1, vertical ? 1 : -1, centre.x, centre.y);
        return section().materials().stream()
                .map(material -> region(part -> part.material().equals(material)))
                .allMatch(region -> coincide(region, mirror.transform(region)));
    }

    /** Laying many holes over each other is slow, so the centroids and the edges are asked first. */
    private boolean coincide(Geometry region, Geometry image) {
        double size = region.getEnvelopeInternal().getDiameter();
        if (region.getCentroid().distance(image.getCentroid()) > 10 * tolerance + 1e-6 * size) {
            return false;
        }
        return chords(region, size).equals(chords(image, size)) || !isSolid(less(region, image));
    }

    /** The middle and the length of each edge, on a grid whose lines no stated size falls on. */
    private static Set<List<Long>> chords(Geometry region, double size) {
        double grid = size * Math.PI * 1e-8;
        Set<List<Long>> middles = new HashSet<>();
        Geometry boundary = region.getBoundary();
        for (int ring = 0; ring < boundary.getNumGeometries(); ring++) {
            Coordinate[] corners = boundary.getGeometryN(ring).getCoordinates();
            for (int i = 1; i < corners.length; i++) {
                middles.add(List.of(
                        Math.round((corners[i - 1].x + corners[i].x) / grid),
                        Math.round((corners[i - 1].y + corners[i].y) / grid),
                        Math.round(corners[i - 1].distance(corners[i]) / grid)));
            }
        }
        return middles;
    }
}
