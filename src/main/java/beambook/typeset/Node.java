package beambook.typeset;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scilab.forge.jlatexmath.TeXConstants;

/** A parsed formula. Lengths are in em; a type or a style is one of {@link TeXConstants}. */
sealed interface Node {
    /** A node that changes how its body looks, and not what it says. */
    sealed interface Dressed extends Node {
        Node body();
    }

    /** Nodes in sequence. It does not fence them off from their neighbours, as {@link Typed} does. */
    record Row(List<Node> items) implements Node {
        static final Node EMPTY = new Row(List.of());
    }

    /** A letter or a digit of a formula, or a run of text. */
    record Text(String text, Face face) implements Node {}

    /** A sign or a Greek letter, under the library's name for it. */
    record Symbol(String name, int type, boolean bold) implements Node {}

    /** A built-in command that stands for other TeX. */
    record Alias(String name, Node meaning) implements Node {}

    /** A group, spaced as an ordinary symbol, a relation and so on. */
    record Typed(int type, Node body) implements Dressed {}

    record Operator(Node body, LimitPlace limits) implements Node {}

    record Scripts(Node base, @Nullable Node sub, @Nullable Node sup) implements Node {}

    record Fraction(Node numerator, Node denominator, boolean ruled) implements Node {}

    record Root(Node body, @Nullable Node index) implements Node {}

    /** Parts between delimiters that grow with them; there is one more delimiter than there are parts. */
    record Fenced(List<Symbol> delimiters, List<Node> parts) implements Node {}

    record BigDelimiter(Symbol delimiter, int size) implements Node {}

    record Accent(String name, Node body) implements Node {}

    record Decorated(Decoration decoration, Node body) implements Node {}

    record Stack(Node base, Node label, boolean over) implements Node {}

    record LabelledArrow(boolean left, Node over, Node under) implements Node {}

    record Styled(int style, Node body) implements Dressed {}

    record Scaled(double factor, Node body) implements Dressed {}

    record Raised(double lift, Node body) implements Dressed {}

    record Coloured(String colour, Node body) implements Dressed {}

    record Framed(@Nullable String border, @Nullable String background, Node body) implements Dressed {}

    record Space(double width) implements Node {}

    record Rule(double width, double height) implements Node {}

    /**
     * Cells in lines and columns.
     *
     * @param alignment l, c or r for each column
     * @param gaps before each column and after the last
     * @param spread the least distance between baselines
     * @param baseline t or b to stand on the first or the last line, c to be centred
     */
    record Table(List<Line> lines, String alignment, List<Gap> gaps, double spread, char baseline) implements Node {}

    /** A line of a table; one without cells only carries the rules under the last line. */
    record Line(List<Node> cells, int rulesAbove, double skipBelow) {}

    record Gap(double width, int rules) {}

    /** Where the scripts of an operator go. */
    enum LimitPlace {
        BESIDE,
        STACKED,
        STACKED_IN_DISPLAY
    }

    /** Each is the command of the same name. */
    enum Decoration {
        OVERLINE,
        UNDERLINE,
        OVERBRACE,
        UNDERBRACE,
        OVERRIGHTARROW,
        OVERLEFTARROW,
        OVERLEFTRIGHTARROW,
        UNDERRIGHTARROW,
        UNDERLEFTARROW,
        CANCEL,
        BCANCEL,
        XCANCEL,
        SOUT,
        PHANTOM,
        HPHANTOM,
        VPHANTOM,
        SMASH,
        LLAP,
        RLAP,
        CLAP
    }

    static Node row(List<Node> items) {
        return items.size() == 1 ? items.get(0) : new Row(List.copyOf(items));
    }

    static Node row(Node... items) {
        return new Row(List.of(items));
    }

    /** A group. One of a single character stays a character, which takes scripts and accents more closely. */
    static Node typed(int type, Node body) {
        if (body instanceof Symbol symbol) {
            return new Symbol(symbol.name(), type, symbol.bold());
        }
        boolean ordinary = body instanceof Text || body instanceof Accent;
        return ordinary && type == TeXConstants.TYPE_ORDINARY ? body : new Typed(type, body);
    }

    static Node ordinary(Node body) {
        return typed(TeXConstants.TYPE_ORDINARY, body);
    }

    /** The node itself, or what it is an alias of. */
    default Node resolved() {
        return this instanceof Alias alias ? alias.meaning().resolved() : this;
    }
}
