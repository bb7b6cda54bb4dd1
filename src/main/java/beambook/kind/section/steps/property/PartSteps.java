package beambook.kind.section.steps.property;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.draw.Figure;
import beambook.explain.Sheet;
import beambook.kind.section.model.Profile;
import beambook.kind.section.model.SectionPart;
import beambook.kind.section.model.SectionVector;
import beambook.kind.section.model.Shape;
import beambook.kind.section.steps.geometry.SectionGeometry;
import beambook.kind.section.steps.geometry.SimpleFigure;
import beambook.kind.section.steps.page.SectionRequest;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.steps.sketch.PartSketcher;
import beambook.kind.section.task.SectionValue;
import beambook.statement.SchoolSymbol;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Names the simple figures of a section, and gives what a handbook has for each. Figures that are alike share their letters. */
public final class PartSteps {
    /** With more different figures than this, their dimensions get no letters. */
    private static final int MOST_NAMED = 6;

    private final SectionSheet page;
    private final Sheet sheet;
    private final List<SimpleFigure> figures;
    private final Map<SimpleFigure, SimpleFigure> models = new HashMap<>();
    private final Map<SimpleFigure, SimpleFigure.Formulas> formulas = new HashMap<>();
    private Map<SimpleFigure, Real> widths = Map.of();
    private Supplier<Figure> drawing;
    private boolean named;

    public PartSteps(SectionSheet page) {
        this.page = page;
        this.sheet = page.sheet();
        this.figures = page.geometry().figures();
        this.drawing = () -> new PartSketcher(page).numbered();
        figures.forEach(figure -> models.put(
                figure, figures.stream().filter(figure::isLike).findFirst().orElse(figure)));
    }

    /** The first figure that is like this one. */
    SimpleFigure model(SimpleFigure figure) {
        return Objects.requireNonNull(models.get(figure));
    }

    boolean isLone() {
        return figures.size() == 1;
    }

    private boolean isWrittenOut() {
        return Set.copyOf(models.values()).size() <= MOST_NAMED;
    }

    /** Writes a dimension of a figure under its letter, in the author's letters if it was stated in them. */
    public BiFunction<String, Real, Expr> lengths(SimpleFigure figure) {
        if (!isWrittenOut()) {
            return (name, value) -> Expr.of(name.equals("b") ? widths.getOrDefault(model(figure), value) : value);
        }
        SimpleFigure model = model(figure);
        Map<String, Real> written = new HashMap<>();
        page.geometry().written(model, page.units().lettered()).formulas((name, value) -> {
            written.put(name, value);
            return Expr.of(value);
        });
        Optional.ofNullable(widths.get(model)).ifPresent(width -> written.put("b", width));
        boolean ring = written.containsKey("D");
        return (name, value) -> {
            if (isLone() && name.matches("[xyz]_0")) {
                // The table's figure is the coordinate itself.
                return Expr.of(value);
            }
            // Beside the distances of the parallel-axis theorem, a diameter cannot be d.
            String own = isLone()
                    ? name
                    : name.equals("d")
                            ? "D_" + model.number() + (ring ? "^" + page.names().mark("inner") : "")
                            : name + "_" + model.number();
            return page.data().length(own, written.getOrDefault(name, value));
        };
    }

    SimpleFigure.Formulas formulas(SimpleFigure figure) {
        return formulas.computeIfAbsent(model(figure), model -> model.formulas(lengths(model)));
    }

    /** Says what the figures are, once, within the present step. */
    public void name() {
        name(List.of());
    }

    /** The same before a table of these coordinates, for which each profile's figures are quoted. */
    void name(List<SectionValue> tabulated) {
        if (named) {
            return;
        }
        named = true;
        if (isLone()) {
            describe(figures.get(0), List.of());
            return;
        }
        page.say(figures.stream().anyMatch(figure -> figure.part().hole()) ? "split-holes" : "split");
        sheet.beside(
                drawing,
                () -> figures.stream()
                        .filter(figure -> isWrittenOut() && model(figure).equals(figure) && !hasCorners(figure))
                        .forEach(figure -> describe(figure, tabulated)));
        if (figures.stream().anyMatch(PartSteps::hasCorners)) {
            page.say("triangles");
        }
    }

