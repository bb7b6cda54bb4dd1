package beambook.document;

import beambook.problem.Statement;
import beambook.problem.StatementReader;
import beambook.read.text.Faults;
import beambook.read.text.InputLimits;
import beambook.read.text.SourcePhrase;
import beambook.read.variants.VariantPlan;
import beambook.read.variants.VariantPlanReader;
import beambook.read.yaml.Yaml;
import beambook.read.yaml.YamlFields;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code solution}, {@code hints} and {@code variants}.
 *
 * @param file null for text that has no place in a folder
 * @param inherited from the chapter or the book
 */
record TeachingReader(@Nullable Path file, BookSettings book, Disclosure inherited, Faults faults) {
    static final String SOLUTION = "solution solutions";
    static final List<String> KEYS = List.of(SOLUTION, "hints hint", "variants");

    Teaching read(YamlFields fields, @Nullable Statement statement) {
        if (fields.isSound() && !StatementReader.statesProblem(fields)) {
            for (String key : List.of("hints", "variants")) {
                fields.forbid(
                        key,
                        "`" + key + "` belongs to a problem, but this page states none",
                        "add the problem, or remove `" + key + "`");
            }
        }
        return new Teaching(
                fields.read("solution", Disclosure.WORDS::read).orElse(inherited),
                fields.read("hints", TeachingReader::hints).orElse(List.of()),
                statement == null
                        ? null
                        : fields.read("variants", value -> plan(value, statement))
                                .orElse(null));
    }

    private VariantPlan plan(Yaml value, Statement statement) {
        return new VariantPlanReader(statement.varied(), faults).read(value, name -> table(name));
    }

    /** In brackets YAML would cut a sentence at its commas, so an unquoted piece in lower case is refused. */
    private static List<SourcePhrase> hints(Yaml value) {
        List<Yaml> items = value instanceof Yaml.Sequence list ? list.joined() : List.of(value);
        SourcePhrase before = null;
        for (Yaml item : value.atMost(items, InputLimits.HINTS, "hints")) {
            SourcePhrase hint = item.phrase();
            boolean quoted = item instanceof Yaml.Scalar scalar && scalar.quoted();
            if (before != null
                    && !quoted
                    && before.location().line() == hint.location().line()
                    && before.text().matches("(?s)\\P{Ll}.*[^.!?]")
                    && hint.text().matches("(?s)\\p{Ll}.*")) {
                throw hint.fault(
                        "the comma before " + hint.quoted() + " cuts a hint in two",
                        "put the hint in quotes, or write each hint on a line of its own after a dash");
            }
            before = quoted ? null : hint;
        }
        return items.stream().filter(item -> !item.isEmpty()).map(Yaml::phrase).toList();
    }

    /** A table may lie beside {@code problems} as well as in it, but nowhere else, by a path or by a link. */
    private Path table(SourcePhrase name) {
        String hint = "put the table in the book, and give its path from this file's folder";
        String written = name.text().replace('\\', '/');
        if (file == null || written.matches("(?s)(/|[A-Za-z]+:).*|.*\\p{Cc}.*")) {
            throw name.fault(name.quoted() + " is not a path within the book", hint);
        }
        Path root = ChapterSettings.root(file, book);
        Path bounds = root.endsWith("problems") ? Objects.requireNonNull(root.getParent()) : root;
        Path table = file.resolveSibling(written).normalize();
        try {
            if (table.toAbsolutePath().normalize().startsWith(bounds)
                    && table.toRealPath().startsWith(bounds.toRealPath())) {
                return table;
            }
        } catch (IOException missing) {
            throw name.fault("there is no table " + name.quoted(), hint);
        }
        throw name.fault(name.quoted() + " leads outside the book", hint);
    }
}
