package beambook.document;

import beambook.problem.Kind;
import beambook.problem.Kinds;
import beambook.read.text.SourceText;
import beambook.statement.InputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Where a file's YAML lies, and where its Markdown starts. All three are offsets, and 0 if it has no YAML. */
public record FrontMatter(int from, int to, int body) {
    private static final String BLANK = "[\\s\\p{Z}\\p{Cf}]*+";
    private static final String REST_OF_LINE = "[\\t\\p{Zs}]*+(?:\\n|\\z)";
    private static final Pattern OPENING = Pattern.compile(BLANK + "(-{3,}+)" + REST_OF_LINE);
    private static final Pattern CLOSING = Pattern.compile("(?md)^(?:-{3,}+|\\.{3}|…)" + REST_OF_LINE);
    private static final Pattern TOML = Pattern.compile(BLANK + "(\\+{3})" + REST_OF_LINE);
    private static final Pattern STRAY_PROBLEM = Pattern.compile(
            "(?imd)^(?:(```|~~~)|(?:" + Kinds.ALL.stream().map(Kind::name).collect(Collectors.joining("|"))
                    + "):[ \\t]*+(?:\\{|\\n[ \\t]++[\\w-]++[: ]))");

    public static FrontMatter of(SourceText source) {
        String text = source.text();
        Matcher opening = OPENING.matcher(text);
        if (!opening.lookingAt()) {
            Matcher toml = TOML.matcher(text);
            if (toml.lookingAt()) {
                throw new InputException(
                        source.location(toml.start(1)),
                        "front matter between `+++` lines is TOML, which beambook does not read",
                        "write it in YAML, between two `---` lines");
            }
            return new FrontMatter(0, 0, 0);
        }
        Matcher closing = CLOSING.matcher(text);
        if (!closing.find(opening.end())) {
            throw new InputException(
                    source.location(opening.start(1)),
                    "the front matter that starts here is never closed",
                    "end it with a line that holds only `---`");
        }
        return new FrontMatter(opening.end(), closing.start(), closing.end());
    }

    /** Refuses a problem that stands in the prose, where it would pass as a plain page. */
    void refuseStrayProblem(SourceText source) {
        Matcher stray = STRAY_PROBLEM.matcher(source.text());
        if (stray.find(body) && stray.group(1) == null) {
            throw new InputException(
                    source.location(stray.start()),
                    "this problem stands outside the front matter",
                    "start the file with a line of three hyphens, `---`, and put another below the YAML");
        }
    }
}
