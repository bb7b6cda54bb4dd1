package beambook.kind.beam.working;

import static beambook.algebra.Expr.signed;
import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.model.BeamPoint;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Restraint;
import beambook.kind.beam.model.Side;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the constants of the elastic curve, and any redundants, from the supports and the joints between segments. */
public final class BoundaryConditions {
    /** How many conditions are looked through for one that gives an unknown outright. */
    private static final int LOOK_AHEAD = 8;

    private final BeamWork work;
    private final Sheet sheet;
    private final ReactionSteps reactions;
    private final List<CurveConstant> constants;
    private final List<Letter> unknowns;
    private final BiFunction<Response, CurvePoint, DisplacementFormula> curve;

    /** What a restraint allows or, with none, that a response is the same on both sides of a joint. */
    private record Condition(
            Response response, Real at, @Nullable Restraint restraint) {}

    /**
     * @param constants in the order in which to solve for them
     * @param curve the formula for a section, which writes nothing
     */
    public BoundaryConditions(
            BeamWork work,
            ReactionSteps reactions,
            List<CurveConstant> constants,
            BiFunction<Response, CurvePoint, DisplacementFormula> curve) {
        this.work = work;
        this.sheet = work.sheet();
        this.reactions = reactions;
        this.constants = List.copyOf(constants);
        this.curve = curve;
        List<Letter> own = constants.stream().map(CurveConstant::letter).toList();
        constants.forEach(
                constant -> reactions.elimination().unknown(constant.letter(), formula -> found(constant, formula)));
        this.unknowns = reactions.after(own);
    }

    /** Says that a rigid support at the origin makes these constants zero, which needs no equation. */
    public void atOrigin(CurveConstant slope, CurveConstant deflection) {
        List<Chain> zeros = new ArrayList<>();
        String held = "";
        for (Restraint restraint : work.beam().restraints()) {
            if (isStillAtOrigin(restraint)) {
                Letter constant = (restraint.isCouple() ? slope : deflection).letter();
                sheet.bind(SupportConditions.held(work, restraint), Real.ZERO);
                sheet.bind(constant, Real.ZERO);
                zeros.add(0, Chain.of(symbol(constant), Expr.ZERO));
                held = restraint.isCouple() ? "slope" : "deflection";
            }
        }
        if (!zeros.isEmpty()) {
            sheet.add(
                    "curve.origin." + (zeros.size() == 1 ? held : "both"),
                    work.point(Real.ZERO),
                    zeros,
                    work.notation().setting(work.x(), Real.ZERO));
        }
    }

    /** Imposes the supports, and continuity at some joints. A symmetric beam's level middle stands for its right half. */
    public void impose(List<Real> joints) {
        Optional<SymmetricHalf> half = SymmetricHalf.of(work);
        List<Condition> left = new ArrayList<>();
        for (Real joint : joints) {
            if (!work.beam().hinges().contains(joint)) {
                left.add(new Condition(Response.SLOPE, joint, null));
            }
            left.add(new Condition(Response.DEFLECTION, joint, null));
        }
        work.beam().restraints().stream()
                .filter(restraint -> !isStillAtOrigin(restraint))
                .filter(restraint ->
                        half.map(beam -> beam.isOnTheLeft(restraint.at())).orElse(true))
                .forEach(restraint -> left.add(new Condition(restraint.held(), restraint.at(), restraint)));
        left.sort(Comparator.comparingInt(condition -> work.axis().index(condition.at())));
        half.ifPresent(beam -> level(beam.middle()));
        while (!left.isEmpty()) {
            Condition next = left.stream()
                    .limit(LOOK_AHEAD)
                    .filter(condition -> open(condition).size() < 2)
                    .findFirst()
                    .orElse(left.get(0));
            left.remove(next);
            Optional<Condition> partner =
                    left.stream().limit(1).filter(other -> arePair(next, other)).findFirst();
            if (partner.isPresent()) {
                left.remove(partner.get());
                solveTogether(next, partner.get());
            } else {
                impose(next);
            }
        }
        reactions.finish();
    }

