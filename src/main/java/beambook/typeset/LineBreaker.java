package beambook.typeset;

import beambook.algebra.Chain;
import java.util.ArrayList;
import java.util.List;

/** Breaks a long chain as a compositor would: before a relation if it can, otherwise before a plus or a minus. */
record LineBreaker(TexPrinter printer, double width) {
    static final String BEGIN = "\\begin{aligned}";
    static final String NEXT_LINE = " \\\\ &";
    static final String END = "\\end{aligned}";

    /** A first member up to this share of the width stands to the left of the aligned relations. */
    private static final double HEAD_SHARE = 0.3;

    private static final double INDENT = 2;

    /** A member of the chain, in the pieces between which it may break. */
    private record Member(String tex, List<String> pieces, List<Double> widths, double width) {
        static Member of(String tex) {
            List<String> pieces = new ArrayList<>();
            List<Double> widths = new ArrayList<>();
            double width = 0;
            for (int from = 0; from < tex.length(); ) {
                int end = tex.indexOf(TexPrinter.BREAK, from);
                String piece = tex.substring(from, end < 0 ? tex.length() : end);
                double own = Typesetter.width(piece);
                pieces.add(piece);
                widths.add(own);
                width += own;
                from += piece.length() + 1;
            }
            return new Member(pieces.size() == 1 ? tex : tex.replace(TexPrinter.BREAK, ""), pieces, widths, width);
        }
    }

    String tex(Chain chain) {
        Member head = Member.of(printer.print(chain.first(), true));
        List<Member> links = new ArrayList<>();
        StringBuilder whole = new StringBuilder(256).append(head.tex());
        double total = head.width();
        for (Chain.Link link : chain.links()) {
            Member member = Member.of(TexPrinter.relation(link.relation()) + printer.print(link.expr(), true));
            links.add(member);
            whole.append(member.tex());
            total += member.width();
        }
        if (total <= width) {
            // Brackets that need not break grow with what they hold.
            return whole.indexOf("\\biggl") < 0 ? whole.toString() : printer.tex(chain);
        }
        boolean hanging = head.pieces().size() == 1 && head.width() <= HEAD_SHARE * width;
        Lines lines = new Lines(hanging ? width - head.width() : width);
        if (!hanging) {
            lines.add(head);
        }
        links.forEach(lines::add);
        return BEGIN + (hanging ? head.tex() : "") + lines.tex + END;
    }

    private static final class Lines {
        private final StringBuilder tex = new StringBuilder("&{}");
        private final double room;
        private double used;

        Lines(double room) {
            this.room = room;
        }

        void add(Member member) {
            if (used > 0 && used + member.width() > room) {
                tex.append(NEXT_LINE).append("{}");
                used = 0;
            }
            for (int i = 0; i < member.pieces().size(); i++) {
                if (i > 0 && used + member.widths().get(i) > room) {
                    tex.append(NEXT_LINE).append("\\qquad{}");
                    used = INDENT;
                }
                tex.append(member.pieces().get(i));
                used += member.widths().get(i);
            }
        }
    }
}
