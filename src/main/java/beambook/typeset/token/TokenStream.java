package beambook.typeset.token;

import beambook.typeset.token.TexToken.Category;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tokens as they were written, with no macro expanded. */
public final class TokenStream {
    private static final Set<String> NO_ARGUMENT = Set.of("", "}", "&", "^", "_", "\\\\", "\\right", "\\end");

    /** In reverse, so that the next token is the last and an expansion is cheap to put in front. */
    private final ArrayList<TexToken> pending = new ArrayList<>();

    private final TexToken end;

    public TokenStream(String tex) throws TexException {
        end = new TexToken(Category.END, "", tex.length());
        push(TexLexer.tokens(tex));
    }

    public void push(List<TexToken> tokens) {
        for (int i = tokens.size() - 1; i >= 0; i--) {
            pending.add(tokens.get(i));
        }
    }

    public TexToken peek() {
        return pending.isEmpty() ? end : pending.get(pending.size() - 1);
    }

    public TexToken next() {
        return pending.isEmpty() ? end : pending.remove(pending.size() - 1);
    }

    public void skipSpaces() {
        while (peek().kind() == Category.SPACE) {
            next();
        }
    }

    /** Consumes these characters if they come next. */
    public boolean accept(String characters) {
        int length = characters.length();
        for (int i = 0; i < length; i++) {
            if (i >= pending.size() || !pending.get(pending.size() - 1 - i).is(characters.substring(i, i + 1))) {
                return false;
            }
        }
        pending.subList(pending.size() - length, pending.size()).clear();
        return true;
    }

    /** Skips to the command's next argument, which must be there. */
    public void requireArgument(TexToken command) throws TexException {
        skipSpaces();
        if (NO_ARGUMENT.contains(peek().text())) {
            String example = command.is("\\frac") ? "\\frac{a}{b}" : command.text() + "{…}";
            throw command.fault(
                    command.text() + " lacks an argument", "Write each argument in braces: " + example + ".");
        }
    }

    /** One token, or the inside of a pair of braces. */
    public List<TexToken> argument(TexToken command) throws TexException {
        requireArgument(command);
        TexToken first = next();
        return first.is("{") ? upTo(first, "}") : List.of(first);
    }

    /** The inside of square brackets, if they come next. */
    @Nullable
    public List<TexToken> option() throws TexException {
        return peek().is("[") ? upTo(next(), "]") : null;
    }

    public static String text(List<TexToken> tokens) {
        StringBuilder text = new StringBuilder();
        for (TexToken token : tokens) {
            text.append(token.text());
        }
        return text.toString().strip();
    }

    private List<TexToken> upTo(TexToken opening, String closing) throws TexException {
        List<TexToken> inside = new ArrayList<>();
        int depth = 0;
        for (TexToken token = next(); depth > 0 || !token.is(closing); token = next()) {
            depth += token.is("{") ? 1 : 0;
            depth -= token.is("}") ? 1 : 0;
            if (token.kind() == Category.END || depth < 0) {
                throw unclosed(opening, closing);
            }
            inside.add(token);
        }
        return inside;
    }

    public static TexException unclosed(TexToken opening, String closing) {
        return opening.fault("This " + opening.text() + " is never closed", "Add the matching " + closing + ".");
    }
}
