package beambook.kind.section.steps.property;

import static beambook.algebra.Expr.symbol;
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
import beambook.kind.section.steps.geometry.SimpleFigure;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.task.SectionValue;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Adds simple figures up to a section by the parallel-axis theorem. In a transformed section each counts with the ratio
 * of its modulus to the first material's.
 */
public final class ParallelAxisSteps {
    /** A sum of more terms than this is written in the numbers of its table alone. */
    private static final int MOST_IN_LETTERS = 4;

    private final SectionSheet page;
    private final Sheet sheet;
    private final HandbookSteps handbook;
    private final boolean transformed;
    private final Set<SectionValue> found = EnumSet.noneOf(SectionValue.class);

    /** A column of a table: its heading, and its entry for each figure. */
    private record Column(Text heading, Function<SimpleFigure, Expr> entry, boolean summed) {}

    public ParallelAxisSteps(SectionSheet page, HandbookSteps handbook, boolean transformed) {
        this.page = page;
        this.sheet = page.sheet();
        this.handbook = handbook;
        this.transformed = transformed;
    }

    Letter letter(SectionValue value) {
        Letter plain = page.letter(value);
        return transformed ? page.letter(plain.name() + "^" + "*") : plain;
    }

    /** The letter of the area, a coordinate of the centroid or a second moment, with its steps written if need be. */
    public Expr get(SectionValue value) {
        if (found.add(value)) {
            handbook.areas();

            switch (value) {
                case AREA -> area();
                case CENTROID_X, CENTROID_Y -> centroid(value);
                default -> secondMoment(value);
            }
            if (!transformed) {
                page.confirm(value, BendingSense.SAGGING);
            }
        }
        return symbol(letter(value));
    }

    /** Finds a coordinate of the centroid without a word, where only its value is needed and symmetry gives it. */
    private Expr centre(SectionValue axis) {
        List<Real> places = page.geometry().figures().stream()
                .map(figure -> sheet.value(own(axis, figure)))
                .distinct()
                .toList();
        if (places.size() == 1 && !found.contains(axis)) {
            sheet.bind(letter(axis), places.get(0));
            return symbol(letter(axis));
        }
        return get(axis);
    }

    /** Writes the step that names the simple figures. */
    public void nameFigures() {
        handbook.areas();
    }

    /** A coordinate of the centroid, for other steps. */
    public Real level(SectionValue axis) {
        handbook.areas();
        return sheet.value(centre(axis));
    }

    private Expr own(SectionValue value, SimpleFigure figure) {
        return symbol(handbook.letter(value, figure));
    }

    /** A material's modulus over the first one's; one for the first, and in a plain section. */
    public Expr ratio(Material material) {
        return transformed && !material.equals(page.section().materials().get(0))
                ? symbol(page.letter("n_" + page.names().number(material)))
                : Expr.ONE;
    }

    private Expr weighted(SimpleFigure figure, Expr... factors) {
        return Expr.product(Stream.concat(Stream.of(ratio(figure.part().material())), Stream.of(factors))
                .toArray(Expr[]::new));
    }

    private Expr total(Function<SimpleFigure, Expr> term) {
        boolean few = page.geometry().figures().size() <= MOST_IN_LETTERS;
        return Expr.sum(page.geometry().figures().stream()
                .map(term)
                .map(one -> few ? one : Expr.of(sheet.value(one)))
                .toList());
    }

    private void area() {
        if (transformed) {
            List<Material> materials = page.section().materials();
            page.step("transformed");
            page.say("transformed", page.names().material(materials.get(0)));
            List<Expr> moduli = materials.stream()
                    .map(material -> page.modulus(material, true))
                    .toList();
            page.introduce();
            for (int i = 1; i < materials.size(); i++) {
                page.find(
                        ((Expr.Symbol) ratio(materials.get(i))).letter(),
                        Dimension.NONE,
                        moduli.get(i).over(moduli.get(0)));
            }
        } else if (!handbook.isLone()) {
            page.step("figures");
        }
        if (!handbook.isLone()) {
            page.say(transformed ? "transformed-area" : "total-area");
            page.find(letter(AREA), Dimension.AREA, total(figure -> weighted(figure, own(AREA, figure))));
        }
    }

    private void centroid(SectionValue axis) {
        List<Real> places = page.geometry().figures().stream()
                .map(figure -> sheet.value(own(axis, figure)))
                .distinct()
                .toList();
        Expr area = get(AREA);
        page.step("centroid");
        if (places.size() == 1) {
            String reason = handbook.isLone()
                    ? "centroid-lone"
                    : axis == CENTROID_X ? "centroid-one-vertical" : "centroid-one-level";
            page.sayOnce(reason);
            page.find(letter(axis), Dimension.LENGTH, Expr.of(places.get(0)));
            return;
        }
        Expr each = general(AREA);
        page.say(axis == CENTROID_X ? "centroid-x" : "centroid-y", general(axis));
        Function<SimpleFigure, Expr> moment = figure -> weighted(figure, own(AREA, figure), own(axis, figure));
        table(
                column(each, Dimension.AREA, figure -> own(AREA, figure), !transformed),
                column(general(axis), Dimension.LENGTH, figure -> own(axis, figure), false),
                column(Expr.product(generalRatio(), each, general(axis)), Dimension.SECTION_MODULUS, moment, true));
        page.find(letter(axis), Dimension.LENGTH, total(moment).over(area));
    }

