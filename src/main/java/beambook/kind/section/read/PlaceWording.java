package beambook.kind.section.read;

import beambook.read.text.SourcePhrase;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A find about a place in a section as it is worded, before its names are looked up.
 *
 * @param local the words without those that name a section of a member
 * @param station where that section is, as "at C" or "left of C"; null if the words name none
 */
public record PlaceWording(SourcePhrase local, @Nullable String station) {
    private static final Pattern STATION = pattern(
            "(?<local>.+?),? (?:(?:in|at) (?:the )?(?:cross-)?section|в сечении) (?:just )?(?:(?:to the )?(?<left>left of|слева от) |(?:to the )?(?<right>right of|справа от) |at )?(?<at>.+)");

    static Pattern pattern(String words) {
        return Pattern.compile(("(?isu)(?:the )?" + words).replace(" ", "[\\s\\p{Z}]++"));
    }

    public static PlaceWording of(SourcePhrase words) {
        Matcher parts = STATION.matcher(words.text());
        if (!parts.matches()) {
            return new PlaceWording(words, null);
        }
        String side = parts.group("left") != null ? "left of " : parts.group("right") != null ? "right of " : "at ";
        return new PlaceWording(words.slice(0, parts.end("local")), side + parts.group("at"));
    }
}
