package beambook.read.yaml;

/** Word pastes what is set in its Symbol font as private characters: U+F000 plus the code in that font. */
final class SymbolFont {
    private static final char FIRST = '\uF020';
    private static final char LAST = '\uF0FF';
    private static final int CODE = 0xFF;

    /** The font's codes, as Latin-1 characters, and what it shows for each. */
    private static final String CODES = "abgdezhqiklmnxprstufjcywDQLPSFYWG-*£³´×°±¸Ö¢²";

    private static final String SHOWN = "αβγδεζηθικλμνξπρστυφφχψωΔΘΛΠΣΦΨΩΓ−*≤≥×·°±÷√′″";
    private static final String AS_IN_ASCII = " 0123456789.,()+/=<>%";

    private SymbolFont() {}

    /** The text with the ordinary character for each of those. */
    static String decoded(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (characters[i] >= FIRST && characters[i] <= LAST) {
                char code = (char) (characters[i] & CODE);
                if (CODES.indexOf(code) >= 0) {
                    characters[i] = SHOWN.charAt(CODES.indexOf(code));
                } else if (AS_IN_ASCII.indexOf(code) >= 0) {
                    characters[i] = code;
                }
            }
        }
        return new String(characters);
    }
}
