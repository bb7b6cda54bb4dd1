package beambook.explain.section;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.kind.section.task.SectionValue;
import beambook.section.Shape;
import beambook.text.Text;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** Writes what a handbook gives for each simple figure: its area, its centroid and its own second moments. */
final class HandbookSteps {
    /** With more figures than this, their values appear only in the tables. */
    private static final int MOST_WRITTEN_OUT = 6;

    private final SectionSheet bench;
    private final SectionSketcher sketches;
    private final Map<SimpleFigure, SimpleFigure.Formulas> formulas = new HashMap<>();
    private final Set<SectionValue> written = EnumSet.noneOf(SectionValue.class);

    HandbookSteps(SectionSheet bench, SectionSketcher sketches) {
        this.bench = bench;
        this.sketches = sketches;
    }

    boolean isLone() {
        return bench.elements().size() == 1;
    }

    /** Whether any figure is a triangle that is stated by its corners. */
    private boolean hasCorners() {
        return bench.elements().stream().anyMatch(element -> element.part().shape() instanceof Shape.Polygon);
    }

    private boolean isWrittenOut() {
        return bench.elements().size() <= MOST_WRITTEN_OUT;
    }

    /** The letter of a figure's area, second moment or centroid. A lone figure's are the section's. */
    Letter letter(SectionValue value, SimpleFigure element) {
        return isLone() ? bench.letter(value) : bench.letter(stem(value) + element.number());
    }

    static String stem(SectionValue value) {
        return switch (value) {
            case AREA -> "A_";
            case CENTROID_X -> "x_";
            case CENTROID_Y -> "y_";
            case IX -> "I_x";
            case IY -> "I_y";
            default -> "I_xy";
        };
    }

    /** Names the figures and finds their areas, once. */
    void areas() {
        if (!written.add(SectionValue.AREA)) {
            return;
        }
        bench.step(isLone() ? "area" : "figures");
        if (!isLone()) {
            bench.say("split");
            if (bench.elements().stream().anyMatch(element -> element.part().hole())) {
                bench.add("holes");
            }
            bench.sheet().draw(sketches::figures);
        }
        if (hasCorners()) {
            bench.say("triangles");
        } else if (!isWrittenOut()) {
            bench.say("many");
        }
        bench.elements().forEach(this::introduce);
        if (!isWrittenOut()) {
            bench.sheet()
                    .table(
                            List.of(bench.text("figure"), bench.heading(bench.letter("A_i"), Dimension.AREA)),
                            bench.elements().stream()
                                    .map(element -> List.of(
                                            bench.sheet().cell(element.number()),
                                            bench.sheet()
                                                    .cell(bench.sheet()
                                                            .resolve(letter(SectionValue.AREA, element)
                                                                    .real()))))
                                    .toList());
        }
    }

    private void introduce(SimpleFigure element) {
        String suffix = isLone() ? "" : "_" + element.number();
        SimpleFigure.Formulas own = isWrittenOut()
                ? element.formulas((name, value) -> bench.datum(
                        bench.letter(name.equals("D") ? "d" + suffix + "^" + bench.words("mark.outer") : name + suffix),
                        value,
                        Dimension.LENGTH))
                : element.formulas();
        formulas.put(element, own);
        bench.sheet()
                .bind(
                        letter(SectionValue.CENTROID_X, element),
                        element.centroid().x());
        bench.sheet()
                .bind(
                        letter(SectionValue.CENTROID_Y, element),
                        element.centroid().y());
        if (isWrittenOut()) {
            Text kind = bench.text(
                    "kind." + own.kind(),
                    element.part().shape() instanceof Shape.Rolled rolled ? sketches.name(rolled.profile()) : "");
            bench.say(isLone() ? "lone" : element.part().hole() ? "hole-is" : "figure-is", kind, element.number());
            bench.introduce();
            own.offset()
                    .ifPresent(offset -> bench.add(
                            "offset." + own.kind().replaceFirst(".*-", ""),
                            bench.sheet()
                                    .inNumbers(
                                            bench.sheet()
                                                    .working(
                                                            offset instanceof Expr.Value
                                                                    ? symbol(depth(suffix, offset))
                                                                    : offset,
                                                            offset),
                                            Dimension.LENGTH,
                                            bench.unit(Dimension.LENGTH),
                                            false)));
            if (!element.part().placement().isSquare()) {
                bench.add("turned", element.angle(1));
            } else if (!element.part().placement().isUpright()) {
                bench.add("on-its-side");
            }
        }
        write(SectionValue.AREA, element, own.area());
    }

    /** The distance of a channel's centroid from its back, by the name that tables give it. */
    private Letter depth(String suffix, Expr offset) {
        Letter letter = bench.letter("z_0" + suffix);
        bench.sheet().bind(letter, offset.evaluate());
        return letter;
    }

    /** Finds one second moment of each figure about its own centroid, once, within the present step. */
    void ownMoments(SectionValue which) {
        if (!written.add(which)) {
            return;
        }
        Function<SimpleFigure, Expr> formula = element -> {
            SimpleFigure.Formulas own = Objects.requireNonNull(formulas.get(element));
            return which == SectionValue.IX
                    ? element.ix(own)
                    : which == SectionValue.IY ? element.iy(own) : element.ixy(own);
        };
        if (which == SectionValue.IXY
                && !isLone()
                && bench.elements().stream()
                        .anyMatch(element ->
                                bench.sheet().value(formula.apply(element)).isZero())) {
            bench.add("own-product");
        }
        if (hasCorners()) {
            bench.add(which == SectionValue.IXY ? "corner-product" : "corner-moment");
        }
        bench.elements().forEach(element -> write(which, element, formula.apply(element)));
    }

    private void write(SectionValue value, SimpleFigure element, Expr formula) {
        Expr signed = formula.times(element.part().sign());
        Real size = bench.sheet().value(signed);
        if (isLone() || (isWrittenOut() && !size.isZero())) {
            bench.find(letter(value, element), value.dimension(), signed);
        } else {
            bench.sheet().bind(letter(value, element), size);
        }
    }
}
