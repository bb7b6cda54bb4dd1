package beambook.kind.beam.method.energy;

import static beambook.algebra.Expr.call;
import static beambook.algebra.Expr.product;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Multiplies two states by integrating stretch by stretch. */
public final class MohrIntegral implements StateMultiplier {
    @Override
    public Expr multiply(BeamWork work, LoadState loaded, LoadState unit, Dimension dimension) {
        BeamAxis axis = loaded.axisWith(unit);
        Map<BeamStretch, Expr> integrands = new LinkedHashMap<>();
        for (BeamStretch stretch : loaded.common(work, unit)) {
            Expr first = call(loaded.moment(axis, stretch.piece(axis)), work.x());
            Expr second = call(unit.moment(axis, stretch.piece(axis)), work.x());
            integrands.put(stretch, first.equals(second) ? first.pow(2) : product(first, second));
        }
        return integrate(work, axis, integrands);
    }

    /** The integral along the beam of a term over a multiple of the stiffness, for the statement of a theorem. */
    public static Expr general(BeamWork work, Expr term, int multiple) {
        Expr stiffness = product(Expr.whole(multiple), Expr.symbol(Letter.working("EI")));
        return new Expr.Integral(
                term.over(stiffness), work.x(), Expr.ZERO, Expr.of(work.beam().length()));
    }

    /** Leads to the total by a given sentence, unless bending adds nothing and there is nothing to divide or sum. */
    public static void conclude(BeamWork work, Expr bending, String key) {
        boolean nothing = Expr.isZero(work.notation().tidy(bending));
        work.sheet().add(nothing ? "energy.without-bending" : key);
    }

    /** Works out each integral that is not plainly zero, and returns their sum over the stiffness. */
    public static Expr integrate(BeamWork work, BeamAxis axis, Map<BeamStretch, Expr> integrands) {
        Sheet sheet = work.sheet();
        List<Map.Entry<BeamStretch, Expr>> values = new ArrayList<>();
        integrands.forEach((stretch, integrand) -> {
            Real expanded = sheet.value(integrand);
            if (!expanded.isZero()) {
                UnaryOperator<Expr> integral =
                        inside -> new Expr.Integral(inside, work.x(), Expr.of(stretch.from()), Expr.of(stretch.to()));
                Real primitive = Polynomial.in(work.x(), expanded)
                        .integral(Real.ZERO, Real.ZERO)
                        .at(work.x());
                Expr rise =
                        new Expr.Between(Expr.of(primitive), work.x(), Expr.of(stretch.from()), Expr.of(stretch.to()));
                Real value = rise.evaluate();
                sheet.show(Chain.of(
                        integral.apply(integrand),
                        integral.apply(sheet.substituted(integrand)),
                        integral.apply(Expr.of(expanded)),
                        rise,
                        Expr.of(value)));
                values.add(Map.entry(stretch, Expr.of(value)));
            }
        });
        if (values.size() < integrands.size()) {
            sheet.say(values.isEmpty() ? "energy.all-zero" : "energy.rest-zero");
        }
        return StateMultiplier.overStiffness(work, axis, values);
    }

    @Override
    public String explanation() {
        return "energy.by-integral";
    }

    @Override
    public boolean draws() {
        return false;
    }
}
