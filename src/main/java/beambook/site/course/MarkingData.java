package beambook.site.course;

import beambook.algebra.Assumptions;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.problem.Kinds;
import beambook.problem.Problem;
import beambook.problem.Task;
import beambook.read.quantity.LetterAlphabet;
import beambook.read.quantity.UnitSpellings;
import com.google.gson.Gson;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * What the script of a self-check marks against, all in SI. An expression is compared by its values at several samples
 * of the letters, so the script needs no algebra.
 */
public final class MarkingData {
    private static final int SAMPLES = 4;

    private static final Gson JSON = new Gson();
    private static final String UNITS_SCRIPT = listUnits();

    /** A letter or a unit. */
    private record Name(List<String> spellings, List<Double> values, List<Integer> dimension, boolean given) {}

    /**
     * One answer.
     *
     * @param dimension null if the problem's bare numbers leave it unknown
     * @param implied the unit of the numbers in an answer that names none
     * @param label a name to match, in place of values
     * @param optional patterns of what may be left out of that name
     */
    private record Key(
            List<Double> values,
            double tolerance,
            @Nullable List<Integer> dimension,
            @Nullable Name implied,
            @Nullable String label,
            @Nullable List<String> optional) {}

    /** Without {@code namedUnits}, an answer may have only units of no dimension, such as degrees. */
    private record Data(List<Name> letters, boolean namedUnits, List<Key> keys) {}

    private final Problem problem;
    private final NavigableSet<Letter> letters = new TreeSet<>();
    private final List<Assumptions> samples;
    private final List<AskedValue> questions = new ArrayList<>();
    private final List<Key> keys = new ArrayList<>();

    public MarkingData(Problem problem, List<AskedValue> all) {
        this.problem = problem;
        letters.addAll(problem.letters().dimensions().keySet());
        letters.addAll(problem.known().given().keySet());
        problem.known().given().values().forEach(value -> letters.addAll(value.letters()));
        for (AskedValue asked : all) {
            letters.addAll(asked.answer().value().letters());
            for (Expr node : ExprTrees.nodes(asked.amount().shown())) {
                if (node instanceof Expr.Symbol symbol) {
                    letters.add(symbol.letter());
                }
            }
        }
        letters.removeIf(letter -> letter.role() != Letter.Role.AUTHOR);
        // The name of what is wanted would be its own answer.
        all.forEach(asked -> asked.query().sought().ifPresent(letters::remove));
        this.samples = IntStream.range(0, isNumerical(all) ? 1 : SAMPLES)
                .mapToObj(round -> problem.known().sampled(letters, letter -> sample(letter, round)))
                .toList();
        for (AskedValue asked : all) {
            Key key = asked.required() ? key(asked).orElse(null) : null;
            if (key != null) {
                questions.add(asked);
                keys.add(key);
            }
        }
    }

    /** One sample is as good as many where no answer has letters, and only the ever-present E and I lack a value. */
    private boolean isNumerical(List<AskedValue> all) {
        Set<Letter> free = new HashSet<>(letters);
        free.removeAll(problem.known().given().keySet());
        return Set.of(Letter.E, Letter.I, LetterAlphabet.EI).containsAll(free)
                && all.stream().allMatch(AskedValue::isNumber);
    }

    /** From 0.3 to 1.9, the same on every machine and unrelated between letters. */
    private static Real sample(Letter letter, int round) {
        CRC32 hash = new CRC32();
        hash.update((round + letter.name()).getBytes(StandardCharsets.UTF_8));
        return Real.of(17 + hash.getValue() % 83, 53);
    }

    /** What can be marked, in the order of the data's keys. */
    public List<AskedValue> questions() {
        return List.copyOf(questions);
    }

    /** JSON in Base64, so that a glance at the page's source does not give the answers away. */
    public String encoded() {
        List<Name> names = new ArrayList<>();
        letters.forEach(letter -> names.add(name(letter.name(), letter.real(), dimension(letter))));
        names.addAll(constants());
        StringBuilder json = new StringBuilder(2048);
        JSON.toJson(new Data(names, problem.units().named(), keys), json);
        return Base64.getEncoder().encodeToString(json.toString().getBytes(StandardCharsets.UTF_8));
    }