    private void level(CurvePoint middle) {
        DisplacementFormula slope = curve.apply(Response.SLOPE, middle);
        Letter letter = middle.letter(work, Response.SLOPE);
        List<Letter> open = reactions.elimination().open(slope.formula(), unknowns);
        sheet.say(
                "curve.held.middle",
                middle.label(),
                work.notation().setting(work.x(), middle.station().at()));
        sheet.bind(letter, Real.ZERO);
        solve(
                DisplacementFormula.times(slope.scale(), symbol(letter)),
                slope.formula(),
                constants.stream()
                        .filter(constant -> open.equals(List.of(constant.letter())))
                        .findFirst()
                        .orElseThrow());
    }

    private DisplacementFormula formula(Condition condition, Side side) {
        return curve.apply(
                condition.response(), CurvePoint.of(work, BeamStation.at(work.axis(), condition.at(), side)));
    }

    private Expr target(Condition condition, DisplacementFormula formula) {
        Restraint restraint = condition.restraint();
        if (restraint == null) {
            return formula(condition, Side.RIGHT).formula();
        }
        Expr allowed = SupportConditions.allowed(work, restraint);
        return formula.scale().equals(Real.ONE)
                ? allowed
                : Expr.of(formula.scale(), Dimension.STIFFNESS).times(allowed);
    }

    private List<Letter> open(Condition condition) {
        DisplacementFormula formula = formula(condition, Side.LEFT);
        return reactions.elimination().open(formula.formula().minus(target(condition, formula)), unknowns);
    }

    private void impose(Condition condition) {
        DisplacementFormula formula = formula(condition, Side.LEFT);
        Expr target = target(condition, formula);
        Restraint restraint = condition.restraint();
        List<Letter> open = open(condition);
        if (open.isEmpty()) {
            return;
        }
        announce(condition);
        Expr head = formula.formula();
        if (restraint != null) {
            Letter held = SupportConditions.held(work, restraint);
            head = DisplacementFormula.times(formula.scale(), symbol(held));
            sheet.bind(held, sheet.value(SupportConditions.allowed(work, restraint)));
        }
        Optional<CurveConstant> alone = constants.stream()
                .filter(constant -> open.equals(List.of(constant.letter())))
                .findFirst();
        if (alone.isPresent() && restraint != null && SupportConditions.isStill(restraint)) {
            solve(head, formula.formula(), alone.get());
        } else if (restraint == null && work.notation().tidy(head) instanceof Expr.Symbol) {
            // A constant alone on the left would read as its value, which is yet to be found.
            reactions.elimination().impose(target, target, head, unknowns);
        } else if (restraint == null && open.size() == 1) {
            Dimension dimension = DisplacementFormula.dimension(formula.scale(), condition.response());
            Expr left = Expr.of(sheet.value(head), dimension);
            Expr right = Expr.of(sheet.value(target), dimension);
            sheet.show(Chain.of(head, target));
            // With the unknown alone on one side, its value comes next.
            if (Stream.of(left, right).map(Expr::evaluate).noneMatch(open.get(0).real()::equals)) {
                sheet.show(Chain.of(left, right));
            }
            reactions.elimination().recall(left, right);
        } else {
            reactions.elimination().impose(head, formula.formula(), target, unknowns);
        }
    }

    private void announce(Condition condition) {
        Restraint restraint = condition.restraint();
        String key = condition.response() == Response.SLOPE ? "slope" : "deflection";
        Text place = work.notation().setting(work.x(), condition.at());
        BeamPoint point = work.point(condition.at());
        if (restraint == null) {
            sheet.say(
                    work.beam().hinges().contains(condition.at()) ? "curve.joint.hinge" : "curve.joint." + key,
                    point,
                    place);
        } else if (SupportConditions.isStill(restraint)) {
            sheet.say("curve.held." + key, point, place);
        } else {
            SupportConditions.explain(work, restraint);
            sheet.add("curve.put", place);
        }
    }

