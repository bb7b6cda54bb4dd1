package beambook.problem;

import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.read.text.Faults;
import beambook.read.text.SourcePhrase;
import beambook.read.variants.VariedLetters;
import beambook.read.yaml.Yaml;
import beambook.read.yaml.YamlFields;
import beambook.statement.Diagnostic;
import beambook.statement.InputException;
import beambook.statement.Stated;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A problem that can be solved, with what it takes to read more finds in its terms. */
public final class Statement {
    private final Problem problem;
    private final List<Expectation> expectations;
    private final FindReader finds;
    private final Origin origin;

    /** What it was read from, which its variants are read from too. */
    record Origin(YamlFields fields, ProblemDefaults defaults, VariedLetters varied) {}

    Statement(Problem problem, List<Expectation> expectations, FindReader finds, Origin origin) {
        this.problem = problem;
        this.expectations = expectations;
        this.finds = finds;
        this.origin = origin;
    }

    public Problem problem() {
        return problem;
    }

    public List<Expectation> expectations() {
        return expectations;
    }

    public FindReader finds() {
        return finds;
    }

    public InsertedName inserted(SourcePhrase words) {
        Optional<Letter> letter = varied().declared().alphabet().letter(words.text());
        if (letter.isEmpty() || (!problem.letters().given().containsKey(letter.get()) && finds.knows(words))) {
            return new InsertedName.OfFind(finds.read(words));
        }
        if (!problem.letters().given().containsKey(letter.get())) {
            throw words.fault(
                    words.quoted() + " has no value to insert",
                    "give it one under `given`, or write the letter as a formula: `$" + words.text() + "$`");
        }
        return given(letter.get());
    }

    public InsertedName.OfLetter given(Letter letter) {
        Stated stated = Objects.requireNonNull(problem.letters().given().get(letter));
        return new InsertedName.OfLetter(
                letter, stated, problem.letters().dimensions().getOrDefault(letter, Dimension.NONE));
    }

    public VariedLetters varied() {
        return origin.varied();
    }

    /** The statement with other values under {@code given}, and nothing expected. Throws if it is not valid. */
    public Statement with(Map<Letter, SourcePhrase> values) {
        List<Yaml.Entry> given = new ArrayList<>();
        for (Yaml.Entry entry : origin.fields().get("given").orElseThrow().entries()) {
            Optional<SourcePhrase> value =
                    varied().declared().alphabet().letter(entry.key().text()).map(values::get);
            given.add(value.map(other -> new Yaml.Entry(entry.key(), new Yaml.Scalar(other)))
                    .orElse(entry));
        }
        Faults faults = new Faults();
        YamlFields fields = origin.fields()
                .replacing("given", new Yaml.Mapping(problem.location(), given), faults)
                .replacing("expect", new Yaml.Mapping(problem.location(), List.of()), faults);
        return StatementReader.read(fields, origin.defaults(), faults)
                .filter(read -> !faults.hasErrors())
                .orElseThrow(() -> new InputException(faults.list().stream()
                        .filter(fault -> fault.severity() == Diagnostic.Severity.ERROR)
                        .toList()));
    }
}
