package beambook.typeset.speech;

import beambook.typeset.parse.TexParser;
import beambook.typeset.token.BookMacros;
import beambook.typeset.token.TexException;
import java.util.regex.Pattern;

/** The spoken form of a formula, for the label that a screen reader reads. */
public final class FormulaSpeech {
    private static final Pattern MARKUP = Pattern.compile("[\\\\{}&$\\s]+");

    private FormulaSpeech() {}

    private static boolean isRussian(String language) {
        return language.regionMatches(true, 0, "ru", 0, 2);
    }

    /** Speaks in Russian for "ru", and otherwise in English. TeX with a fault is given as its bare words. */
    public static String of(String tex, String language) {
        return of(tex, language, BookMacros.NONE);
    }

    /** As {@link #of(String, String)}, for a formula that may use a book's macros. */
    public static String of(String tex, String language, BookMacros macros) {
        try {
            return speaker(language).say(TexParser.authored(tex, macros));
        } catch (TexException e) {
            return MARKUP.matcher(tex).replaceAll(" ").strip();
        }
    }

    public static FormulaSpeaker speaker(String language) {
        return new FormulaSpeaker(SpokenWords.of(isRussian(language) ? "ru" : "en"));
    }
}
