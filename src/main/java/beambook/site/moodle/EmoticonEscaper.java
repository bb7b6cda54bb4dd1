package beambook.site.moodle;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps Moodle's emoticon filter off such text as b(y). It replaces strings in the HTML's source, attributes included. */
final class EmoticonEscaper {
    /** Those of {@code emoticon_manager::default_emoticons}. */
    private static final String DEFAULTS =
            ":-),:),:-D,;-),:-/,V-.,:-P,:-p,B-),^-),8-),:o),:-(,:(,8-.,:-I,:-X,8-o,P-|,8-[,"
                    + "(grr),xx-P,|-.,}-],(h),(heart),(y),(n),(martin),( )";

    /** A browser reads no character references in a script or a style sheet. */
    private static final Pattern FOUND = Pattern.compile("(?s)<(script|style)\\b.*?</\\1>|"
            + Stream.of(DEFAULTS.split(",")).map(Pattern::quote).collect(Collectors.joining("|")));

    private EmoticonEscaper() {}

    /** The same HTML to a browser, with the last character of each emoticon written as a reference. */
    static String hidden(String html) {
        String hidden = FOUND.matcher(html).replaceAll(found -> {
            String text = found.group();
            int last = text.length() - 1;
            return Matcher.quoteReplacement(
                    found.group(1) != null ? text : text.substring(0, last) + "&#" + (int) text.charAt(last) + ";");
        });
        // A reference ends in a semicolon, with which a wink begins.
        return hidden.equals(html) ? html : hidden(hidden);
    }
}
