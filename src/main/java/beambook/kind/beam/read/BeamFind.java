package beambook.kind.beam.read;

import beambook.algebra.Memo;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.read.text.SourcePhrase;
import beambook.read.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A find of a beam as it is worded, before its point is looked up.
 *
 * @param response what is asked for; for a reaction, what the support holds
 */
record BeamFind(
        Kind kind, Response response, Side side, @Nullable SourcePhrase place) {
    enum Kind {
        REACTION,
        VALUE,
        LARGEST,
        POSITION,
        SAGGING,
        HOGGING,
        SIGN_CHANGE
    }

    private static final String MAX = "(?:max\\.?|maximum|largest) ";
    private static final String RESPONSE =
            "(?<what>shear(?: force)?|(?:bending )?moment|slope|rotation|deflection|displacement)";
    private static final Pattern REACTION = pattern(
            "(?:support )?(?:(?<couple>reaction (?:moment|couple)|moment reaction)|reaction(?: force)?) at (?<place>.+)");
    private static final Pattern VALUE =
            pattern(RESPONSE + " (?:at|(?:just )?(?:to the )?(?<side>left|right) of) (?<place>.+)");
    private static final Pattern LARGEST = pattern("(?<position>(?:position|location) of (?:the )?)?" + MAX + RESPONSE);
    private static final Pattern SIGNED =
            pattern(MAX + "(?:(?<sagging>sagging|positive)|hogging|negative) (?:bending )?moment");
    private static final Pattern SIGN_CHANGE = pattern(
            "(?:(?:position|location) of (?:the )?)?(?:(?<shear>(?:point of )?zero shear(?: force)?)"
                    + "|point of (?:inflection|inflexion|contraflexure|zero moment)|(?:inflection|inflexion) point|zero moment)");
    private static final Pattern POINT_WORD = Pattern.compile("(?i)(?:point|support)\\s+(?=\\S)");

    /** Each find is read twice, and a book has the same ones over and over. */
    private static final Memo<String, Optional<Wording>> WORDINGS = new Memo<>(1 << 10, BeamFind::wording);

    /** A find apart from its file; its place starts at an offset, or is -1. */
    private record Wording(Kind kind, Response response, Side side, int place) {}

    /** How each find starts, for suggestions. */
    static final List<String> FORMS = Stream.concat(
                    Stream.of(
                            "reaction at",
                            "reaction moment at",
                            "max sagging moment",
                            "max hogging moment",
                            "position of zero shear",
                            "point of inflection"),
                    Stream.of("shear", "moment", "slope", "deflection")
                            .flatMap(what -> Stream.of(
                                    what + " at",
                                    what + " left of",
                                    what + " right of",
                                    "max " + what,
                                    "position of max " + what)))
            .toList();

    private static Pattern pattern(String words) {
        return Pattern.compile(("(?is)(?:the )?" + words).replace(" ", "[\\s\\p{Z}]++"));
    }

    static Optional<BeamFind> parse(SourcePhrase find) {
        return WORDINGS.get(find.text())
                .map(words -> new BeamFind(
                        words.kind, words.response, words.side, words.place < 0 ? null : find.slice(words.place)));
    }

    private static Optional<Wording> wording(String find) {
        // Look-alike letters keep their places, so offsets hold in the author's text.
        String text = Spelling.latinLetters(find);
        Matcher reaction = REACTION.matcher(text);
        if (reaction.matches()) {
            Response held = reaction.group("couple") == null ? Response.DEFLECTION : Response.SLOPE;
            return Optional.of(new Wording(Kind.REACTION, held, Side.AT, place(find, reaction)));
        }
        Matcher value = VALUE.matcher(text);
        if (value.matches()) {
            String side = Objects.requireNonNullElse(value.group("side"), "at").toUpperCase(Locale.ROOT);
            return Optional.of(new Wording(Kind.VALUE, response(value), Side.valueOf(side), place(find, value)));
        }
        Matcher signed = SIGNED.matcher(text);
        if (signed.matches()) {
            return Optional.of(new Wording(
                    signed.group("sagging") == null ? Kind.HOGGING : Kind.SAGGING, Response.MOMENT, Side.AT, -1));
        }
        Matcher change = SIGN_CHANGE.matcher(text);
        if (change.matches()) {
            return Optional.of(new Wording(
                    Kind.SIGN_CHANGE, change.group("shear") == null ? Response.MOMENT : Response.SHEAR, Side.AT, -1));
        }
        Matcher largest = LARGEST.matcher(text);
        return largest.matches()
                ? Optional.of(new Wording(
                        largest.group("position") == null ? Kind.LARGEST : Kind.POSITION,
                        response(largest),
                        Side.AT,
                        -1))
                : Optional.empty();
    }

    private static int place(String find, Matcher parts) {
        Matcher word = POINT_WORD.matcher(find).region(parts.start("place"), find.length());
        return word.lookingAt() ? word.end() : parts.start("place");
    }

    private static Response response(Matcher parts) {
        String what = parts.group("what").toLowerCase(Locale.ROOT);
        if (what.startsWith("shear")) {
            return Response.SHEAR;
        }
        if (what.endsWith("moment")) {
            return Response.MOMENT;
        }
        return what.startsWith("d") ? Response.DEFLECTION : Response.SLOPE;
    }
}
