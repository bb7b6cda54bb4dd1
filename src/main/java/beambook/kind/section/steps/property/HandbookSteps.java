package beambook.kind.section.steps.property;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.kind.section.model.Shape;
import beambook.kind.section.steps.geometry.SimpleFigure;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.steps.sketch.SectionSketcher;
import beambook.kind.section.task.SectionValue;
import beambook.text.Text;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** Writes what a handbook gives for each simple figure: its area, its centroid and its own second moments. */
public final class HandbookSteps {
    /** With more figures than this, their values appear only in the tables. */
    private static final int MOST_WRITTEN_OUT = 6;

    private final SectionSheet page;
    private final SectionSketcher sketches;
    private final Map<SimpleFigure, SimpleFigure.Formulas> formulas = new HashMap<>();
    private final Set<SectionValue> written = EnumSet.noneOf(SectionValue.class);

    public HandbookSteps(SectionSheet page, SectionSketcher sketches) {
        this.page = page;
        this.sketches = sketches;
    }

    boolean isLone() {
        return page.geometry().figures().size() == 1;
    }

    /** Whether any figure is a triangle that is stated by its corners. */
    private boolean hasCorners() {
        return page.geometry().figures().stream()
                .anyMatch(figure -> figure.part().shape() instanceof Shape.Polygon);
    }

    private boolean isWrittenOut() {
        return page.geometry().figures().size() <= MOST_WRITTEN_OUT;
    }

    /** The letter of a figure's area, second moment or centroid. A lone figure's are the section's. */
    Letter letter(SectionValue value, SimpleFigure figure) {
        return isLone() ? page.letter(value) : page.letter(stem(value) + figure.number());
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
        page.step(isLone() ? "area" : "figures");
        if (!isLone()) {
            page.say("split");
            if (page.geometry().figures().stream()
                    .anyMatch(figure -> figure.part().hole())) {
                page.add("holes");
            }
            page.sheet().draw(sketches::figures);
        }
        if (hasCorners()) {
            page.say("triangles");
        } else if (!isWrittenOut()) {
            page.say("many");
        }
        page.geometry().figures().forEach(this::introduce);
        if (!isWrittenOut()) {
            page.sheet()
                    .table(
                            List.of(page.text("figure"), page.heading(page.letter("A_i"), Dimension.AREA)),
                            page.geometry().figures().stream()
                                    .map(figure -> List.of(
                                            page.sheet().cell(figure.number()),
                                            page.sheet()
                                                    .cell(page.sheet()
                                                            .resolve(letter(SectionValue.AREA, figure)
                                                                    .real()))))
                                    .toList());
        }
    }

    private void introduce(SimpleFigure figure) {
        String suffix = isLone() ? "" : "_" + figure.number();
        SimpleFigure.Formulas own = isWrittenOut()
                ? figure.formulas((name, value) -> page.datum(
                        page.letter(
                                name.equals("D")
                                        ? "d" + suffix + "^" + page.names().mark("outer")
                                        : name + suffix),
                        value,
                        Dimension.LENGTH))
                : figure.formulas();
        formulas.put(figure, own);
        page.sheet()
                .bind(letter(SectionValue.CENTROID_X, figure), figure.centroid().x());
        page.sheet()
                .bind(letter(SectionValue.CENTROID_Y, figure), figure.centroid().y());
        if (isWrittenOut()) {
            Text kind = page.text(
                    "kind." + own.kind(),
                    figure.part().shape() instanceof Shape.Rolled rolled
                            ? page.names().profile(rolled.profile())
                            : "");
            page.say(isLone() ? "lone" : figure.part().hole() ? "hole-is" : "figure-is", kind, figure.number());
            page.introduce();
            own.offset()
                    .ifPresent(offset -> page.add(
                            "offset." + own.kind().replaceFirst(".*-", ""),
                            page.sheet()
                                    .inNumbers(
                                            page.sheet()
                                                    .working(
                                                            offset instanceof Expr.Value
                                                                    ? symbol(depth(suffix, offset))
                                                                    : offset,
                                                            offset),
                                            Dimension.LENGTH,
                                            page.units().unit(Dimension.LENGTH),
                                            false)));
            if (!figure.part().placement().isSquare()) {
                page.add("turned", figure.angle(1));
            } else if (!figure.part().placement().isUpright()) {
                page.add("on-its-side");
            }
        }
        write(SectionValue.AREA, figure, own.area());
    }

    /** The distance of a channel's centroid from its back, by the name that tables give it. */
    private Letter depth(String suffix, Expr offset) {
        Letter letter = page.letter("z_0" + suffix);
        page.sheet().bind(letter, offset.evaluate());
        return letter;
    }

    /** Finds one second moment of each figure about its own centroid, once, within the present step. */
    void ownMoments(SectionValue which) {
        if (!written.add(which)) {
            return;
        }
        Function<SimpleFigure, Expr> formula = figure -> {
            SimpleFigure.Formulas own = Objects.requireNonNull(formulas.get(figure));
            return which == SectionValue.IX
                    ? figure.ix(own)
                    : which == SectionValue.IY ? figure.iy(own) : figure.ixy(own);
        };
        if (which == SectionValue.IXY
                && !isLone()
                && page.geometry().figures().stream()
                        .anyMatch(figure ->
                                page.sheet().value(formula.apply(figure)).isZero())) {
            page.add("own-product");
        }
        if (hasCorners()) {
            page.add(which == SectionValue.IXY ? "corner-product" : "corner-moment");
        }
        page.geometry().figures().forEach(figure -> write(which, figure, formula.apply(figure)));
    }

    private void write(SectionValue value, SimpleFigure figure, Expr formula) {
        Expr signed = formula.times(figure.part().sign());
        Real size = page.sheet().value(signed);
        if (isLone() || (isWrittenOut() && !size.isZero())) {
            page.find(letter(value, figure), value.dimension(), signed);
        } else {
            page.sheet().bind(letter(value, figure), size);
        }
    }
}
