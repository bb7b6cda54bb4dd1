package beambook.explain.step;

import beambook.algebra.Assumptions;
import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Lists;
import beambook.algebra.NumberStyle;
import beambook.algebra.Real;
import beambook.algebra.Tidy;
import beambook.algebra.Trees;
import beambook.algebra.Unit;
import beambook.algebra.UnitSystem;
import beambook.beam.Axis;
import beambook.beam.Point;
import beambook.beam.Response;
import beambook.beam.Restraint;
import beambook.beam.Side;
import beambook.problem.Answer;
import beambook.problem.BeamTask;
import beambook.problem.Problem;
import beambook.problem.Query;
import beambook.statement.Conventions;
import beambook.statement.Language;
import beambook.statement.Letters;
import beambook.statement.Stated;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The letters, numbers, units and words in which one problem is written. */
public final class Notation {
    /** The author's own numbers are shown whole, up to this many digits. */
    private static final int STATED_DIGITS = 12;

    private final Problem problem;
    private final Letters letters;
    private final Messages messages;
    private final NumberStyle style;
    private final Set<String> taken = new HashSet<>();
    private final Map<Response, String> bases = new EnumMap<>(Response.class);
    private final String initials;
    private final Letter x;

    /** Decimal style suits a problem stated in numbers; one stated in letters keeps exact fractions. */
    public Notation(Problem problem, Letters letters, boolean decimal) {
        this.problem = problem;
        this.letters = letters;
        this.messages = new Messages(problem.settings().language());
        this.style = new NumberStyle(decimal, problem.settings().digits());
        Set<Letter> authors = new HashSet<>(letters.dimensions().keySet());
        authors.addAll(letters.known().given().keySet());
        authors.addAll(problem.beam() == null ? Set.of() : problem.beam().beam().letters());
        StringBuilder first = new StringBuilder();
        for (Letter letter : authors) {
            String spelled = spelling(letter.name());
            taken.add(spelled);
            first.append(spelled.charAt(0));
        }
        this.initials = first.toString();
        boolean russian = conventions().russianNotation();
        this.x = Letter.coordinate(russian ? free("z", "x", "ξ") : free("x", "z", "ξ"));
        bases.put(Response.SHEAR, russian ? free("Q", "V") : free("V", "Q"));
        bases.put(Response.MOMENT, "M");
        bases.put(Response.SLOPE, free("θ", "φ"));
        bases.put(Response.DEFLECTION, free("y", "v", "w"));
    }

    /** The notation of a problem as the author stated it. */
    public static Notation of(Problem problem) {
        return new Notation(problem, problem.letters(), isInDecimals(problem));
    }

    /** Whether the way that a problem is stated calls for decimals. */
    public static boolean isInDecimals(Problem problem) {
        BeamTask task = problem.beam();
        boolean inLetters = task != null && !Lists.all(task.beam().axis().positions(), Real::isNumber);
        boolean formulasAlone = task == null
                && problem.section() == null
                && problem.calculation() != null
                && !problem.units().named()
                && problem.letters().given().isEmpty();
        return !inLetters && !formulasAlone;
    }

    private static String spelling(String name) {
        return name.indexOf('_') < 0 ? name : name.replace("_", "");
    }

    private boolean isTaken(String name) {
        return initials.indexOf(name.charAt(0)) >= 0 && taken.contains(spelling(name));
    }

    public Problem problem() {
        return problem;
    }

    /** The author's letters, and any that the solution has added for a given value. */
    public Letters letters() {
        return letters;
    }

    public Assumptions known() {
        return letters.known();
    }

    public Conventions conventions() {
        return problem.settings().conventions();
    }

    public NumberStyle style() {
        return style;
    }

    public Messages messages() {
        return messages;
    }

    /** A letter for the solution's own use. If the author has one spelt alike, this one gets a tilde. */
    public Letter letter(String name) {
        if (!isTaken(name)) {
            return Letter.working(name);
        }
        int split = name.contains("_") ? name.indexOf('_') : name.length();
        return Letter.working(name.substring(0, split) + "\u0303" + name.substring(split));
    }

