package beambook.read.yaml;

import beambook.read.text.InputLimits;
import beambook.read.text.SourcePhrase;
import beambook.read.text.SourceText;
import beambook.read.text.Spelling;
import beambook.statement.InputException;
import beambook.statement.Location;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;

/** The YAML part of a file: mends what a word processor did to its spacing, and says why it does not parse. */
final class YamlText {
    private static final Pattern ODD_SPACES = Pattern.compile("(?m)(?:^|(?<=[:,\\-{\\[\\]}]))[ \\p{Zs}]++");
    private static final Pattern LONG_DASH = Pattern.compile("(?m)^( *+)[–—−•](?=[ \\t]++(?:\\{|[\\w-]++:))");
    private static final Pattern COLON_IN_VALUE =
            Pattern.compile("\\s*+(?:- )?([\\w-]++): ++([^\\s\"'{\\[].*:(?: .*)?)");
    private static final Pattern NO_SPACE = Pattern.compile("\\s*+(?:- )?[\\w-]++:(?=\\S)");
    private static final Pattern SOFT_HYPHEN = Pattern.compile("(?<!\\p{L})\\u00AD ?\\d");
    private static final Pattern TAB_INDENT = Pattern.compile(" *+\t");
    private static final Pattern INSERTED = Pattern.compile("\\{\\{([^{}\\n]*+)}}");

    /** Noncharacters, which stand for the braces of an inserted value so that YAML takes it for text. */
    private static final String OPEN = "\uFDD0\uFDD0";

    private static final String CLOSE = "\uFDD1\uFDD1";

    private final Location start;
    private final List<String> lines;

    YamlText(SourceText source, int from, int to) {
        this.start = source.location(from);
        if (to - from > InputLimits.YAML_CHARACTERS) {
            throw new InputException(
                    start,
                    "the YAML is longer than the limit of " + InputLimits.YAML_CHARACTERS + " characters",
                    "split the problem into smaller ones");
        }
        String yaml = source.text().substring(from, to);
        Matcher hidden = SOFT_HYPHEN.matcher(yaml);
        if (hidden.find()) {
            throw new InputException(
                    source.location(from + hidden.start()),
                    "an invisible soft hyphen stands before this number, and a PDF may have shown it as a minus",
                    "replace it with `-` for a minus, or else delete it");
        }
        this.lines = (Spelling.isAscii(yaml) ? yaml : mended(yaml))
                .lines()
                .map(YamlText::withoutInnerTabs)
                .toList();
    }

    /** Every change keeps each character in its column. */
    private static String mended(String yaml) {
        String spaced = ODD_SPACES
                .matcher(SymbolFont.decoded(yaml))
                .replaceAll(spaces -> " ".repeat(spaces.group().length()));
        return LONG_DASH.matcher(spaced).replaceAll("$1-");
    }

    private static String withoutInnerTabs(String line) {
        int indent = line.isBlank() ? 0 : line.length() - line.stripLeading().length();
        return line.substring(0, indent) + line.substring(indent).replace('\t', ' ');
    }

    String clean() {
        String text = String.join("\n", lines) + "\n";
        return text.contains("{{") ? INSERTED.matcher(text).replaceAll(OPEN + "$1" + CLOSE) : text;
    }

    /** A value that was read from the clean text, as the author wrote it. */
    static String restored(String value) {
        return value.replace(OPEN, "{{").replace(CLOSE, "}}");
    }

    /** The place in the file of a line and a column that count from 0 within the YAML. */
    Location location(int line, int column) {
        return new Location(start.file(), start.line() + line, column + 1);
    }

    private String line(int index) {
        return index < lines.size() ? lines.get(index) : "";
    }

    boolean startsWith(String prefix, Mark mark) {
        return line(mark.getLine()).startsWith(prefix, mark.getColumn());
    }

