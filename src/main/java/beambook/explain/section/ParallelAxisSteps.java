package beambook.explain.section;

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
import beambook.explain.step.Sheet;
import beambook.kind.section.task.SectionValue;
import beambook.section.Layout;
import beambook.section.Material;
import beambook.section.Sense;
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
final class ParallelAxisSteps {
    /** A sum of more terms than this is written in the numbers of its table alone. */
    private static final int MOST_IN_LETTERS = 4;

    private final SectionSheet bench;
    private final Sheet sheet;
    private final HandbookSteps handbook;
    private final boolean transformed;
    private final Set<SectionValue> found = EnumSet.noneOf(SectionValue.class);

    /** A column of a table: its heading, and its entry for each figure. */
    private record Column(Text heading, Function<SimpleFigure, Expr> entry, boolean summed) {}

    ParallelAxisSteps(SectionSheet bench, HandbookSteps handbook, boolean transformed) {
        this.bench = bench;
        this.sheet = bench.sheet();
        this.handbook = handbook;
        this.transformed = transformed;
    }

    Letter letter(SectionValue value) {
        Letter plain = bench.letter(value);
        return transformed ? bench.letter(plain.name() + "^" + "*") : plain;
    }

    /** The letter of the area, a coordinate of the centroid or a second moment, with its steps written if need be. */
    Expr get(SectionValue value) {
        if (found.add(value)) {
            handbook.areas();
            if (!transformed) {
                bench.expect(letter(value), value.of(bench.solved(), () -> Sense.SAGGING));
            }
            switch (value) {
                case AREA -> area();
                case CENTROID_X, CENTROID_Y -> centroid(value);
                default -> secondMoment(value);
            }
        }
        return symbol(letter(value));
    }

    /** Finds a coordinate of the centroid without a word, where only its value is needed and symmetry gives it. */
    private Expr centre(SectionValue axis) {
        List<Real> places = bench.elements().stream()
                .map(element -> sheet.value(own(axis, element)))
                .distinct()
                .toList();
        if (places.size() == 1 && !found.contains(axis)) {
            sheet.bind(letter(axis), places.get(0));
            return symbol(letter(axis));
        }
        return get(axis);
    }

    /** Writes the step that names the simple figures. */
    void nameFigures() {
        handbook.areas();
    }

    /** A coordinate of the centroid, for other steps. */
    Real level(SectionValue axis) {
        handbook.areas();
        return sheet.value(centre(axis));
    }

    private Expr own(SectionValue value, SimpleFigure element) {
        return symbol(handbook.letter(value, element));
    }

    /** A material's modulus over the first one's; one for the first, and in a plain section. */
    Expr ratio(Material material) {
        return transformed && !material.equals(bench.section().materials().get(0))
                ? symbol(bench.letter("n_" + bench.number(material)))
                : Expr.ONE;
    }

    private Expr weighted(SimpleFigure element, Expr... factors) {
        return Expr.product(Stream.concat(Stream.of(ratio(element.part().material())), Stream.of(factors))
                .toArray(Expr[]::new));
    }

    private Expr total(Function<SimpleFigure, Expr> term) {
        boolean few = bench.elements().size() <= MOST_IN_LETTERS;
        return Expr.sum(bench.elements().stream()
                .map(term)
                .map(one -> few ? one : Expr.of(sheet.value(one)))
                .toList());
    }

    private void area() {
        if (transformed) {
            List<Material> materials = bench.section().materials();
            bench.step("transformed");
            bench.say("transformed", bench.material(materials.get(0)));
            List<Expr> moduli = materials.stream()
                    .map(material -> bench.modulus(material, true))
                    .toList();
            bench.introduce();
            for (int i = 1; i < materials.size(); i++) {
                bench.find(
                        ((Expr.Symbol) ratio(materials.get(i))).letter(),
                        Dimension.NONE,
                        moduli.get(i).over(moduli.get(0)));
            }
        } else if (!handbook.isLone()) {
            bench.step("figures");
        }
        if (!handbook.isLone()) {
            bench.say(transformed ? "transformed-area" : "total-area");
            bench.find(letter(AREA), Dimension.AREA, total(element -> weighted(element, own(AREA, element))));
        }
    }