    /** The first of these names that the author has not used. */
    public String free(String... names) {
        for (String name : names) {
            if (!isTaken(name)) {
                return name;
            }
        }
        return names[0] + "\u0303";
    }

    /** The coordinate along the beam. */
    public Letter x() {
        return x;
    }

    /** The bare letter of a response. */
    public String base(Response response) {
        return Objects.requireNonNull(bases.get(response));
    }

    /** A response as a function, to be written with its coordinate: M(x). */
    public Letter function(Response response) {
        return Letter.working(base(response));
    }

    /** A response at a named point: y_C, or V_B with "left" above it. */
    public Letter at(Response response, String point, Side side) {
        String mark = side == Side.AT ? "" : "^" + messages.words(side == Side.LEFT ? "common.left" : "common.right");
        return letter(base(response) + "_" + point + mark);
    }

    public Letter largest(Response response) {
        return letter(base(response) + "_max");
    }

    /** R_A for a force and M_RA for a couple, since M_A is the bending moment there. */
    public Letter reaction(Restraint restraint, Axis axis) {
        return letter((restraint.isCouple() ? "M_R" : "R_") + axis.name(restraint.at()));
    }

    /** The printable form of an expression. */
    public Expr tidy(Expr expr) {
        return Tidy.of(expr, style);
    }

    /** A value with the unit that its numbers carry; in letters alone it carries none. */
    public Expr withUnit(Real value, Dimension dimension) {
        UnitSystem units = problem.units();
        Optional<Dimension> left = dimension.leftByLetters(value, letters.dimensions());
        if (!units.named() || left.isEmpty() || left.get().equals(Dimension.NONE)) {
            return Expr.of(value);
        }
        return new Expr.Measure(Expr.of(value), units.unit(left.get()), Real.ONE);
    }

    /** A value converted to a unit. */
    public Expr in(Real value, Unit unit) {
        Real scale = problem.units().valueOf(unit);
        return new Expr.Measure(Expr.of(value.over(scale)), unit, scale);
    }

    /** The unit in which a response's numbers are reported; empty in a problem without units. */
    public Optional<Unit> unit(Response response) {
        UnitSystem units = problem.units();
        if (!units.named()) {
            return Optional.empty();
        }
        return Optional.of(
                switch (response) {
                    case SLOPE -> Unit.RADIAN;
                    case DEFLECTION -> units.smallLength();
                    case SHEAR, MOMENT -> units.unit(response.dimension());
                });
    }

    /** The unit in which the answer to a query is reported, once it is a number. */
    public Optional<Unit> unit(Query query) {
        if (query instanceof Query.Calculated result && result.unit() != null) {
            return Optional.of(result.unit());
        }
        if (query instanceof Query.ValueAt value) {
            return unit(value.response());
        }
        if (query instanceof Query.Largest largest) {
            return unit(largest.response());
        }
        boolean size = query instanceof Query.Limit limit
                && (limit.dimension().equals(Dimension.STRESS)
                        || (!limit.largest()
                                && limit.dimension().force() == 0
                                && limit.dimension().length() > 0));
        if (!problem.sections().isEmpty()
                && (size || query instanceof Query.OfSection || query instanceof Query.LargestStress)) {
            return Optional.of(problem.sections().get(0).unit(query.dimension(), problem.units()))
                    .filter(unit -> problem.units().named() || unit.equals(Unit.DEGREE));
        }
        return problem.units().named() && !query.dimension().equals(Dimension.NONE)
                ? Optional.of(problem.units().unit(query.dimension()))
                : Optional.empty();
    }

