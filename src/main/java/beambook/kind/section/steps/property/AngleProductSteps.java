package beambook.kind.section.steps.property;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.kind.section.model.Profile;
import beambook.kind.section.model.SectionVector;
import beambook.kind.section.model.Shape;
import beambook.kind.section.steps.geometry.SimpleFigure;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.statement.SchoolSymbol;
import beambook.text.Text;
import java.util.Optional;

/** A rolled angle's own product of inertia: its size from the table, and its sign from the way that the legs point. */
record AngleProductSteps(SectionSheet page, SimpleFigure figure) {
    static boolean applies(SimpleFigure figure) {
        return figure.part().shape() instanceof Shape.Rolled rolled
                && rolled.profile().isAngle()
                && figure.part().placement().isSquare();
    }

    /** @param larger the letter of the angle's moment of inertia about the axis parallel to its short leg */
    Expr formula(Letter larger) {
        Shape.Rolled rolled = (Shape.Rolled) figure.part().shape();
        SectionVector legs = figure.part().placement().direction(SectionVector.RIGHT.plus(SectionVector.UP));
        int sign = -legs.x().signum() * legs.y().signum();
        boolean lone = page.geometry().figures().size() == 1;
        page.say(
                sign > 0 ? "angle-product-positive" : "angle-product-negative",
                lone ? page.text("the-angle") : page.text("angle-numbered", figure.number()),
                page.text(legs.y().signum() > 0 ? "legs-up" : "legs-down"),
                page.text(legs.x().signum() > 0 ? "legs-right" : "legs-left"));
        Optional<Profile.Legs> listed = figure.part()
                .table()
                .map(Profile.Table::legs)
                .filter(own -> !own.least().isZero());
        if (listed.isEmpty()) {
            page.add("angle-product-listed");
            return Expr.of(figure.formulas().ixy().evaluate().times(-sign));
        }
        String stem = page.names().stem(SchoolSymbol.SECOND_MOMENT);
        Letter least =
                page.letter(stem + (lone || !page.names().isRussian() ? "_z" : "_min") + (lone ? "" : figure.number()));
        Real tangent = listed.get().tangent();
        Text minimum = page.stating(least, rolled.scaled(listed.get().least(), 4), Dimension.SECOND_MOMENT);
        page.add(tangent.equals(Real.ONE) ? "angle-product-equal" : "angle-product-unequal", minimum, Expr.of(tangent));
        Expr excess = (page.sheet().has(larger)
                        ? Expr.symbol(larger)
                        : figure.formulas().ix())
                .minus(Expr.symbol(least));
        return (tangent.equals(Real.ONE) ? excess : excess.times(Expr.of(tangent))).times(sign);
    }
}