    private void centroid(SectionValue axis) {
        List<Real> places = bench.elements().stream()
                .map(element -> sheet.value(own(axis, element)))
                .distinct()
                .toList();
        Expr area = get(AREA);
        bench.step("centroid");
        if (places.size() == 1) {
            String reason = handbook.isLone()
                    ? "centroid-lone"
                    : axis == CENTROID_X ? "centroid-one-vertical" : "centroid-one-level";
            if (bench.isNew(reason)) {
                bench.say(reason);
            }
            bench.find(letter(axis), Dimension.LENGTH, Expr.of(places.get(0)));
            return;
        }
        Expr each = general(AREA);
        bench.say(axis == CENTROID_X ? "centroid-x" : "centroid-y", general(axis));
        Function<SimpleFigure, Expr> moment = element -> weighted(element, own(AREA, element), own(axis, element));
        table(
                column(each, Dimension.AREA, element -> own(AREA, element), !transformed),
                column(general(axis), Dimension.LENGTH, element -> own(axis, element), false),
                column(Expr.product(generalRatio(), each, general(axis)), Dimension.SECTION_MODULUS, moment, true));
        bench.find(letter(axis), Dimension.LENGTH, total(moment).over(area));
    }

    private void secondMoment(SectionValue which) {
        if (handbook.isLone()) {
            bench.step("moments");
            bench.say("lone." + which.name().toLowerCase(Locale.ROOT));
            handbook.ownMoments(which);
            return;
        }
        if (transformed) {
            get(AREA);
        }
        // An unsymmetric section will need both coordinates, so they are found in one step.
        if (bench.known().sign(bench.solved().properties().ixy()) != Sign.ZERO) {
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
        Function<SimpleFigure, Expr> transfer = element -> {
            Expr term = Expr.product(own(AREA, element), arms.apply(axis -> own(axis, element)));
            return sheet.value(term).isZero() ? Expr.ZERO : term;
        };
        bench.step(which.name().toLowerCase(Locale.ROOT));
        bench.say(which == IXY ? "own-products" : which == IX ? "own-ix" : "own-iy");
        handbook.ownMoments(which);
        if (bench.elements().stream().map(transfer).allMatch(Expr.ZERO::equals)) {
            bench.say(which == IXY ? "no-transfer-product" : "no-transfer");
        } else {
            bench.say(which == IXY ? "transfer-product" : "transfer");
            List<Column> columns = new ArrayList<>();
            columns.add(column(general(which), Dimension.SECOND_MOMENT, element -> own(which, element), !transformed));
            axes.forEach(axis -> columns.add(column(
                    arm.apply(axis, general(axis)),
                    Dimension.LENGTH,
                    element -> arm.apply(axis, own(axis, element)),
                    false)));
            columns.add(column(
                    Expr.product(general(AREA), arms.apply(this::general)),
                    Dimension.SECOND_MOMENT,
                    transfer,
                    !transformed));
            table(columns.toArray(Column[]::new));
        }
        bench.find(
                letter(which),
                Dimension.SECOND_MOMENT,
                total(element -> weighted(
                        element, sheet.term(handbook.letter(which, element)).plus(transfer.apply(element)))));
    }

    /** Whether the vertical is not a principal axis. The first call writes how that is known. */
    boolean isSkew() {
        Layout layout = bench.solved().layout();
        if (!found.contains(IXY)
                && (layout.isSymmetric(true) || layout.isSymmetric(false))
                && !bench.solved().flexure(Sense.SAGGING).isSkew()) {
            if (bench.isNew("symmetric")) {
                get(IX);
                bench.say("symmetric");
            }
            return false;
        }
        get(IX);
        if (bench.solved().flexure(Sense.SAGGING).isSkew()) {
            get(IY);
        }
        return bench.known().sign(sheet.value(get(IXY))) != Sign.ZERO;
    }

    private Expr general(SectionValue value) {
        return symbol(bench.letter(
                HandbookSteps.stem(value) + (value.dimension().equals(Dimension.SECOND_MOMENT) ? "_i" : "i")));
    }

    private Expr generalRatio() {
        return transformed ? symbol(bench.letter("n_i")) : Expr.ONE;
    }

    private Column column(Expr name, Dimension dimension, Function<SimpleFigure, Expr> entry, boolean summed) {
        return new Column(bench.heading(name, dimension), entry, summed);
    }

    private void table(Column... stated) {
        List<Column> columns = new ArrayList<>(List.of(stated));
        if (transformed) {
            columns.add(
                    0,
                    column(
                            generalRatio(),
                            Dimension.NONE,
                            element -> ratio(element.part().material()),
                            false));
        }
        List<List<Text>> rows = new ArrayList<>();
        for (SimpleFigure element : bench.elements()) {
            rows.add(row(
                    sheet.cell(element.number()),
                    columns,
                    column -> sheet.cell(sheet.value(column.entry().apply(element)))));
        }
        if (columns.stream().anyMatch(Column::summed)) {
            rows.add(row(
                    bench.text("total"),
                    columns,
                    column -> column.summed() ? sheet.cell(sheet.value(total(column.entry()))) : Text.EMPTY));
        }
        sheet.table(row(bench.text("figure"), columns, Column::heading), rows);
    }

    private static List<Text> row(Text first, List<Column> columns, Function<Column, Text> cell) {
        return Stream.concat(Stream.of(first), columns.stream().map(cell)).toList();
    }
}
