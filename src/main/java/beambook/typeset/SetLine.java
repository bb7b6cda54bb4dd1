package beambook.typeset;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A line of the TeX that the product prints, as {@link Slug}s side by side. It is cut before its signs, so that only a
 * term of a new shape has to be parsed and laid out.
 */
final class SetLine implements Formula.Meaning {
    private final String tex;
    private final Slug[] slugs;
    private final double width;
    private final double height;
    private final double depth;

    private SetLine(String tex, List<Slug> slugs) {
        this.tex = tex;
        this.slugs = slugs.toArray(new Slug[slugs.size()]);
        double across = 0;
        double above = 0;
        double below = 0;
        for (Slug slug : this.slugs) {
            across += slug.mould().width();
            above = Math.max(above, slug.mould().height());
            below = Math.max(below, slug.mould().depth());
        }
        width = across;
        height = above;
        depth = below;
    }

    /** A line that starts with a space follows another term. */
    static SetLine of(String tex, boolean display) {
        List<Slug> slugs = new ArrayList<>(4);
        char[] characters = tex.toCharArray();
        int from = 0;
        int groups = 0;
        // A line may break within round brackets, so these need not pair up.
        int brackets = 0;
        for (int i = 0; i < characters.length; i++) {
            char c = characters[i];
            if (c == '{' || c == '}') {
                groups += c == '{' ? 1 : -1;
            } else if (c == '\\') {
                groups += opening(tex, ++i);
            } else if (groups == 0 && (c == '(' || c == ')')) {
                brackets = Math.max(0, brackets + (c == ')' ? -1 : tex.startsWith("\\biggl", i - 6) ? 0 : 1));
            } else if (c == ' ' && groups == 0 && brackets == 0 && i > from && startsWithSign(tex, i)) {
                slugs.add(Slug.of(tex.substring(from, i), display));
                from = i;
            }
        }
        slugs.add(Slug.of(tex.substring(from), display));
        return new SetLine(tex, slugs);
    }

    static SetLine joining(List<SetLine> pieces) {
        StringBuilder tex = new StringBuilder(256);
        List<Slug> slugs = new ArrayList<>();
        for (SetLine piece : pieces) {
            tex.append(piece.tex);
            Collections.addAll(slugs, piece.slugs);
        }
        return new SetLine(tex.toString(), slugs);
    }

    /** 1 for a command that opens a group, -1 for one that closes it. */
    private static int opening(String tex, int name) {
        return switch (name < tex.length() ? tex.charAt(name) : ' ') {
            case 'l' -> isCommand(tex, name, "left") || isCommand(tex, name, "langle") ? 1 : 0;
            case 'r' -> isCommand(tex, name, "right") || isCommand(tex, name, "rangle") ? -1 : 0;
            default -> 0;
        };
    }

    private static boolean isCommand(String tex, int from, String name) {
        int end = from + name.length();
        return tex.startsWith(name, from) && (end == tex.length() || !Character.isLetter(tex.charAt(end)));
    }

    private static boolean startsWithSign(String tex, int from) {
        return switch (from + 2 < tex.length() ? tex.charAt(from + 1) : ' ') {
            case '+', '-', '=', '<', '>' -> tex.charAt(from + 2) == ' ';
            case '\\' ->
                tex.startsWith("approx ", from + 2)
                        || tex.startsWith("le ", from + 2)
                        || tex.startsWith("ge ", from + 2);
            default -> false;
        };
    }

    String tex() {
        return tex;
    }

    double width() {
        return width;
    }

    double height() {
        return height;
    }

    double depth() {
        return depth;
    }

    Formula formula() {
        List<Mark> marks = new ArrayList<>(slugs.length);
        draw(marks, 0, 0);
        return new Formula(tex, this, new Formula.Drawing(width, height, depth, marks));
    }

    /** Adds its marks, with the start of its baseline at a place. */
    void draw(List<Mark> marks, double x, double y) {
        double left = x;
        for (Slug slug : slugs) {
            Mould mould = slug.mould();
            if (mould.size() > 0 || !mould.rest().isEmpty()) {
                marks.add(new Mark.Cast(slug, Svg.units(left), Svg.units(y)));
            }
            left += mould.width();
        }
    }

    @Override
    public String speech(Speaker speaker) {
        StringBuilder speech = new StringBuilder(2 * tex.length());
        for (Slug slug : slugs) {
            String part = slug.mould().speech(speaker, slug.digits());
            if (!part.isEmpty() && speech.length() > 0) {
                speech.append(' ');
            }
            speech.append(part);
        }
        return speech.toString();
    }
}
