package beambook.statement;

/** How one problem is presented: the book's settings with the problem's own laid over them. */
public record Settings(Language language, int digits, Conventions conventions) {
    public static final Settings DEFAULT = new Settings(Language.EN, 4, Conventions.DEFAULT);
}
