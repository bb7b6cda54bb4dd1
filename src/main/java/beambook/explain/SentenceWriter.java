package beambook.explain;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.NamedThing;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.statement.Language;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Puts words, letters, values and equations into the places of a message. */
record SentenceWriter(Messages messages) {
    Text text(String key, Object[] arguments, UnaryOperator<Chain> checked) {
        List<List<Text.Span>> written = new ArrayList<>(arguments.length);
        for (Object argument : arguments) {
            written.add(spans(argument, checked));
        }
        return messages.text(key, written);
    }

    /**
     * Writes an argument of a message: a {@link Text} or one of its spans, a {@link Chain}, an {@link Expr}, a {@link
     * Real}, a {@link Letter}, something {@link NamedThing}, a {@link Unit}, a list of these (with commas and "and"), or plain words.
     */
    List<Text.Span> spans(Object argument, UnaryOperator<Chain> checked) {
        if (argument instanceof Text text) {
            return text.spans();
        }
        if (argument instanceof List<?> list) {
            List<Text.Span> spans = new ArrayList<>();
            for (int i = 0; i < list.size(); i++) {
                if (i > 0) {
                    spans.add(new Text.Words(i < list.size() - 1 ? ", " : " " + messages.words("common.and") + " "));
                }
                spans.addAll(spans(list.get(i), checked));
            }
            return spans;
        }
        if (argument instanceof Chain chain) {
            return List.of(new Text.Inline(checked.apply(chain)));
        }
        if (argument instanceof CheckedChain proved) {
            return List.of(new Text.Inline(proved.chain()));
        }
        if (argument instanceof Expr expr) {
            return spans(Chain.of(expr), checked);
        }
        if (argument instanceof Real value) {
            return spans(Expr.of(value), checked);
        }
        if (argument instanceof Letter letter) {
            return spans(Expr.symbol(letter), checked);
        }
        if (argument instanceof Unit unit) {
            return List.of(new Text.Words(messages.language() == Language.RU ? unit.russian() : unit.symbol()));
        }
        if (argument instanceof NamedThing named) {
            return spans(Letter.working(named.name()), checked);
        }
        return List.of(argument instanceof Text.Span span ? span : new Text.Words(argument.toString()));
    }
}
