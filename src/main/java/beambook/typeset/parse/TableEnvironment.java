package beambook.typeset.parse;

import beambook.typeset.token.TexException;
import beambook.typeset.token.TexToken;
import java.util.Map;
import java.util.TreeMap;
import org.scilab.forge.jlatexmath.TeXConstants;

/**
 * How an environment sets its cells.
 *
 * @param gap between columns, or between pairs of them in an alignment
 * @param spread the least distance between baselines
 * @param left the name of the delimiter before it
 */
public record TableEnvironment(Columns columns, int style, double gap, double spread, String left, String right) {
    enum Columns {
        /** Right, left, right, left: each pair meets at a relation. */
        ALIGNED,
        /** Right, centre, left. */
        EQUATION_ARRAY,
        /** One centred column. */
        GATHERED,
        CENTRED,
        LEFT,
        /** As the argument says. */
        GIVEN
    }

    public static final String NONE = "normaldot";
    public static final TableEnvironment LINES = equations(Columns.GATHERED, 0);

    private static final Map<String, TableEnvironment> BY_NAME = new TreeMap<>();

    static {
        add(equations(Columns.ALIGNED, 2), "align", "aligned", "split", "flalign");
        add(equations(Columns.ALIGNED, 0), "alignat", "alignedat");
        add(equations(Columns.EQUATION_ARRAY, 0.28), "eqnarray");
        add(LINES, "equation", "displaymath", "gather", "gathered", "multline");
        add(new TableEnvironment(Columns.GIVEN, TeXConstants.STYLE_TEXT, 1, 1.2, NONE, NONE), "array");
        add(new TableEnvironment(Columns.GIVEN, TeXConstants.STYLE_DISPLAY, 1, 1.2, NONE, NONE), "darray");
        add(new TableEnvironment(Columns.GIVEN, TeXConstants.STYLE_SCRIPT, 0, 0.7, NONE, NONE), "subarray");
        add(new TableEnvironment(Columns.CENTRED, TeXConstants.STYLE_SCRIPT, 0.3, 0.7, NONE, NONE), "smallmatrix");
        add(matrix(NONE, NONE), "matrix");
        add(matrix("lbrack", "rbrack"), "pmatrix");
        add(matrix("lsqbrack", "rsqbrack"), "bmatrix");
        add(matrix("lbrace", "rbrace"), "Bmatrix");
        add(matrix("vert", "vert"), "vmatrix");
        add(matrix("Vert", "Vert"), "Vmatrix");
        add(cases(TeXConstants.STYLE_TEXT, "lbrace", NONE), "cases");
        add(cases(TeXConstants.STYLE_DISPLAY, "lbrace", NONE), "dcases");
        add(cases(TeXConstants.STYLE_TEXT, NONE, "rbrace"), "rcases");
        add(cases(TeXConstants.STYLE_DISPLAY, NONE, "rbrace"), "drcases");
    }

    /** No equation is numbered unless it has a \tag, so a starred name means the same as the plain one. */
    static TableEnvironment named(TexToken begin, String name) throws TexException {
        TableEnvironment environment = BY_NAME.get(name.endsWith("*") ? name.substring(0, name.length() - 1) : name);
        if (environment == null) {
            String advice = "Use aligned, gathered, cases, array or one of the matrices.";
            throw begin.fault(
                    "Unknown environment " + name, AllowedCommands.suggestion(name, BY_NAME.keySet(), advice));
        }
        return environment;
    }

    TableEnvironment stretched(double factor) {
        return holdsEquations() ? this : new TableEnvironment(columns, style, gap, spread * factor, left, right);
    }

    /** Whether each line is an equation, which may have a tag of its own. */
    boolean holdsEquations() {
        return columns == Columns.ALIGNED || columns == Columns.EQUATION_ARRAY || columns == Columns.GATHERED;
    }

    char alignment(int column) {
        return switch (columns) {
            case ALIGNED -> column % 2 == 0 ? 'r' : 'l';
            case EQUATION_ARRAY -> "rcl".charAt(column % 3);
            case LEFT -> 'l';
            default -> 'c';
        };
    }

    double gapBefore(int column) {
        return column == 0 || (columns == Columns.ALIGNED && column % 2 == 1) ? 0 : gap;
    }

    private static void add(TableEnvironment environment, String... names) {
        for (String name : names) {
            BY_NAME.put(name, environment);
        }
    }

    private static TableEnvironment equations(Columns columns, double gap) {
        return new TableEnvironment(columns, TeXConstants.STYLE_DISPLAY, gap, 1.2, NONE, NONE);
    }

    private static TableEnvironment matrix(String left, String right) {
        return new TableEnvironment(Columns.CENTRED, TeXConstants.STYLE_TEXT, 1, 1.2, left, right);
    }

    private static TableEnvironment cases(int style, String left, String right) {
        return new TableEnvironment(Columns.LEFT, style, 1, 1.44, left, right);
    }
}
