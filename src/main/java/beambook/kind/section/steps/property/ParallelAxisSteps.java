package beambook.kind.section.steps.property;

import static beambook.algebra.Expr.symbol;
import static beambook.algebra.Expr.whole;
import static beambook.kind.section.task.SectionValue.AREA;
import static beambook.kind.section.task.SectionValue.CENTROID_X;
import static beambook.kind.section.task.SectionValue.CENTROID_Y;
import static beambook.kind.section.task.SectionValue.IX;
import static beambook.kind.section.task.SectionValue.IXY;
import static beambook.kind.section.task.SectionValue.IY;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.explain.Sheet;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.SectionPart;
import beambook.kind.section.model.SectionVector;
import beambook.kind.section.steps.geometry.SectionGeometry;
import beambook.kind.section.steps.geometry.SimpleFigure;
import beambook.kind.section.steps.page.SectionNames;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.steps.sketch.DistanceSketcher;
import beambook.kind.section.task.SectionValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The area, the centroid and the second moments: quoted for a standard shape, else added up from simple figures. In a
 * transformed section each figure counts with the ratio of its modulus to that of one material.
 */
public final class ParallelAxisSteps {
    /** A sum of more terms than this is written in numbers alone. */
    private static final int MOST_IN_LETTERS = 4;

    /** More distances than this go into a table. */
    private static final int MOST_IN_LINES = 6;

    private final SectionSheet page;
    private final Sheet sheet;
    private final PartSteps parts;
    private final QuotedShapeSteps quoted;
    private final TransformationSteps transformation;
    private final boolean transformed;
    private final List<SimpleFigure> figures;
    private final Map<SectionValue, Optional<Real>> middles = new EnumMap<>(SectionValue.class);
    private final Set<SectionValue> found = EnumSet.noneOf(SectionValue.class);

    public ParallelAxisSteps(SectionSheet page, PartSteps parts, QuotedShapeSteps quoted, boolean transformed) {
        this.page = page;
        this.sheet = page.sheet();
        this.parts = parts;
        this.quoted = quoted;
        this.transformation = new TransformationSteps(page, parts);
        this.transformed = transformed;
        this.figures = page.geometry().figures();
    }

    /** Whether the page has the outline's own centroid too, from which the transformed section's must be told. */
    private boolean hasRival() {
        return transformed
                && page.request()
                        .wants(EnumSet.range(CENTROID_X, SectionValue.ZX).toArray(SectionValue[]::new));
    }

    private Letter letter(SectionValue value) {
        Letter plain = page.letter(value);
        return hasRival() || (transformed && !value.dimension().equals(Dimension.LENGTH))
                ? page.notation()
                        .letter(SectionNames.marked(plain.name(), page.names().mark("transformed")), value.dimension())
                : plain;
    }

    /** The letter of the area, a coordinate of the centroid or a second moment, with its steps written if need be. */
    public Expr get(SectionValue value) {
        if (!found.contains(value)) {
            switch (value) {
                case AREA -> area();
                case CENTROID_X, CENTROID_Y -> centroid(value);
                default -> secondMoment(value);
            }
            found.add(value);
            if (!transformed) {
                page.confirm(value, BendingSense.SAGGING);
            }
        }
        return symbol(letter(value));
    }

    /** Begins a step, and names the figures in it if it is the first. */
    private void step(String key) {
        if (transformed && page.isNew("transformed")) {
            transformation.write(widens());
        }
        page.step(quoted.applies() ? "section" : key);
        if (quoted.applies()) {
            quoted.name();
        } else {
            parts.name(Stream.of(CENTROID_X, CENTROID_Y)
                    .filter(axis -> isNeeded(axis) && middle(axis).isEmpty())
                    .toList());
        }
    }

    /** The material that the section is transformed to. */
    public Material reference() {
        return transformed
                ? transformation.reference()
                : page.section().materials().get(0);
    }

    /** A material's modulus over that one's; one in a plain section. */
    public Expr ratio(Material material) {
        return transformed ? transformation.ratio(material) : Expr.ONE;
    }

    private boolean widens() {
        return transformed && !hasRival() && transformation.canWiden();
    }

    /** The middle of the section along an axis, if symmetry puts the centroid there. */
    private Optional<Real> middle(SectionValue axis) {
        return middles.computeIfAbsent(axis, this::findMiddle);
    }

