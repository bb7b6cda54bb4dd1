package beambook.typeset.layout;

import beambook.typeset.font.MathFonts;
import beambook.typeset.glyph.MarkedBox;
import beambook.typeset.tree.LetterFace;
import beambook.typeset.tree.MathNode;
import beambook.typeset.tree.MathNode.LimitPlace;
import beambook.typeset.tree.SymbolTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.scilab.forge.jlatexmath.AccentedAtom;
import org.scilab.forge.jlatexmath.Atom;
import org.scilab.forge.jlatexmath.BigDelimiterAtom;
import org.scilab.forge.jlatexmath.BigOperatorAtom;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.CharFont;
import org.scilab.forge.jlatexmath.FencedAtom;
import org.scilab.forge.jlatexmath.FractionAtom;
import org.scilab.forge.jlatexmath.MiddleAtom;
import org.scilab.forge.jlatexmath.NthRoot;
import org.scilab.forge.jlatexmath.RowAtom;
import org.scilab.forge.jlatexmath.ScaleBox;
import org.scilab.forge.jlatexmath.ScriptsAtom;
import org.scilab.forge.jlatexmath.SpaceAtom;
import org.scilab.forge.jlatexmath.StyleAtom;
import org.scilab.forge.jlatexmath.SymbolAtom;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXEnvironment;
import org.scilab.forge.jlatexmath.TypedAtom;
import org.scilab.forge.jlatexmath.UnderOverAtom;
import org.scilab.forge.jlatexmath.XArrowAtom;

/** Turns nodes into JLaTeXMath's atoms, which lay themselves out by TeX's rules. */
public final class AtomLayout {
    private static final double WORD_SPACE = 1.0 / 3;
    private static final double NULL_DELIMITER = 0.12;

    private AtomLayout() {}

    /** The library is not thread-safe, so this is the one way into it, and takes the layout lock. */
    public static synchronized MarkedBox draw(MathNode formula, boolean display, int glyphLimit) {
        return MarkRecorder.record(box(formula, display), glyphLimit);
    }

    private static Box box(MathNode formula, boolean display) {
        int style = display ? TeXConstants.STYLE_DISPLAY : TeXConstants.STYLE_TEXT;
        return row(formula).createBox(new TeXEnvironment(style, MathFonts.REGULAR));
    }

    static RowAtom row(MathNode node) {
        RowAtom row = new RowAtom(null);
        append(node, row);
        return row;
    }

    private static void append(MathNode node, RowAtom row) {
        MathNode resolved = node.resolved();
        if (resolved instanceof MathNode.Row sequence) {
            for (MathNode item : sequence.items()) {
                append(item, row);
            }
        } else if (resolved instanceof MathNode.Characters text) {
            for (int i = 0; i < text.text().length(); i = text.text().offsetByCodePoints(i, 1)) {
                row.add(character(text.text().codePointAt(i), text.face()));
            }
        } else if (resolved instanceof MathNode.Coloured coloured) {
            row.add(new ColourMark(coloured.colour()));
            append(coloured.body(), row);
            row.add(new ColourMark(null));
        } else {
            row.add(atom(resolved));
        }
    }

    static Atom ordinary(Atom atom) {
        return typed(TeXConstants.TYPE_ORDINARY, atom);
    }

    private static Atom typed(int type, Atom atom) {
        return new TypedAtom(type, type, atom);
    }

    private static Atom atom(MathNode alias) {
        MathNode node = alias.resolved();
        if (node instanceof MathNode.Characters text && text.text().length() == 1) {
            return character(text.text().charAt(0), text.face());
        } else if (node instanceof MathNode.Symbol symbol) {
            return new GlyphAtom(MathFonts.symbol(symbol), symbol.type(), true);
        } else if (node instanceof MathNode.Characters
                || node instanceof MathNode.Row
                || node instanceof MathNode.Coloured) {
            return row(node);
        } else if (node instanceof MathNode.Scripts scripts) {
            return scripts(scripts);
        } else if (node instanceof MathNode.Space space) {
            return space(space.width());
        } else if (node instanceof MathNode.Typed group) {
            return typed(group.type(), row(group.body()));
        } else if (node instanceof MathNode.Fraction fraction) {
            return ordinary(new FractionAtom(row(fraction.numerator()), row(fraction.denominator()), fraction.ruled()));
        } else if (node instanceof MathNode.Operator operator) {
            return operator(operator);
        } else if (node instanceof MathNode.Fenced fenced) {
            return fenced(fenced);
        } else if (node instanceof MathNode.Styled styled) {
            Atom body = row(styled.body());
            return new DerivedAtom(new StyleAtom(styled.style(), body), body, UnaryOperator.identity());
        } else if (node instanceof MathNode.Table table) {
            return new TableAtom(table);
        }
        return embellished(node);
    }

