package beambook.kind.section.read;

import beambook.algebra.Real;
import beambook.kind.section.model.SectionVector;
import beambook.kind.section.model.Shape;
import beambook.read.quantity.QuantityReader;
import beambook.read.yaml.KeywordSet;
import beambook.read.yaml.Yaml;
import beambook.read.yaml.YamlFields;
import beambook.statement.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the dimensions of one shape, and checks that they make one. */
final class ShapeReader {
    private static final int MOST_CORNERS = 500;

    /** A shape, with its name and synonyms and the keys of its dimensions. */
    enum Kind {
        RECTANGLE(
                "rectangle rect plate rectangular прямоугольник прямоугольное пластина лист полоса",
                "width b breadth flange-width",
                "height depth h"),
        SQUARE("square квадрат квадратное", "width side size"),
        CIRCLE("circle round disc circular solid-circle круг круглое", "diameter d", "radius r"),
        RING(
                "ring tube pipe annulus hollow-circle кольцо кольцевое труба",
                "diameter outer-diameter outside-diameter",
                "radius outer-radius outside-radius",
                "inner-diameter inside-diameter",
                "inner-radius inside-radius",
                "thickness wall wall-thickness"),
        SEMICIRCLE("semicircle half-circle semi-circle полукруг", "diameter d", "radius r"),
        TRIANGLE("triangle triangular треугольник", "width base", "height depth h", "apex"),
        TEE(
                "tee t t-beam t-section t-shape тавр тавровое",
                "height depth h",
                "width b breadth flange-width",
                "flange flange-thickness tf",
                "web web-thickness tw",
                "thickness",
                "flange-at"),
        I_BEAM(
                "i-beam i i-section ibeam i-shape wide-flange двутавр двутавровое",
                "height depth h",
                "width b breadth flange-width",
                "flange flange-thickness tf",
                "web web-thickness tw",
                "thickness",
                "top-width",
                "top-flange",
                "bottom-width",
                "bottom-flange"),
        CHANNEL(
                "channel u c швеллер",
                "height depth h",
                "width b breadth flange-width",
                "flange flange-thickness tf",
                "web web-thickness tw",
                "thickness"),
        BOX(
                "box hollow-rectangle box-beam rectangular-tube коробка коробчатое",
                "height depth h",
                "width b breadth flange-width",
                "flange flange-thickness tf",
                "web web-thickness tw",
                "thickness wall wall-thickness"),
        ANGLE(
                "angle l уголок",
                "height depth h",
                "width b breadth flange-width",
                "flange flange-thickness tf",
                "web web-thickness tw",
                "thickness"),
        POLYGON("polygon многоугольник", "points vertices corners");

        static final KeywordSet<Kind> NAMES = Stream.of(values())
                .reduce(KeywordSet.<Kind>named("a shape"), (all, kind) -> all.with(kind, kind.names), (a, b) -> a);

        private final String names;
        private final String keys;

        Kind(String names, String... keys) {
            this.names = names;
            this.keys = String.join(",", keys);
        }

        List<String> keys() {
            return List.of(keys.replace("flange,web,", "flange flange-thickness,web web-thickness,")
                    .replace("height", "height depth")
                    .split(",", -1));
        }

        /** As in "a ring". */
        String owner() {
            return (this == I_BEAM || this == ANGLE ? "an " : "a ") + names.split(" ", -1)[0];
        }
    }

    private final Kind kind;
    private final YamlFields fields;
    private final QuantityReader quantities;
    private final Function<Yaml, Real> lengths;

    /** {@code lengths} reads a length of either sign. */
    ShapeReader(Kind kind, YamlFields fields, QuantityReader quantities, Function<Yaml, Real> lengths) {
        this.kind = kind;
        this.fields = fields;
        this.quantities = quantities;
        this.lengths = lengths;
    }

    Shape shape() {
        return switch (kind) {
            case RECTANGLE -> new Shape.Rectangle(size("width"), size("height"));
            case SQUARE -> new Shape.Rectangle(size("width"), size("width"));
            case CIRCLE -> new Shape.Round(diameter(), Real.ZERO);
            case RING -> ring();
            case SEMICIRCLE -> new Shape.Semicircle(diameter());
            case TRIANGLE ->
                new Shape.Triangle(
                        size("width"),
                        size("height"),
                        fields.get("apex").map(lengths).orElse(size("width").over(2)));
            case TEE, I_BEAM -> flanged();
            case CHANNEL -> walled(Shape.Walled.Kind.CHANNEL, 2, 1);
            case BOX -> walled(Shape.Walled.Kind.BOX, 2, 2);
            case ANGLE -> walled(Shape.Walled.Kind.ANGLE, 1, 1);
            case POLYGON -> polygon();
        };
    }

