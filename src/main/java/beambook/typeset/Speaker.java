package beambook.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.scilab.forge.jlatexmath.TeXConstants;

/** Puts nodes into words. A part with a sign inside it is closed in words, so that its extent can be heard. */
record Speaker(SpokenWords words) {
    private static final double DIGIT_GROUP_SPACE = 0.2;

    String say(Node node) {

        List<Node> items = flat(node);
        StringBuilder speech = new StringBuilder();
        for (int i = 0; i < items.size(); i++) {
            Node item = items.get(i);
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
    private List<Node> flat(Node node) {
        List<Node> items = new ArrayList<>();
        flatten(node, items);
        return items;
    }

    private void flatten(Node node, List<Node> items) {
        if (node instanceof Node.Row row) {
            for (Node item : row.items()) {
                flatten(item, items);
            }
        } else if (node instanceof Node.Alias alias && words.find(alias.name()) == null) {
            flatten(alias.meaning(), items);
        } else if (node instanceof Node.Dressed dressed) {
            flatten(dressed.body(), items);
        } else {
            items.add(node);
        }
    }

    /** The decimal mark, or nothing for a space between groups of digits; null if the item is neither. */
    private static @Nullable String markInNumber(List<Node> items, int index) {
        if (index == 0 || index == items.size() - 1 || !isDigit(items.get(index - 1))) {
            return null;
        }
        Node item = items.get(index);
        if (!isDigit(unscripted(items.get(index + 1)))) {
            return null;
        }
        if (item instanceof Node.Symbol symbol && symbol.type() == TeXConstants.TYPE_ORDINARY) {
            return is(item, "comma") ? "," : is(item, "normaldot") ? "." : null;
        }
        return item instanceof Node.Space space && space.width() < DIGIT_GROUP_SPACE ? "" : null;
    }

    private static boolean sameWord(Node before, Node after) {
        Node next = unscripted(after);
        return (isDigit(before) && isDigit(next)) || (isLetterOfWord(before) && isLetterOfWord(next));
    }

    private static Node unscripted(Node node) {
        return node instanceof Node.Scripts scripts ? scripts.base() : node;
    }

    private static boolean isDigit(Node node) {
        return node instanceof Node.Text text
                && text.text().length() == 1
                && Character.isDigit(text.text().charAt(0));
    }

    private static boolean isLetterOfWord(Node node) {
        return node instanceof Node.Text text
                && text.text().length() == 1
                && Character.isLetter(text.text().charAt(0))
                && (text.face() == Face.ROMAN || text.text().charAt(0) > 127);
    }

    private static boolean is(Node node, String name) {
        return node instanceof Node.Symbol symbol && symbol.name().equals(name);
    }

    private String single(Node node) {
        if (node instanceof Node.Text text) {
            return text.text().strip();
        } else if (node instanceof Node.Symbol symbol) {
            return words.sign(symbol.name());
        } else if (node instanceof Node.Alias alias) {
            return words.sign(alias.name());
        } else if (node instanceof Node.Scripts scripts) {
            return scripts(scripts);
        } else if (node instanceof Node.Fraction fraction) {
            boolean plain = isPlain(fraction.numerator()) && isPlain(fraction.denominator());
            String key = !fraction.ruled() ? "binomial" : plain ? "fraction" : "fraction.long";
            return words.phrase(key, say(fraction.numerator()), say(fraction.denominator()));
        } else if (node instanceof Node.Operator operator) {
            return words.sign(say(operator.body()));
        } else if (node instanceof Node.Root root) {
            return root(root);
        } else if (node instanceof Node.Fenced fenced) {
            return fenced(fenced);
        } else if (node instanceof Node.BigDelimiter big) {
            return delimiter(big.delimiter());
        } else if (node instanceof Node.Accent accent) {
            return accented(accent.name(), accent.body());
        } else if (node instanceof Node.Decorated decorated) {
            return accented(decorated.decoration().name().toLowerCase(Locale.ROOT), decorated.body());
        } else if (node instanceof Node.Stack stack) {
            return words.phrase(stack.over() ? "sup" : "sub", say(stack.base()), say(stack.label()));
        } else if (node instanceof Node.LabelledArrow arrow) {
            Node sign = new Node.Symbol(arrow.left() ? "leftarrow" : "rightarrow", TeXConstants.TYPE_RELATION, false);
            return say(Node.row(sign, arrow.over(), arrow.under()));
        }
        return node instanceof Node.Table table ? table(table) : "";
    }

    /** Whether a listener can tell where it ends: a product, with no sum or fraction in it. */
    private boolean isPlain(Node node) {
        for (Node item : flat(node)) {
            boolean sign = item instanceof Node.Symbol symbol
                    && (symbol.type() == TeXConstants.TYPE_BINARY_OPERATOR || is(item, "slash"));
            if (sign || item instanceof Node.Fraction) {
                return false;
            }
        }
        return true;
    }

    private String root(Node.Root root) {
        Node index = root.index();
        String body = say(root.body());
        String speech = index == null ? words.phrase("root", body) : words.phrase("root.index", body, say(index));
        return flat(root.body()).size() == 1 && isPlain(root.body()) ? speech : words.phrase("root.long", speech);
    }

    private String accented(String accent, Node body) {
        return words.has("accent." + accent) ? words.phrase("accent." + accent, say(body)) : say(body);
    }

    private String delimiter(Node.Symbol symbol) {
        return is(symbol, Environment.NONE) ? "" : words.sign(symbol.name());
    }

    private String fenced(Node.Fenced fenced) {
        List<Node.Symbol> delimiters = fenced.delimiters();
        if (delimiters.size() == 2 && is(delimiters.get(0), "vert") && is(delimiters.get(1), "vert")) {
            Node body = fenced.parts().get(0);
            return words.phrase(isPlain(body) ? "absolute" : "absolute.long", say(body));
        }
        List<Node> items = new ArrayList<>(List.of(new Node.BigDelimiter(delimiters.get(0), 1)));
        for (int i = 1; i < delimiters.size(); i++) {
            items.add(fenced.parts().get(i - 1));
            items.add(new Node.BigDelimiter(delimiters.get(i), 1));
        }
        return say(Node.row(items));
    }

    private String scripts(Node.Scripts scripts) {
        String base = say(scripts.base());
        Node sub = scripts.sub();
        Node sup = scripts.sup();
        if (sub != null && scripts.base().resolved() instanceof Node.Operator) {
            String lower = base.equals(words.sign("lim")) ? "limits.lim" : "limits.lower";
            return sup == null ? words.phrase(lower, base, say(sub)) : words.phrase("limits", base, say(sub), say(sup));
        }
        String indexed = sub == null ? base : words.phrase("sub", base, say(sub));
        return sup == null ? indexed : raised(indexed, flat(sup));
    }

    private String raised(String base, List<Node> sup) {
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
        Node power = Node.row(sup);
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
        Node unsigned = is(sup.get(0), "minus") ? Node.row(sup.subList(1, sup.size())) : power;
        return words.phrase(isPlain(unsigned) ? "power" : "power.long", base, speech);
    }

    private String table(Node.Table table) {
        StringJoiner lines = new StringJoiner("; ");
        for (Node.Line line : table.lines()) {
            StringJoiner cells = new StringJoiner(" ");
            for (Node cell : line.cells()) {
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