    private Optional<Real> findMiddle(SectionValue axis) {
        SectionVector way = PartSteps.way(axis);
        SectionGeometry geometry = page.geometry();
        Real middle = geometry.reach(way).minus(geometry.reach(way.negate())).over(2);
        Map<SimpleFigure, Real> offsets = new HashMap<>();
        figures.forEach(figure ->
                offsets.merge(parts.model(figure), way.dot(figure.centroid()).minus(middle), Real::plus));
        return offsets.values().stream().allMatch(Real::isZero) || geometry.isSymmetric(axis == CENTROID_X)
                ? Optional.of(middle)
                : Optional.empty();
    }

    /** Whether symmetry puts the centroid at mid-height. */
    public boolean isCentred() {
        return middle(CENTROID_Y).isPresent();
    }

    /** A coordinate of the centroid for other steps. It gets no line if symmetry gives it. */
    public Real level(SectionValue axis) {
        return middle(axis).orElseGet(() -> sheet.value(get(axis)));
    }

    /** Adds a term for each figure, with its sign and weight; like figures with equal terms count together. */
    private Expr total(Function<SimpleFigure, Real> key, Function<SimpleFigure, Expr> term) {
        Collection<List<SimpleFigure>> groups = groups(key);
        List<Expr> terms = new ArrayList<>();
        for (List<SimpleFigure> group : groups) {
            SectionPart part = group.get(0).part();
            Expr one = Expr.product(
                    whole(group.size()), widens() ? Expr.ONE : ratio(part.material()), term.apply(group.get(0)));
            terms.add((groups.size() > MOST_IN_LETTERS ? sheet.substituted(one) : one).times(part.sign()));
        }
        return Expr.sum(terms);
    }