    private void secondMoment(SectionValue which) {
        if (handbook.isLone()) {
            page.step("moments");
            page.say("lone." + which.name().toLowerCase(Locale.ROOT));
            handbook.ownMoments(which);
            return;
        }
        if (transformed) {
            get(AREA);
        }
        // An unsymmetric section will need both coordinates, so they are found in one step.
        if (hasProduct()) {
            List.of(CENTROID_X, CENTROID_Y).forEach(this::centre);
        }
        List<SectionValue> axes =
                which == IXY ? List.of(CENTROID_X, CENTROID_Y) : List.of(which == IX ? CENTROID_Y : CENTROID_X);
        axes.forEach(this::centre);
        BiFunction<SectionValue, Expr, Expr> arm = (axis, place) -> place.minus(symbol(letter(axis)));
        Function<Function<SectionValue, Expr>, Expr> arms = place -> which == IXY
                ? Expr.product(
                        arm.apply(CENTROID_X, place.apply(CENTROID_X)), arm.apply(CENTROID_Y, place.apply(CENTROID_Y)))
                : arm.apply(axes.get(0), place.apply(axes.get(0))).pow(2);
        Function<SimpleFigure, Expr> transfer = figure -> {
            Expr term = Expr.product(own(AREA, figure), arms.apply(axis -> own(axis, figure)));
            return sheet.value(term).isZero() ? Expr.ZERO : term;
        };
        page.step(which.name().toLowerCase(Locale.ROOT));
        page.say(which == IXY ? "own-products" : which == IX ? "own-ix" : "own-iy");
        handbook.ownMoments(which);
        if (page.geometry().figures().stream().map(transfer).allMatch(Expr.ZERO::equals)) {
            page.say(which == IXY ? "no-transfer-product" : "no-transfer");
        } else {
            page.say(which == IXY ? "transfer-product" : "transfer");
            List<Column> columns = new ArrayList<>();
            columns.add(column(general(which), Dimension.SECOND_MOMENT, figure -> own(which, figure), !transformed));
            axes.forEach(axis -> columns.add(column(
                    arm.apply(axis, general(axis)),
                    Dimension.LENGTH,
                    figure -> arm.apply(axis, own(axis, figure)),
                    false)));
            columns.add(column(
                    Expr.product(general(AREA), arms.apply(this::general)),
                    Dimension.SECOND_MOMENT,
                    transfer,
                    !transformed));
            table(columns.toArray(Column[]::new));
        }
        page.find(
                letter(which),
                Dimension.SECOND_MOMENT,
                total(figure -> weighted(
                        figure, sheet.term(handbook.letter(which, figure)).plus(transfer.apply(figure)))));
    }

    /** Whether the vertical is not a principal axis. The first call writes how that is known. */
    public boolean isSkew() {
        if (page.hasSaid("symmetric")) {
            return false;
        }
        boolean skew = hasProduct();
        if (!found.contains(IXY)
                && !skew
                && (page.geometry().isSymmetric(true) || page.geometry().isSymmetric(false))) {
            get(IX);
            page.sayOnce("symmetric");
            return false;
        }
        get(IX);
        if (skew) {
            get(IY);
        }
        return page.known().sign(sheet.value(get(IXY))) != Sign.ZERO;
    }

    /** Whether the product of area will turn out not to be zero. */
    private boolean hasProduct() {
        return page.known().sign(page.geometry().product(transformed ? Material::tension : material -> Real.ONE))
                != Sign.ZERO;
    }

    private Expr general(SectionValue value) {
        return symbol(page.letter(
                HandbookSteps.stem(value) + (value.dimension().equals(Dimension.SECOND_MOMENT) ? "_i" : "i")));
    }

    private Expr generalRatio() {
        return transformed ? symbol(page.letter("n_i")) : Expr.ONE;
    }

    private Column column(Expr name, Dimension dimension, Function<SimpleFigure, Expr> entry, boolean summed) {
        return new Column(page.heading(name, dimension), entry, summed);
    }

    private void table(Column... stated) {
        List<Column> columns = new ArrayList<>(List.of(stated));
        if (transformed) {
            columns.add(
                    0,
                    column(
                            generalRatio(),
                            Dimension.NONE,
                            figure -> ratio(figure.part().material()),
                            false));
        }
        List<List<Text>> rows = new ArrayList<>();
        for (SimpleFigure figure : page.geometry().figures()) {
            rows.add(row(
                    sheet.cell(figure.number()),
                    columns,
                    column -> sheet.cell(sheet.value(column.entry().apply(figure)))));
        }
        if (columns.stream().anyMatch(Column::summed)) {
            rows.add(row(
                    page.text("total"),
                    columns,
                    column -> column.summed() ? sheet.cell(sheet.value(total(column.entry()))) : Text.EMPTY));
        }
        sheet.table(row(page.text("figure"), columns, Column::heading), rows);
    }

    private static List<Text> row(Text first, List<Column> columns, Function<Column, Text> cell) {
        return Stream.concat(Stream.of(first), columns.stream().map(cell)).toList();
    }
}
