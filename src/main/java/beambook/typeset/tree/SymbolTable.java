package beambook.typeset.tree;

import beambook.typeset.tree.MathNode.Symbol;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scilab.forge.jlatexmath.SymbolAtom;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;

/** An immutable copy of the library's table of symbols, which the library itself changes as it works. */
public final class SymbolTable {
    public static final Symbol NO_DELIMITER = new Symbol("normaldot", TeXConstants.TYPE_ORDINARY, false);

    private static final Map<String, Symbol> BY_TEX = new HashMap<>();
    private static final Set<String> DELIMITERS = new HashSet<>();

    static {
        // The library's own oddities, which are not TeX.
        Set<String> unusable =
                Set.of("jlmEuler", "textdbend", "dbend", "lacc", "racc", "polishlcross", "underscore", "omicron");
        for (SymbolAtom atom : SymbolAtom.symbols.values()) {
            String name = atom.getName();
            if (atom.type != TeXConstants.TYPE_ACCENT && !name.startsWith("jlatexmath") && !unusable.contains(name)) {
                BY_TEX.put("\\" + name, new Symbol(name, atom.type, false));
            }
            if (atom.isDelimiter()) {
                DELIMITERS.add(name);
            }
        }
        for (char c : "+-/*().,;:<>=!?[]|".toCharArray()) {
            String name = TeXFormula.symbolMappings[c];
            BY_TEX.put(String.valueOf(c), new Symbol(name, SymbolAtom.get(name).type, false));
        }
        BY_TEX.put("\\#", new Symbol("jlatexmathsharp", TeXConstants.TYPE_ORDINARY, false));
    }

    private SymbolTable() {}

    /** Loads the library's classes from one thread; their initializers depend on each other in a circle. */
    public static void load() {
        // The static initializer does the work.
    }

    /** The symbol of a command or a character. */
    public static @Nullable Symbol of(String tex) {
        return BY_TEX.get(tex);
    }

    public static Set<String> names() {
        return BY_TEX.keySet();
    }

    /** What the node means after a command such as \left, or null if it cannot grow. */
    public static @Nullable Symbol delimiter(MathNode node) {
        if (!(node.resolved() instanceof Symbol symbol)) {
            return null;
        }
        String name =
                switch (symbol.name()) {
                    case "lt" -> "langle";
                    case "gt" -> "rangle";
                    case "slash" -> "slashdel";
                    case "mid" -> "vert";
                    case "parallel" -> "Vert";
                    default -> symbol.name();
                };
        boolean grows = DELIMITERS.contains(name) || name.equals(NO_DELIMITER.name());
        return grows ? new Symbol(name, TeXConstants.TYPE_ORDINARY, false) : null;
    }
}