    private static Atom embellished(MathNode node) {
        if (node instanceof MathNode.Root root) {
            return new NthRoot(DecorationAtoms.notTooTall(row(root.body())), optional(root.index()));
        } else if (node instanceof MathNode.Accent accent) {
            Atom base = atom(accent.body());
            boolean glyph = base instanceof GlyphAtom;
            return new AccentedAtom(glyph ? base : new DerivedAtom(base, UnaryOperator.identity()), accent.name());
        } else if (node instanceof MathNode.BigDelimiter big) {
            boolean none = big.delimiter().equals(SymbolTable.NO_DELIMITER);
            return none ? space(NULL_DELIMITER) : new BigDelimiterAtom(delimiter(big.delimiter()), big.size());
        } else if (node instanceof MathNode.Decorated decorated) {
            return DecorationAtoms.of(decorated.decoration(), row(decorated.body()));
        } else if (node instanceof MathNode.Stack stack) {
            return stack(stack);
        } else if (node instanceof MathNode.LabelledArrow arrow) {
            Atom over = DecorationAtoms.notTooWide(row(arrow.over()));
            Atom under = DecorationAtoms.notTooWide(row(arrow.under()));
            return typed(TeXConstants.TYPE_RELATION, new XArrowAtom(over, under, arrow.left()));
        } else if (node instanceof MathNode.Scaled scaled) {
            return new DerivedAtom(row(scaled.body()), box -> new ScaleBox(box, (float) scaled.factor()));
        } else if (node instanceof MathNode.Raised raised) {
            return ordinary(new DerivedAtom(row(raised.body()), box -> raise(box, raised.lift())));
        } else if (node instanceof MathNode.Framed frame) {
            return ordinary(new DerivedAtom(row(frame.body()), box -> DecorationAtoms.framed(frame, box)));
        }
        MathNode.Rule rule = (MathNode.Rule) node;
        return new DerivedAtom(
                row(MathNode.Row.EMPTY),
                box -> new PlacementBox(rule.width(), rule.height(), 0)
                        .rectangle(0, -rule.height(), rule.width(), rule.height()));
    }

    private static @Nullable Atom optional(@Nullable MathNode node) {
        return node == null ? null : row(node);
    }

    private static Atom space(double em) {
        return new SpaceAtom(TeXConstants.UNIT_EM, (float) em, 0, 0);
    }

    private static Box raise(Box box, double lift) {
        return new PlacementBox(box.getWidth(), box.getHeight() + lift, box.getDepth() - lift).place(box, 0, -lift);
    }

    private static Atom character(int character, LetterFace face) {
        if (character == ' ') {
            return space(WORD_SPACE);
        }
        CharFont glyph = MathFonts.character(character, face);
        return glyph == null
                ? new BrowserGlyph(character)
                : new GlyphAtom(glyph, TeXConstants.TYPE_ORDINARY, face.isSymbolic() && character < 128);
    }

    private static Atom stack(MathNode.Stack stack) {
        Atom base = row(stack.base());
        // Only em works for a label under the base: the library ignores the unit there.
        return new UnderOverAtom(base, row(stack.label()), TeXConstants.UNIT_EM, 0.18f, true, stack.over());
    }

    private static Atom operator(MathNode.Operator operator) {
        Atom atom = operator.body() instanceof MathNode.Symbol symbol && symbol.type() == TeXConstants.TYPE_BIG_OPERATOR
                ? new SymbolAtom(symbol.name(), symbol.type(), false)
                : typed(TeXConstants.TYPE_BIG_OPERATOR, row(operator.body()));
        atom.type_limits = switch (operator.limits()) {
            case BESIDE -> TeXConstants.SCRIPT_NOLIMITS;
            case STACKED -> TeXConstants.SCRIPT_LIMITS;
            case STACKED_IN_DISPLAY -> TeXConstants.SCRIPT_NORMAL;
        };
        return atom;
    }

    private static Atom scripts(MathNode.Scripts scripts) {
        Atom base = atom(scripts.base());
        Atom sub = optional(scripts.sub());
        Atom sup = optional(scripts.sup());
        if (scripts.base().resolved() instanceof MathNode.Operator operator && operator.limits() != LimitPlace.BESIDE) {
            return operator.limits() == LimitPlace.STACKED
                    ? new BigOperatorAtom(base, sub, sup, true)
                    : new BigOperatorAtom(base, sub, sup);
        }
        return new ScriptsAtom(base instanceof GlyphAtom glyph ? glyph.uncorrected() : base, sub, sup);
    }

    private static SymbolAtom delimiter(MathNode.Symbol symbol) {
        return new SymbolAtom(symbol.name(), symbol.type(), true);
    }

    private static Atom fenced(MathNode.Fenced fenced) {
        List<MathNode.Symbol> delimiters = fenced.delimiters();
        List<MiddleAtom> middles = new ArrayList<>();
        RowAtom inside = new RowAtom(null);
        for (int i = 0; i < fenced.parts().size(); i++) {
            if (i > 0 && !delimiters.get(i).equals(SymbolTable.NO_DELIMITER)) {
                middles.add(new MiddleAtom(delimiter(delimiters.get(i))));
                inside.add(middles.get(middles.size() - 1));
            }
            inside.add(ordinary(DecorationAtoms.notTooTall(row(fenced.parts().get(i)))));
        }
        return new FencedAtom(
                inside, delimiter(delimiters.get(0)), middles, delimiter(delimiters.get(delimiters.size() - 1)));
    }
}