    InputException explain(RuntimeException failure) {
        if (failure instanceof ReaderException unreadable) {
            Location within =
                    new SourceText("", clean()).location(Math.max(0, clean().indexOf(unreadable.getCodePoint())));
            return new InputException(
                    location(within.line() - 1, within.column() - 1),
                    String.format(
                            Locale.ROOT, "the character U+%04X is not allowed in YAML", unreadable.getCodePoint()),
                    "delete it; it may be invisible");
        }
        if (failure instanceof MarkedYamlEngineException marked
                && marked.getProblemMark().isPresent()) {
            return explain(marked, marked.getProblemMark().get());
        }
        return new InputException(start, "this is not valid YAML", "check its quotes, backslashes and brackets");
    }

    private InputException explain(MarkedYamlEngineException failure, Mark mark) {
        String context = Objects.requireNonNullElse(failure.getContext(), "");
        String problem = Objects.requireNonNullElse(failure.getProblem(), "");
        Mark opening = failure.getContextMark().orElse(mark);
        Location opened = location(opening.getLine(), opening.getColumn());
        Location here = location(mark.getLine(), mark.getColumn());
        for (int index = 0; index <= mark.getLine(); index++) {
            Matcher tab = TAB_INDENT.matcher(line(index));
            if (tab.lookingAt()) {
                return new InputException(
                        location(index, tab.end() - 1),
                        "this line is indented with a tab, which YAML does not allow",
                        "indent with spaces, two for each level");
            }
        }
        if (context.contains("flow mapping") || context.contains("flow sequence")) {
            String closer = context.contains("mapping") ? "}" : "]";
            return opening.getLine() == mark.getLine()
                    ? new InputException(
                            here, "a comma or `" + closer + "` is missing before this", "put a comma between the items")
                    : new InputException(
                            opened, "this bracket is not closed", "add `" + closer + "`, and check the commas inside");
        }
        if (context.contains("quoted scalar")) {
            return problem.contains("escape")
                    ? new InputException(
                            here, "a backslash in double quotes starts an escape", "use single quotes around TeX")
                    : new InputException(opened, "this quote is not closed", "add the closing quote");
        }
        Matcher colon = COLON_IN_VALUE.matcher(line(mark.getLine()));
        if (problem.contains("mapping values are not allowed") && colon.matches()) {
            return new InputException(
                    here,
                    "the value of `" + colon.group(1) + "` has a colon in it, so it needs quotes",
                    "write "
                            + SourcePhrase.quote(colon.group(1) + ": '"
                                    + colon.group(2).strip().replace("'", "''") + "'"));
        }
        return explainLayout(context.contains("simple key") ? opening : mark, context, problem);
    }

    private InputException explainLayout(Mark mark, String context, String problem) {
        Location here = location(mark.getLine(), mark.getColumn());
        for (int index = Math.max(0, mark.getLine() - 1); index <= mark.getLine(); index++) {
            Matcher tight = NO_SPACE.matcher(line(index));
            if (tight.lookingAt()) {
                return new InputException(
                        location(index, tight.end() - 1), "there is no space after this colon", "write `key: value`");
            }
        }
        if (context.contains("simple key")) {
            return new InputException(
                    here, "this line has no key", "write `key: value`; prose goes below the closing `---`");
        }
        boolean startsLine = line(mark.getLine()).length()
                        - line(mark.getLine()).stripLeading().length()
                == mark.getColumn();
        if (problem.contains("mapping values are not allowed") || (context.contains("block") && startsLine)) {
            return new InputException(
                    here,
                    "the indentation of this line does not fit the lines above",
                    "line up the keys of one level, and the dashes of one list");
        }
        if (context.contains("block")) {
            return new InputException(
                    here,
                    "this text follows a value that has already ended with its bracket or quote",
                    "move it inside, or put the whole value in single quotes");
        }
        if (startsWith("```", mark)) {
            return new InputException(
                    here, "a Markdown code fence is no part of YAML", "remove the lines of backticks");
        }
        return new InputException(
                here,
                "this is not valid YAML: " + problem.replaceAll("[\\s\\p{Cc}]+", " "),
                "put text that starts with a bracket, a quote or another sign in quotes");
    }
}