    private static boolean hasCorners(SimpleFigure figure) {
        return figure.part().shape() instanceof Shape.Polygon;
    }

    /** Whether a find or a load calls for the second moment about the horizontal, or for that about the vertical. */
    boolean needs(SectionValue moment) {
        SectionRequest request = page.request();
        return request.wants(
                        moment,
                        SectionValue.I1,
                        SectionValue.I2,
                        SectionValue.PRINCIPAL_ANGLE,
                        SectionValue.LEAST_GYRATION,
                        SectionValue.POLAR)
                || (moment == SectionValue.IY
                        ? request.wants(SectionValue.GYRATION_Y, SectionValue.WY)
                        : !request.loads().isEmpty()
                                || request.wants(
                                        SectionValue.GYRATION_X,
                                        SectionValue.WX,
                                        SectionValue.WX_TOP,
                                        SectionValue.WX_BOTTOM));
    }

    /** Quotes all that the page will take from a profile's table, as its axes then stand. */
    private void quote(SimpleFigure figure, Profile profile, List<SectionValue> tabulated) {
        tabulated.forEach(axis -> figure.place(way(axis), Real.ZERO, lengths(figure)));
        List<Text> listed = new ArrayList<>(page.data().take());
        listed.add(page.stating(areaLetter(figure), formulas(figure).area().evaluate(), Dimension.AREA));
        List<SectionValue> moments =
                Stream.of(SectionValue.IX, SectionValue.IY).filter(this::needs).toList();
        moments.forEach(which -> listed.add(page.stating(
                ownLetter(which, figure.number()), ownFormula(which, figure).evaluate(), Dimension.SECOND_MOMENT)));
        String name = page.names().profile(profile);
        page.say(
                "figure-is",
                profile.family().matches("GOST .*")
                        ? page.text("by-standard", name, profile.family().substring("GOST ".length()))
                        : name,
                figure.number());
        if (!figure.part().placement().isUpright()
                && !moments.isEmpty()
                && !formulas(figure)
                        .ix()
                        .evaluate()
                        .equals(formulas(figure).iy().evaluate())) {
            page.add("profile-on-its-side");
        }
        page.add("own-listed", listed);
    }

    private void describe(SimpleFigure figure, List<SectionValue> tabulated) {
        SectionPart part = figure.part();
        if (part.shape() instanceof Shape.Rolled rolled
                && !tabulated.isEmpty()
                && part.placement().isSquare()
                && !part.hole()) {
            quote(figure, rolled.profile(), tabulated);
        } else {
            sayShape(figure);
        }
        sayTwins(figure);
    }

    private void sayShape(SimpleFigure figure) {
        SectionPart part = figure.part();
        Text kind = page.text(
                "kind." + formulas(figure).kind(),
                part.shape() instanceof Shape.Rolled rolled ? page.names().profile(rolled.profile()) : "");
        List<Text> sizes = new ArrayList<>(page.data().take());
        Letter widened = page.letter("b_" + figure.number());
        if (widths.containsKey(figure) && sheet.has(widened)) {
            sizes.add(0, page.recalled(widened, Dimension.LENGTH));
        }
        Text what = sizes.isEmpty() ? kind : page.text("with-sizes", kind, sizes);
        page.say(isLone() ? "lone" : part.hole() ? "hole-is" : "figure-is", what, figure.number());
        if (!part.placement().isSquare()) {
            page.add("turned", figure.angle(1));
        } else if (!part.placement().isUpright()) {
            page.add("on-its-side");
        }
    }

    private void sayTwins(SimpleFigure figure) {
        List<Integer> twins = figures.stream()
                .filter(other -> !other.equals(figure) && model(other).equals(figure))
                .map(SimpleFigure::number)
                .toList();
        if (twins.size() > 2 && twins.get(twins.size() - 1) - twins.get(0) == twins.size() - 1) {
            page.add("twins-run", twins.get(0), twins.get(twins.size() - 1));
        } else if (!twins.isEmpty()) {
            page.add(twins.size() == 1 ? "twin" : "twins", twins);
        }
    }

