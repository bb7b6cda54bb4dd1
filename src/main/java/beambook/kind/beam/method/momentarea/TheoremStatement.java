package beambook.kind.beam.method.momentarea;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.statement.SchoolSymbol;
import java.util.Map;

/** States the two theorems as formulas. The sheet checks them on a sample curve, which is integrated here. */
record TheoremStatement(BeamWork work) {
    /** The deviation of one point from the tangent at another: t_B/A in English, δ_BA in Russian. */
    static Letter deviation(BeamWork work, String of, String tangent) {
        Notation notation = work.notation();
        return notation.letter(
                notation.conventions().russianNotation()
                        ? "δ_" + of + tangent
                        : notation.free("t", "δ") + "_" + of + "/" + tangent,
                Dimension.LENGTH);
    }

    /** For the ends of a stretch, as for any two points. Nothing may be known about them yet. */
    void write(BeamStretch stretch) {
        Sheet sheet = work.sheet();
        String left = work.axis().name(stretch.from());
        String right = work.axis().name(stretch.to());
        Letter first = work.beamNotation().at(Response.SLOPE, left, Side.AT);
        Letter second = work.beamNotation().at(Response.SLOPE, right, Side.AT);
        Letter gap = deviation(work, right, left);
        Letter areas = work.letter("Σ" + work.notation().symbol(SchoolSymbol.DIAGRAM_AREA) + "_i");
        Letter arm = work.letter(work.x().name() + "\u0304_i");
        boolean stepped = !work.beam().steps().isEmpty();

        // The areas of a stepped beam are those of M/EI.
        Real stiffness = stepped ? Real.ONE : Letter.of("EI").real();
        Expr divisor = stepped ? Expr.ONE : Expr.of(stiffness);

        Real length = Real.of(3);
        Polynomial moment = Polynomial.of(Real.ONE, Real.of(2));
        Polynomial slope = moment.times(Real.of(work.sign()).over(stiffness)).integral(Real.ZERO, Real.ONE);
        Real area = moment.integral(Real.ZERO, Real.ZERO).at(length);
        Real aboutStart = Polynomial.of(Real.ZERO, Real.ONE, Real.of(2))
                .integral(Real.ZERO, Real.ZERO)
                .at(length);
        Map<Letter, Real> sample = Map.of(
                first, slope.at(Real.ZERO),
                second, slope.at(length),
                gap,
                        slope.integral(Real.ZERO, Real.ZERO)
                                .at(length)
                                .minus(slope.at(Real.ZERO).times(length)),
                areas, area,
                arm, length.minus(aboutStart.over(area)));

        sheet.where(sample, () -> {
            sheet.say(
                    stepped ? "area.first-theorem-stepped" : "area.first-theorem",
                    work.point(stretch.from()),
                    work.point(stretch.to()),
                    work.beamNotation().curvature());
            sheet.show(Chain.of(
                    symbol(second).minus(symbol(first)),
                    symbol(areas).over(divisor).times(work.sign())));
            sheet.say(
                    "area.second-theorem",
                    work.point(stretch.from()),
                    work.point(stretch.to()),
                    work.directions().positive(Response.DEFLECTION),
                    arm);
            sheet.show(Chain.of(
                    symbol(gap),
                    Expr.product(symbol(areas), symbol(arm)).over(divisor).times(work.sign())));
            return gap;
        });
    }
}