    private Dimension dimension(Letter letter) {
        return problem.letters().dimensions().getOrDefault(letter, Dimension.NONE);
    }

    private Name name(String spelling, Real value, Dimension dimension) {
        double size = problem.units().unit(dimension).size().toDouble();
        return new Name(
                spellings(spelling),
                samples.stream()
                        .map(sample -> finite(sample.withNumbers(value).toDouble() * size))
                        .toList(),
                powers(dimension),
                problem.known().withNumbers(value).isNumber());
    }

    /** Russian notation prints the second moment I with the subscript x. */
    private List<String> spellings(String name) {
        boolean subscripted = problem.settings().conventions().russianNotation() && name.matches("E?I");
        return subscripted ? List.of(name, name + "_x") : List.of(name);
    }

    /** The task's own constants, or else the letters E and I as one factor. */
    private List<Name> constants() {
        List<Task.Constant> constants = problem.task().constants();
        if (constants.isEmpty() && letters.contains(Letter.E) && letters.contains(Letter.I)) {
            return List.of(name("EI", Letter.E.real().times(Letter.I.real()), Dimension.STIFFNESS));
        }
        return constants.stream()
                .map(constant -> name(constant.name(), constant.value(), constant.dimension()))
                .toList();
    }

    /** The script that gives every page's self-check the units. */
    public static byte[] unitsScript() {
        return UNITS_SCRIPT.getBytes(StandardCharsets.UTF_8);
    }

    private static String listUnits() {
        Map<Unit, List<String>> spellings = new LinkedHashMap<>();
        UnitSpellings.bySpelling()
                .forEach((spelling, unit) -> spellings
                        .computeIfAbsent(unit, key -> new ArrayList<>())
                        .add(spelling));
        List<Name> units = spellings.entrySet().stream()
                .map(unit -> name(unit.getKey(), unit.getValue()))
                .toList();
        return "Quantities.units.push(..." + JSON.toJson(units) + ");\n";
    }

    private static Name name(Unit unit, List<String> spellings) {
        return new Name(spellings, List.of(unit.size().toDouble()), powers(unit.dimension()), false);
    }

    /** Nothing for a formula that has no value at one of the samples. */
    private Optional<Key> key(AskedValue asked) {
        Optional<String> label = asked.answer().label();
        if (label.isPresent()) {
            List<String> optional = Kinds.ALL.stream()
                    .flatMap(kind -> kind.optionalInNames().stream())
                    .toList();
            return Optional.of(new Key(List.of(), 0, null, null, label.get(), optional));
        }
        Dimension dimension = asked.query().dimension();
        Expr formula = Optional.ofNullable(asked.answer().unevaluated())
                .orElse(Expr.of(asked.answer().value()));
        double size = problem.units().unit(dimension).size().toDouble();
        List<Double> values = new ArrayList<>();
        try {
            for (Assumptions sample : samples) {
                Real value = formula.evaluate(sample::withNumbers);
                if (!value.isNumber() || !Double.isFinite(value.toDouble() * size)) {
                    return Optional.empty();
                }
                values.add(value.toDouble() * size);
            }
        } catch (ArithmeticException undefined) {
            return Optional.empty();
        }
        Optional<Dimension> left = asked.isNumber()
                ? Optional.of(dimension)
                : dimension.leftByLetters(
                        problem.known().withNumbers(asked.answer().value()),
                        problem.letters().dimensions());
        boolean known = left.filter(rest -> problem.units().named() || rest.equals(Dimension.NONE))
                .isPresent();
        Unit implied = asked.isNumber()
                ? asked.amount().unit()
                : left.map(problem.units()::unit).orElse(null);
        return Optional.of(new Key(
                values,
                asked.tolerance(problem.settings().digits()),
                known && (problem.units().named() || !asked.isNumber()) ? powers(dimension) : null,
                implied == null ? null : name(implied, List.of(implied.symbol())),
                null,
                null));
    }

    /** JSON has no infinity. */
    private static double finite(double value) {
        return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value));
    }

    private static List<Integer> powers(Dimension dimension) {
        return List.of(dimension.force(), dimension.length(), dimension.time(), dimension.temperature());
    }
}