    private Letter areaLetter(SimpleFigure figure) {
        return page.notation().letter("A_" + model(figure).number(), Dimension.AREA);
    }

    /** The letter of a figure's area, which is positive for a hole too, with its line if it is new. */
    Expr area(SimpleFigure figure) {
        if (!sheet.has(areaLetter(figure))) {
            page.find(areaLetter(figure), Dimension.AREA, formulas(figure).area());
        }
        return Expr.symbol(areaLetter(figure));
    }

    static SectionVector way(SectionValue axis) {
        return axis == SectionValue.CENTROID_X ? SectionVector.RIGHT : SectionVector.UP;
    }

    private static String coordinateName(SectionValue axis, String index) {
        return (axis == SectionValue.CENTROID_X ? "x_" : "y_") + index;
    }

    /** The letter of a coordinate of a figure's centroid, which {@link #tabulate} finds. */
    Letter coordinate(SectionValue axis, SimpleFigure figure) {
        return page.notation().letter(coordinateName(axis, String.valueOf(figure.number())), Dimension.LENGTH);
    }

    /** Works out the area of each figure and these coordinates of its centroid, in one table. */
    void tabulate(List<SectionValue> axes) {
        List<SectionValue> fresh = axes.stream()
                .filter(axis -> !sheet.has(coordinate(axis, figures.get(0))))
                .toList();
        if (fresh.isEmpty()) {
            return;
        }
        List<List<Text>> rows = new ArrayList<>();
        for (SimpleFigure figure : figures) {
            List<Text> row = new ArrayList<>(List.of(sheet.cell(figure.number())));
            Letter area = areaLetter(figure);
            Expr formula = sheet.has(area) || hasCorners(figure)
                    ? Expr.of(sheet.value(formulas(figure).area()))
                    : formulas(figure).area();
            sheet.bind(area, sheet.value(formula));
            row.add(worked(formula, Dimension.AREA));
            for (SectionValue axis : fresh) {
                Expr place = figure.place(way(axis), Real.ZERO, lengths(figure));
                sheet.bind(coordinate(axis, figure), sheet.value(place));
                row.add(worked(sheet.substituted(place), Dimension.LENGTH));
            }
            rows.add(row);
        }
        List<Text> header =
                new ArrayList<>(List.of(page.text("figure"), page.heading(page.letter("A_i"), Dimension.AREA)));
        fresh.forEach(axis -> header.add(page.heading(page.letter(coordinateName(axis, "i")), Dimension.LENGTH)));
        page.say(
                fresh.size() > 1 ? "places" : fresh.get(0) == SectionValue.CENTROID_X ? "places-x" : "places-y",
                Letter.working("x_0"),
                Letter.working("y_0"));
        page.introduce();
        sheet.table(header, rows);
    }

    Text worked(Expr formula, Dimension dimension) {
        Expr numbers = sheet.substituted(formula);
        Expr value = Expr.of(sheet.value(formula), dimension);
        List<Expr> exact = page.inPi().working(formula);
        if (!exact.isEmpty()) {
            return sheet.cell(
                    formula instanceof Expr.Value
                            ? Chain.of(exact.get(1), value)
                            : Chain.of(formula, exact.get(0), exact.get(1), value));
        }
        return formula instanceof Expr.Value
                ? sheet.cell(value)
                : sheet.cell(numbers.equals(formula) ? Chain.of(numbers, value) : Chain.of(formula, numbers, value));
    }

    /** The handbook's formula for a figure's second moment or product of area about its own centroid. */
    Expr ownFormula(SectionValue which, SimpleFigure figure) {
        SimpleFigure.Formulas own = formulas(figure);
        return which == SectionValue.IX ? figure.ix(own) : which == SectionValue.IY ? figure.iy(own) : figure.ixy(own);
    }

