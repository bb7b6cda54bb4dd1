package beambook.typeset;

import java.util.ArrayList;
import java.util.List;

/**
 * Sets the TeX that the product prints. It cuts each line before its signs and takes the terms as ready {@link Slug}s,
 * so that only a term of a new shape has to be parsed and laid out.
 */
final class Compositor {

    private Compositor() {}

    static Node set(String tex, boolean display) {
        boolean broken = tex.startsWith(LineBreaker.BEGIN) && tex.endsWith(LineBreaker.END);
        int column = broken ? tex.indexOf('&') : -1;
        if (column < 0) {
            return line(tex, display);
        }
        List<List<Node>> lines = new ArrayList<>();
        Node head = line(tex.substring(LineBreaker.BEGIN.length(), column), true);
        for (int from = column + 1; from < tex.length(); ) {
            int to = tex.indexOf(LineBreaker.NEXT_LINE, from);
            Node rest = line(tex.substring(from, to < 0 ? tex.length() - LineBreaker.END.length() : to), true);
            lines.add(List.of(lines.isEmpty() ? head : Node.Row.EMPTY, rest));
            from = to < 0 ? tex.length() : to + LineBreaker.NEXT_LINE.length();
        }
        return TableParser.aligned(lines);
    }

    static Node.Slugs line(String tex, boolean display) {
        List<Slug> slugs = new ArrayList<>(4);
        int from = 0;
        int groups = 0;
        // A line may break within round brackets, so these need not pair up.
        int brackets = 0;
        char[] characters = tex.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            switch (characters[i]) {
                case '{' -> groups++;
                case '}' -> groups--;
                case '(' -> brackets += groups == 0 && !tex.startsWith("\\biggl", i - 6) ? 1 : 0;
                case ')' -> brackets = groups == 0 ? Math.max(0, brackets - 1) : brackets;
                case '\\' -> {
                    groups += opening(tex, i + 1);
                    i++;
                }
                case ' ' -> {
                    if (groups == 0 && brackets == 0 && i > from && startsWithSign(tex, i)) {
                        slugs.add(Slug.of(tex.substring(from, i), display));
                        from = i;
                    }
                }
                default -> {}
            }
        }
        slugs.add(Slug.of(tex.substring(from), display));
        return new Node.Slugs(slugs);
    }

    /** 1 for a command that opens a group, -1 for one that closes it. */
    private static int opening(String tex, int name) {
        return switch (name < tex.length() ? tex.charAt(name) : ' ') {
            case 'l' -> isCommand(tex, name, "left") || isCommand(tex, name, "langle") ? 1 : 0;
            case 'r' -> isCommand(tex, name, "right") || isCommand(tex, name, "rangle") ? -1 : 0;
            case 'b' -> isCommand(tex, name, "begin") ? 1 : 0;
            case 'e' -> isCommand(tex, name, "end") ? -1 : 0;
            default -> 0;
        };
    }

    private static boolean isCommand(String tex, int from, String name) {
        int end = from + name.length();
        return tex.startsWith(name, from) && (end == tex.length() || !Character.isLetter(tex.charAt(end)));
    }

    private static boolean startsWithSign(String tex, int from) {
        char sign = from + 2 < tex.length() ? tex.charAt(from + 1) : ' ';
        return sign == '\\'
                ? tex.startsWith("approx ", from + 2)
                        || tex.startsWith("le ", from + 2)
                        || tex.startsWith("ge ", from + 2)
                : "+-=<>".indexOf(sign) >= 0 && tex.charAt(from + 2) == ' ';
    }
}
