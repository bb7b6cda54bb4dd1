package beambook.typeset.tree;

/** A style of letters, with the fonts that hold its Latin letters, digits and Cyrillic letters. */
public enum LetterFace {
    MATH("cmmi", "cmr", "wnr"),
    BOLD_MATH("cmmib", "cmbx", "wnbx"),
    ROMAN("cmr", "cmr", "wnr"),
    ITALIC("cmti", "cmti", "wnti"),
    BOLD("cmbx", "cmbx", "wnbx"),
    BOLD_ITALIC("cmbxti", "cmbxti", "wnbxti"),
    SANS("cmss", "cmss", "wnss"),
    MONO("cmtt", "cmtt", "wntt"),
    FRAKTUR("eufm", "eufm", "wnr"),
    CALLIGRAPHIC("cmsy", "cmr", "wnr"),
    SCRIPT("rsfs", "cmr", "wnr"),
    BLACKBOARD("msbm", "cmr", "wnr");

    private final String letters;
    private final String digits;
    private final String cyrillic;

    LetterFace(String letters, String digits, String cyrillic) {
        this.letters = letters;
        this.digits = digits;
        this.cyrillic = cyrillic;
    }

    public String font(char c) {
        if (c > 127) {
            return cyrillic;
        }
        if (!Character.isLetter(c)) {
            return digits;
        }
        boolean capitalsOnly = this == CALLIGRAPHIC || this == SCRIPT || this == BLACKBOARD;
        return capitalsOnly && Character.isLowerCase(c) ? MATH.letters : letters;
    }

    /** Whether each letter is a symbol of its own, to be kept clear of the next, and not part of a word. */
    public boolean isSymbolic() {
        return this == MATH || this == BOLD_MATH || this == CALLIGRAPHIC || this == SCRIPT;
    }

    /** The face that a command selects inside text of this face: bold and italic add up. */
    public LetterFace inText(LetterFace selected) {
        boolean both = (selected == BOLD && this == ITALIC) || (selected == ITALIC && this == BOLD);
        return both ? BOLD_ITALIC : selected;
    }
}