    private Collection<List<SimpleFigure>> groups(Function<SimpleFigure, Real> key) {
        return figures.stream()
                .collect(Collectors.groupingBy(
                        figure -> Map.entry(parts.model(figure), key.apply(figure)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    private Expr totalArea() {
        return total(figure -> Real.ZERO, parts::area);
    }

    private void area() {
        step("area");
        page.find(letter(AREA), Dimension.AREA, quoted.applies() ? quoted.formula(AREA) : totalArea());
    }

    private void centroid(SectionValue axis) {
        SectionVector way = PartSteps.way(axis);
        step("centroid");
        if (middle(axis).isPresent()) {
            Real start = page.geometry().reach(way.negate()).negate();
            sayCentred(axis);
            page.find(
                    letter(axis),
                    Dimension.LENGTH,
                    middle(axis).orElseThrow().isZero()
                            ? Expr.ZERO
                            : Expr.signed(start)
                                    .plus(Expr.of(page.geometry().reach(way).minus(start))
                                            .over(whole(2))));
        } else if (parts.isLone()) {
            if (axis == CENTROID_Y
                    && !page.request().loads().isEmpty()
                    && page.geometry().isSkew()) {
                level(CENTROID_X);
            }
            Expr place = quoted.place(way);
            if (page.isNew("centroid-lone")) {
                page.say("centroid-lone");
            }
            page.introduce();
            page.find(letter(axis), Dimension.LENGTH, place);
        } else {
            parts.tabulate(Stream.of(CENTROID_X, CENTROID_Y)
                    .filter(each ->
                            each == axis || (isNeeded(each) && middle(each).isEmpty()))
                    .toList());
            if (!transformed
                    && page.request()
                            .wants(
                                    SectionValue.GYRATION_X,
                                    SectionValue.GYRATION_Y,
                                    SectionValue.LEAST_GYRATION,
                                    SectionValue.ZX)) {
                get(AREA);
            }
            Expr moment = total(
                    figure -> way.dot(figure.centroid()),
                    figure -> Expr.product(parts.area(figure), symbol(parts.coordinate(axis, figure))));
            page.find(
                    letter(axis),
                    Dimension.LENGTH,
                    moment.over(found.contains(AREA) ? symbol(letter(AREA)) : totalArea()));
        }
    }

    private boolean isNeeded(SectionValue axis) {
        return page.names().hasBothAxes() || page.request().wants(axis) || (axis == CENTROID_Y && parts.needs(IX));
    }

    private void secondMoment(SectionValue which) {
        if (which == IXY && !page.geometry().hasAxisOfSymmetry()) {
            Stream.of(IX, IY).filter(parts::needs).forEach(this::get);
        }
        if (which == IXY && page.geometry().hasAxisOfSymmetry()) {
            page.step(quoted.applies() ? "section" : "moments");
            page.say("product-symmetric");
            page.find(letter(which), Dimension.SECOND_MOMENT, Expr.ZERO);
            return;
        }
        if (quoted.applies()) {
            step("moments");
            if (page.isAmongStresses()) {
                page.say(
                        page.section().lone().flatMap(SectionPart::table).isPresent()
                                ? "second-moment-listed"
                                : "second-moment");
            } else if (found.contains(CENTROID_X) || found.contains(CENTROID_Y)) {
                page.sayOnce("about-centroid");
            }
            page.find(letter(which), Dimension.SECOND_MOMENT, quoted.formula(which));
        } else {
            transfer(which);
        }
    }

    /** Adds up the figures' own second moments and the terms of the parallel-axis theorem. */
    private void transfer(SectionValue which) {
        List<SectionValue> axes =
                which == IXY ? List.of(CENTROID_X, CENTROID_Y) : List.of(which == IX ? CENTROID_Y : CENTROID_X);
        // Both coordinates of the centroid belong in one step.
        Stream.of(CENTROID_X, CENTROID_Y)
                .filter(axis -> axes.contains(axis) || page.names().hasBothAxes())
                .forEach(this::level);
        step("moments");
        Function<SimpleFigure, Real> arms =
                figure -> offset(axes.get(0), figure).times(offset(axes.get(axes.size() - 1), figure));
        Function<SimpleFigure, Real> key = figure -> which == IXY
                ? arms.apply(figure).plus(figure.ixy(figure.formulas()).evaluate())
                : arms.apply(figure);
        List<SimpleFigure> leaders =
                groups(key).stream().map(group -> group.get(0)).toList();
        List<SimpleFigure> moved =
                leaders.stream().filter(figure -> !arms.apply(figure).isZero()).toList();
        if (!transformed) {
            parts.sayPrincipal();
        }
        parts.quoteProfiles(which, leaders, moved);
        parts.findAreas(moved);

        if (!moved.isEmpty()) {
            axes.stream().filter(axis -> middle(axis).isPresent()).forEach(this::sayCentred);
        }
        axes.forEach(axis -> distances(axis, moved));
        if (!moved.isEmpty() && drawsDistances() && page.isNew("caption.distances")) {
            drawDistances();
        }
        Map<SimpleFigure, Expr> own = new HashMap<>();
        leaders.forEach(figure -> own.put(figure, parts.own(which, figure, leaders.size() <= MOST_IN_LETTERS)));
        page.say(
                moved.isEmpty()
                        ? which == IXY ? "no-transfer-product" : "no-transfer"
                        : which == IXY
                                ? "transfer-product"
                                : page.isNew("transfer" + transformed) ? "transfer" : "transfer-again",
                Letter.working(which == IY ? "y" : "x"));
        if (which == IXY && own.containsValue(Expr.ZERO)) {
            page.add("own-product");
        }
        page.find(letter(which), Dimension.SECOND_MOMENT, total(key, figure -> {
            Expr first = symbol(distance(axes.get(0), figure));
            Expr transfer = !moved.contains(figure)
                    ? Expr.ZERO
                    : which == IXY
                            ? Expr.product(parts.area(figure), symbol(distance(CENTROID_Y, figure)), first)
                            : Expr.product(parts.area(figure), first.pow(2));
            return Objects.requireNonNull(own.get(figure)).plus(transfer);
        }));
    }

    private Real offset(SectionValue axis, SimpleFigure figure) {
        return PartSteps.way(axis).dot(figure.centroid()).minus(level(axis));
    }

    private Letter distance(SectionValue axis, SimpleFigure figure) {
        boolean russian = page.names().isRussian();
        String stem = axis == CENTROID_Y ? russian ? "a" : "d" : russian ? "c" : "e";
        return page.notation().letter(stem + "_" + figure.number() + (hasRival() ? "'" : ""), Dimension.LENGTH);
    }

    /** From a central axis to each figure's centroid. Only a product of area needs their signs. */
    private void distances(SectionValue axis, List<SimpleFigure> moved) {
        boolean signed = !page.geometry().hasAxisOfSymmetry() && page.names().hasBothAxes();
        Map<Letter, Expr> formulas = new LinkedHashMap<>();
        for (SimpleFigure figure : moved) {
            boolean flipped = !signed && page.geometry().number(offset(axis, figure)) < 0;
            Expr own = symbol(parts.coordinate(axis, figure));
            Expr centre = symbol(letter(axis));
            if (!sheet.has(distance(axis, figure))) {
                formulas.put(
                        distance(axis, figure),
                        middle(axis).isPresent()
                                ? sheet.substituted(fromMiddle(axis, figure, flipped))
                                : flipped ? centre.minus(own) : own.minus(centre));
            }
        }
        if (!formulas.isEmpty()) {
            page.introduce();
            page.add(
                    (signed ? "offsets" : "distances") + (formulas.size() == 1 ? "-one" : ""),
                    Letter.working(axis == CENTROID_Y ? "x" : "y"),
                    moved.get(0).number());
            if (formulas.size() <= MOST_IN_LINES) {
                formulas.forEach((letter, formula) -> page.find(letter, Dimension.LENGTH, formula));
                return;
            }
            formulas.forEach((letter, formula) -> sheet.bind(letter, sheet.value(formula)));
            sheet.table(
                    List.of(page.text("figure"), page.heading(page.text("piece.arm"), Dimension.LENGTH)),
                    moved.stream()
                            .filter(figure -> formulas.containsKey(distance(axis, figure)))
                            .map(figure -> List.of(
                                    sheet.cell(figure.number()),
                                    parts.worked(
                                            sheet.substituted(
                                                    Objects.requireNonNull(formulas.get(distance(axis, figure)))),
                                            Dimension.LENGTH)))
                            .toList());
        }
    }

    /** A figure on the negative side is as far away as its twin on the positive one, whose place reads more plainly. */
    private Expr fromMiddle(SectionValue axis, SimpleFigure figure, boolean flipped) {
        SimpleFigure read = !flipped
                ? figure
                : figures.stream()
                        .filter(other -> other.isLike(figure)
                                && offset(axis, other)
                                        .plus(offset(axis, figure))
                                        .isZero())
                        .findFirst()
                        .orElse(figure);
        return read.place(PartSteps.way(axis), level(axis), parts.lengths(read))
                .times(flipped && read.equals(figure) ? -1 : 1);
    }

    /** Whether the vertical is not a principal axis. If no symmetry says so, the product of area is worked out. */
    public boolean isSkew() {
        if (page.geometry().hasAxisOfSymmetry()) {
            return false;
        }
        get(IX);
        if (page.geometry().isSkew()) {
            get(IY);
        }
        return page.known().sign(sheet.value(get(IXY))) != Sign.ZERO;
    }

    private void sayCentred(SectionValue axis) {
        boolean both = page.names().hasBothAxes()
                && middle(CENTROID_X).isPresent()
                && middle(CENTROID_Y).isPresent();
        page.sayOnce(both ? "centroid-centre" : axis == CENTROID_X ? "centroid-mid-width" : "centroid-mid-height");
    }

    /** Whether the distances get a drawing, which then shows the centroid too. */
    public boolean drawsDistances() {
        if (!page.isOnItsOwn()
                || page.section().isComposite()
                || page.section().isBimodular()
                || figures.size() > MOST_IN_LINES
                || quoted.applies()) {
            return false;
        }
        SectionVector centre = page.geometry().centroid(material -> Real.ONE);
        return figures.stream()
                .map(figure -> figure.centroid().minus(centre))
                .anyMatch(arm -> (parts.needs(IX) && !arm.y().isZero())
                        || (parts.needs(IY) && !arm.x().isZero()));
    }

    /** The one drawing shows the distances from both axes, so both are found before it. */
    private void drawDistances() {
        if (parts.needs(IY)) {
            distances(
                    CENTROID_X,
                    groups(figure -> offset(CENTROID_X, figure).pow(2)).stream()
                            .map(group -> group.get(0))
                            .filter(figure -> !offset(CENTROID_X, figure).isZero())
                            .toList());
        }
        sheet.draw(() -> new DistanceSketcher(page).distances(this::distance));
    }
}
