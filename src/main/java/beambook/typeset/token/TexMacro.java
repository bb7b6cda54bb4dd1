package beambook.typeset.token;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A command that is replaced by its body.
 *
 * @param optional the default of the first argument, if that argument is given in square brackets
 */
public record TexMacro(
        List<TexToken> body, int arity, @Nullable List<TexToken> optional) {
    /** A macro that takes as many arguments as its body mentions. */
    public static TexMacro of(String tex) throws TexException {
        List<TexToken> body = TexLexer.tokens(tex);
        int arity = 0;
        for (int i = 0; i < body.size(); i++) {
            arity = Math.max(arity, parameterAt(body, i));
        }
        return new TexMacro(body, arity, null);
    }

    /** The n of a #n at the index, or 0. */
    public static int parameterAt(List<TexToken> body, int index) {
        boolean found = body.get(index).is("#")
                && index + 1 < body.size()
                && body.get(index + 1).isDigit();
        return found ? body.get(index + 1).text().charAt(0) - '0' : 0;
    }
}