    /** The same as a term of a sum: a short formula stands there itself, and any other gets a letter and a line. */
    Expr own(SectionValue which, SimpleFigure figure, boolean inLine) {
        Expr formula = ownFormula(which, figure);
        Shape shape = figure.part().shape();
        if (sheet.value(formula).isZero()) {
            return Expr.ZERO;
        }
        if (inLine
                && figure.part().placement().isSquare()
                && (shape instanceof Shape.Rectangle
                        || shape instanceof Shape.Round
                        || shape instanceof Shape.Triangle)) {
            return formula;
        }
        int number = (which == SectionValue.IXY ? figure : model(figure)).number();
        Letter letter = ownLetter(which, number);
        if (which == SectionValue.IXY && AngleProductSteps.applies(figure) && !sheet.has(letter)) {
            Letter along = ownLetter(
                    figure.part().placement().isUpright() ? SectionValue.IX : SectionValue.IY,
                    model(figure).number());
            page.find(letter, Dimension.SECOND_MOMENT, new AngleProductSteps(page, figure).formula(along));
        }
        if (!sheet.has(letter)) {
            if (!hasCorners(figure) || which == SectionValue.IXY || page.isNew("own." + which)) {
                explainCorners(which, figure);
                page.say(
                        which == SectionValue.IXY ? "own-products" : hasCorners(figure) ? "own-moments" : "own-moment",
                        number);
            }
            page.find(letter, Dimension.SECOND_MOMENT, formula);
        }
        return Expr.symbol(letter);
    }

    void explainCorners(SectionValue which, SimpleFigure figure) {
        String key = which == SectionValue.IXY ? "corner-product" : "corner-moment";
        if (hasCorners(figure) && page.isNew(key)) {
            page.say(key);
        }
    }

    private Letter ownLetter(SectionValue which, int number) {
        return page.letter(page.names().stem(SchoolSymbol.SECOND_MOMENT) + "_"
                + which.words().substring(1) + number);
    }

    /** Quotes in one sentence the own second moments of the profiles among these figures, and the areas of those moved. */
    void quoteProfiles(SectionValue which, List<SimpleFigure> wanted, List<SimpleFigure> moved) {
        List<Text> quoted = new ArrayList<>();
        for (SimpleFigure figure : wanted) {
            if (which != SectionValue.IXY
                    && figure.part().shape() instanceof Shape.Rolled
                    && figure.part().placement().isSquare()) {
                if (moved.contains(figure) && !sheet.has(areaLetter(figure))) {
                    quoted.add(page.stating(
                            areaLetter(figure), formulas(figure).area().evaluate(), Dimension.AREA));
                }
                Letter own = ownLetter(which, model(figure).number());
                if (!sheet.has(own)) {
                    quoted.add(page.stating(own, ownFormula(which, figure).evaluate(), Dimension.SECOND_MOMENT));
                }
            }
        }
        if (!quoted.isEmpty()) {
            page.say("own-listed", quoted);
        }
    }

    /** Finds the areas of those of these figures that the page lacks. */
    void findAreas(List<SimpleFigure> wanted) {
        List<SimpleFigure> lacking = wanted.stream()
                .map(this::model)
                .distinct()
                .filter(figure -> !sheet.has(areaLetter(figure)))
                .toList();
        if (!lacking.isEmpty()) {
            page.say(
                    lacking.size() == 1 ? "area-of" : "areas-of",
                    lacking.stream().map(SimpleFigure::number).toList());
            lacking.forEach(this::area);
        }
    }

    /** Before the figures are named, gives some rectangles their transformed widths, and the drawing that shows those. */
    void transform(Map<SimpleFigure, Real> transformed, Supplier<Figure> figure) {
        widths = Map.copyOf(transformed);
        drawing = figure;
    }

    /** Where both moments of inertia are the answer, they are the principal ones, and the page says why. */
    void sayPrincipal() {
        SectionGeometry geometry = page.geometry();
        if (page.isOnItsOwn()
                && needs(SectionValue.IX)
                && needs(SectionValue.IY)
                && geometry.hasAxisOfSymmetry()
                && !page.request()
                        .wants(
                                SectionValue.I1,
                                SectionValue.I2,
                                SectionValue.PRINCIPAL_ANGLE,
                                SectionValue.LEAST_GYRATION)
                && page.isNew("principal-by-symmetry")) {
            page.say(
                    "principal-by-symmetry",
                    Letter.working(geometry.isSymmetric(true) ? "y" : "x"),
                    Letter.working("x"),
                    Letter.working("y"));
        }
    }
}