    /** Solves "formula = 0" for the one constant in it, which keeps its stiffness beside it. */
    private void solve(Expr head, Expr formula, CurveConstant constant) {
        Real residual = sheet.value(formula);
        Real coefficient = coefficient(residual, constant);
        Real rest = residual.coefficient(constant.letter(), 0);
        Real value = rest.negate().over(coefficient);
        Expr gathered = term(coefficient, constant).plus(signed(rest));
        Chain equation = rest.isZero() || !coefficient.equals(Real.ONE)
                ? Chain.of(head, formula, sheet.substituted(formula), gathered, Expr.ZERO)
                : Chain.of(head, formula, sheet.substituted(formula), Expr.ZERO);
        sheet.bind(constant.letter(), value.over(constant.scale()));
        sheet.show(equation);
        show(constant, value);
    }

    private Real coefficient(Real residual, CurveConstant constant) {
        return residual.coefficient(constant.letter(), 1).over(sheet.resolve(constant.scale()));
    }

    private static Expr term(Real coefficient, CurveConstant constant) {
        return coefficient.isNumber()
                ? Expr.product(signed(coefficient), constant.written())
                : Expr.product(constant.written(), signed(coefficient));
    }

    private void show(CurveConstant constant, Real value) {
        Chain found = Chain.of(constant.written(), Expr.of(value, constant.dimension()));
        sheet.show(value.isNumber() ? sheet.inNumbers(found, constant.dimension(), Optional.empty(), false) : found);
    }

    private static boolean isStillAtOrigin(Restraint restraint) {
        return restraint.at().isZero() && SupportConditions.isStill(restraint);
    }

    /** An initial parameter keeps the stiffness as a letter, since that is multiplied out again. */
    private void found(CurveConstant constant, Expr formula) {
        Letter letter = constant.letter();
        Chain chain = sheet.derivation(letter, formula);
        sheet.show(chain.equalTo(
                work.notation().withUnit(sheet.resolve(letter.real()), Objects.requireNonNull(letter.dimension()))));
    }

    /** Whether two rigid supports, as beyond an overhang at the origin, hold the same two constants and nothing else. */
    private boolean arePair(Condition first, Condition second) {
        List<Letter> open = open(first);
        return Stream.of(first, second)
                        .allMatch(each -> each.restraint() != null && SupportConditions.isStill(each.restraint()))
                && open.size() == 2
                && open.equals(open(second))
                && among(open).size() == 2
                && first.response() == Response.DEFLECTION
                && open.contains(constants.get(0).letter());
    }

    private List<CurveConstant> among(List<Letter> letters) {
        return constants.stream()
                .filter(constant -> letters.contains(constant.letter()))
                .toList();
    }

    /** Writes both conditions with their terms gathered, and then what they give. */
    private void solveTogether(Condition first, Condition second) {
        List<CurveConstant> pair = among(open(first));
        List<List<Real>> rows = new ArrayList<>();
        for (Condition condition : List.of(first, second)) {
            DisplacementFormula formula = formula(condition, Side.LEFT);
            Letter held = SupportConditions.held(work, Objects.requireNonNull(condition.restraint()));
            Real residual = sheet.value(formula.formula());
            List<Real> row = List.of(
                    coefficient(residual, pair.get(0)),
                    coefficient(residual, pair.get(1)),
                    residual.coefficient(pair.get(0).letter(), 0)
                            .coefficient(pair.get(1).letter(), 0));
            rows.add(row);
            announce(condition);
            sheet.bind(held, Real.ZERO);
            Expr gathered = term(row.get(0), pair.get(0))
                    .plus(term(row.get(1), pair.get(1)))
                    .plus(signed(row.get(2)));
            sheet.show(Chain.of(
                    DisplacementFormula.times(formula.scale(), symbol(held)), formula.formula(), gathered, Expr.ZERO));
        }
        BiFunction<Integer, Integer, Real> minor = (i, j) -> rows.get(0)
                .get(i)
                .times(rows.get(1).get(j))
                .minus(rows.get(0).get(j).times(rows.get(1).get(i)));
        List<Real> values = List.of(
                minor.apply(1, 2).over(minor.apply(0, 1)), minor.apply(2, 0).over(minor.apply(0, 1)));
        sheet.say("curve.together");
        for (int i = 1; i >= 0; i--) {
            sheet.bind(pair.get(i).letter(), values.get(i).over(pair.get(i).scale()));
            show(pair.get(i), values.get(i));
        }
    }
}
