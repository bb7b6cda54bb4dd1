package beambook.typeset;

import beambook.typeset.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tokens as they were written, with no macro expanded. */
final class TokenStream {
    private static final Set<String> NO_ARGUMENT = Set.of("", "}", "&", "^", "_", "\\\\", "\\right", "\\end");

    /** In reverse, so that the next token is the last and an expansion is cheap to put in front. */
    private final ArrayList<Token> pending = new ArrayList<>();

    private final Token end;

    TokenStream(String tex) throws TexException {
        end = new Token(Kind.END, "", tex.length());
        push(Lexer.tokens(tex));
    }

    void push(List<Token> tokens) {
        for (int i = tokens.size() - 1; i >= 0; i--) {
            pending.add(tokens.get(i));
        }
    }

    Token peek() {
        return pending.isEmpty() ? end : pending.get(pending.size() - 1);
    }

    Token next() {
        return pending.isEmpty() ? end : pending.remove(pending.size() - 1);
    }

    void skipSpaces() {
        while (peek().kind() == Kind.SPACE) {
            next();
        }
    }

    /** Consumes these characters if they come next. */
    boolean accept(String characters) {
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
    void requireArgument(Token command) throws TexException {
        skipSpaces();
        if (NO_ARGUMENT.contains(peek().text())) {
            String example = command.is("\\frac") ? "\\frac{a}{b}" : command.text() + "{…}";
            throw command.fault(
                    command.text() + " lacks an argument", "Write each argument in braces: " + example + ".");
        }
    }

    /** One token, or the inside of a pair of braces. */
    List<Token> argument(Token command) throws TexException {
        requireArgument(command);
        Token first = next();
        return first.is("{") ? upTo(first, "}") : List.of(first);
    }

    /** The inside of square brackets, if they come next. */
    @Nullable
    List<Token> option() throws TexException {
        return peek().is("[") ? upTo(next(), "]") : null;
    }

    static String text(List<Token> tokens) {
        StringBuilder text = new StringBuilder();
        for (Token token : tokens) {
            text.append(token.text());
        }
        return text.toString().strip();
    }

    private List<Token> upTo(Token opening, String closing) throws TexException {
        List<Token> inside = new ArrayList<>();
        int depth = 0;
        for (Token token = next(); depth > 0 || !token.is(closing); token = next()) {
            depth += token.is("{") ? 1 : 0;
            depth -= token.is("}") ? 1 : 0;
            if (token.kind() == Kind.END || depth < 0) {
                throw unclosed(opening, closing);
            }
            inside.add(token);
        }
        return inside;
    }

    static TexException unclosed(Token opening, String closing) {
        return opening.fault("This " + opening.text() + " is never closed", "Add the matching " + closing + ".");
    }
}
