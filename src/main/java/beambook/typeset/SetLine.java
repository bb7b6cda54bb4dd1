package beambook.typeset;

import java.util.ArrayList;
import java.util.List;

/**
 * A line of the TeX that the product prints, as {@link Slug}s side by side. It is cut before its signs, so that only a
 * term of a new shape has to be parsed and laid out.
 */
final class SetLine implements Formula.Wording {
    private final Slug[] slugs;
    private final double width;
    private final double height;
    private final double depth;

    private SetLine(Slug[] slugs) {
        this.slugs = slugs;
        double across = 0;
        double above = 0;
        double below = 0;
        for (Slug slug : slugs) {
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
        return of(tex.toCharArray(), 0, tex.length(), display);
    }

    /** The same for a stretch of some longer TeX. */
    static SetLine of(char[] tex, int start, int end, boolean display) {
        List<Slug> slugs = new ArrayList<>(4);
        int from = start;
        int groups = 0;
        // A line may break within round brackets, so these need not pair up.
        int brackets = 0;
        for (int i = start; i < end; i++) {
            char c = tex[i];
            if (c == '{' || c == '}') {
                groups += c == '{' ? 1 : -1;
            } else if (c == '\\') {
                groups += opening(tex, ++i);
            } else if (groups == 0 && (c == '(' || c == ')')) {
                brackets = Math.max(0, brackets + (c == ')' ? -1 : has(tex, i - 6, "\\biggl") ? 0 : 1));
            } else if (c == ' ' && groups == 0 && brackets == 0 && i > from && startsWithSign(tex, i)) {
                slugs.add(Slug.of(tex, from, i, display));
                from = i;
            }
        }
        slugs.add(Slug.of(tex, from, end, display));
        Slug[] all = new Slug[slugs.size()];
        for (int i = 0; i < all.length; i++) {
            all[i] = slugs.get(i);
        }
        return new SetLine(all);
    }

    static SetLine joining(List<SetLine> pieces) {
        int count = 0;
        for (int i = 0; i < pieces.size(); i++) {
            count += pieces.get(i).slugs.length;
        }
        Slug[] all = new Slug[count];
        for (int i = 0, next = 0; next < count; i++) {
            for (Slug slug : pieces.get(i).slugs) {
                all[next++] = slug;
            }
        }
        return new SetLine(all);
    }

    /** 1 for a command that opens a group, -1 for one that closes it. */
    private static int opening(char[] tex, int name) {
        return switch (name < tex.length ? tex[name] : ' ') {
            case 'l' -> isCommand(tex, name, "left") || isCommand(tex, name, "langle") ? 1 : 0;
            case 'r' -> isCommand(tex, name, "right") || isCommand(tex, name, "rangle") ? -1 : 0;
            default -> 0;
        };
    }

    private static boolean isCommand(char[] tex, int from, String name) {
        int end = from + name.length();
        return has(tex, from, name) && (end == tex.length || !Character.isLetter(tex[end]));
    }

    private static boolean startsWithSign(char[] tex, int from) {
        return switch (from + 2 < tex.length ? tex[from + 1] : ' ') {
            case '+', '-', '=', '<', '>' -> tex[from + 2] == ' ';
            case '\\' -> has(tex, from + 2, "approx ") || has(tex, from + 2, "le ") || has(tex, from + 2, "ge ");
            default -> false;
        };
    }

    private static boolean has(char[] tex, int from, String part) {
        boolean same = from >= 0 && from + part.length() <= tex.length;
        for (int i = 0; same && i < part.length(); i++) {
            same = tex[from + i] == part.charAt(i);
        }
        return same;
    }

    boolean hasFixedBrackets() {
        for (Slug slug : slugs) {
            if (slug.mould().hasFixedBrackets()) {
                return true;
            }
        }
        return false;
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
        return new Formula(this, new Formula.Drawing(width, height, depth, marks));
    }

    /** Adds its marks, with the start of its baseline at a place. */
    void draw(List<Mark> marks, double x, double y) {
        double left = x;
        int baseline = Svg.units(y);
        for (Slug slug : slugs) {
            Mould mould = slug.mould();
            if (mould.size() > 0 || mould.rest().length > 0) {
                marks.add(new Mark.Cast(slug, Svg.units(left), baseline));
            }
            left += mould.width();
        }
    }

    @Override
    public void writeTex(MarkupWriter out) {
        for (Slug slug : slugs) {
            out.filled(slug.mould().tex(), slug.digits());
        }
    }

    @Override
    public void writeSpeech(MarkupWriter out, Speaker speaker) {
        int start = out.size();
        for (Slug slug : slugs) {
            byte[] part = slug.mould().speech(speaker);
            (part.length > 0 && out.size() > start ? out.add(' ') : out).filled(part, slug.digits());
        }
    }
}
