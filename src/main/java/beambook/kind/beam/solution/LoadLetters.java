package beambook.kind.beam.solution;

import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.BeamPoint;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.task.BeamDesign;
import beambook.kind.beam.task.BeamTask;
import beambook.kind.beam.task.NumbersFirst;
import beambook.problem.Problem;
import beambook.statement.Letters;
import beambook.statement.Stated;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The letters q, F and M that the Russian school gives to loads which the author has stated as plain numbers.
 *
 * @param sizes what each letter stands for; empty where the numbers stay as they are
 */
record LoadLetters(Map<Letter, Stated> sizes) {
    /** With more loads of one kind, their letters would only be a list to look the numbers up in. */
    private static final int MOST_OF_A_KIND = 4;

    private static final List<Dimension> KINDS = List.of(Dimension.INTENSITY, Dimension.FORCE, Dimension.MOMENT);
    private static final List<String> NAMES = List.of("q", "F", "M");

    static LoadLetters of(BeamDesign design) {
        Problem problem = design.choice().stated();
        BeamTask task = problem.task(BeamTask.class);
        Beam beam = task.beam();
        boolean plain = problem.settings().conventions().russianNotation()
                && problem.units().named()
                && (problem.known().given().isEmpty() || NumbersFirst.goForward(design))
                && !beam.hasCurvedLoad()
                && beam.axis().positions().stream()
                        .allMatch(at -> problem.known().withNumbers(at).isNumber())
                && beam.loads().stream().flatMap(LoadLetters::values).allMatch(Real::isNumber);
        Map<Letter, Stated> sizes = new LinkedHashMap<>();
        for (int kind = 0; plain && kind < KINDS.size(); kind++) {
            sizes.putAll(name(problem, task, KINDS.get(kind), NAMES.get(kind)));
        }
        return new LoadLetters(sizes);
    }

    private static Map<Letter, Stated> name(Problem problem, BeamTask task, Dimension kind, String base) {
        List<Real> values = task.beam().loads().stream()
                .filter(load -> dimension(load).equals(kind))
                .sorted(Comparator.comparingInt(load -> task.beam().axis().index(load.from())))
                .flatMap(LoadLetters::values)
                .filter(value -> !value.isZero())
                .map(value -> value.times(value.signum()))
                .distinct()
                .toList();
        boolean taken = Stream.concat(
                        problem.letters().dimensions().keySet().stream().map(Letter::name),
                        task.beam().axis().points().stream().map(BeamPoint::name))
                .anyMatch(name -> name.startsWith(base));
        Map<Letter, Stated> named = new LinkedHashMap<>();
        for (int i = 0; !taken && values.size() <= MOST_OF_A_KIND && i < values.size(); i++) {
            Real value = values.get(i);
            named.put(
                    Letter.of(values.size() == 1 ? base : base + "_" + (i + 1)).measuring(kind),
                    task.converted().stream()
                            .filter(stated -> stated.value().equals(value)
                                    && Optional.ofNullable(stated.unit())
                                            .map(Unit::dimension)
                                            .equals(Optional.of(kind)))
                            .findFirst()
                            .orElse(new Stated(value, null)));
        }
        return named;
    }

    private static Stream<Real> values(Load load) {
        return load instanceof Load.Distributed spread
                ? spread.sizes().stream()
                : Stream.of(((Load.Concentrated) load).value());
    }

    private static Dimension dimension(Load load) {
        return load instanceof Load.Distributed
                ? Dimension.INTENSITY
                : load instanceof Load.Couple ? Dimension.MOMENT : Dimension.FORCE;
    }

    /** The problem's letters, as if these had been given too. */
    Letters addedTo(Letters letters) {
        if (sizes.isEmpty()) {
            return letters;
        }
        Map<Letter, Real> values = new HashMap<>();
        Map<Letter, Dimension> dimensions = new HashMap<>(letters.dimensions());
        Map<Letter, Stated> given = new LinkedHashMap<>(sizes);
        given.putAll(letters.given());
        sizes.forEach((letter, size) -> {
            values.put(letter, size.value());
            dimensions.put(letter, Objects.requireNonNull(letter.dimension()));
        });
        return new Letters(
                letters.known().withGiven(values), dimensions, given, letters.assumed(), letters.inDecimals());
    }

    /** The beam with these letters for the sizes of its loads. */
    Beam on(Beam beam) {
        return sizes.isEmpty()
                ? beam
                : beam.withLoads(beam.loads().stream()
                        .map(load -> load.map(UnaryOperator.identity(), value -> lettered(value, dimension(load))))
                        .toList());
    }

    private Real lettered(Real value, Dimension kind) {
        return sizes.entrySet().stream()
                .filter(size -> kind.equals(size.getKey().dimension())
                        && size.getValue().value().equals(value.times(value.signum())))
                .findFirst()
                .map(size -> size.getKey().real().times(value.signum()))
                .orElse(value);
    }
}
