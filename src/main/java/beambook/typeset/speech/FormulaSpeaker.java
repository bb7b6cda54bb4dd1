package beambook.typeset.speech;

import beambook.typeset.parse.TableEnvironment;
import beambook.typeset.tree.LetterFace;
import beambook.typeset.tree.MathNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.scilab.forge.jlatexmath.TeXConstants;

/** Puts nodes into words. A part with a sign inside it is closed in words, so that its extent can be heard. */
public record FormulaSpeaker(SpokenWords words) {
    private static final double DIGIT_GROUP_SPACE = 0.2;

    public String say(MathNode node) {

        List<MathNode> items = flat(node);
        StringBuilder speech = new StringBuilder();
        for (int i = 0; i < items.size(); i++) {
            MathNode item = items.get(i);
            String mark = markInNumber(items, i);
            String part = mark != null ? mark : single(item);
            boolean joined =
                    mark != null || (i > 0 && (markInNumber(items, i - 1) != null || sameWord(items.get(i - 1), item)));
            if (!joined && !part.isEmpty() && speech.length() > 0 && ",.;:".indexOf(part.charAt(0)) < 0) {
                speech.append(' ');
            }
            speech.append(part);
        }
        return speech.toString();
    }

    /** The items of a node, without the grouping and styling that are not heard. */
    private List<MathNode> flat(MathNode node) {
        List<MathNode> items = new ArrayList<>();
        flatten(node, items);
        return items;
    }

    private void flatten(MathNode node, List<MathNode> items) {
        if (node instanceof MathNode.Row row) {
            for (MathNode item : row.items()) {
                flatten(item, items);
            }
        } else if (node instanceof MathNode.Alias alias && words.find(alias.name()) == null) {
            flatten(alias.meaning(), items);
        } else if (node instanceof MathNode.Dressed dressed) {
            flatten(dressed.body(), items);
        } else {
            items.add(node);
        }
    }

    /** The decimal mark, or nothing for a space between groups of digits; null if the item is neither. */
    private static @Nullable String markInNumber(List<MathNode> items, int index) {
        if (index == 0 || index == items.size() - 1 || !isDigit(items.get(index - 1))) {
            return null;
        }
        MathNode item = items.get(index);
        if (!isDigit(unscripted(items.get(index + 1)))) {
            return null;
        }
        if (item instanceof MathNode.Symbol symbol && symbol.type() == TeXConstants.TYPE_ORDINARY) {
            return is(item, "comma") ? "," : is(item, "normaldot") ? "." : null;
        }
        return item instanceof MathNode.Space space && space.width() < DIGIT_GROUP_SPACE ? "" : null;
    }

    private static boolean sameWord(MathNode before, MathNode after) {
        MathNode next = unscripted(after);
        return (isDigit(before) && isDigit(next)) || (isLetterOfWord(before) && isLetterOfWord(next));
    }

    private static MathNode unscripted(MathNode node) {
        return node instanceof MathNode.Scripts scripts ? scripts.base() : node;
    }

    private static boolean isDigit(MathNode node) {
        return node instanceof MathNode.Characters text
                && text.text().length() == 1
                && Character.isDigit(text.text().charAt(0));
    }

    private static boolean isLetterOfWord(MathNode node) {
        return node instanceof MathNode.Characters text
                && text.text().length() == 1
                && Character.isLetter(text.text().charAt(0))
                && (text.face() == LetterFace.ROMAN || text.text().charAt(0) > 127);
    }

    private static boolean is(MathNode node, String name) {
        return node instanceof MathNode.Symbol symbol && symbol.name().equals(name);
    }

    private String single(MathNode node) {
        if (node instanceof MathNode.Characters text) {
            return text.text().strip();
        } else if (node instanceof MathNode.Symbol symbol) {
            return words.sign(symbol.name());
        } else if (node instanceof MathNode.Alias alias) {
            return words.sign(alias.name());
        } else if (node instanceof MathNode.Scripts scripts) {
            return scripts(scripts);
        } else if (node instanceof MathNode.Fraction fraction) {
            boolean plain = isPlain(fraction.numerator()) && isPlain(fraction.denominator());
            String key = !fraction.ruled() ? "binomial" : plain ? "fraction" : "fraction.long";
            return words.phrase(key, say(fraction.numerator()), say(fraction.denominator()));
        } else if (node instanceof MathNode.Operator operator) {
            return words.sign(say(operator.body()));
        } else if (node instanceof MathNode.Root root) {
            return root(root);
        } else if (node instanceof MathNode.Fenced fenced) {
            return fenced(fenced);
        } else if (node instanceof MathNode.BigDelimiter big) {
            return delimiter(big.delimiter());
        } else if (node instanceof MathNode.Accent accent) {
            return accented(accent.name(), accent.body());
        } else if (node instanceof MathNode.Decorated decorated) {
            return accented(decorated.decoration().name().toLowerCase(Locale.ROOT), decorated.body());
        } else if (node instanceof MathNode.Stack stack) {
            return words.phrase(stack.over() ? "sup" : "sub", say(stack.base()), say(stack.label()));
        } else if (node instanceof MathNode.LabelledArrow arrow) {
            MathNode sign =
                    new MathNode.Symbol(arrow.left() ? "leftarrow" : "rightarrow", TeXConstants.TYPE_RELATION, false);
            return say(MathNode.row(sign, arrow.over(), arrow.under()));
        }
        return node instanceof MathNode.Table table ? table(table) : "";
    }