    /** An answer as it is reported, printable: the given numbers put in, with its unit. */
    public Expr reported(Answer answer) {
        Expr unevaluated = answer.unevaluated();
        if (unevaluated != null) {
            return unevaluated;
        }
        Real value = known().withNumbers(answer.value());
        Query query = answer.find().query();
        return value.isNumber()
                ? Tidy.of(
                        Optional.ofNullable(answer.unit())
                                .or(() -> unit(query))
                                .map(unit -> in(value, unit))
                                .orElse(Expr.of(value)),
                        style.inDecimals())
                : Tidy.of(
                        withUnit(value, query.dimension()), value.equals(answer.value()) ? style : style.inDecimals());
    }

    /** A value as the author stated it, printable. */
    public Expr stated(Stated stated, Dimension dimension) {
        Expr written = stated.unit() == null ? withUnit(stated.value(), dimension) : in(stated.value(), stated.unit());
        Expr whole = Tidy.of(written, new NumberStyle(true, STATED_DIGITS));
        boolean endless = Trees.contains(
                whole,
                node -> node instanceof Expr.Decimal d && !Real.of(d.shown()).equals(d.exact()));
        return stated.value().isNumber() && !endless ? whole : tidy(written);
    }

    /** A sentence that states no equation. Arguments are as for {@link #spans}. */
    public Text text(String key, Object... arguments) {
        return text(key, arguments, Notation::unchecked);
    }

    Text text(String key, Object[] arguments, UnaryOperator<Chain> checked) {
        List<List<Text.Span>> written = new ArrayList<>(arguments.length);
        for (Object argument : arguments) {
            written.add(spans(argument, checked));
        }
        return messages.text(key, written);
    }

    /** "from ≤ x ≤ to", which limits the coordinate and so has nothing to check. */
    public Text range(Real from, Letter coordinate, Real to) {
        Chain range = Chain.of(tidy(Expr.of(from)))
                .then(Chain.Relation.AT_MOST, Expr.symbol(coordinate))
                .then(Chain.Relation.AT_MOST, tidy(Expr.of(to)));
        return new Text("", List.of(new Text.Inline(range)));
    }

    /** "x = value", which names a choice of the letter and so has nothing to check. */
    public Text setting(Letter letter, Real value) {
        return new Text("", List.of(new Text.Inline(Chain.of(Expr.symbol(letter), tidy(Expr.of(value))))));
    }

    private static Chain unchecked(Chain chain) {
        throw new IllegalArgumentException("an equation goes through a sheet, which checks it: " + chain);
    }

    /**
     * Writes an argument of a message: a {@link Text} or one of its spans, a {@link Chain}, an {@link Expr}, a {@link
     * Real}, a {@link Letter}, a {@link Point} (its name), a {@link Unit}, a list of these (with commas and "and"), or plain words.
     */
    List<Text.Span> spans(Object argument, UnaryOperator<Chain> checked) {
        if (argument instanceof Text text) {
            return text.spans();
        }
        if (argument instanceof List<?> list) {
            List<Text.Span> spans = new ArrayList<>();
            for (int i = 0; i < list.size(); i++) {
                if (i > 0) {
                    spans.add(new Text.Words(i < list.size() - 1 ? ", " : " " + messages.words("common.and") + " "));
                }
                spans.addAll(spans(list.get(i), checked));
            }
            return spans;
        }
        if (argument instanceof Chain chain) {
            return List.of(new Text.Inline(checked.apply(chain)));
        }
        if (argument instanceof Expr expr) {
            return List.of(new Text.Inline(Chain.of(tidy(expr))));
        }
        if (argument instanceof Real value) {
            return spans(Expr.of(value), checked);
        }
        if (argument instanceof Letter letter) {
            return spans(Expr.symbol(letter), checked);
        }
        if (argument instanceof Unit unit) {
            return List.of(new Text.Words(messages.language() == Language.RU ? unit.russian() : unit.symbol()));
        }
        if (argument instanceof Point point) {
            return spans(Letter.working(point.name()), checked);
        }
        return List.of(argument instanceof Text.Span span ? span : new Text.Words(argument.toString()));
    }
}