    /** The first of these keys that is there; the first of all is asked for if none is. */
    private String present(String... keys) {
        return Stream.of(keys).filter(fields::has).findFirst().orElse(keys[0]);
    }

    private Real size(String... keys) {
        String key = present(keys);
        Yaml value = fields.require(key, kind.owner(), key.matches(".*(flange|web)") ? "10 mm" : "100 mm");
        Real size = lengths.apply(value);
        if (!quantities.assumePositive(size)) {
            throw value.fault(
                    "`" + key + "` must be positive, and " + value.phrase().quoted() + " is not",
                    "write a value above zero");
        }
        return size;
    }

    private void forbidBoth(String key, String other) {
        if (fields.has(key)) {
            fields.forbid(other, "`" + other + "` and `" + key + "` state the same thing", "keep one of the two");
        }
    }

    private void require(Real room, String key, String message) {
        if (!quantities.assumePositive(room)) {
            throw new InputException(
                    fields.location(key),
                    message,
                    "check the values and their units; `flange` and `web` are thicknesses");
        }
    }

    private Real diameter() {
        forbidBoth("diameter", "radius");
        return size("diameter", "radius").times(fields.has("diameter") ? 1 : 2);
    }

    private Shape ring() {
        forbidBoth("inner-diameter", "thickness");
        forbidBoth("inner-radius", "thickness");
        forbidBoth("inner-diameter", "inner-radius");
        Real outer = diameter();
        String key = present("inner-diameter", "inner-radius", "thickness");
        Real inner = key.equals("thickness")
                ? outer.minus(size(key).times(2))
                : size(key).times(key.equals("inner-radius") ? 2 : 1);
        if (!quantities.assumePositive(inner) || !quantities.assumePositive(outer.minus(inner))) {
            throw new InputException(
                    fields.location(key),
                    "the inner diameter must lie between zero and the outer one",
                    "check the values and their units");
        }
        return new Shape.Round(outer, inner);
    }

    private Shape flanged() {
        Real height = size("height");
        Real web = size("web", "thickness");
        boolean down = fields.get("flange-at")
                .map(KeywordSet.<Boolean>named("a place for the flange")
                        .with(false, "top up сверху вверху")
                        .with(true, "bottom down снизу внизу")::read)
                .orElse(false);
        List<Real> flanges = new ArrayList<>();
        for (String side : List.of("top", "bottom")) {
            boolean missing = kind == Kind.TEE && down == side.equals("top");
            String key = fields.has(side + "-width") ? side + "-width" : "width";
            Real width = missing ? web : size(key);
            if (!width.equals(web)) {
                require(width.minus(web), key, "the flange is narrower than the web");
            }
            flanges.add(width);
            flanges.add(
                    missing
                            ? Real.ZERO
                            : fields.has(side + "-flange") ? size(side + "-flange") : size("flange", "thickness"));
        }
        require(
                height.minus(flanges.get(1)).minus(flanges.get(3)),
                "height",
                "the flanges leave no height for the web");
        return new Shape.Flanged(height, web, flanges.get(0), flanges.get(1), flanges.get(2), flanges.get(3));
    }

    private Shape walled(Shape.Walled.Kind walls, int flanges, int webs) {
        Shape.Walled shape = new Shape.Walled(
                walls, size("height"), size("width"), size("flange", "thickness"), size("web", "thickness"));
        require(
                shape.height().minus(shape.flange().times(flanges)),
                "height",
                "the horizontal walls take up the whole height");
        require(shape.width().minus(shape.web().times(webs)), "width", "the vertical walls take up the whole width");
        return shape;
    }

    private Shape polygon() {
        Yaml points = fields.require("points", kind.owner(), "[[0, 0], [4, 0], [0, 3]]");
        List<SectionVector> corners =
                points.items(MOST_CORNERS, "corners").stream().map(this::corner).toList();
        if (Set.copyOf(corners).size() < 3) {
            throw points.fault(
                    "a polygon needs at least three different corners",
                    "list them in order round it: `[[0, 0], [4, 0], [0, 3]]`");
        }
        return Shape.Polygon.through(corners, quantities.known());
    }

    private SectionVector corner(Yaml point) {
        List<Yaml> both =
                point instanceof Yaml.Sequence list && list.split().size() == 2 ? list.split() : point.items();
        if (both.size() != 2) {
            throw point.fault("a corner needs two coordinates", "write it as `[x, y]`");
        }
        return new SectionVector(lengths.apply(both.get(0)), lengths.apply(both.get(1)));
    }
}