    /** Whether a listener can tell where it ends: a product, with no sum or fraction in it. */
    private boolean isPlain(MathNode node) {
        for (MathNode item : flat(node)) {
            boolean sign = item instanceof MathNode.Symbol symbol
                    && (symbol.type() == TeXConstants.TYPE_BINARY_OPERATOR || is(item, "slash"));
            if (sign || item instanceof MathNode.Fraction) {
                return false;
            }
        }
        return true;
    }

    private String root(MathNode.Root root) {
        MathNode index = root.index();
        String body = say(root.body());
        String speech = index == null ? words.phrase("root", body) : words.phrase("root.index", body, say(index));
        return flat(root.body()).size() == 1 && isPlain(root.body()) ? speech : words.phrase("root.long", speech);
    }

    private String accented(String accent, MathNode body) {
        return words.has("accent." + accent) ? words.phrase("accent." + accent, say(body)) : say(body);
    }

    private String delimiter(MathNode.Symbol symbol) {
        return is(symbol, TableEnvironment.NONE) ? "" : words.sign(symbol.name());
    }

    private String fenced(MathNode.Fenced fenced) {
        List<MathNode.Symbol> delimiters = fenced.delimiters();
        if (delimiters.size() == 2 && is(delimiters.get(0), "vert") && is(delimiters.get(1), "vert")) {
            MathNode body = fenced.parts().get(0);
            return words.phrase(isPlain(body) ? "absolute" : "absolute.long", say(body));
        }
        List<MathNode> items = new ArrayList<>(List.of(new MathNode.BigDelimiter(delimiters.get(0), 1)));
        for (int i = 1; i < delimiters.size(); i++) {
            items.add(fenced.parts().get(i - 1));
            items.add(new MathNode.BigDelimiter(delimiters.get(i), 1));
        }
        return say(MathNode.row(items));
    }

    private String scripts(MathNode.Scripts scripts) {
        String base = say(scripts.base());
        MathNode sub = scripts.sub();
        MathNode sup = scripts.sup();
        if (sub != null && scripts.base().resolved() instanceof MathNode.Operator) {
            String lower = base.equals(words.sign("lim")) ? "limits.lim" : "limits.lower";
            return sup == null ? words.phrase(lower, base, say(sub)) : words.phrase("limits", base, say(sub), say(sup));
        }
        String indexed = sub == null ? base : words.phrase("sub", base, say(sub));
        return sup == null ? indexed : raised(indexed, flat(sup));
    }

    private String raised(String base, List<MathNode> sup) {
        int primes = 0;
        while (primes < sup.size() && is(sup.get(primes), "prime")) {
            primes++;
        }
        if (words.has("primes." + primes)) {
            return raised(words.phrase("primes." + primes, base), sup.subList(primes, sup.size()));
        }
        if (sup.isEmpty()) {
            return base;
        }
        MathNode power = MathNode.row(sup);
        String speech = say(power);
        if (is(power, "circ")) {
            return words.phrase("degrees", base);
        }
        if (is(power, "plus") || is(power, "minus") || is(power, "ast")) {
            return words.phrase("sup", base, speech);
        }
        if (isDigit(power) && words.has("power." + speech)) {
            return words.phrase("power." + speech, base);
        }
        MathNode unsigned = is(sup.get(0), "minus") ? MathNode.row(sup.subList(1, sup.size())) : power;
        return words.phrase(isPlain(unsigned) ? "power" : "power.long", base, speech);
    }

    private String table(MathNode.Table table) {
        StringJoiner lines = new StringJoiner("; ");
        for (MathNode.Line line : table.lines()) {
            StringJoiner cells = new StringJoiner(" ");
            for (MathNode cell : line.cells()) {
                String speech = say(cell);
                if (!speech.isEmpty()) {
                    cells.add(speech);
                }
            }
            if (cells.length() > 0) {
                lines.add(cells.toString());
            }
        }
        return lines.toString();
    }
}
