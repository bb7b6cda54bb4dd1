package beambook.typeset;

import java.util.regex.Pattern;

/** The spoken form of a formula, for the label that a screen reader reads. */
public final class Speech {
    private static final Pattern MARKUP = Pattern.compile("[\\\\{}&$\\s]+");

    private Speech() {}

    private static boolean isRussian(String language) {
        return language.regionMatches(true, 0, "ru", 0, 2);
    }

    /** Speaks in Russian for "ru", and otherwise in English. TeX with a fault is given as its bare words. */
    public static String of(String tex, String language) {
        return of(tex, language, Macros.NONE);
    }

    /** As {@link #of(String, String)}, for a formula that may use a book's macros. */
    public static String of(String tex, String language, Macros macros) {
        try {
            return speaker(language).say(Parser.authored(tex, macros));
        } catch (TexException e) {
            return MARKUP.matcher(tex).replaceAll(" ").strip();
        }
    }

    static Speaker speaker(String language) {
        return new Speaker(SpokenWords.of(isRussian(language) ? "ru" : "en"));
    }
}
