package beambook.typeset;

import beambook.typeset.Node.LimitPlace;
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
final class Layout {
    private static final double WORD_SPACE = 1.0 / 3;
    private static final double NULL_DELIMITER = 0.12;

    private Layout() {}

    /** The library is not thread-safe, so this is the one way into it, and takes the layout lock. */
    static synchronized MarkedBox draw(Node formula, boolean display, int glyphLimit) {
        return Recorder.record(box(formula, display), glyphLimit);
    }

    private static Box box(Node formula, boolean display) {
        int style = display ? TeXConstants.STYLE_DISPLAY : TeXConstants.STYLE_TEXT;
        return row(formula).createBox(new TeXEnvironment(style, Fonts.REGULAR));
    }

    static RowAtom row(Node node) {
        RowAtom row = new RowAtom(null);
        append(node, row);
        return row;
    }

    private static void append(Node node, RowAtom row) {
        Node resolved = node.resolved();
        if (resolved instanceof Node.Row sequence) {
            for (Node item : sequence.items()) {
                append(item, row);
            }
        } else if (resolved instanceof Node.Text text) {
            for (int i = 0; i < text.text().length(); i = text.text().offsetByCodePoints(i, 1)) {
                row.add(character(text.text().codePointAt(i), text.face()));
            }
        } else if (resolved instanceof Node.Coloured coloured) {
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

    private static Atom atom(Node alias) {
        Node node = alias.resolved();
        if (node instanceof Node.Text text && text.text().length() == 1) {
            return character(text.text().charAt(0), text.face());
        } else if (node instanceof Node.Symbol symbol) {
            return new GlyphAtom(Fonts.symbol(symbol), symbol.type(), true);
        } else if (node instanceof Node.Text || node instanceof Node.Row || node instanceof Node.Coloured) {
            return row(node);
        } else if (node instanceof Node.Scripts scripts) {
            return scripts(scripts);
        } else if (node instanceof Node.Space space) {
            return space(space.width());
        } else if (node instanceof Node.Typed group) {
            return typed(group.type(), row(group.body()));
        } else if (node instanceof Node.Fraction fraction) {
            return ordinary(new FractionAtom(row(fraction.numerator()), row(fraction.denominator()), fraction.ruled()));
        } else if (node instanceof Node.Operator operator) {
            return operator(operator);
        } else if (node instanceof Node.Fenced fenced) {
            return fenced(fenced);
        } else if (node instanceof Node.Styled styled) {
            Atom body = row(styled.body());
            return new Wrapper(new StyleAtom(styled.style(), body), body, UnaryOperator.identity());
        } else if (node instanceof Node.Table table) {
            return new TableAtom(table);
        }
        return embellished(node);
    }

    private static Atom embellished(Node node) {
        if (node instanceof Node.Root root) {
            return new NthRoot(Decorations.notTooTall(row(root.body())), optional(root.index()));
        } else if (node instanceof Node.Accent accent) {
            Atom base = atom(accent.body());
            boolean glyph = base instanceof GlyphAtom;
            return new AccentedAtom(glyph ? base : new Wrapper(base, UnaryOperator.identity()), accent.name());
        } else if (node instanceof Node.BigDelimiter big) {
            boolean none = big.delimiter().equals(Symbols.NO_DELIMITER);
            return none ? space(NULL_DELIMITER) : new BigDelimiterAtom(delimiter(big.delimiter()), big.size());
        } else if (node instanceof Node.Decorated decorated) {
            return Decorations.of(decorated.decoration(), row(decorated.body()));
        } else if (node instanceof Node.Stack stack) {
            return stack(stack);
        } else if (node instanceof Node.LabelledArrow arrow) {
            Atom over = Decorations.notTooWide(row(arrow.over()));
            Atom under = Decorations.notTooWide(row(arrow.under()));
            return typed(TeXConstants.TYPE_RELATION, new XArrowAtom(over, under, arrow.left()));
        } else if (node instanceof Node.Scaled scaled) {
            return new Wrapper(row(scaled.body()), box -> new ScaleBox(box, (float) scaled.factor()));
        } else if (node instanceof Node.Raised raised) {
            return ordinary(new Wrapper(row(raised.body()), box -> raise(box, raised.lift())));
        } else if (node instanceof Node.Framed frame) {
            return ordinary(new Wrapper(row(frame.body()), box -> Decorations.framed(frame, box)));
        }
        Node.Rule rule = (Node.Rule) node;
        return new Wrapper(
                row(Node.Row.EMPTY),
                box -> new Collage(rule.width(), rule.height(), 0)
                        .rectangle(0, -rule.height(), rule.width(), rule.height()));
    }

    private static @Nullable Atom optional(@Nullable Node node) {
        return node == null ? null : row(node);
    }

    private static Atom space(double em) {
        return new SpaceAtom(TeXConstants.UNIT_EM, (float) em, 0, 0);
    }

    private static Box raise(Box box, double lift) {
        return new Collage(box.getWidth(), box.getHeight() + lift, box.getDepth() - lift).place(box, 0, -lift);
    }

    private static Atom character(int character, Face face) {
        if (character == ' ') {
            return space(WORD_SPACE);
        }
        CharFont glyph = Fonts.character(character, face);
        return glyph == null
                ? new BrowserGlyph(character)
                : new GlyphAtom(glyph, TeXConstants.TYPE_ORDINARY, face.isSymbolic() && character < 128);
    }

    private static Atom stack(Node.Stack stack) {
        Atom base = row(stack.base());
        // Only em works for a label under the base: the library ignores the unit there.
        return new UnderOverAtom(base, row(stack.label()), TeXConstants.UNIT_EM, 0.18f, true, stack.over());
    }

    private static Atom operator(Node.Operator operator) {
        Atom atom = operator.body() instanceof Node.Symbol symbol && symbol.type() == TeXConstants.TYPE_BIG_OPERATOR
                ? new SymbolAtom(symbol.name(), symbol.type(), false)
                : typed(TeXConstants.TYPE_BIG_OPERATOR, row(operator.body()));
        atom.type_limits = switch (operator.limits()) {
            case BESIDE -> TeXConstants.SCRIPT_NOLIMITS;
            case STACKED -> TeXConstants.SCRIPT_LIMITS;
            case STACKED_IN_DISPLAY -> TeXConstants.SCRIPT_NORMAL;
        };
        return atom;
    }

    private static Atom scripts(Node.Scripts scripts) {
        Atom base = atom(scripts.base());
        Atom sub = optional(scripts.sub());
        Atom sup = optional(scripts.sup());
        if (scripts.base().resolved() instanceof Node.Operator operator && operator.limits() != LimitPlace.BESIDE) {
            return operator.limits() == LimitPlace.STACKED
                    ? new BigOperatorAtom(base, sub, sup, true)
                    : new BigOperatorAtom(base, sub, sup);
        }
        return new ScriptsAtom(base instanceof GlyphAtom glyph ? glyph.uncorrected() : base, sub, sup);
    }

    private static SymbolAtom delimiter(Node.Symbol symbol) {
        return new SymbolAtom(symbol.name(), symbol.type(), true);
    }

    private static Atom fenced(Node.Fenced fenced) {
        List<Node.Symbol> delimiters = fenced.delimiters();
        List<MiddleAtom> middles = new ArrayList<>();
        RowAtom inside = new RowAtom(null);
        for (int i = 0; i < fenced.parts().size(); i++) {
            if (i > 0 && !delimiters.get(i).equals(Symbols.NO_DELIMITER)) {
                middles.add(new MiddleAtom(delimiter(delimiters.get(i))));
                inside.add(middles.get(middles.size() - 1));
            }
            inside.add(ordinary(Decorations.notTooTall(row(fenced.parts().get(i)))));
        }
        return new FencedAtom(
                inside, delimiter(delimiters.get(0)), middles, delimiter(delimiters.get(delimiters.size() - 1)));
    }
}
